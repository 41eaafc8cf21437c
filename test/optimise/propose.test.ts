// The surrogate here is the circuit model with planted trims, so the best board is known.
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { isStocked } from '../../src/board/stock.js';
import { sweep } from '../../src/circuit/network.js';
import { templateDesign } from '../../src/design/resolve.js';
import { DEVICES } from '../../src/devices/registry.js';
import { leastRoom } from '../../src/layout/place/arm.js';
import { lack } from '../../src/layout/place/rect.js';
import { analyseLine } from '../../src/microstrip/single.js';
import { choose, searchFor } from '../../src/optimise/choose.js';
import { layoutAt, problemOf } from '../../src/optimise/tune/problem.js';
import { propose } from '../../src/optimise/tune/propose.js';
import { scatterOf } from '../../src/optimise/tune/scatter.js';
import { dividerDesign } from '../support/divider.js';

const between = (min, max) => fc.double({ min, max, noNaN: true });

function problemFor(design) {
  const device = DEVICES[design.topology];
  const layout = choose(searchFor(design)).problem().nominal;
  return problemOf(device, design, layout);
}

function proposal(problem, { trims = {}, from = problem.knobs.map(() => 0), caution = 1, usesReserve = false } = {}) {
  const predict = (strides, frequenciesHz) =>
    sweep(
      problem.device.network(problem.design, layoutAt(problem, strides))((name) => trims[name] ?? 0),
      frequenciesHz,
    );
  return propose(problem, { strides: from, predict }, scatterOf(problem), { caution, usesReserve }).strides;
}

/** Its knobs are the arms' length, which starts a fifth short, and their width. The strict spec outweighs their cost. */
const divider = problemFor(dividerDesign({ spec: { match: '35dB', isolation: '35dB' } }));
const withKnob = (problem, index, changes) => ({
  ...problem,
  knobs: problem.knobs.with(index, { ...problem.knobs[index], ...changes }),
});

test('it undoes a known detuning: the arms become a quarter wave of 70.7 Ω', () => {
  const { substrate, frequencyHz } = divider.design;
  fc.assert(
    fc.property(between(-0.15, 0.15), between(-0.15, 0.15), (longer, wider) => {
      const trims = { 'arm length': longer, 'arm width': wider };
      const { widthMm, lengthMm } = layoutAt(divider, proposal(divider, { trims }));
      const { ohms, erEff } = analyseLine(substrate, widthMm * Math.exp(wider), frequencyHz);
      const quarterWaveMm = 299_792_458e3 / (4 * frequencyHz * Math.sqrt(erEff));
      expect(Math.abs((lengthMm * Math.exp(longer)) / quarterWaveMm - 1)).toBeLessThan(0.02);
      expect(Math.abs(ohms / 70.71 - 1)).toBeLessThan(0.02);
    }),
    { seed: 1, numRuns: 15 },
  );
});

test('it stops at a bound that is short of the best board', () => {
  fc.assert(
    fc.property(between(0, 2), between(-0.5, 0), (most, least) => {
      const bounded = withKnob(withKnob(divider, 0, { most }), 1, { least });
      const [length, width] = proposal(bounded, { trims: { 'arm width': 0.3 } });
      expect([length, width]).toEqual([expect.closeTo(most, 9), expect.closeTo(least, 9)]);
    }),
    { seed: 2, numRuns: 15 },
  );
});

test('it goes up to a wall of the floor plan, and not through it', () => {
  const usual = problemFor(dividerDesign());
  fc.assert(
    fc.property(between(1.02, 1.2), (share) => {
      const wallMm = share * usual.nominal.lengthMm;
      const misfitMm = (_, { lengthMm }, room) => lack(room, lengthMm - wallMm);
      const { lengthMm } = layoutAt(usual, proposal({ ...usual, device: { ...usual.device, misfitMm } }));
      expect(lengthMm).toBeLessThanOrEqual(wallMm);
      expect(lengthMm).toBeGreaterThan(wallMm - 0.1);
    }),
    { seed: 3, numRuns: 15 },
  );
});

test('caution shortens the step from the last board solved, whichever side that is on', () => {
  for (const [length, way] of [
    [1, 1],
    [5, -1],
  ]) {
    const steps = [1, 10, 100].map((caution) => way * (proposal(divider, { from: [length, 0], caution })[0] - length));
    expect(steps[1]).toBeLessThan(0.9 * steps[0]);
    expect(steps[2]).toBeLessThan(0.5 * steps[1]);
    expect(steps[2]).toBeGreaterThan(0);
  }
});

test('a knob in reserve is left alone until it is asked for', () => {
  const reserved = withKnob(divider, 0, { isReserve: true });
  expect(proposal(reserved)[0]).toBeCloseTo(0, 12);
  expect(proposal(reserved, { usesReserve: true })).toEqual(proposal(divider));
  expect(proposal(divider)[0]).toBeGreaterThan(2);
});

describe('stock', () => {
  // A quarter wave is 1.25 times the nominal length.
  test.each([
    [[1, 1.23, 1.35, 1.5], 1.23],
    [[1, 1.15, 1.27, 1.5], 1.27],
    [[0.9, 1, 1.1], 1.1],
  ])('of %j times the nominal value gives %d, the nearest to the best', (shares, best) => {
    const { lengthMm } = divider.nominal;
    const stocked = withKnob(divider, 0, { stock: shares.map((share) => ({ farads: share * lengthMm, grades: [] })) });
    expect(layoutAt(stocked, proposal(stocked)).lengthMm / lengthMm).toBeCloseTo(best, 9);
  });

  test('gives a branch-line whose loads look too large smaller capacitors that are sold, within its size', () => {
    const problem = problemFor(templateDesign('branch-line'));
    const { device, design, nominal } = problem;
    const trims = new Proxy({}, { get: (_, name) => (name.endsWith(' load') ? 0.15 : 0) });
    const layout = layoutAt(problem, proposal(problem, { trims }));
    const partsOf = ({ dimensions: { through, cross } }) =>
      [through, cross].flatMap(({ loads }) => Object.values(loads).flatMap((load) => load?.value ?? []));
    const totalOf = (each) => partsOf(each).reduce((sum, { farads }) => sum + farads, 0);
    for (const part of partsOf(layout)) expect(design.capacitors.values.filter(isStocked)).toContainEqual(part);
    expect(totalOf(layout)).toBeLessThan(0.95 * totalOf(nominal));
    expect(device.misfitMm(design, layout, leastRoom(design))).toBe(0);
  });
});
