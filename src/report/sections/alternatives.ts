import { sum } from '../../base/collections.js';
import { fixed, formatSize } from '../../base/format.js';
import { shellWords } from '../../base/shell.js';
import type { Alternative, Build } from '../../board/build.js';
import { yieldAimOf } from '../../design/spec.js';
import { ALTERNATIVE_HEADINGS, alternativeCells, BASIS_NOTE, CIRCUITS_NOTE, letterOf } from '../alternative-rows.js';
import { code, figure, grid, note, table } from '../blocks.js';
import { Html, markup, type Content } from '../html.js';
import { section } from '../page.js';
import { scatterPlot, type Dot } from '../plots/scatter-plot.js';
import { sceneSvg } from '../views/svg.js';
import { thumbnail, THUMBNAIL_MARGIN_MM } from '../views/thumbnail.js';

/** The pictures together are about this wide, so that they make one row, and none is larger than the second. */
const PIXELS = { row: 760, most: 320 };
const AREA_AXIS = { label: 'Area, mm²', log: true };

function dotsOf(alternatives: Alternative[], figureOf: (each: Alternative) => number | null): Dot[] {
  return alternatives.flatMap((each, index): Dot[] => {
    const y = each.flags && figureOf(each);
    if (y === null) return [];
    const [colour, label] = each.basis === 'solved' ? (['blue', 'Solved'] as const) : (['grey', 'Estimated'] as const);
    return [{ x: each.areaMm2, y, tag: letterOf(index), colour, label }];
  });
}

function plots({ design }: Build, alternatives: Alternative[]): Html {
  const limits = [{ y: yieldAimOf(design.spec), label: 'Aim' }];
  return grid(
    scatterPlot({
      title: 'Loss against area',
      x: AREA_AXIS,
      y: { label: 'Loss, dB' },
      dots: dotsOf(alternatives, (each) => each.lossDb),
    }),
    scatterPlot({
      title: 'Yield against area',
      x: AREA_AXIS,
      y: { label: 'Yield, %' },
      dots: dotsOf(alternatives, (each) => each.yieldPercent),
      limits,
    }),
  );
}

function pictures(alternatives: Alternative[]): Html {
  const sidesMm = alternatives.map(({ sizeMm }) => sizeMm.map((mm) => mm + 2 * THUMBNAIL_MARGIN_MM));
  const scale = Math.min(
    PIXELS.row / sum(sidesMm.map(([widthMm]) => widthMm)),
    PIXELS.most / Math.max(...sidesMm.flat()),
  );
  const items = alternatives.map(({ drawn, sizeMm }, index) => {
    if (!drawn) return false;
    const [scene, letter] = [thumbnail(drawn, scale), letterOf(index)];
    const svg = sceneSvg(scene, 'thumbnail', `Board ${letter}, ${formatSize(sizeMm, 1)}`);
    return markup`<div><span style="width: ${fixed(scene.width, 1)}px">${svg}</span><b>${letter}</b></div>`;
  });
  return figure('At one scale', markup`<div class="thumbnails">${items}</div>`);
}

/** Shows how to build the alternative at `index`, which takes `flags`. */
type Way = (flags: string[], index: number) => Content;

function row(each: Alternative, index: number, wayTo: Way): Content[] {
  const way = index === 0 ? 'This board' : each.flags ? wayTo(each.flags, index) : 'It cannot be drawn';
  const board = markup`${each.topology}: ${each.layout}, ${formatSize(each.sizeMm, 1)}<small class="flags">${way}</small>`;
  return [letterOf(index), board, ...alternativeCells(each)];
}

export function alternativesSection(build: Build, wayTo: Way = (flags) => code(shellWords(flags))): Content {
  const { alternatives = [] } = build;
  return (
    alternatives.length > 1 &&
    section(
      'Other boards for this job',
      plots(build, alternatives),
      pictures(alternatives),
      table(
        ['', 'Board, and how to build it', ...ALTERNATIVE_HEADINGS],
        alternatives.map((each, index) => row(each, index, wayTo)),
        3,
      ),
      note(BASIS_NOTE, ' ', CIRCUITS_NOTE),
    )
  );
}
