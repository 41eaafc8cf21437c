// Equal-ripple synthesis by numbers. The closed forms of Cohn and of Levy and Lind know nothing of a fab's limits, nor of
// loaded lines; this finds the same optimum where none of those binds.

import { leastSquares, type Bounds } from '../base/least-squares.js';
import { pow } from '../base/math.js';
import { clamp } from '../base/number.js';
import type { Spec } from '../design/types.js';
import type { Network } from './elements.js';
import { allowanceOf, errorSizeOf, type Goal } from './goals.js';
import { sweep } from './network.js';

/** The least sum of the errors to a high power has them nearly equal. Each power starts from the last one's answer. */
const POWERS = [1, 3, 8];
/** What a unit of a variable counts, beside the worst error. It decides only between equally good circuits. */
const PULL = 0.03;
const LEAST_GAIN = 0.01;

/** The variables, from a start of 0, at which the worst error of any goal at any frequency is least, as a share of its limit. */
export function equalRipple(
  networkAt: (x: number[]) => Network,
  bounds: Bounds[],
  { goals, frequenciesHz, spec }: { goals: Goal[]; frequenciesHz: number[]; spec: Spec },
): number[] {
  const allowances = goals.map((goal) => allowanceOf(goal, spec));
  const sharesAt = (x: number[]): number[] => {
    const s = sweep(networkAt(x), frequenciesHz);
    return frequenciesHz.flatMap((_, k) => goals.map((goal, index) => errorSizeOf(goal, s, k) / allowances[index]));
  };
  return POWERS.reduce(
    (start, power) => {
      const worst = Math.max(...sharesAt(start));
      const residualsAt = (x: number[]): number[] => [
        ...sharesAt(x).map((share) => pow(share / worst, power)),
        ...x.map((value) => PULL * value),
      ];
      return leastSquares(residualsAt, start, bounds, LEAST_GAIN).x;
    },
    bounds.map(({ least, most }) => clamp(0, least, most)),
  );
}
