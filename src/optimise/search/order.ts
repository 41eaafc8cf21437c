// A best-first search. Each step finds out more of whichever option could still be the cheapest, so few get a floor plan.

import { leastBy, noneTwice } from '../../base/collections.js';
import { areaMm2Of } from '../../base/geometry/boxes.js';
import { log } from '../../base/math.js';
import type { Option, Placed, Pool } from './pool.js';
import type { Wish } from './wishes.js';

/** A variant counts as this much of a rival, or those of one option would crowd out all the rest. */
const VARIANT_SHARE = 0.4;
/** Once enough options have floor plans, another gets one only if it promises to be this much better. */
const WAITING = 1;
/** The more that the circuit model is in doubt, the further tuning must move things, and the more a tight plan pays. */
const TIGHTNESS_PER_DOUBT = 0.12;
/** No floor plan takes less than this share of an option's rough area. */
const LEAST_SHARE = 0.55;

/** A step of the search, and the least cost of anything that it leads to. A rough one's is from an option's rough area, and may lead to a floor plan. */
type Step = { cost: number; isRough?: boolean } & ({ placed: Placed } | { next: () => Step[] });

function logAreaOf({ plan: { sizeMm } }: Placed): number {
  return log(areaMm2Of(sizeMm));
}

/** A floor plan, and the step to the next roomier one, which cannot be smaller. */
function planSteps(option: Option, wish: Wish, index: number): Step[] {
  const placed = index < wish.headrooms.length && option.placed(wish.headrooms[index]);
  if (!placed) return [];
  const penalty = wish.figure(option) + wish.risk(option);
  return [
    {
      cost:
        log(placed.plan.cost) +
        penalty +
        (wish.tightness + TIGHTNESS_PER_DOUBT * option.scheme.doubt) * (1 - placed.headroom),
      placed,
    },
    { cost: logAreaOf(placed) + penalty, next: () => planSteps(option, wish, index + 1) },
  ];
}

function optionSteps(option: Option, wish: Wish): Step[] {
  const { scheme, given } = option;
  const [widthMm, heightMm] = given.maxSizeMm ?? [Infinity, Infinity];
  if (LEAST_SHARE * scheme.roughAreaMm2 > widthMm * heightMm) return [];
  const least = log(scheme.roughAreaMm2) + wish.figure(option);
  const variants = (): Step[] => option.variants().flatMap((variant) => optionSteps(variant, wish));
  const next = (): Step[] => [
    { cost: least + wish.risk(option), isRough: true, next: () => planSteps(option, wish, 0) },
    // A variant may well be rid of much of the risk.
    { cost: least + Math.min(wish.risk(option) / 2, wish.mostVariantRisk) - wish.slack, isRough: true, next: variants },
  ];
  return [{ cost: least - wish.slack, isRough: true, next }];
}

/** The floor plans of some options, the most wished for first. None is made that could not cost under `mostCost`. They are not yet held to the rules. */
export function* amongOptions(options: Option[], wish: Wish, mostCost = Infinity): Generator<Placed> {
  const isNew = noneTwice(({ key }: Placed) => key());
  const steps = new Set(options.flatMap((option) => optionSteps(option, wish)));
  // The logarithm of the least that a floor plan has taken of its option's rough area.
  let logShare = Infinity;
  let rivals = 0;
  while (steps.size > 0) {
    const hoped = logShare < Infinity ? logShare + log(wish.hopedShare) : log(LEAST_SHARE);
    const handicap = rivals < wish.mostRivals ? hoped : WAITING;
    const step = leastBy([...steps], ({ cost, isRough }) => cost + (isRough ? handicap : 0));
    steps.delete(step);
    if ('next' in step && step.cost + (step.isRough ? hoped : 0) > mostCost) continue;
    if ('placed' in step && isNew(step.placed)) {
      yield step.placed;
      rivals = Math.max(0, rivals - 1);
    }
    for (const next of 'next' in step ? step.next() : []) {
      steps.add(next);
      if (!('placed' in next) || !step.isRough) continue;
      rivals += options.includes(next.placed.option) ? 1 : VARIANT_SHARE;
      logShare = Math.min(logShare, logAreaOf(next.placed) - log(next.placed.option.scheme.roughAreaMm2));
    }
  }
}

/** The same for a whole pool, a tier at a time. */
export function* inOrder(pool: Pool, wish: Wish): Generator<Placed> {
  for (let index = 0, options = pool.tier(0); options; options = pool.tier(++index)) yield* amongOptions(options, wish);
}
