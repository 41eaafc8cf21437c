// The first board that will do need not be the smallest: estimates err, and tuning adds area. So the search is run again
// against a wall, as a user with a size limit would run it.

import { noneTwice } from '../base/collections.js';
import { passesRules } from '../board/rules/check.js';
import { yieldAimOf } from '../design/spec.js';
import type { Search } from './choose.js';
import { tunedEstimate } from './search/estimate.js';
import { amongOptions } from './search/order.js';
import type { Placed } from './search/pool.js';
import { DARING } from './search/wishes.js';
import type { Problem } from './tune/problem.js';

/** The wall, and the largest plan that might be squeezed inside it, as shares of the board to beat. */
const SHARE = { wall: 0.89, plan: 0.92 };
/** How many circuits with small enough plans are listed, and how many of those are screened. */
const MOST = { listed: 20, screened: 8 };
/** An estimate may be this many points under the aim. */
const SPARE_POINTS = 3;

/** The smallest plan of each circuit that is well under `areaMm2`, smallest first. */
function smallerPlans({ own }: Search, areaMm2: number, failed: Placed[]): Placed[] {
  const isNew = noneTwice(({ option }: Placed) => option.scheme.name);
  failed.forEach(isNew);
  const plans: Placed[] = [];
  for (const placed of amongOptions(own.tier(0) ?? [], DARING, Math.log(areaMm2))) {
    const [widthMm, heightMm] = placed.plan.sizeMm;
    if (widthMm * heightMm <= SHARE.plan * areaMm2 && isNew(placed) && plans.push(placed) === MOST.listed) break;
  }
  return plans;
}

/** A layout that promises to take a tenth less than `areaMm2`, with that as a wall. Circuits that `failed` are passed over. */
export function squeezed(
  search: Search,
  areaMm2: number,
  failed: Placed[],
): { placed: Placed; problem: Problem<unknown> } | undefined {
  const aimPercent = yieldAimOf(search.design.spec);
  // Yields that are ample count as equal, so that among them the smallest stays first.
  const worth = (percent: number): number => Math.min(percent, (100 + aimPercent) / 2);
  const plans = smallerPlans(search, areaMm2, failed).sort(
    (a, b) => worth(b.option.rough().yieldPercent) - worth(a.option.rough().yieldPercent),
  );
  return plans
    .slice(0, MOST.screened)
    .map((placed) => {
      const problem = { ...placed.problem(), mostAreaMm2: SHARE.wall * areaMm2 };
      return { placed, problem, ...tunedEstimate(problem, placed.option.scheme.doubt) };
    })
    .filter(({ yieldPercent }) => yieldPercent >= aimPercent - SPARE_POINTS)
    .sort((a, b) => worth(b.yieldPercent) - worth(a.yieldPercent))
    .find(({ placed }) => passesRules(placed.drawn().checks));
}
