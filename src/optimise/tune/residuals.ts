// What tuning drives to zero. Each error is a share of its limit, so that 1 just meets the spec.

import { sumOfSquares } from '../../base/least-squares.js';
import { hypot } from '../../base/math.js';
import { clamp } from '../../base/number.js';
import { BAND_LIMITS } from '../../circuit/figures.js';
import { allowanceOf, errorOf, errorSizeOf, lossOf, mainGoal, type Goal } from '../../circuit/goals.js';
import { interpolate, linearSweep, type SParameters } from '../../circuit/s-parameters.js';
import { guardResiduals, softExcess } from './guards.js';
import type { Problem } from './problem.js';

/** What an error counts if tolerances do not move it. If they move it by its whole limit, it counts 1 more. */
const LEAST_PULL = 0.6;
/** Past what tolerances leave of its limit, taken as within these shares, an error counts steeply: no limit is given up for the others' margins. */
const BRINK = { least: 0.3, most: 0.9, weight: 2 };

/** Loss leaves a floor that match and isolation must share. Past this share, an error counts more steeply still, so that neither takes it all. A leak counts more, as there are fewer of them. */
const CLIFF = { least: 0.65, weight: 2, leak: 4 };

/** Points across a bandwidth that the spec asks for. */
const BAND_POINTS = 11;
/** That band is tuned this much wider than asked, and this far inside its limit, to leave a margin. */
const BAND_MARGIN = { width: 1.04, level: 0.88 };
/** Keeps it, however it is shifted, inside the sweep that is solved. */
const WIDEST_HALF_BAND = 0.45;
/** It may sit this many percent off the design frequency. */
export const BAND_SHIFT_PERCENT = 5;
/** With a bandwidth in the spec, what each kind of residual counts. */
const BAND_WEIGHTS = {
  /** A light pull towards a perfect centre, which only decides between boards that have the band. */
  centre: 0.3,
  /** An error past `TRADED_SHARE`: steep enough that the band is not bought with the centre's margin. */
  overTraded: 4,
  /** A point of the band past its level. It is steep, since a band's edge moves far for a small change in level. */
  overBand: 30,
};
/** At a lone frequency, errors may rise to this share of their limits: for a bandwidth that is stated, and for the guards. */
const TRADED_SHARE = { stated: 0.6, guarded: 0.45 };

export type Aims = Pick<Problem<unknown>, 'design' | 'target' | 'tunedHz' | 'guards'>;

/** The frequencies at which a response is judged: the tuned ones, then the guards or the bandwidth, which is moved up by `shiftPercent`. */
export function goalFrequencies(
  { design: { spec, frequencyHz }, tunedHz, guards }: Aims,
  shiftPercent: number,
): number[] {
  if (spec.bandwidthPercent === undefined) return [...tunedHz, ...guards.map(({ hz }) => hz)];
  const half = Math.min(WIDEST_HALF_BAND, (BAND_MARGIN.width * spec.bandwidthPercent) / 200);
  const middle = 1 + shiftPercent / 100;
  return [...tunedHz, ...linearSweep((middle - half) * frequencyHz, (middle + half) * frequencyHz, BAND_POINTS)];
}

function bandwidthResiduals({ target: { goals }, tunedHz }: Aims, s: SParameters): number[] {
  const banded = [mainGoal(goals, 'reflection'), mainGoal(goals, 'leak')];
  const overBand = (goal: Goal, k: number): number =>
    Math.max(0, errorSizeOf(goal, s, k) / allowanceOf(goal, BAND_LIMITS) - BAND_MARGIN.level);
  return s.frequenciesHz
    .slice(tunedHz.length)
    .flatMap((_, k) => banded.map((goal) => BAND_WEIGHTS.overBand * overBand(goal, tunedHz.length + k)));
}

/**
 * The residuals of a response at `goalFrequencies`. `spreads` are the shares of the limits that tolerances take.
 * The more that they take, the less is left for the nominal board's error, and the more that counts.
 */
export function goalResiduals(aims: Aims, spreads: number[], s: SParameters): number[] {
  const {
    design: { spec },
    target: { goals },
    tunedHz,
    guards,
  } = aims;
  const hasBandwidth = spec.bandwidthPercent !== undefined;
  const scale = (hasBandwidth ? BAND_WEIGHTS.centre : 1) / Math.sqrt(tunedHz.length);
  const brinkWeight = hasBandwidth ? BAND_WEIGHTS.overTraded : scale * BRINK.weight;
  const furthest = tunedHz.length > 1 ? BRINK.most : TRADED_SHARE[hasBandwidth ? 'stated' : 'guarded'];
  const residuals: number[] = [];
  tunedHz.forEach((_, k) =>
    goals.forEach((goal, index) => {
      const allowance = allowanceOf(goal, spec);
      const parts = errorOf(goal, s, k).map((part) => part / allowance);
      const [share, spread] = [hypot(...parts), spreads[k * goals.length + index]];
      const weight = scale * Math.sqrt(LEAST_PULL + Math.min(1, spread) ** 2);
      residuals.push(
        ...parts.map((part) => weight * part),
        brinkWeight * softExcess(share - (hasBandwidth ? furthest : clamp(1 - spread, BRINK.least, furthest))),
      );
      if (!hasBandwidth)
        residuals.push(
          scale *
            CLIFF[goal.kind === 'leak' ? 'leak' : 'weight'] *
            softExcess(share - clamp(1 - spread, CLIFF.least, BRINK.most)),
        );
      if (goal.kind === 'ratio' && spec.lossDb !== undefined)
        residuals.push(brinkWeight * softExcess(lossOf(goal, s, k) / spec.lossDb - BRINK.most));
    }),
  );
  return residuals.concat(
    hasBandwidth ? bandwidthResiduals(aims, s) : guardResiduals(goals, guards, s, tunedHz.length),
  );
}

/** The sum of the squared residuals of a whole sweep. */
export function costOf(aims: Aims, spreads: number[], s: SParameters): number {
  const reach = aims.design.spec.bandwidthPercent === undefined ? 0 : BAND_SHIFT_PERCENT;
  const costs = linearSweep(-reach, reach, 8 * reach + 1).map((shiftPercent) =>
    sumOfSquares(goalResiduals(aims, spreads, interpolate(s, goalFrequencies(aims, shiftPercent)))),
  );
  return Math.min(...costs);
}
