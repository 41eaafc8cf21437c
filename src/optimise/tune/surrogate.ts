import { leastSquares } from '../../base/least-squares.js';
import type { Network } from '../../circuit/elements.js';
import { sweep } from '../../circuit/network.js';
import { interpolate, linearSweep, type SParameters } from '../../circuit/s-parameters.js';
import { difference, weightedSum } from '../../circuit/transforms.js';
import type { Trim } from '../../layout/network.js';
import { slopesOf, type Slopes } from '../yield/screen.js';
import { layoutAt, type Problem } from './problem.js';

/** The circuit model is fitted to the field solver at these multiples of the design frequency. */
const FIT_RATIOS = linearSweep(0.8, 1.2, 5);
/** How much a trim of 1 counts against an error of 1 in an S-parameter, and how far a trim may go. */
const TRIM = { weight: 0.25, most: 0.7 };
/** Slopes are learnt from this many of the last steps. One shorter than `LEAST_TELLING_STEP` says more of the mesh. */
const REMEMBERED_STEPS = 3;
const LEAST_TELLING_STEP = 0.3;

/** A board that the field solver has solved: its knobs' settings, and its sweep. */
export interface Solved {
  strides: number[];
  s: SParameters;
}

/** A solved board, and others that differ from it in one knob each. */
export interface Probes {
  base: Solved;
  steps: Solved[];
}

/** A quick stand-in for the field solver. It is exact at the last board solved, and nearly so round it. */
export interface Surrogate {
  strides: number[];
  trims: Map<string, number>;
  /** The response with the knobs at `strides`. The tuned frequencies must come first. */
  predict: (strides: number[], frequenciesHz: number[]) => SParameters;
}

/** The circuit model with the knobs at `strides`, as a function of its trims. */
function modelAt<Layout>(problem: Problem<Layout>, strides: number[]): (trim: Trim) => Network {
  return problem.device.network(problem.design, layoutAt(problem, strides));
}

function trimFrom(trims: Map<string, number>): Trim {
  return (name) => trims.get(name) ?? 0;
}

/** How each error at the tuned frequencies moves with what varies from board to board, in the untrimmed circuit model. */
export function slopesAt<Layout>(problem: Problem<Layout>, strides: number[]): Slopes {
  const { device, design, target, tunedHz } = problem;
  const layout = layoutAt(problem, strides);
  return slopesOf(design, target.goals, (made) => device.network(made, layout)(() => 0), tunedHz);
}

/** The circuit model alone, before any board has been solved. */
export function circuitSurrogate<Layout>(problem: Problem<Layout>): Surrogate {
  const [strides, trims] = [problem.knobs.map(() => 0), new Map<string, number>()];
  return {
    strides,
    trims,
    predict: (at, frequenciesHz) => sweep(modelAt(problem, at)(trimFrom(trims)), frequenciesHz),
  };
}

function flat({ re, im }: SParameters): number[] {
  return [...re, ...im];
}

/** The trims with which the circuit model is most like a solved board: implicit space mapping. */
function fitTrims<Layout>(
  problem: Problem<Layout>,
  { strides, s }: Solved,
  start?: Map<string, number>,
): Map<string, number> {
  const networkWith = modelAt(problem, strides);
  const field = interpolate(
    s,
    FIT_RATIOS.map((ratio) => ratio * problem.design.frequencyHz),
  );
  const asked = new Set<string>();
  networkWith((name) => (asked.add(name), 0));
  const names = [...asked];
  const trimsAt = (x: number[]): Map<string, number> => new Map(names.map((name, index) => [name, x[index]]));
  const residualsAt = (x: number[]): number[] => {
    const model = sweep(networkWith(trimFrom(trimsAt(x))), field.frequenciesHz);
    return [...flat(difference(model, field)), ...x.map((value) => TRIM.weight * value)];
  };
  const bounds = names.map(() => ({ least: -TRIM.most, most: TRIM.most }));
  return trimsAt(
    leastSquares(
      residualsAt,
      names.map((name) => start?.get(name) ?? 0),
      bounds,
    ).x,
  );
}

interface Sample {
  strides: number[];
  error: number[];
}

function extrapolate(from: Sample, slopes: number[][], strides: number[]): number[] {
  return from.error.map((error, row) =>
    strides.reduce((sum, stride, knob) => sum + slopes[row][knob] * (stride - from.strides[knob]), error),
  );
}

/** How the model's remaining error moves with each knob, by finite differences. A knob that none of `steps` turns has no slope. */
function probedSlopes(base: Sample, steps: Sample[]): number[][] {
  const turning = base.strides.map((stride, knob) => steps.find(({ strides }) => strides[knob] !== stride));
  return base.error.map((error, row) =>
    turning.map((step, knob) => (step ? (step.error[row] - error) / (step.strides[knob] - base.strides[knob]) : 0)),
  );
}

/** Those slopes, corrected by Broyden's update along the steps between `samples`. */
function learnSlopes(known: number[][], samples: Sample[]): number[][] {
  let slopes = known;
  samples.slice(1).forEach(({ strides, error }, index) => {
    const last = samples[index];
    const step = strides.map((stride, knob) => stride - last.strides[knob]);
    const squared = step.reduce((sum, each) => sum + each * each, LEAST_TELLING_STEP ** 2);
    const expected = extrapolate(last, slopes, strides);
    slopes = slopes.map((row, at) =>
      row.map((slope, knob) => slope + ((error[at] - expected[at]) * step[knob]) / squared),
    );
  });
  return slopes;
}

/**
 * The circuit model, trimmed to the last board of `history`, plus whatever still differs from the field solver there:
 * output space mapping.
 */
export function surrogateOf<Layout>(
  problem: Problem<Layout>,
  history: Solved[],
  last?: Surrogate,
  probes?: Probes,
): Surrogate {
  const latest = history[history.length - 1];
  const trims = fitTrims(problem, latest, last?.trims);
  const model = (strides: number[], frequenciesHz: number[]): SParameters =>
    sweep(modelAt(problem, strides)(trimFrom(trims)), frequenciesHz);
  const { tunedHz } = problem;
  const sampleOf = ({ strides, s }: Solved): Sample => ({
    strides,
    error: flat(difference(interpolate(s, tunedHz), model(strides, tunedHz))),
  });
  const samples = history.slice(-1 - REMEMBERED_STEPS).map(sampleOf);
  const probed = probes
    ? probedSlopes(sampleOf(probes.base), probes.steps.map(sampleOf))
    : probedSlopes(samples[0], []);
  const learnt = learnSlopes(probed, samples);
  const swept = difference(latest.s, model(latest.strides, latest.s.frequenciesHz));

  const predict = (strides: number[], frequenciesHz: number[]): SParameters => {
    const error = interpolate(swept, frequenciesHz);
    const held = extrapolate(samples[samples.length - 1], learnt, strides);
    error.re.set(held.slice(0, held.length / 2));
    error.im.set(held.slice(held.length / 2));
    return weightedSum([model(strides, frequenciesHz), error], [1, 1]);
  };
  return { strides: latest.strides, trims, predict };
}
