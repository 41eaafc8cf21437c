import type { Choices, Design } from '../design/types.js';
import { sizeLines } from '../sizing/arm.js';
import { armLines } from '../synthesis/index.js';
import { armChoices, styleRounds } from './arm-styles.js';
import { flushPair, pairOptions, type Pair } from './pair-options.js';
import { orRefusal, synthesiseArm, type Recipe } from './recipe.js';

function* allRounds(design: Design, choices: Choices, refusals: string[]): Generator<Recipe[]> {
  if (design.topology.startsWith('conventional')) {
    const [through, cross] = [choices.through?.folds, choices.cross?.folds];
    yield [{ through: { folds: through ?? 0 }, cross: { folds: cross ?? 0 } }];
    yield [{ through: { folds: through }, cross: { folds: cross } }];
    return;
  }
  const lines = armLines(design.topology, design.portOhms, design.splitDb);
  const pinned = choices.pair ?? {};
  const pairs = design.topology === 'ring' ? pairOptions(design, lines.back, pinned, refusals) : undefined;
  const pairLoads =
    pinned.capacitorFarads !== undefined
      ? (['capacitor'] as const)
      : design.solderedParts && pinned.patchOhms === undefined
        ? (['capacitor', 'stub'] as const)
        : (['stub'] as const);
  const flushed = new Map<string, Pair[]>();
  const flushPairs = ({ through }: Recipe): Pair[] => {
    const arm = orRefusal(refusals, () => synthesiseArm(lines.through, through));
    if (!arm || pinned.leadDeg !== undefined) return [];
    const key = JSON.stringify(arm);
    const found =
      flushed.get(key) ??
      (pairs ?? []).flatMap(
        (pair) => orRefusal([], () => flushPair(design, lines.back, pair, sizeLines(design, arm), pinned)) ?? [],
      );
    flushed.set(key, found);
    return found;
  };

  for (const styles of styleRounds(design)) {
    const recipes = styles.map((style) => ({
      through: armChoices(design, lines.through, style, choices.through),
      cross: armChoices(design, lines.cross, style, choices.cross),
    }));
    yield pairs
      ? recipes.flatMap((recipe) =>
          [...pairs, ...flushPairs(recipe)].flatMap((pair) =>
            pairLoads.map((load) => ({ ...recipe, pair: { load, ...pair } })),
          ),
        )
      : recipes;
  }
}

/** The recipes that keep `choices`, in rounds from the most to the least promising. None comes twice. */
export function* recipeRounds(design: Design, choices: Choices, refusals: string[]): Generator<Recipe[]> {
  const seen = new Set<string>();
  const isNew = (recipe: Recipe): boolean => seen.size < seen.add(JSON.stringify(recipe)).size;
  for (const round of allRounds(design, choices, refusals)) yield round.filter(isNew);
}
