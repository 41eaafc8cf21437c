// Which layouts are tuned, and in what order. The first is the boldest that may do, and each failure brings more caution.

import { leastBy } from '../base/collections.js';
import { remembered } from '../base/memo.js';
import { passesRules } from '../board/rules/check.js';
import { yieldAimOf } from '../design/spec.js';
import { choose, LEAST_CAUTION, sound, type Search } from './choose.js';
import { tunedEstimate } from './search/estimate.js';
import { inOrder } from './search/order.js';
import type { Placed } from './search/pool.js';
import { ROOMIEST, WISHES } from './search/wishes.js';

/** For each turn: the caution of its search, and the share of the boards that the aim allows to be lost that an estimate may lose. */
const TURNS = [
  { caution: LEAST_CAUTION, spare: 1.3 },
  { caution: 0.15, spare: 0.8 },
  { caution: 0.5, spare: 0.5 },
  ...Array.from({ length: 3 }, () => ({ caution: 1.5, spare: 0.5 })),
];
/** How many more layouts a turn screens before it settles for the best so far. */
const MOST_SCREENED = 10;

/** A layout, and the yield that the circuit model expects of it once it is tuned. */
export interface Prospect {
  placed: Placed;
  yieldPercent: number;
}

/** The layouts in the order in which they should be tuned. Each is screened only when it is asked for. Refuses if there is none. */
export function* shortlist(search: Search): Generator<Prospect> {
  const { design, preferred, own } = search;
  choose(search);
  // Preferred values are tuned whatever they promise.
  for (const placed of preferred ? sound(preferred, ROOMIEST) : []) yield { placed, yieldPercent: 100 };

  const screened = new Map<Placed, Prospect>();
  const tried = new Set<Placed>();
  const isSound = remembered((placed: Placed) => passesRules(placed.drawn().checks));
  for (const { caution, spare } of TURNS) {
    const mostScreened = screened.size + MOST_SCREENED;
    let found: Prospect | undefined;
    for (const placed of inOrder(own, WISHES[design.optimize](caution))) {
      if (tried.has(placed)) continue;
      const prospect = screened.get(placed) ?? { placed, ...tunedEstimate(placed.problem()) };
      screened.set(placed, prospect);
      if (process.env.DBG)
        console.log(
          '   screen',
          placed.option.scheme.name,
          placed.headroom,
          (placed.plan.sizeMm[0] * placed.plan.sizeMm[1]).toFixed(0),
          'rough',
          placed.option.scheme.roughAreaMm2.toFixed(0),
          placed.option.rough().yieldPercent.toFixed(0),
          'est',
          prospect.yieldPercent.toFixed(0),
          'doubt',
          placed.option.scheme.doubt.toFixed(2),
          (process.cpuUsage().user / 1e6).toFixed(1),
        );
      if (100 - prospect.yieldPercent <= spare * (100 - yieldAimOf(design.spec)) && isSound(placed)) found = prospect;
      if (found || screened.size >= mostScreened) break;
    }
    const left = found ? [found] : [...screened.values()].filter(({ placed }) => !tried.has(placed) && isSound(placed));
    if (left.length === 0) return;
    const next = leastBy(left, ({ yieldPercent }) => -yieldPercent);
    tried.add(next.placed);
    yield next;
  }
}
