import { given } from '../../base/collections.js';
import { orRefusal, type DesignError } from '../../base/errors.js';
import { lazy, remembered } from '../../base/memo.js';
import type { Choices } from '../../design/types.js';
import { STRAIGHT } from '../../layout/place/arm.js';
import { armPins, styleName } from '../../layout/plan/arm-styles.js';
import { meritOf } from '../../layout/plan/merit.js';
import { plannerFor } from '../../layout/plan/planner.js';
import type { Scheme } from '../device.js';
import { mapArms, type Dimensions } from './arms.js';
import { floorPlanOf } from './floor-plan.js';
import type { Candidate, Site } from './pattern.js';
import { armSizer, synthesise, type Recipe } from './recipe.js';

function nameOf({ through, pair }: Recipe, dimensions: Dimensions): string {
  const arms = styleName(through, dimensions.through);
  return pair ? `${arms}; ${pair.pairDeg}° pair${pair.load === through.load ? '' : ` with ${pair.load}s`}` : arms;
}

function pinsOf({ through, cross, pair }: Recipe, choices: Choices): Choices {
  const { pairDeg, load, folds } = pair ?? {};
  return {
    through: armPins(through, choices.through),
    cross: armPins(cross, choices.cross),
    pair: pair && { ...choices.pair, ...given({ pairDeg, load, folds }) },
  };
}

/** The schemes that keep `choices`, a tier at a time. A ring's stands for all with its arms, and has the other pairs as variants. */
export function* schemesOf(site: Site, choices: Choices, refusals: DesignError[]): Generator<Scheme<Candidate>[]> {
  const { pattern, feedWidthMm } = site;
  const size = armSizer(site);
  const plannerAt = remembered((headroom: number) => plannerFor(site, choices, headroom));
  const complete = pattern.completer?.(site, choices, refusals);

  const schemeOf = (recipe: Recipe): Scheme<Candidate> => {
    const hybrid = synthesise(site, recipe);
    const requests = size(recipe, hybrid);
    const dimensions = mapArms(requests, ({ shapes }) => shapes[0]);
    const origin = { recipe, hybrid, given: choices, feedWidthMm };
    return {
      ...meritOf(site, [dimensions.through, dimensions.cross, dimensions.cross, dimensions.back]),
      isAdjustable: recipe.through.trackMm !== undefined && recipe.cross.trackMm !== undefined,
      name: nameOf(recipe, dimensions),
      pins: pinsOf(recipe, choices),
      sketch: { ...origin, isSketch: true, dimensions, plan: mapArms(dimensions, () => STRAIGHT) },
      variants: () => [],
      plan(headroom) {
        const found = orRefusal(refusals, () => floorPlanOf(site, plannerAt(headroom), requests));
        return found && { ...found, layout: { ...origin, ...found.layout } };
      },
    };
  };
  function* sized(partial: Recipe): Generator<Scheme<Candidate>, undefined> {
    for (const recipe of complete?.(partial) ?? [partial]) {
      const scheme = orRefusal(refusals, () => schemeOf(recipe));
      if (scheme) yield scheme;
    }
  }

  for (const recipes of pattern.recipes(site, choices)) {
    yield recipes.flatMap((partial) => {
      const rest = sized(partial);
      const first = rest.next().value;
      return first ? { ...first, variants: lazy(() => [...rest]) } : [];
    });
  }
}
