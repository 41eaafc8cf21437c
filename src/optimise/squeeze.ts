// The first board that will do need not be the smallest: estimates err, and tuning adds area. So the search is run again
// against a wall, as a user with a size limit would run it.

import { mean } from '../base/collections.js';
import { areaMm2Of } from '../base/geometry/boxes.js';
import { log } from '../base/math.js';
import { lazy, remembered } from '../base/memo.js';
import { yieldAimOf } from '../design/spec.js';
import { areaOf, willDo, type Attempt } from './attempt.js';
import type { Search } from './choose.js';
import { amongOptions } from './search/order.js';
import type { Placed } from './search/pool.js';
import { DARING } from './search/wishes.js';
import { isSound, prospectOf, type Prospect } from './shortlist.js';

/** The wall, and the largest plan that might be squeezed inside it, as shares of the board to beat. */
const SHARES = { wall: 0.89, plan: 0.92 };
/** An outline that is far from square must save more. */
const LONG = { aspect: 2, shares: { wall: 0.86, plan: 0.88 } };
/** How many plans that are small enough are listed, how many of one circuit, and how many are screened. */
const MOST = { listed: 24, ofCircuit: 2, screened: 8 };
/** An estimate may be this many points under the aim, which is about what centring gains. */
const SPARE_POINTS = 6;
/** A board that fell short of its estimate counts against the next one's by at most so many points. */
const MOST_SHORTFALL_POINTS = 15;

function sharesFor({ plan: { sizeMm } }: Placed): typeof SHARES {
  return Math.max(...sizeMm) > LONG.aspect * Math.min(...sizeMm) ? LONG.shares : SHARES;
}

/** The smallest plans of each circuit that are well under `areaMm2`, smallest first. */
function smallerPlans({ own }: Search, areaMm2: number): Placed[] {
  const plans: Placed[] = [];
  for (const placed of amongOptions(own.tier(0) ?? [], DARING, log(areaMm2))) {
    const alike = plans.filter(({ option }) => option.scheme.name === placed.option.scheme.name);
    if (areaMm2Of(placed.plan.sizeMm) > sharesFor(placed).plan * areaMm2 || alike.length === MOST.ofCircuit) continue;
    if (plans.push(placed) === MOST.listed) break;
  }
  return plans;
}

/** By how many points the solved boards' yields beat their estimates, on average. */
function biasOf(attempts: Attempt[]): number {
  return mean(
    attempts.map(({ assessment, promisedPercent }) =>
      Math.max(-MOST_SHORTFALL_POINTS, (assessment?.yieldPercent ?? 0) - promisedPercent),
    ),
  );
}

/**
 * Returns a function that gives a layout which promises to take a tenth less than the first of `attempts`, with that as a
 * wall. Plans that have failed are passed over.
 */
export function squeezer(search: Search): (attempts: Attempt[]) => Prospect | undefined {
  const { design } = search;
  const aimPercent = yieldAimOf(design.spec);
  // Yields that are ample count as equal, so that among them the smallest stays first.
  const amplePercent = (100 + aimPercent) / 2;
  const worth = (percent: number): number => Math.min(percent, amplePercent);
  const candidatesUnder = remembered((areaMm2: number) =>
    smallerPlans(search, areaMm2)
      .sort((a, b) => worth(b.option.rough().yieldPercent) - worth(a.option.rough().yieldPercent))
      .map((placed) => ({
        placed,
        prospect: lazy(() =>
          prospectOf(placed, { ...placed.problem(), mostAreaMm2: sharesFor(placed).wall * areaMm2 }),
        ),
      })),
  );
  const given = new Set<Prospect>();

  return (attempts) => {
    const leastPercent = aimPercent - SPARE_POINTS - biasOf(attempts);
    const failed = attempts.filter((each) => !willDo(each, design)).map(({ placed }) => placed.key());
    const candidates = candidatesUnder(areaOf(attempts[0])).filter(({ placed }) => !failed.includes(placed.key()));
    let best: Prospect | undefined;
    for (const { prospect } of candidates.slice(0, MOST.screened)) {
      const { yieldPercent } = prospect();
      const isBetter = yieldPercent >= leastPercent && yieldPercent > (best?.yieldPercent ?? -1);
      if (!isBetter || given.has(prospect()) || !isSound(prospect())) continue;
      best = prospect();
      if (yieldPercent >= amplePercent) break;
    }
    if (best) given.add(best);
    return best;
  };
}
