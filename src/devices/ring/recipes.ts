import { orRefusal, type DesignError } from '../../base/errors.js';
import type { Choices, Design, PairChoices } from '../../design/types.js';
import { synthesiseArm } from '../../layout/plan/synthesise.js';
import { sizeLines } from '../../layout/sizing/arm.js';
import { trackFor } from '../../layout/sizing/track.js';
import { lengthDeg } from '../../synthesis/sections.js';
import { uniformLines } from '../four-arm/conventional.js';
import type { Site } from '../four-arm/pattern.js';
import type { Recipe } from '../four-arm/recipe.js';
import { flushPair, pairOptions, type Pair } from './pair-options.js';

/** The most that both leads together are drawn out to, unless arm 1–2 must be straight. */
const MOST_LEADS_MM = 14;

/** Beside arms that have capacitors, a pair's stubs would only take room. */
function pairLoads({ solderedParts }: Design, { cross }: Recipe, pinned: PairChoices): PairChoices['load'][] {
  if (pinned.load) return [pinned.load];
  if (cross.load === 'capacitor') return ['capacitor'];
  return solderedParts ? ['stub', 'capacitor'] : ['stub'];
}

/** Returns a function that completes a ring's recipe with each back arm that might suit it, the most usual first. */
export function ringCompleter(
  site: Site,
  { pair: pinned = {} }: Choices,
  refusals: DesignError[],
): (recipe: Recipe) => Generator<Recipe> {
  const lines = uniformLines(site.pattern, site);
  const pairs = pairOptions(site, lines.back, pinned, refusals);
  const mmPerDeg = trackFor(site, { ohms: lines.through.ohms, deg: 1 }).lengthMm;
  const flushed = new Map<string, Pair[]>();
  const flushPairs = ({ through }: Recipe): Pair[] => {
    const arm = orRefusal(refusals, () => synthesiseArm(lines.through, through));
    if (!arm || pinned.leadDeg !== undefined) return [];
    const key = JSON.stringify(arm);
    // Long leads make a long, thin ring, where a folded arm would make a square one.
    const isWorthIt = ({ folds, pairDeg }: Pair): boolean =>
      !folds && (through.folds === 0 || mmPerDeg * (lengthDeg(arm) - pairDeg) < MOST_LEADS_MM);
    const found =
      flushed.get(key) ??
      pairs
        .filter(isWorthIt)
        .flatMap((pair) => orRefusal([], () => flushPair(site, lines.back, pair, sizeLines(site, arm), pinned)) ?? []);
    flushed.set(key, found);
    return found;
  };
  return function* (recipe) {
    const withLoads = (some: Pair[]): Recipe[] =>
      some.flatMap((pair) => pairLoads(site, recipe, pinned).map((load) => ({ ...recipe, pair: { ...pair, load } })));
    yield* withLoads(pairs);
    yield* withLoads(flushPairs(recipe));
  };
}
