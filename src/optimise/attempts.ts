// Tunes one layout after another, until one meets the spec with the yield that is wanted.

import { DesignError } from '../base/errors.js';
import { sizeMmOf } from '../base/geometry/boxes.js';
import { meetsAll, worstShare } from '../circuit/spec.js';
import { yieldAimOf } from '../design/spec.js';
import type { Design, Spec } from '../design/types.js';
import { targetOf } from '../devices/registry.js';
import type { FieldSolver } from '../field/types.js';
import { isPreferred, type Search } from './choose.js';
import type { Placed } from './search/pool.js';
import { shortlist } from './shortlist.js';
import { squeezed } from './squeeze.js';
import type { Problem } from './tune/problem.js';
import { tune, type Trial, type Tuning } from './tune/tune.js';
import { assess, type Assessment } from './yield/assess.js';
import type { Limits } from './yield/count.js';

/** How many layouts are tuned in search of that yield, in search of meeting the spec at all, and then in search of a smaller board. */
const MOST_ATTEMPTS = { forYield: 4, forSpec: 6, forSize: 2 };
/** Once the spec is met, a layout is tuned only if its estimate reaches the aim, or beats the best yield by this many points. */
const LEAST_PROMISE_PERCENT = 8;
/** When yield is the aim, this much ends the search. */
const BEST_YIELD_PERCENT = 99.8;
/** When loss is the aim, so many are tuned: the circuit model cannot tell the best few apart. */
const LOSS_ATTEMPTS = 2;

/** A tuned layout. One whose nominal board misses the spec is assessed only if it is the best there is. */
export interface Attempt extends Tuning<unknown> {
  placed: Placed;
  assessment?: Assessment;
  /** Why it has no assessment, if one was tried. */
  refusal?: string;
}

async function assessed(attempt: Attempt, limits: Limits, solve: FieldSolver): Promise<Attempt> {
  try {
    return { ...attempt, assessment: await assess(attempt.best.board, attempt.best.model, limits, solve) };
  } catch (error) {
    if (!(error instanceof DesignError)) throw error;
    return { ...attempt, refusal: error.message };
  }
}

/** Its yield. With a capacitor that is not stocked, it counts as just short of the aim at best. */
function worthOf({ assessment, best }: Attempt, spec: Spec): number {
  const percent = assessment?.yieldPercent ?? 0;
  return best.isFromStock ? percent : Math.min(percent, yieldAimOf(spec) - 0.01);
}

function areaOf({ best }: Attempt): number {
  const [widthMm, heightMm] = sizeMmOf(best.board.occupied);
  return widthMm * heightMm;
}

function willDo(attempt: Attempt, { spec }: Design): boolean {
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

/** Every layout that was tuned, best first. `onSolve` is told which layout each solve is of, counting from 1. */
export async function attemptsAt(
  search: Search,
  solve: FieldSolver,
  onSolve: (trial: Trial<unknown>, layout: number) => void,
  mostAttempts = MOST_ATTEMPTS,
): Promise<Attempt[]> {
  const { design } = search;
  const { spec } = design;
  const limits = { target: targetOf(design), spec };
  const attempts: Attempt[] = [];
  const attempt = async (placed: Placed, problem: Problem<unknown>): Promise<Attempt> => {
    try {
      const tuned = { placed, ...(await tune(problem, solve, (trial) => onSolve(trial, attempts.length + 1))) };
      attempts.push(meetsAll(tuned.best.spec) ? await assessed(tuned, limits, solve) : tuned);
    } catch (error) {
      // A layout that tuning takes out of the models' range must not cost the user those that were tuned.
      if (!(error instanceof DesignError) || attempts.length === 0) throw error;
    }
    const [best] = bestFirst(attempts, design);
    return best;
  };

  const soughtPercent = Math.max(yieldAimOf(spec), design.optimize === 'yield' ? BEST_YIELD_PERCENT : 0);
  const leastAttempts = design.optimize === 'loss' ? LOSS_ATTEMPTS : 1;
  for (const { placed, yieldPercent } of shortlist(search)) {
    const [leader] = attempts;
    const toBeat = leader && meetsAll(leader.best.spec) ? worthOf(leader, spec) + LEAST_PROMISE_PERCENT : 0;
    if (yieldPercent < Math.min(soughtPercent, toBeat)) break;
    const best = await attempt(placed, placed.problem());
    const meets = meetsAll(best.best.spec);
    // Preferred values are given up only if they miss the spec.
    const enough = isPreferred(best.placed) ? (spec.yieldPercent ?? 0) : soughtPercent;
    if (meets && worthOf(best, spec) >= enough && attempts.length >= leastAttempts) break;
    if (attempts.length >= mostAttempts[meets ? 'forYield' : 'forSpec']) break;
  }

  const isForSize = design.optimize === 'size' && !isPreferred(attempts[0].placed) && willDo(attempts[0], design);
  for (let turn = 0; isForSize && turn < mostAttempts.forSize; turn++) {
    const failed = attempts.filter((each) => !willDo(each, design)).map(({ placed }) => placed);
    const smaller = squeezed(search, areaOf(attempts[0]), failed);
    if (!smaller) break;
    await attempt(smaller.placed, smaller.problem);
  }
  return meetsAll(attempts[0].best.spec) ? attempts : attempts.with(0, await assessed(attempts[0], limits, solve));
}
