// What tolerances do to a layout, in the terms that tuning weighs.

import { sumOfSquares } from '../../base/least-squares.js';
import { exp, log } from '../../base/math.js';
import { allowanceOf } from '../../circuit/goals.js';
import { deviationsOf } from '../yield/screen.js';
import type { Problem } from './problem.js';
import { tightStart } from './stock.js';
import { slopesAt } from './surrogate.js';

/** Boards this many standard deviations from the nominal one should still meet the spec. */
const GUARDED_SIGMAS = 2;
/** The cost of an error whose whole limit is taken by tolerances. A nominal error as large costs about three times that. */
const FULL_COST = 0.5;
/** Under this cost the yield is safe, and no dimension is moved for its sake. */
const NOTABLE_COST = 1;
/** The step in a knob from which its effect is found. */
const STEP_STRIDES = 0.05;

export interface Scatter {
  /** For each goal at each tuned frequency in turn: the share of its limit that tolerances take. */
  spreads: number[];
  /** What the tolerances cost by themselves, with the knobs at `strides`. No polishing of a null takes that away. */
  costAt(strides: number[]): number;
  /** The same for a search: each stride of a dimension scales the cost by a fixed factor, and capacitors are left out. */
  roughCostAt(strides: number[]): number;
}

function spreadsAt<Layout>(problem: Problem<Layout>, strides: number[]): number[] {
  const {
    design: { spec },
    target: { goals },
  } = problem;
  return deviationsOf(slopesAt(problem, strides)).map(
    (deviation, row) => (GUARDED_SIGMAS * deviation) / allowanceOf(goals[row % goals.length], spec),
  );
}

/** Failures come from the tail, so a spread counts by its fourth power. */
function riskOf(spreads: number[]): number {
  return sumOfSquares(spreads.map((spread) => spread ** 2));
}

export function scatterOf<Layout>(problem: Problem<Layout>): Scatter {
  const { design, knobs, tunedHz } = problem;
  const start = tightStart(problem);
  const spreads = spreadsAt(problem, start);
  const cost = (FULL_COST * riskOf(spreads.map((spread) => Math.min(1, spread)))) / tunedHz.length;
  const factorAt = (strides: number[]): number =>
    cost > 0 ? riskOf(spreadsAt(problem, strides)) / riskOf(spreads) : 1;
  // A stated bandwidth takes all the freedom that the dimensions have.
  const isFree = cost >= NOTABLE_COST && design.spec.bandwidthPercent === undefined;
  const rates = knobs.map(({ stock, isReserve }, index) =>
    !isFree || stock || isReserve ? 0 : log(factorAt(start.with(index, STEP_STRIDES))) / STEP_STRIDES,
  );
  return {
    spreads,
    roughCostAt: (strides) => cost * exp(strides.reduce((sum, stride, index) => sum + rates[index] * stride, 0)),
    costAt: (strides) => cost * factorAt(strides),
  };
}

/** As if nothing varied. */
export function noScatter<Layout>({ tunedHz, target }: Problem<Layout>): Scatter {
  return { spreads: tunedHz.flatMap(() => target.goals.map(() => 0)), costAt: () => 0, roughCostAt: () => 0 };
}
