import type { ArmChoices, Choices, Design } from '../../design/types.js';
import type { ArmRequest } from '../../layout/plan/arm-options.js';
import { armRequester, synthesiseArm, synthesisePair } from '../../layout/plan/synthesise.js';
import { cornerSiemens } from '../../layout/sizing/cells.js';
import { uniform } from '../../synthesis/index.js';
import type { Arms, Equivalent, Hybrid } from '../../synthesis/types.js';
import { uniformLines } from './conventional.js';
import type { Site } from './pattern.js';

/** Every choice made. An arm without a `circuit` is a uniform line, and so is the back arm of a ring without a `pair`. */
export interface Recipe extends Pick<Choices, 'pair'> {
  through: ArmChoices;
  cross: ArmChoices;
}

export function synthesise(site: Site, recipe: Recipe): Hybrid {
  const { topology, portOhms } = site;
  const lines = uniformLines(site.pattern, site);
  const [through, cross] = [synthesiseArm(lines.through, recipe.through), synthesiseArm(lines.cross, recipe.cross)];
  const { couplingDb, pairDeg } = recipe.pair ?? {};
  const back =
    couplingDb !== undefined && pairDeg !== undefined
      ? synthesisePair(lines.back, { ...recipe.pair, couplingDb, pairDeg })
      : lines.back.deg === lines.through.deg
        ? through
        : uniform(lines.back);
  return { topology, portOhms, through, cross, back };
}

/** Returns a function that sizes a recipe's arms. Recipes share most of their arms, so it sizes each only once. */
export function armSizer(design: Design): (recipe: Recipe, hybrid: Hybrid) => Arms<ArmRequest> {
  const request = armRequester(design);
  return (recipe, { through, cross, back }) => {
    const withCross = (arm: Equivalent): number => cornerSiemens(arm) + cornerSiemens(cross);
    const top = request(through, recipe.through, design.pinned.through, withCross(through));
    return {
      through: top,
      cross: request(cross, recipe.cross, design.pinned.cross, 0),
      back: back === through ? top : request(back, recipe.pair ?? {}, design.pinned.pair, withCross(back)),
    };
  };
}
