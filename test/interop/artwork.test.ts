import { join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { fill, grow, stroke, subtract, union } from '../../src/base/geometry/boolean.js';
import { boxAround } from '../../src/base/geometry/boxes.js';
import { areaMm2, polygonOf, rectangle } from '../../src/base/geometry/shapes.js';
import { pointAt, toMm } from '../../src/base/geometry/types.js';
import type { Board, Hole } from '../../src/board/board.js';
import type { Build } from '../../src/board/build.js';
import { templateDesign } from '../../src/design/resolve.js';
import { textOf } from '../../src/formats/file.js';
import { exportFiles } from '../../src/formats/package.js';
import { writeOutput } from '../../src/node/output.js';
import { nominalBuild } from '../../src/optimise/nominal.js';
import { scratch } from '../support/cli.js';
import {
  ezdxfRead,
  gerbvHoles,
  gerbvImage,
  gerbvPicture,
  svgImage,
  svgPicture,
  type Dxf,
  type Picture,
} from '../support/readers.js';
import { block, SAMPLE_COPPER_MM2, sampleBoard } from '../support/sample-board.js';
import { strayMm2 } from '../support/stray.js';

/** gerbv gives apertures back to 0.0001 in, which moves an edge by up to 0.64 µm, and circles are flattened by 0.75 µm. */
const GERBV_MM = 0.0015;

/** Pixels that are all copper in one and all bare in the other. gerbv moves vertices to whole pixels, so no less counts. */
function strayPixels({ pixels: a }: Picture, { pixels: b }: Picture): number {
  let count = 0;
  for (let index = 0; index < a.length; index++)
    if (a[index] - b[index] === 255 || b[index] - a[index] === 255) count++;
  return count;
}

const onLayer = ({ entities }: Dxf, name: string) => entities.filter(({ layer }) => layer === name);
const outlinesOf = (dxf: Dxf, layer: string) =>
  onLayer(dxf, layer).map(({ points }) => points.map(([x, y]) => pointAt(x, y)));
const circlesOf = (holes: Hole[]) => holes.map(({ at, drillMm }) => [toMm(at.x), toMm(at.y), drillMm]);

async function written(build: Build) {
  const folder = scratch();
  const files = await exportFiles(build, { formats: ['dxf', 'svg'] });
  await writeOutput(folder, files);
  const roles = Object.entries<string>(JSON.parse(textOf(files[0])).files);
  return { folder, paths: Object.fromEntries(roles.map(([role, path]) => [role, join(folder, path)])) };
}

const sample = (changes?: Partial<Board>) => ({ design: templateDesign('ring'), board: sampleBoard(changes) }) as Build;

describe.each<[string, () => Build]>([
  ['the ring', () => nominalBuild(templateDesign('ring'))],
  ['the branch-line with mounting holes', () => nominalBuild(templateDesign('branch-line', { mountingHoles: true }))],
  ['a conventional ring', () => nominalBuild(templateDesign('conventional-ring', { frequency: '3GHz' }))],
  ['a board with negative coordinates and an empty layer', sample],
])('%s', (_, make) => {
  let board: Board;
  let folder: string;
  let paths: Record<string, string>;
  let layered: Dxf;
  let copperOnly: Dxf;

  beforeAll(async () => {
    const build = make();
    board = build.board;
    ({ folder, paths } = await written(build));
    [layered, copperOnly] = ezdxfRead(paths.dxf, paths.copperDxf);
  });

  test('gerbv reads every layer without a warning, and finds what the board and the layered DXF have', () => {
    const paste = board.paste.map(({ at, widthMm, heightMm }) => rectangle(boxAround(at, widthMm, heightMm)));
    for (const [role, layer, polygons] of [
      ['topCopper', 'TOP_COPPER', board.topCopper],
      ['bottomCopper', 'BOTTOM_COPPER', board.bottomCopper],
      ['topMask', 'TOP_MASK', board.topMask],
      ['bottomMask', 'BOTTOM_MASK', board.bottomMask],
      ['topPaste', 'TOP_PASTE', paste],
    ] as const) {
      if (polygons.length === 0) {
        // gerbv crashes on writing back any empty image, but can draw one.
        expect(gerbvPicture(paths[role], board.outline, folder).pixels.includes(255)).toBe(false);
        continue;
      }
      const image = gerbvImage(paths[role], folder);
      expect([role, strayMm2(image, polygons, GERBV_MM)]).toEqual([role, 0]);
      expect([layer, strayMm2(image, fill(outlinesOf(layered, layer)), GERBV_MM)]).toEqual([layer, 0]);
    }
    const silk = union(board.silk.flatMap(({ path, widthMm }) => stroke(path, widthMm)));
    expect(strayMm2(gerbvImage(paths.topSilk, folder), silk, 2 * GERBV_MM)).toBe(0);
  });

  test("the outline is closed, and centred on the board's edge", () => {
    const [line, ...others] = gerbvImage(paths.outline, folder);
    expect([others.length, line.holes.length]).toEqual([0, 1]);
    expect(strayMm2(grow([polygonOf(line.holes[0])], 0.025, 'mitre'), [rectangle(board.outline)], GERBV_MM)).toBe(0);
    expect(outlinesOf(layered, 'OUTLINE')).toEqual([rectangle(board.outline).outer]);
  });

  test('gerbv and ezdxf find every hole', () => {
    for (const [role, layer, holes] of [
      ['drill', 'PLATED_HOLES', circlesOf(board.vias)],
      ['unplatedDrill', 'UNPLATED_HOLES', circlesOf(board.holes)],
    ] as const) {
      expect(onLayer(layered, layer).map(({ circle }) => circle)).toEqual(holes);
      // A drill file has its smallest tool first.
      const near = holes
        .toSorted((a, b) => a[2] - b[2])
        .map(([x, y, size]) => [expect.closeTo(x, 2), expect.closeTo(y, 2), expect.closeTo(size, 1.5)]);
      expect(paths[role] ? gerbvHoles(paths[role], folder) : []).toEqual(near);
    }
  });

  test("both DXF files pass ezdxf's audit, in millimetres", () => {
    for (const dxf of [layered, copperOnly]) expect(dxf).toMatchObject({ faults: [], units: 4 });
  });

  test("the copper DXF is one polyline, which fills to gerbv's largest island", () => {
    expect(copperOnly.entities).toMatchObject([{ type: 'LWPOLYLINE', layer: 'TOP_COPPER', closed: true, plain: true }]);
    const [largest] = gerbvImage(paths.topCopper, folder).sort((a, b) => areaMm2([b]) - areaMm2([a]));
    expect(strayMm2(fill(outlinesOf(copperOnly, 'TOP_COPPER')), [largest], GERBV_MM)).toBe(0);
  });

  test("the SVG's shapes are the copper that gerbv and ezdxf read", () => {
    const shown = svgImage(paths.svg, 'top-copper');
    expect(strayMm2(shown, gerbvImage(paths.topCopper, folder), GERBV_MM)).toBe(0);
    expect(strayMm2(shown, fill(outlinesOf(layered, 'TOP_COPPER')), GERBV_MM)).toBe(0);
  });

  test.each(['svg', 'copperSvg'])(
    "%s, drawn at its own size, shows gerbv's copper, and the DXF's area of it",
    (role) => {
      const [gerber, svg] = [
        gerbvPicture(paths.topCopper, board.outline, folder),
        svgPicture(paths[role], 'top-copper', folder),
      ];
      expect([svg.width, svg.height]).toEqual([gerber.width, gerber.height]);
      expect(strayPixels(gerber, svg)).toBe(0);
      const shownMm2 = (svg.pixels.reduce((sum, level) => sum + level, 0) / 255) * 0.025 ** 2;
      expect(shownMm2 / areaMm2(fill(outlinesOf(layered, 'TOP_COPPER')))).toBeCloseTo(1, 2);
    },
  );
});

test('the comparisons see a nick of 50 by 50 µm', async () => {
  const { board } = sample();
  const whole = await written(sample());
  const nicked = await written(sample({ topCopper: subtract(board.topCopper, [block(0, 5, 0.05, 0.1)]) }));
  expect(areaMm2(gerbvImage(whole.paths.topCopper, whole.folder))).toBeCloseTo(SAMPLE_COPPER_MM2, 1);
  expect(strayMm2(gerbvImage(nicked.paths.topCopper, nicked.folder), board.topCopper, GERBV_MM)).toBeGreaterThan(0.002);
  const gerber = gerbvPicture(whole.paths.topCopper, board.outline, whole.folder);
  expect(strayPixels(gerber, svgPicture(nicked.paths.svg, 'top-copper', nicked.folder))).toBe(4);
});

test('gerbv opens the drill file of a board without vias, and finds no hole', async () => {
  const { folder, paths } = await written(sample({ vias: [] }));
  expect(gerbvPicture(paths.drill, sampleBoard().outline, folder).pixels.includes(255)).toBe(false);
});
