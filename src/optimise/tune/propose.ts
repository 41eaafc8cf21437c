import { leastBy } from '../../base/collections.js';
import { leastSquares, sumOfSquares, type Bounds, type Fit } from '../../base/least-squares.js';
import { clamp } from '../../base/number.js';
import { worstErrors } from '../../circuit/goals.js';
import { checkSpec, meetsAll } from '../../circuit/spec.js';
import { layoutAt, type Problem } from './problem.js';
import { BAND_SHIFT_PERCENT, goalFrequencies, goalResiduals } from './residuals.js';
import type { Scatter } from './scatter.js';
import { stockSettings } from './stock.js';
import type { Surrogate } from './surrogate.js';
import { wallResiduals } from './walls.js';

/** What each thing counts beside the goals' errors, which are in shares of their limits. */
const WEIGHT = {
  /** A stride from the nominal board. Many boards meet the goals, and this picks the one nearest to the synthesis. */
  nominal: 0.05,
  /** The same with a stated bandwidth, which longer lines would always widen a little more. */
  nominalForBandwidth: 0.15,
  /** A stride from the last board solved, where alone the surrogate is exact: a soft trust region. */
  last: 0.2,
};

/** The surrogate is only nearly right, so its search ends at a gain of this share a round, and sooner while it only compares values. */
const LEAST_GAIN = { final: 0.004, rough: 0.04 };

/** Settings are whole numbers of these in a stride, so that the last bits in which JavaScript engines differ do not reach the copper. */
const STEPS_PER_STRIDE = 1e4;

const FIXED: Bounds = { least: 0, most: 0 };

/** Settings of the knobs, and what the surrogate expects of the goals there. */
export interface Proposal {
  strides: number[];
  cost: number;
  meetsSpec: boolean;
}

/** How the next step is taken. */
export interface Stance {
  /** Above 1 shortens it. */
  caution: number;
  usesReserve: boolean;
}

export function roundedSettings(strides: number[], bounds: Bounds[]): number[] {
  return strides.map((setting, index) => {
    const { least, most } = bounds[index];
    if (setting === least || setting === most) return setting;
    return clamp(Math.round(setting * STEPS_PER_STRIDE) / STEPS_PER_STRIDE, least, most);
  });
}

/** The knob settings that the surrogate expects to be best, with capacitors that can be bought. */
export function propose<Layout>(
  problem: Problem<Layout>,
  surrogate: Surrogate,
  { spreads, costAt, roughCostAt }: Scatter,
  { caution, usesReserve }: Stance,
): Proposal {
  const { design, target, tunedHz, knobs } = problem;
  const pull = design.spec.bandwidthPercent === undefined ? WEIGHT.nominal : WEIGHT.nominalForBandwidth;
  const goalsAt = ([shiftPercent, ...strides]: number[]): number[] =>
    goalResiduals(problem, spreads, surrogate.predict(strides, goalFrequencies(problem, shiftPercent)));
  const residualsAt = (x: number[]): number[] => {
    const strides = x.slice(1);
    return [
      ...goalsAt(x),
      Math.sqrt(roughCostAt(strides)),
      ...wallResiduals(problem, layoutAt(problem, strides)),
      ...strides.map((stride) => pull * stride),
      ...strides.map((stride, index) => caution * WEIGHT.last * (stride - surrogate.strides[index])),
    ];
  };

  let bounds: Bounds[] = [
    design.spec.bandwidthPercent === undefined ? FIXED : { least: -BAND_SHIFT_PERCENT, most: BAND_SHIFT_PERCENT },
    ...knobs.map((knob) => (knob.isReserve && !usesReserve ? FIXED : knob)),
  ];
  let fit: Pick<Fit, 'x'> = { x: [0, ...surrogate.strides] };
  if (knobs.some(({ stock }) => stock)) fit = leastSquares(residualsAt, fit.x, bounds, LEAST_GAIN.rough);
  // Each capacitor in turn is fixed at the best of its neighbours in stock, tolerance and all, and the rest make up for it.
  knobs.forEach((knob, index) => {
    if (!knob.stock) return;
    const trials = stockSettings(knob, fit.x[index + 1]).map((setting) => {
      const fixed = bounds.with(index + 1, { least: setting, most: setting });
      const { x, cost } = leastSquares(residualsAt, fit.x, fixed, LEAST_GAIN.rough);
      return { x, fixed, cost: cost - roughCostAt(x.slice(1)) + costAt(x.slice(1)) };
    });
    const best = leastBy(trials, ({ cost }) => cost);
    [fit, bounds] = [best, best.fixed];
  });
  fit = leastSquares(residualsAt, fit.x, bounds, LEAST_GAIN.final);
  const strides = roundedSettings(fit.x.slice(1), bounds.slice(1));
  const meetsSpec = meetsAll(checkSpec(worstErrors(target.goals, surrogate.predict(strides, tunedHz)), design.spec));
  return { strides, cost: sumOfSquares(goalsAt(fit.x)) + costAt(strides), meetsSpec };
}
