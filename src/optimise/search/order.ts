// A best-first search. Each step finds out more of whichever option could still be the cheapest, so few get a floor plan.

import { noneTwice } from '../../base/collections.js';
import type { Option, Placed, Pool } from './pool.js';
import type { Wish } from './wishes.js';

/** The floor plans of each option, tightest first. */
const HEADROOMS = [0, 0.3, 0.6, 1];
/** No floor plan is expected to take less than this share of an option's rough area. */
const LEAST_SHARE = 0.6;

/** A step of the search, and the least cost of anything that it leads to. */
type Step = { cost: number } & ({ placed: Placed } | { next: () => Step[] });

function leastAreaMm2({ scheme }: Option): number {
  return LEAST_SHARE * scheme.roughAreaMm2;
}

function planSteps(option: Option, wish: Wish): Step[] {
  const tightest = option.placed(HEADROOMS[0]);
  if (!tightest) return [];
  const stepTo = (placed: Placed): Step => ({
    cost: Math.log(placed.cost) + wish.penalty(option) + wish.tightness * (1 - placed.headroom),
    placed,
  });
  const next = (): Step[] => HEADROOMS.flatMap((headroom) => option.placed(headroom) ?? []).map(stepTo);
  return [{ cost: Math.log(tightest.sizeMm[0] * tightest.sizeMm[1]) + wish.penalty(option), next }];
}

function optionSteps(option: Option, wish: Wish): Step[] {
  const [widthMm, heightMm] = option.given.maxSizeMm ?? [Infinity, Infinity];
  if (leastAreaMm2(option) > widthMm * heightMm) return [];
  const least = Math.log(leastAreaMm2(option));
  const next = (): Step[] => {
    const cost = least + wish.penalty(option);
    return [
      { cost, next: () => planSteps(option, wish) },
      { cost: cost - wish.slack(option), next: () => option.variants().flatMap((each) => optionSteps(each, wish)) },
    ];
  };
  return [{ cost: least, next }];
}

/** The floor plans of a pool's options, the most wished for first, a tier at a time. They are not yet held to the rules. */
export function* inOrder(pool: Pool, wish: Wish): Generator<Placed> {
  const isNew = noneTwice(({ layout }: Placed) => JSON.stringify(layout));
  for (let index = 0, options = pool.tier(0); options; options = pool.tier(++index)) {
    const steps = options.flatMap((option) => optionSteps(option, wish));
    while (steps.length > 0) {
      const step = steps.sort((a, b) => a.cost - b.cost).shift()!;
      if ('next' in step) steps.push(...step.next());
      else if (isNew(step.placed)) yield step.placed;
    }
  }
}
