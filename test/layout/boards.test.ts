import { describe, expect, test } from '@jest/globals';
import { intersect, subtract } from '../../src/base/geometry/boolean.js';
import { sizeMmOf } from '../../src/base/geometry/boxes.js';
import { areaMm2, contains, rectangle } from '../../src/base/geometry/shapes.js';
import { gradeFor } from '../../src/board/grade.js';
import { templateDesign } from '../../src/design/resolve.js';
import { nominalBuild } from '../../src/optimise/nominal.js';
import { figuresOfMerit } from '../../src/released.js';

const HYBRIDS = [
  'ring',
  'branch-line',
  'conventional-ring',
  'conventional-branch-line',
  'branch-line-mini',
  'ring-wideband',
];
const builds = Object.fromEntries(HYBRIDS.map((name) => [name, nominalBuild(templateDesign(name))]));

/** The share of the copper in `box` that its mirror image does not cover. */
function asymmetry({ topCopper }, box, flip) {
  const copper = intersect(topCopper, [rectangle(box)]);
  const mirror = (contour) => contour.map(flip).toReversed();
  const image = copper.map(({ outer, holes }) => ({ outer: mirror(outer), holes: holes.map(mirror) }));
  return areaMm2(subtract(copper, image)) / areaMm2(copper);
}

describe.each(HYBRIDS)('%s', (name) => {
  const { board, checks, warnings } = builds[name];
  const [one, two, three, four] = board.ports.map(({ at }) => at);
  const middleY = (one.y + four.y) / 2;

  test('passes every rule, with its preferred values', () => {
    expect(checks.flatMap(({ violations }) => violations)).toEqual([]);
    // The paper's own values need not be in stock.
    expect(warnings.filter((warning) => !warning.includes('not known to be stocked'))).toEqual([]);
  });

  test('has its ports clockwise from the top left, on the copper, a spanner apart', () => {
    expect([one.x, two.x, one.y, three.y]).toEqual([four.x, three.x, two.y, four.y]);
    expect([one.x, board.outline.right - two.x]).toEqual([300_000, 300_000]);
    expect(one.y - four.y).toBeGreaterThanOrEqual(15e6 - 2);
    for (const { at } of [...board.ports, ...board.terminals])
      expect(board.topCopper.some((piece) => contains(piece, at))).toBe(true);
  });

  test('is symmetric where its circuit is', () => {
    const whole = board.core;
    const box = board.topology === 'ring' ? { ...whole, bottom: Math.round(middleY) } : whole;
    expect(asymmetry(board, box, ({ x, y }) => ({ x: one.x + two.x - x, y }))).toBeLessThan(1e-4);
    if (board.topology.endsWith('branch-line'))
      expect(asymmetry(board, whole, ({ x, y }) => ({ x, y: 2 * middleY - y }))).toBeLessThan(1e-4);
  });
});

test.each(['ring', 'branch-line'])(
  'the paper’s %s is a hybrid near 1 GHz in the circuit model, before tuning',
  (name) => {
    const {
      s,
      figures: { centreHz },
    } = builds[name].response;
    expect(Math.abs(centreHz / 1e9 - 1)).toBeLessThan(0.15);
    const figures = figuresOfMerit(s, { topology: name, frequencyHz: centreHz, splitDb: 0 });
    expect(Math.min(figures.matchDb, figures.isolationDb)).toBeGreaterThan(14);
    expect(figures.imbalanceDb).toBeLessThan(1.2);
  },
);

test('the branch-line’s arms fit the paper’s 9.04 × 10.38 mm, with the paper’s eight capacitors', () => {
  const { arms, parts } = builds['branch-line'].board;
  expect(sizeMmOf(arms)[0]).toBeLessThanOrEqual(9.04);
  expect(sizeMmOf(arms)[1]).toBeLessThanOrEqual(10.38);
  expect(parts.map(({ value }) => Number((value.farads * 1e12).toFixed(2))).sort()).toEqual([
    2.2, 2.2, 2.2, 2.2, 3, 3, 3, 3,
  ]);
});

test('the ring, stubs included, fits 40 × 40 mm', () => {
  expect(Math.max(...sizeMmOf(builds.ring.board.occupied))).toBeLessThanOrEqual(40);
});

test('a stricter match or more parts call for a tighter grade of capacitor', () => {
  const design = templateDesign('branch-line');
  const { grades } = design.capacitors.values.find(({ farads }) => Math.abs(farads - 2.2e-12) < 1e-15);
  const value = { farads: 2.2e-12, grades };
  const letter = (matchDb, parts) => gradeFor({ ...design, spec: { matchDb } }, value, parts / 4).partNumber.at(-5);
  expect([letter(15, 8), letter(25, 8), letter(25, 16), letter(60, 8)]).toEqual(['C', 'B', 'W', 'W']);
});
