import { capitalised, fixed, formatNumber, formatSize } from '../../base/format.js';
import { areaMm2Of, sizeMmOf } from '../../base/geometry/boxes.js';
import type { SizeMm } from '../../base/geometry/types.js';
import type { Build } from '../../board/build.js';
import { note, paragraph, subheading } from '../blocks.js';
import { Html, markup } from '../html.js';
import { section } from '../page.js';

function areaText(sizeMm: SizeMm): string {
  return `${formatSize(sizeMm, 1)} (${fixed(areaMm2Of(sizeMm), 0)} mm²)`;
}

/** The hybrid's area, stubs and parts included, as a percentage of the conventional one's. */
export function areaPercent({ board, conventional }: Build): number {
  return (100 * areaMm2Of(sizeMmOf(board.occupied))) / areaMm2Of(conventional.sizeMm);
}

export function choicesSection(build: Build): Html {
  const { board, conventional, decisions } = build;
  const items = decisions.map(
    ({ what, value, why }) =>
      markup`<div><dt>${capitalised(what)}</dt><dd><b>${value}</b><br>${capitalised(why)}</dd></div>`,
  );
  return section(
    'What was chosen, and why',
    items.length > 0 && markup`<dl class="decisions">${items}</dl>`,
    board.tuned &&
      note('These figures are the nominal ones, from which tuning began. The dimension table has the tuned ones.'),
    subheading(`Area against the conventional ${board.device.noun}`),
    paragraph(
      `With its stubs, parts and vias this ${board.device.noun} takes ${areaText(sizeMmOf(board.occupied))}. `,
      `The textbook one of uniform lines, on the same laminate, takes ${areaText(conventional.sizeMm)}. `,
      markup`This one has <b>${formatNumber(areaPercent(build), 3)}%</b> of that area.`,
    ),
  );
}
