// The field solver's stand-in is the circuit model, with trims and errors that the surrogate is not told of.
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { sweep } from '../../src/circuit/network.js';
import { sweepAround } from '../../src/circuit/s-parameters.js';
import { DEVICES } from '../../src/devices/registry.js';
import { layoutAt, problemOf } from '../../src/optimise/tune/problem.js';
import { surrogateOf } from '../../src/optimise/tune/surrogate.js';
import { dividerDesign } from '../support/divider.js';

const design = dividerDesign();
const device = DEVICES[design.topology];
const problem = problemOf(device, design, device.schemes(design)[0][0].sketch);
const { heldHz } = problem.target;
const SWEEP = sweepAround(design.frequencyHz);
const between = (min, max) => fc.double({ min, max, noNaN: true });

/** `stray` is added to S21 alone. No trim can do that, since the model is reciprocal. */
function responseAt(strides, frequenciesHz, { trims = {}, stray = () => 0 }) {
  const s = sweep(
    device.network(design, layoutAt(problem, strides))((name) => trims[name] ?? 0),
    frequenciesHz,
  );
  frequenciesHz.forEach((hz, k) => {
    s.re[9 * k + 3] += stray(strides, hz);
    s.im[9 * k + 3] -= stray(strides, hz) / 2;
  });
  return s;
}

const surrogateAfter = (path, truth) =>
  surrogateOf(
    problem,
    path.map((strides) => ({ strides, s: responseAt(strides, SWEEP, truth) })),
  );

/** The largest error in any entry of S. */
function missOf(surrogate, strides, truth, frequenciesHz = heldHz) {
  const [predicted, real] = [surrogate.predict(strides, frequenciesHz), responseAt(strides, frequenciesHz, truth)];
  return Math.max(...real.re.map((re, at) => Math.hypot(re - predicted.re[at], real.im[at] - predicted.im[at])));
}

test('it is exact at the last board solved, across the sweep, whatever the model lacks', () => {
  const paths = fc.array(fc.tuple(between(-2, 4), between(-2, 2)), { minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(paths, between(-0.2, 0.2), between(0.01, 0.1), (path, trim, size) => {
      const stray = ([length, width], hz) => size * Math.cos(length + 2 * width + hz / 3e8);
      const truth = { trims: { 'arm length': trim }, stray };
      const surrogate = surrogateAfter(path, truth);
      expect(surrogate.strides).toEqual(path.at(-1));
      expect(missOf(surrogate, path.at(-1), truth, [...heldHz, SWEEP[0], SWEEP[77], SWEEP.at(-1)])).toBeLessThan(1e-9);
    }),
    { seed: 1, numRuns: 10 },
  );
});

describe('its trims', () => {
  const truth = { trims: { 'arm length': 0.1, 'input length': -0.06, 'output length': 0.04 } };

  test('are zero if the model is right', () => {
    const { trims } = surrogateAfter([[1, -1]], {});
    expect([...trims.values()]).toEqual(Array(6).fill(expect.closeTo(0, 6)));
  });

  // The fit prefers small trims, so it recovers only most of each, and least of those that the response barely shows.
  test.each([0.1, -0.1])('find a length of arm planted at %d, and blame nothing else', (planted) => {
    const trims = { 'arm length': planted };
    const found = surrogateAfter([[2, 0]], { trims }).trims;
    const misses = [...found].map(([name, value]) => Math.abs(value - (trims[name] ?? 0)));
    expect(misses).toHaveLength(6);
    expect(Math.max(...misses)).toBeLessThan(0.02);
  });

  test('find the sign and the order of several planted at once, and are no larger in all', () => {
    const { trims } = surrogateAfter([[2, 0]], truth);
    const largest = [...trims].toSorted(([, a], [, b]) => Math.abs(b) - Math.abs(a)).slice(0, 3);
    const signsOf = (entries) => entries.map(([name, value]) => [name, Math.sign(value)]);
    expect(signsOf(largest)).toEqual(signsOf(Object.entries(truth.trims)));
    expect(Math.hypot(...trims.values())).toBeLessThanOrEqual(Math.hypot(...Object.values(truth.trims)));
  });

  test('carry over to a board that was not solved, far better than a fixed correction does', () => {
    const [from, to] = [
      [0, 0],
      [3, 1],
    ];
    const [real, model] = [truth, {}].map((each) => [from, to].map((strides) => responseAt(strides, heldHz, each)));
    const fixed = (part) => model[1][part].map((value, at) => value + real[0][part][at] - model[0][part][at]);
    const byFixedCorrection = missOf({ predict: () => ({ re: fixed('re'), im: fixed('im') }) }, to, truth);
    expect(missOf(surrogateAfter([from], truth), to, truth)).toBeLessThan(byFixedCorrection / 3);
  });
});

describe('a slope that the model lacks', () => {
  const truth = { stray: ([length, width]) => 0.01 * length - 0.02 * width };
  const strayOver = (step) => Math.hypot(1, 1 / 2) * Math.abs(truth.stray(step));

  test('is missed in full after one solve', () => {
    expect(missOf(surrogateAfter([[0, 0]], truth), [2, 0], truth)).toBeCloseTo(strayOver([2, 0]), 6);
  });

  test('is learnt for each knob that has moved', () => {
    const surrogate = surrogateAfter(
      [
        [-2, -2],
        [0, -2],
        [0, 0],
      ],
      truth,
    );
    for (const step of [
      [2, 0],
      [0, 2],
      [1, -1],
    ])
      expect(missOf(surrogate, step, truth)).toBeLessThan(strayOver(step) / 10);
  });

  test('is not read into a jump of the mesh over a tiny step', () => {
    const jump = { stray: ([length]) => (length < 0 ? 0.002 : 0) };
    expect(
      missOf(
        surrogateAfter(
          [
            [-0.01, 0],
            [0, 0],
          ],
          jump,
        ),
        [1, 0],
        jump,
      ),
    ).toBeLessThan(0.002);
  });
});

test('probes teach it the slope of what no trim can describe, in every knob at once', () => {
  const truth = { stray: ([length, width]) => 0.04 * length - 0.03 * width };
  const [base, ...steps] = [
    [0, 0],
    [0.6, 0],
    [0, -0.6],
  ].map((strides) => ({ strides, s: responseAt(strides, SWEEP, truth) }));
  expect(missOf(surrogateOf(problem, [base]), [1, -1], truth)).toBeGreaterThan(0.05);
  expect(missOf(surrogateOf(problem, [base], undefined, { base, steps }), [1, -1], truth)).toBeLessThan(0.005);
});
