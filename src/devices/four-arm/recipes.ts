import { noneTwice } from '../../base/collections.js';
import { orRefusal } from '../../base/errors.js';
import type { Network } from '../../circuit/elements.js';
import { idealNetwork } from '../../circuit/ideal.js';
import type { Choices } from '../../design/types.js';
import { WHY_PLAIN } from '../../layout/decisions.js';
import { armChoices, styleKey, styleTiers } from '../../layout/plan/arm-styles.js';
import { uniformLines } from './conventional.js';
import type { Pattern, Site } from './pattern.js';
import { synthesise, type Recipe } from './recipe.js';

/** Plain lines, folded only if they must be. */
function plainRecipes(_: Site, choices: Choices): Recipe[][] {
  const [through, cross] = [choices.through?.folds, choices.cross?.folds];
  return [
    [{ through: { folds: through ?? 0 }, cross: { folds: cross ?? 0 } }],
    [{ through: { folds: through }, cross: { folds: cross } }],
  ];
}

/** Loaded lines, in each style of arm. No recipe comes twice. */
function loadedRecipes(site: Site, choices: Choices): Recipe[][] {
  const lines = uniformLines(site.pattern, site);
  const isNew = noneTwice<Recipe>(({ through, cross }) => [through, cross].map(styleKey).join());
  return styleTiers(site).map((styles) =>
    styles
      .map((style) => ({
        through: armChoices(site, lines.through, style, choices.through),
        cross: armChoices(site, lines.cross, style, choices.cross),
      }))
      .filter(isNew),
  );
}

export const PLAIN_ARMS = {
  straightFeeds: true,
  whyPlain: WHY_PLAIN.conventional,
  roomierWay: 'a higher port impedance',
  recipes: plainRecipes,
} satisfies Partial<Pattern>;

export const LOADED_ARMS = {
  straightFeeds: false,
  whyPlain: WHY_PLAIN.compact,
  recipes: loadedRecipes,
} satisfies Partial<Pattern>;

/** The ideal circuit of each of the usual recipes. Recipes that differ only in their kind of load have the same one. */
export function* idealsOf(site: Site, choices: Choices): Generator<Network> {
  const isNew = noneTwice(JSON.stringify);
  const complete = site.pattern.completer?.(site, choices, []);
  for (const partial of site.pattern.recipes(site, choices)[0]) {
    for (const recipe of complete?.(partial) ?? [partial]) {
      const hybrid = orRefusal([], () => synthesise(site, recipe));
      if (hybrid && isNew(hybrid)) yield idealNetwork(hybrid, site.frequencyHz);
    }
  }
}
