// One layout, tuned and assessed, and how it ranks among others.

import { DesignError } from '../base/errors.js';
import { areaMm2Of, sizeMmOf } from '../base/geometry/boxes.js';
import { checkSpec, meetsAll, worstShare } from '../circuit/spec.js';
import { yieldAimOf } from '../design/spec.js';
import type { Design, Spec } from '../design/types.js';
import { targetOf } from '../devices/registry.js';
import type { FieldSolver } from '../field/types.js';
import { isPreferred } from './choose.js';
import type { Placed } from './search/pool.js';
import type { Prospect } from './shortlist.js';
import { centred } from './tune/centre.js';
import { problemOf } from './tune/problem.js';
import type { Trial } from './tune/trial.js';
import { tune, type Tuning } from './tune/tune.js';
import { assess, type Assessment } from './yield/assess.js';

/** With less yield than this, a board needs more than centring can give. */
const LEAST_CENTRED_PERCENT = 50;

/** A tuned layout. One whose nominal board misses the spec is assessed only if it is the best there is. */
export interface Attempt extends Tuning<unknown> {
  placed: Placed;
  /** The yield that was estimated for it. */
  promisedPercent: number;
  assessment?: Assessment;
  /** Why it has no assessment, if one was tried. */
  refusal?: string;
}

export async function assessed(attempt: Attempt, design: Design, solve: FieldSolver): Promise<Attempt> {
  const limits = { target: targetOf(design), spec: design.spec };
  try {
    return { ...attempt, assessment: await assess(attempt.best.board, attempt.best.model, limits, solve) };
  } catch (error) {
    if (!(error instanceof DesignError)) throw error;
    return { ...attempt, refusal: error.message };
  }
}

/** Its yield. With a capacitor that is not stocked, it counts as just short of the aim at best. */
export function worthOf({ assessment, best }: Attempt, spec: Spec): number {
  const percent = assessment?.yieldPercent ?? 0;
  return best.isFromStock ? percent : Math.min(percent, yieldAimOf(spec) - 0.01);
}

export function areaOf({ best }: Attempt): number {
  return areaMm2Of(sizeMmOf(best.board.occupied));
}

export function willDo(attempt: Attempt, { spec }: Design): boolean {
  return meetsAll(attempt.best.spec) && worthOf(attempt, spec) >= yieldAimOf(spec);
}

/** Best least: those that will do by the aim, those that meet the spec by their worth, and then the rest by how nearly they do. */
function orderOfAttempt(attempt: Attempt, design: Design): number {
  const { best } = attempt;
  if (!meetsAll(best.spec)) return worstShare(best.spec);
  const aimed =
    design.optimize === 'size' ? areaOf(attempt) : design.optimize === 'loss' && best.response.figures.worstLossDb;
  return aimed && willDo(attempt, design) ? -100 - 1 / aimed : -worthOf(attempt, design.spec);
}

/** Sorts `attempts` in place. */
export function bestFirst(attempts: Attempt[], design: Design): Attempt[] {
  return attempts.sort((a, b) => orderOfAttempt(a, design) - orderOfAttempt(b, design));
}

/** The stricter limits that a layout is tuned for, if there are any. */
export function aimOf({ aim }: Design, placed: Placed): Spec | undefined {
  return isPreferred(placed) ? aim : undefined;
}

/** Tunes a layout. If it then meets its spec but not the aim for its yield, it is centred. */
export async function attemptAt(
  design: Design,
  { placed, problem, yieldPercent: promisedPercent }: Prospect,
  solve: FieldSolver,
  onSolve: (trial: Trial<unknown>) => void,
): Promise<Attempt> {
  const { spec } = design;
  const aim = aimOf(design, placed);
  const aimed = aim ? problemOf(problem.device, { ...problem.design, spec: aim }, problem.nominal) : problem;
  const tuning = await tune(aimed, solve, onSolve);
  const held = { ...tuning.best, spec: checkSpec(tuning.best.response.figures, spec) };
  const tuned = { placed, promisedPercent, ...tuning, best: aim ? held : tuning.best };
  if (!meetsAll(tuned.best.spec)) return tuned;
  const first = await assessed(tuned, design, solve);
  const { assessment } = first;
  const percent = assessment?.yieldPercent ?? 0;
  // Centring looks only where the limits hold, and a bandwidth reaches beyond that.
  const mayGain = percent >= LEAST_CENTRED_PERCENT && percent < yieldAimOf(spec) && spec.bandwidthPercent === undefined;
  const best = assessment && mayGain && (await centred(problem, tuned, assessment, solve, onSolve));
  const second = best && (await assessed({ ...tuned, best }, design, solve));
  return second && worthOf(second, spec) > worthOf(first, spec) ? second : first;
}
