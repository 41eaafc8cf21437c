// Tunes one layout after another, until one meets the spec with the yield that is wanted.

import { DesignError } from '../base/errors.js';
import { meetsAll } from '../circuit/spec.js';
import { yieldAimOf } from '../design/spec.js';
import type { FieldSolver } from '../field/types.js';
import { assessed, attemptAt, bestFirst, willDo, worthOf, type Attempt } from './attempt.js';
import { isPreferred, type Search } from './choose.js';
import { shortlist, type Prospect } from './shortlist.js';
import { squeezer } from './squeeze.js';
import type { Trial } from './tune/trial.js';

/** How many layouts are tuned in search of that yield, in search of meeting the spec at all, and then in search of a smaller board. */
const MOST_ATTEMPTS = { forYield: 4, forSpec: 6, forSize: 3 };
/** Once the spec is met, a layout is tuned only if its estimate reaches the aim, or beats the best yield by this many points. */
const LEAST_PROMISE_PERCENT = 8;
/** When yield is the aim, this much ends the search. */
const BEST_YIELD_PERCENT = 99.8;
/** When loss is the aim, so many are tuned: the circuit model cannot tell the best few apart. */
const LOSS_ATTEMPTS = 2;

/** Every layout that was tuned, best first. `onSolve` is told which layout each solve is of, counting from 1. */
export async function attemptsAt(
  search: Search,
  solve: FieldSolver,
  onSolve: (trial: Trial<unknown>, layout: number) => void,
  mostAttempts = MOST_ATTEMPTS,
): Promise<Attempt[]> {
  const { design } = search;
  const { spec } = design;
  const attempts: Attempt[] = [];
  // One layout that cannot be solved says nothing of the others.
  const refusals: DesignError[] = [];
  const count = (): number => attempts.length + refusals.length;
  const attempt = async (prospect: Prospect): Promise<Attempt | undefined> => {
    try {
      attempts.push(await attemptAt(design, prospect, solve, (trial) => onSolve(trial, count() + 1)));
    } catch (error) {
      if (!(error instanceof DesignError)) throw error;
      refusals.push(error);
    }
    return bestFirst(attempts, design)[0];
  };

  const soughtPercent = Math.max(yieldAimOf(spec), design.optimize === 'yield' ? BEST_YIELD_PERCENT : 0);
  const leastAttempts = design.optimize === 'loss' ? LOSS_ATTEMPTS : 1;
  for (const prospect of shortlist(search)) {
    const [leader] = attempts;
    const toBeat = leader && meetsAll(leader.best.spec) ? worthOf(leader, spec) + LEAST_PROMISE_PERCENT : 0;
    if (prospect.yieldPercent < Math.min(soughtPercent, toBeat)) break;
    const best = await attempt(prospect);
    const meets = best !== undefined && meetsAll(best.best.spec);
    // Preferred values are given up only if they miss the spec.
    const enough = meets && isPreferred(best.placed) ? (spec.yieldPercent ?? 0) : soughtPercent;
    if (meets && worthOf(best, spec) >= enough && attempts.length >= leastAttempts) break;
    if (count() >= mostAttempts[meets ? 'forYield' : 'forSpec']) break;
  }
  if (attempts.length === 0) throw refusals[0];

  if (design.optimize === 'size' && !isPreferred(attempts[0].placed) && willDo(attempts[0], design)) {
    const nextSmaller = squeezer(search);
    for (let turn = 0; turn < mostAttempts.forSize; turn++) {
      const smaller = nextSmaller(attempts);
      if (!smaller) break;
      await attempt(smaller);
    }
  }
  return meetsAll(attempts[0].best.spec) ? attempts : attempts.with(0, await assessed(attempts[0], design, solve));
}
