// What a fab's engineer looks for, on every template and on boards that tuning might draw from them.
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { contoursOf, grow, intersect, subtract, union } from '../../src/base/geometry/boolean.js';
import { boundsOf, growBox, sizeMmOf } from '../../src/base/geometry/boxes.js';
import { areaMm2, contains, mapPoints, rectangle } from '../../src/base/geometry/shapes.js';
import { padBox } from '../../src/board/lands.js';
import { withoutSteps } from '../../src/board/steps.js';
import { templateDesign } from '../../src/design/resolve.js';
import { TEMPLATE_NAMES } from '../../src/design/templates.js';
import { textOf } from '../../src/formats/file.js';
import { fabFiles } from '../../src/formats/gerber/index.js';
import { choose, searchFor } from '../../src/optimise/choose.js';
import { nextStep } from '../../src/optimise/tune/trial.js';
import { slab } from './rules/frame-board.js';
import { isPrinted } from './silk.js';

/** Edges of up to 0.1 mm that turn sharply one way and then the other, or that are under 10 µm long beside a corner. */
function stepsIn(copper) {
  return contoursOf(copper).flatMap((contour) => {
    const edges = contour.map((from, at) => [from, contour[(at + 1) % contour.length]]);
    const ways = edges.map(([from, to]) => Math.atan2(to.y - from.y, to.x - from.x));
    const turnAt = (at) => ((((ways[at % ways.length] - ways.at(at - 1)) * 180) / Math.PI + 540) % 360) - 180;
    return edges.flatMap(([from, to], at) => {
      const [microns, turns] = [Math.hypot(to.x - from.x, to.y - from.y) / 1e3, [turnAt(at), turnAt(at + 1)]];
      const sharp = turns.filter((deg) => Math.abs(deg) > 25);
      const isStep = (microns <= 100 && sharp[0] * sharp[1] < 0) || (microns < 10 && sharp.length > 0);
      return isStep ? `${microns.toFixed(1)} µm at (${from.x / 1e6}, ${from.y / 1e6})` : [];
    });
  });
}

/** What the mask covers of the hybrid's own copper beside its capacitors' pads, if it is `offMm` out of register. */
function coveredBeside({ outline, topMask, topCopper, parts, ports, core }, offMm) {
  const mask = grow(subtract([rectangle(outline)], topMask), offMm);
  const own = topCopper.filter((island) => contains(island, ports[0].at));
  const solderable = parts.flatMap(({ kind, pads }) =>
    pads.map((pad) => rectangle(growBox(padBox(pad), kind === 'capacitor' ? 0.001 : 0.4))),
  );
  return subtract(intersect(intersect(own, mask), [rectangle(core)]), solderable);
}

const DESIGNS = [
  ...TEMPLATE_NAMES.map((name) => [name, {}]),
  ['branch-line', { band: '902-928MHz', substrate: 'fr4', fab: 'jlcpcb' }],
  ['branch-line', { terminate: 'isolated', capacitors: '0402' }],
  // Its landing's neck is as wide as its feed, whose axis is off the grid.
  [
    'branch-line',
    { frequency: '2101MHz', z0: 75, solderedParts: false, substrate: 'ro4350b', height: '0.508mm', fab: 'pcbway' },
  ],
];

describe.each(DESIGNS)('%s %j', (name, changes) => {
  const problem = choose(searchFor(templateDesign(name, changes))).problem();
  const origin = problem.knobs.map(() => 0);
  const strides = problem.knobs.map(({ least, most, stock }) =>
    stock ? fc.constant(0) : fc.integer({ min: -100, max: 100 }).map((n) => Math.min(most, Math.max(least, n / 100))),
  );
  const boards = [
    origin,
    ...fc.sample(fc.tuple(...strides), { seed: Number(process.env.SEED ?? 4), numRuns: 6 }),
  ].flatMap((proposed) => nextStep(problem, origin, proposed)?.board ?? []);

  test('has no stray step in its copper', () => {
    expect(boards.length).toBeGreaterThan(0);
    expect(boards.flatMap(({ topCopper }) => stepsIn(topCopper))).toEqual([]);
  });

  test('has mask on nothing but its capacitors’ stalks, even if that is 0.09 mm out of register', () => {
    for (const board of boards) {
      const stalks = board.parts.filter(({ kind }) => kind === 'capacitor').length;
      const pieces = coveredBeside(board, 0.09);
      expect(pieces.length).toBeLessThanOrEqual(stalks);
      for (const piece of pieces) expect(Math.max(...sizeMmOf(boundsOf([piece])))).toBeLessThan(0.56);
    }
  });

  test('names every part on its silkscreen', () => {
    expect(
      boards.flatMap((board) => board.parts.map(({ ref }) => ref).filter((ref) => !isPrinted(board, ref))),
    ).toEqual([]);
  });

  test('marks its jacks’ lands as soldered pads, on both sides', () => {
    const { topCopper, bottomCopper } = fabFiles(boards[0], 'a');
    expect([topCopper, bottomCopper].map((file) => [...new Set(textOf(file).match(/\w+Pad\b/g))].sort())).toEqual(
      Array(2).fill(['SMDPad', 'ViaPad']),
    );
  });
});

test('a step of any height becomes a taper that adds little copper, whichever way the outline runs', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 100_000 }), fc.integer({ min: 300, max: 3000 }), (nm, microns) => {
      const copper = union([slab(-2, -0.3 - nm / 1e6, 0, 0.3), slab(-0.01, -0.3, microns / 1e3, 0.3)]);
      const mirrored = (polygons) => union(mapPoints(polygons, ({ x, y }) => ({ x: 0 - x, y })));
      const smooth = withoutSteps(copper);
      expect([stepsIn(copper).length, stepsIn(smooth)]).toEqual([1, []]);
      expect(subtract(copper, smooth)).toEqual([]);
      expect(areaMm2(smooth) - areaMm2(copper)).toBeLessThan(0.021);
      expect(subtract(mirrored(withoutSteps(mirrored(copper))), smooth)).toEqual([]);
    }),
    { seed: 8 },
  );
});
