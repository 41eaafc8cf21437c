// The rules are those of docs/internals/tuning.md.
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { sweep } from '../../src/circuit/network.js';
import { meetsAll } from '../../src/circuit/spec.js';
import { DEVICES } from '../../src/devices/registry.js';
import { isOver, nextProposal, START, steered } from '../../src/optimise/tune/course.js';
import { problemOf } from '../../src/optimise/tune/problem.js';
import { tune } from '../../src/optimise/tune/tune.js';
import { dividerDesign } from '../support/divider.js';

const design = dividerDesign();

/** The course after boards of these costs. Each board's one stride is its number, from 0. Under `met`, it meets the spec. */
const after = (costs, met = 3) =>
  costs.reduce((course, cost, index) => steered(course, { strides: [index] }, { cost, meetsSpec: cost < met }), START);
const boardsOf = ({ history }) => history.map(({ strides }) => strides[0]);
/** How many of these boards are solved before the loop ends; 0 if it goes on. */
const solvesOf = (costs, met) => 1 + costs.findIndex((_, index) => isOver(after(costs.slice(0, index + 1), met)));

describe('a setback', () => {
  test('is remembered, but the next step starts from the better board, and is shorter', () => {
    const course = after([64, 16, 81]);
    expect(boardsOf(course)).toEqual([0, 2, 1]);
    expect(course).toMatchObject({ baseCost: 16, best: { cost: 16 } });
    expect(course.caution).toBeGreaterThan(1);
    expect(after([64, 16, 81, 49]).caution).toBeGreaterThan(course.caution);
    expect(boardsOf(after([64, 16, 81, 49])).at(-1)).toBe(1);
  });

  test('is not a board that is only slightly worse', () => {
    const course = after([64, 16, 17]);
    expect(boardsOf(course)).toEqual([0, 1, 2]);
    expect(course).toMatchObject({ baseCost: 17, best: { cost: 16 }, caution: 1 });
  });

  test('takes more than one good step to forget, so that steps cannot cycle', () => {
    const { caution } = after([64, 400, 16]);
    expect(caution).toBeLessThan(after([64, 400]).caution);
    expect(caution).toBeGreaterThan(1);
    expect(after([64, 400, 16, 4, 1, 0.25]).caution).toBe(1);
  });
});

describe('the loop', () => {
  test.each([
    ['ends at once on a board with nothing to gain', [0.05, 0.01], 1],
    ['goes on while it gains, until a board has none', [16, 1, 0.25, 0.09, 0.01], 4],
    ['ends after four stalls in a row', [16, 15.5, 81, 15.2, 15.1, 1], 5],
    ['counts stalls afresh after a gain', [16, 16, 16, 4, 4, 4, 4, 4, 1], 8],
    ['does not count the way back from a setback as a gain', [16, 400, 100, 25, 18, 1], 5],
    ['ends after three once the spec is met', [16, 2, 1.95, 1.95, 1.95, 0.1], 5],
    ['ends after 12 solves, though it still gains', Array.from({ length: 20 }, (_, index) => 1e4 * 0.7 ** index), 12],
  ])('%s', (_, costs, solves) => {
    expect(solvesOf(costs)).toBe(solves);
  });

  test('always ends, and loses no board', () => {
    const costs = fc.array(fc.double({ min: 0.01, max: 50, noNaN: true }), { minLength: 12, maxLength: 12 });
    fc.assert(
      fc.property(costs, (all) => {
        expect(solvesOf(all)).toBeGreaterThan(0);
        const course = after(all);
        expect(boardsOf(course).toSorted((a, b) => a - b)).toEqual([...all.keys()]);
        expect(course.best.cost).toBe(Math.min(...all));
        expect(course.baseCost).toBe(all[boardsOf(course).at(-1)]);
        expect(course.caution).toBeGreaterThanOrEqual(1);
      }),
      { seed: 1 },
    );
  });
});

test.each([
  ['keeps most of its promise', 20, 3, false],
  ['gains under half of what it promised', 30, 3, true],
  ['does that, but meets the spec', 30, 35, false],
])('a step that %s', (_, cost, met, isMisled) => {
  const course = { ...after([40], met), promisedCost: 10 };
  expect(steered(course, { strides: [1] }, { cost, meetsSpec: cost < met }).isMisled).toBe(isMisled);
});

describe('the next proposal', () => {
  const next = (costs, plain, skewed, met = 3) =>
    nextProposal(after(costs, met), skewed !== undefined, ({ usesReserve }) => {
      const cost = usesReserve ? skewed : plain;
      return { strides: [], cost, meetsSpec: cost < met };
    });

  test('does not polish a null that tolerances fill: the same gain is taken only where they cost little', () => {
    expect(next([16, 0.6], 0.2)).toMatchObject({ cost: 0.2 });
    expect(next([26, 10.6], 10.2, undefined, 12)).toBeUndefined();
  });

  test('is given up once the surrogate knows the board, and sees no way to the spec', () => {
    expect(next([40, 20], 19)).toBeDefined();
    expect(next([40, 25, 20], 19)).toBeUndefined();
    expect(next([40, 25, 20], 10)).toBeDefined();
  });

  test.each([
    ['not while symmetry still gains', [40, 20], 5, 1, false],
    ['after three solves, if it pays', [40, 20, 10], 5, 1, true],
    ['not if it pays little', [40, 20, 10], 5, 4.8, false],
    ['sooner, if nothing else is left', [40, 2], 1.99, 1, true],
    ['not for a board that is good without it', [40, 20, 10], 0.4, 0.1, false],
  ])('uses the reserve %s', (_, costs, plain, skewed, usesReserve) => {
    expect(next(costs, plain, skewed)).toMatchObject({ usesReserve, cost: usesReserve ? skewed : plain });
  });
});

describe('with the circuit model standing in for the field solver', () => {
  /** Tunes the divider. At each solve, from 0, its arms act longer by the trim that `lengthTrimAt` gives. */
  async function tuned(lengthTrimAt) {
    const divider = DEVICES[design.topology];
    const trials = [];
    let drawn;
    const device = { ...divider, draw: (job, layout) => divider.draw(job, (drawn = layout)) };
    const solve = async () => {
      const network = divider.network(
        design,
        drawn,
      )((name) => (name === 'arm length' ? lengthTrimAt(trials.length) : 0));
      return { warnings: [], response: (frequenciesHz) => sweep(network, frequenciesHz) };
    };
    const problem = problemOf(device, design, divider.schemes(design)[0][0].sketch);
    return { ...(await tune(problem, solve, (trial) => trials.push(trial))), trials };
  }

  test('a hidden detuning is made up for in a few solves', async () => {
    const { nominal, best, trials } = await tuned(() => -0.1);
    expect([meetsAll(nominal.spec), meetsAll(best.spec)]).toEqual([false, true]);
    expect(trials.length).toBeLessThanOrEqual(4);
    expect(nominal.strides).toEqual([0, 0]);
  });

  test('if every step is a setback, the steps shrink, and the result is the first board', async () => {
    const { best, trials } = await tuned((solve) => (solve === 0 ? 0 : -0.8));
    expect(trials).toHaveLength(5);
    expect(best).toBe(trials[0]);
    const steps = trials.map(({ strides }) => Math.hypot(...strides));
    expect(steps[3]).toBeLessThan(steps[1]);
  });
});
