import { expect, test } from '@jest/globals';
import { orderableDesigns } from '../../bench/designs.js';
import { passesRules } from '../../src/board/rules/check.js';
import { builtInFab, FAB_NAMES } from '../../src/design/catalog.js';
import { resolveDesign } from '../../src/design/resolve.js';
import { sketchBuild } from '../../src/optimise/sketch.js';

const JOB = { topology: 'branch-line', substrate: 'fr4', fab: 'jlcpcb' };

test.each(orderableDesigns({ seed: 5, count: 4, fabs: FAB_NAMES.map(builtInFab) }))(
  '$topology, $band: a sketch passes the rules, and is never ready',
  (input) => {
    const { checks, verdict, board } = sketchBuild(resolveDesign(input));
    expect([passesRules(checks), verdict, board.tuned]).toEqual([true, 'marginal', false]);
  },
);

test('it keeps the pins, has the sections that its band needs, and is refused a band that nothing covers', () => {
  expect(sketchBuild(resolveDesign({ ...JOB, frequency: '1GHz', arms: { cells: 3 } })).decisions[0].value).toMatch(
    /N = 3/,
  );
  expect(
    sketchBuild(resolveDesign({ ...JOB, topology: 'conventional-branch-line', band: '900-1100MHz' })).design.sections,
  ).toBe(2);
  expect(() => sketchBuild(resolveDesign({ ...JOB, topology: 'conventional-ring', band: '800-1200MHz' }))).toThrow(
    /cannot cover/,
  );
});
