import { describe, expect, test } from '@jest/globals';
import { DesignError } from '../../../src/base/errors.js';
import { subtract, union } from '../../../src/base/geometry/boolean.js';
import { disc } from '../../../src/base/geometry/shapes.js';
import { pointAt, toMm, type Polygon } from '../../../src/base/geometry/types.js';
import type { Board } from '../../../src/board/board.js';
import { assertRules, checkRules } from '../../../src/board/rules/check.js';
import type { RuleCheck } from '../../../src/board/rules/types.js';
import { frameBoard, shape, slab } from './frame-board.js';

const board = frameBoard({ mountingHoles: true });
const LEFT_MM = toMm(board.outline.left);
const [via, ...otherVias] = board.vias;

const added = (...shapes: Polygon[]): Partial<Board> => ({ topCopper: union([...board.topCopper, ...shapes]) });
const cut = (...shapes: Polygon[]): Partial<Board> => ({ topCopper: subtract(board.topCopper, shapes) });
const ink = (...pointsMm: [number, number][]): Partial<Board> => ({
  silk: [{ path: pointsMm.map(([x, y]) => pointAt(x, y)), widthMm: 0.15 }],
});

function outcome(rule: string, change: Partial<Board>): RuleCheck {
  const check = checkRules({ ...board, ...change }).find((each) => each.rule === rule);
  if (!check) throw new Error(`no rule ${rule}`);
  return check;
}

test('a sound board passes, with the sizes that it was drawn to', () => {
  const checks = checkRules(board);
  expect(() => assertRules(checks)).not.toThrow();
  const measured = Object.fromEntries(checks.map(({ rule, measuredMm }) => [rule, measuredMm]));
  expect(measured).toMatchObject({ track: 0.3, drill: 0.3, edge: 0.3, 'mask sliver': 0.2 });
  expect(measured['annular ring']).toBeCloseTo(0.18, 2);
});

// Rule, fault, change to the board, the size that must be reported, and where.
const FAULTS: [string, string, Partial<Board>, number | undefined, [number, number]?][] = [
  ['track', 'a nick in an arm', cut(slab(5.1, 0, 7, 0.5)), 0.1, [5.05, 0.25]],
  ['gap', 'a stub that nearly meets the far arm', added(slab(-5.5, -1, 4.9, -0.5)), 0.1, [4.95, -0.75]],
  ['copper sliver', 'a spike', added(shape([5.5, 0], [3, 0.2], [5.5, 0.9])), 0, [3, 0.2]],
  ['acute notch', 'a V', cut(shape([5.5, 0], [7, -0.5], [7, 0.5])), 0, [5.5, 0]],
  ['drill', 'a small via', { vias: [{ ...via, drillMm: 0.2 }, ...otherVias] }, 0.2, [-2, 2.67]],
  ['annular ring', 'a big drill', { vias: [{ ...via, drillMm: 0.5 }, ...otherVias] }, 0.08, [-2, 2.67]],
  ['annular ring', 'a via off its land', { vias: [{ ...via, at: pointAt(0, 0) }] }, 0, [0, 0]],
  ['annular ring', 'a void beneath', { bottomCopper: subtract(board.bottomCopper, [slab(-1.75, 2, 0, 4)]) }, 0.1],
  ['hole to hole', 'a second via', { vias: [via, { ...via, at: pointAt(-1.6, 2.67) }] }, 0.1, [-1.8, 2.67]],
  ['edge', 'top copper', added(slab(LEFT_MM + 0.1, 7, -11, 8)), 0.1],
  ['edge', 'bottom copper off the board', { bottomCopper: [slab(LEFT_MM - 0.1, -10, 10, 15)] }, -0.1],
  ['edge', 'a hole that is not cleared', { holes: [{ at: pointAt(0, 0), drillMm: 3, use: 'mounting' }] }, 0, [0, 0]],
  ['mask sliver', 'between openings', { topMask: [slab(0, 0, 1, 0.5), slab(1.1, 0, 2, 0.5)] }, 0.1, [1.05, 0.25]],
  ['mask sliver', 'along the edge, beneath', { bottomMask: [slab(LEFT_MM + 0.05, 0, -10, 1)] }, 0.05],
  [
    'mask on pads',
    'a covered corner',
    { topMask: subtract(board.topMask, [slab(-1.7, 5.2, -1, 6)]) },
    undefined,
    [-2, 5],
  ],
  ['silkscreen', 'ink wholly in an opening', ink([5.4, 0], [5.6, 0]), -0.075],
  ['silkscreen', 'ink across an opening', ink([3, -3], [8, -3]), -0.075],
  ['silkscreen', 'ink off the board', ink([0, 30], [1, 30]), undefined],
  [
    'part overlap',
    'two capacitors',
    frameBoard({
      partsAtMm: [
        [0, 5],
        [0.7, 5],
      ],
    }),
    -0.1,
    [0.35, 4.3],
  ],
  ['part overlap', 'a via in a pad', { vias: [{ ...via, at: pointAt(-2, 3.2) }] }, -0.1],
  ['part overlap', 'a screw on a jack', { holes: [{ at: pointAt(-8, 14), drillMm: 3.2, use: 'mounting' }] }, undefined],
  ['connectivity', 'a cut stalk', cut(slab(-3, 6, -1, 6.3)), undefined, [-2, 5]],
];

describe('each rule can fail', () => {
  test.each(FAULTS)('%s: %s', (...[rule, , change, sizeMm, atMm]) => {
    const { violations, measuredMm } = outcome(rule, change);
    expect(violations).not.toEqual([]);
    const [worst] = violations;
    if (sizeMm !== undefined) expect(worst.sizeMm).toBeCloseTo(sizeMm, 2);
    if (sizeMm !== undefined && measuredMm !== undefined) expect(measuredMm).toBeCloseTo(sizeMm, 2);
    if (atMm) expect(Math.hypot(worst.atMm[0] - atMm[0], worst.atMm[1] - atMm[1])).toBeLessThan(0.26);
  });

  test('and none is left out above', () => {
    expect(new Set(FAULTS.map(([rule]) => rule))).toEqual(new Set(checkRules(board).map(({ rule }) => rule)));
  });
});

test.each<[string, Partial<Board>]>([
  ['the hybrid closes 0 loops, and the circuit has 1', cut(slab(4, 0, 7, 1))],
  ['the hybrid closes 2 loops, and the circuit has 1', added(slab(-5.5, -6, 5.5, -5))],
  ['C1’s ground is shorted to the hybrid', added(slab(-5.5, 3.4, -2, 3.8))],
  ['copper joins C1’s pads', added(slab(-2.2, 3.6, -1.8, 5))],
  ['1.00 mm² of copper is no part of the circuit', added(slab(0, 0, 1, 1))],
  ['the hybrid has 1 via to ground, and the circuit has 0', { vias: [...board.vias, { ...via, at: pointAt(5.5, 0) }] }],
  ['C1’s ground pad has no via', { vias: otherVias }],
  ['port 1 is not on copper', cut(disc(board.ports[0].at, 0.5))],
  ['there is no copper where the hybrid should be', cut(disc(board.ports[0].at, 0.5))],
  ['a pad of C2 is not wholly on copper', cut(slab(2.3, 4, 3, 6))],
  ['a via misses the ground plane', { bottomCopper: subtract(board.bottomCopper, [disc(via.at, 2)]) }],
  ['a piece of the ground plane is cut off', { bottomCopper: subtract(board.bottomCopper, [slab(-20, 0, 20, 1)]) }],
  ['the board has no ground plane', { bottomCopper: [] }],
])('connectivity finds that %s', (fault, change) => {
  expect(outcome('connectivity', change).violations.map(({ message }) => message)).toContainEqual(
    expect.stringContaining(fault),
  );
});

test('a violation stops the build with its rule, place, size and limit', () => {
  const checks = checkRules({ ...board, ...cut(slab(5.1, 0, 7, 0.5)) });
  expect(() => assertRules(checks)).toThrow(DesignError);
  expect(() => assertRules(checks)).toThrow(
    /track: At \(5\.05, 0\.[05]0\) mm, the top copper narrows to 0\.1 mm, .* 0\.127 mm\./,
  );
});

test('a long list of violations is cut short, and counted', () => {
  const checks = checkRules({ ...board, vias: board.vias.map((each) => ({ ...each, drillMm: 0.2 })) });
  expect(() => assertRules(checks)).toThrow(`drill: and ${board.vias.length - 3} more.`);
});
