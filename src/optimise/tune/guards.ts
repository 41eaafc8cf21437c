// Tuning could deepen the nulls where the spec holds by steepening every curve round them. Guards make it pay for that.

import { tanh } from '../../base/math.js';
import { clamp } from '../../base/number.js';
import type { Network } from '../../circuit/elements.js';
import { BAND_LIMITS, figuresOf } from '../../circuit/figures.js';
import { allowanceOf, errorSizeOf, mainGoal, type Goal, type Target } from '../../circuit/goals.js';
import { sweep } from '../../circuit/network.js';
import { linearSweep, SWEEP_REACH, type SParameters } from '../../circuit/s-parameters.js';
import type { Spec } from '../../design/types.js';

/** The near guards lie this share of the design frequency outside where the spec holds. */
const NEAR = 0.03;
/** The far ones lie at the edges of the ideal circuit's matched band, which are sought in this sweep. */
const FAR_RATIOS = linearSweep(0.7, 1.3, 25);
/** An error under this share of its limit is no slope to speak of. */
const FREE_SHARE = 0.3;
/** The most that one error can count at a guard. It levels off, so that what cannot be had is not bought with the centre. */
const WEIGHT = { near: 0.35, far: 0.1, edge: 1.5 };
/**
 * A band's edge moves far for a small change in the match, so there the reflection counts from a little under its level,
 * and on a finer scale. Both are shares of that level.
 */
const EDGE = { free: 0.94, scale: 0.25 };

/** A frequency outside the target's, at which each goal's error should be no worse than in the ideal circuit. */
export interface Guard {
  hz: number;
  /** For each goal: the error that is free, the excess at which it counts nearly in full, and how much that is. */
  levels: { free: number; scale: number; weight: number }[];
}

function levelsAt(hz: number, goals: Goal[], ideal: Network, limits: Spec, weight: number): Guard['levels'] {
  const s = sweep(ideal, [hz]);
  return goals.map((goal) => {
    const [promised, allowed] = [errorSizeOf(goal, s, 0), allowanceOf(goal, limits)];
    return { free: Math.max(promised, FREE_SHARE * allowed), scale: Math.max(promised, allowed), weight };
  });
}

function farGuards(target: Target, ideal: Network): Guard[] {
  const { frequencyHz, goals } = target;
  const { match } = figuresOf(
    sweep(
      ideal,
      FAR_RATIOS.map((ratio) => ratio * frequencyHz),
    ),
    target,
  ).bands;
  const main = mainGoal(goals, 'reflection');
  const level = allowanceOf(main, BAND_LIMITS);
  const edge = { free: EDGE.free * level, scale: EDGE.scale * level, weight: WEIGHT.edge };
  return (match ? [match.fromHz, match.toHz] : []).map((hz) => ({
    hz,
    levels: levelsAt(hz, goals, ideal, BAND_LIMITS, WEIGHT.far).with(goals.indexOf(main), edge),
  }));
}

/** A design that states its band has said what matters, so it has the near guards alone. */
export function guardsOf(target: Target, spec: Spec, ideal: Network): Guard[] {
  const { frequencyHz, bandsHz, heldHz, goals } = target;
  const ratios = [heldHz[0] / frequencyHz - NEAR, heldHz[heldHz.length - 1] / frequencyHz + NEAR];
  const near = ratios
    .map((ratio) => frequencyHz * clamp(ratio, 1 - SWEEP_REACH, 1 + SWEEP_REACH))
    .map((hz) => ({ hz, levels: levelsAt(hz, goals, ideal, spec, WEIGHT.near) }));
  return bandsHz ? near : [...near, ...farGuards(target, ideal)];
}

/** The guards' frequencies are those of `s` from the `first` on. */
export function guardResiduals(goals: Goal[], guards: Guard[], s: SParameters, first: number): number[] {
  return guards.flatMap(({ levels }, k) =>
    levels.map(
      ({ free, scale, weight }, index) => weight * softExcess((errorSizeOf(goals[index], s, first + k) - free) / scale),
    ),
  );
}

/** What is above 0, levelling off towards 1. */
export function softExcess(excess: number): number {
  return tanh(Math.max(0, excess));
}
