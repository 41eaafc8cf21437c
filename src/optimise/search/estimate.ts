// What the circuit model expects of a layout once it is tuned. Field solves go only to those that promise well.

import { sum } from '../../base/collections.js';
import { magnitude } from '../../base/complex.js';
import { hypot, log10 } from '../../base/math.js';
import { figuresOf } from '../../circuit/figures.js';
import { allowanceOf, worstLoss } from '../../circuit/goals.js';
import { sweep } from '../../circuit/network.js';
import { entry, linearSweep, portIndices } from '../../circuit/s-parameters.js';
import { bandwidthPercent } from '../../circuit/spec.js';
import { leastRoom } from '../../layout/place/arm.js';
import { START } from '../tune/course.js';
import { layoutAt, type Problem } from '../tune/problem.js';
import { propose } from '../tune/propose.js';
import { noScatter, scatterOf } from '../tune/scatter.js';
import { tightStart } from '../tune/stock.js';
import { circuitSurrogate, slopesAt } from '../tune/surrogate.js';
import { errorsIn, screenedYield } from '../yield/screen.js';

const BAND_RATIOS = linearSweep(0.6, 1.4, 33);

/** Real copper has larger errors and slopes than its circuit model, and the more so the more that model is in doubt. */
const WIDENING = { least: 1.05, perDoubt: 0.06 };

/** Each dB that a device loses puts about this much into every null: a quarter of the amplitude that is lost. */
const FLOOR_PER_DB = Math.LN10 / 20 / 4;

export interface Estimate {
  yieldPercent: number;
  lossDb: number;
  meetsSpec: boolean;
}

/** The ideal circuit's band with 15 dB of match and isolation, in percent. */
export function idealBandwidth<Layout>({ device, design, target, nominal }: Problem<Layout>): number {
  const { frequencyHz } = design;
  const frequenciesHz = BAND_RATIOS.map((ratio) => ratio * frequencyHz);
  const s = sweep(device.ideal(design, nominal), frequenciesHz);
  return bandwidthPercent(figuresOf(s, { frequencyHz, heldHz: [frequencyHz], goals: target.goals }));
}

function estimateAt<Layout>(
  problem: Problem<Layout>,
  doubt: number,
  strides: number[],
  errors: number[][],
  lossDb: number,
): Estimate {
  const [{ spec }, { goals }] = [problem.design, problem.target];
  const meetsSpec =
    lossDb <= (spec.lossDb ?? Infinity) &&
    errors.every((error, row) => hypot(...error) <= allowanceOf(goals[row % goals.length], spec));
  const widened = (parts: number[]): number[] =>
    parts.map((part) => (WIDENING.least + WIDENING.perDoubt * doubt) * part);
  const slopes = slopesAt(problem, strides).map((row) => row.map(widened));
  const yieldPercent = lossDb > (spec.lossDb ?? Infinity) ? 0 : screenedYield(goals, spec, errors.map(widened), slopes);
  return { yieldPercent, lossDb, meetsSpec };
}

/** The power from port 1 that comes out nowhere, in dB. An untuned board's mismatch does not count. */
export function roughLossDb<Layout>(problem: Problem<Layout>): number {
  const { strides, predict } = circuitSurrogate(problem);
  const s = predict(strides, [problem.design.frequencyHz]);
  return -10 * log10(sum(portIndices(s.ports).map((port) => magnitude(entry(s, 0, port, 0)) ** 2)));
}

/** The errors of a layout's circuit over the band, less those at the design frequency, which tuning will null. */
function nulledErrors<Layout>(problem: Problem<Layout>): number[][] {
  const { design, target, tunedHz } = problem;
  const { strides, predict } = circuitSurrogate(problem);
  const centre = errorsIn(target.goals, predict(strides, [design.frequencyHz]));
  return errorsIn(target.goals, predict(strides, tunedHz)).map((error, row) =>
    error.map((part, at) => part - centre[row % centre.length][at]),
  );
}

/** The ripple that was synthesised, which tuning will bring back, with each null filled by the loss. */
function rippleErrors<Layout>(
  { device, design, target, tunedHz, nominal }: Problem<Layout>,
  lossDb: number,
): number[][] {
  return errorsIn(target.goals, sweep(device.ideal(design, nominal), tunedHz)).map((error) => {
    const size = hypot(...error);
    return error.length > 1 && size > 0 ? error.map((part) => part * (1 + (FLOOR_PER_DB * lossDb) / size)) : error;
  });
}

/** It takes no search, and needs no floor plan. */
export function roughEstimate<Layout>(problem: Problem<Layout>, doubt: number): Estimate {
  const lossDb = roughLossDb(problem);
  const errors = (problem.design.sections ?? 1) > 1 ? rippleErrors(problem, lossDb) : nulledErrors(problem);
  return estimateAt(problem, doubt, tightStart(problem), errors, lossDb);
}

/** Tunes the circuit model alone, with capacitors from stock and within the floor plan's walls. */
export function tunedEstimate<Layout>(problem: Problem<Layout>, doubt: number): Estimate {
  const surrogate = circuitSurrogate(problem);
  const { strides } = propose(problem, surrogate, scatterOf(problem), START);
  const s = surrogate.predict(strides, problem.tunedHz);
  const { goals } = problem.target;
  return estimateAt(problem, doubt, strides, errorsIn(goals, s), worstLoss(goals, s) ?? 0);
}

/** The same with the capacitors as they are, which is several times as quick. */
export function quickEstimate<Layout>(problem: Problem<Layout>, doubt: number): Estimate {
  return tunedEstimate(
    {
      ...problem,
      guards: [],
      knobs: problem.knobs.filter(({ stock, isReserve }) => !stock && !isReserve),
    },
    doubt,
  );
}

/** The layout with the lengths that make up for what its tracks do to each other, if they fit. */
export function adjusted<Layout>(whole: Problem<Layout>): Layout {
  const knobs = whole.knobs.filter(({ stock, isReserve, isCrossSection }) => !stock && !isReserve && !isCrossSection);
  const problem = { ...whole, knobs };
  const { strides } = propose(problem, circuitSurrogate(problem), noScatter(problem), START);
  const layout = layoutAt(problem, strides);
  return problem.device.misfitMm(problem.design, layout, leastRoom(problem.design)) > 0 ? problem.nominal : layout;
}
