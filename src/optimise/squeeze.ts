// The first board that will do need not be the smallest: estimates err, and tuning adds area. So the search is run again
// against a wall, as a user with a size limit would run it.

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
const MOST_SCREENED = 6;
/** An estimate may be this many points under the aim. */
const SPARE_POINTS = 3;

/** The most promising layout that might take a tenth less than `areaMm2`, with that as a wall. Circuits that `failed` are passed over. */
export function squeezed(
  { design, own }: Search,
  areaMm2: number,
  failed: Placed[],
): { placed: Placed; problem: Problem<unknown> } | undefined {
  const spent = new Set(failed.map(({ option }) => option.scheme.name));
  const prospects = [];
  for (const placed of amongOptions(own.tier(0) ?? [], DARING, Math.log(areaMm2))) {
    const { plan, option } = placed;
    if (plan.sizeMm[0] * plan.sizeMm[1] > SHARE.plan * areaMm2 || spent.has(option.scheme.name)) continue;
    spent.add(option.scheme.name);
    const problem = { ...placed.problem(), mostAreaMm2: SHARE.wall * areaMm2 };
    const { yieldPercent } = tunedEstimate(problem, option.scheme.doubt);
    if (prospects.push({ placed, problem, yieldPercent }) === MOST_SCREENED) break;
  }
  // Of those that promise amply, the first is the smallest.
  const amplePercent = (100 + yieldAimOf(design.spec)) / 2;
  return prospects
    .filter(({ yieldPercent }) => yieldPercent >= yieldAimOf(design.spec) - SPARE_POINTS)
    .sort((a, b) => Math.min(amplePercent, b.yieldPercent) - Math.min(amplePercent, a.yieldPercent))
    .find(({ placed }) => passesRules(placed.drawn().checks));
}
