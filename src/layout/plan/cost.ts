import type { SizeMm } from '../../base/geometry/types.js';
import type { ArmOption } from './arm-options.js';

/** What each thing that makes a board harder to tune is worth, as a share of its area. */
const WORTH = { fold: 0.02, stray: 1.5, oddPatch: 0.06, reshaping: 10 };
/** An outline is near enough square up to this ratio of its sides. Each further unit costs this share of its area. */
const ASPECT = { free: 1.25, worth: 0.14 };
/** What counts of the length that folds cost a line, once it has been made up: the error of their model. */
const UNFORESEEN_SHARE = 0.15;
/** How much stray coupling a load brings if it lies along its arm or stands among the lines, beside that of a fold. */
const STRAY = { leaning: 0.1, inside: 0.02 };

/** Roughly how far coupling that synthesis does not foresee moves an arm from its design, as a share. */
function strayOf({ placed: { pieces }, plan }: ArmOption): number {
  let [lengthMm, lostMm, isLeaning, isInside] = [0, 0, false, false];
  for (const piece of pieces) {
    if (piece.kind === 'load') [isLeaning, isInside] = [isLeaning || piece.lean !== 0, isInside || piece.side < 0];
    else lengthMm += piece.lengthMm;
    if (piece.kind === 'route') lostMm += piece.lengthMm - piece.actsLikeMm;
  }
  return (
    ((plan.isMadeUp ? UNFORESEEN_SHARE : 1) * lostMm) / lengthMm +
    (isLeaning ? STRAY.leaning : 0) +
    (isInside ? STRAY.inside : 0)
  );
}

/** The share of a board's area that it is worth giving to be rid of an arm's drawbacks. With less `care` than 1, size counts for more. */
export function fussOf(option: ArmOption, care: number): number {
  const { end, inner, corner } = option.size.loads;
  const load = end ?? inner ?? corner;
  // A long patch is nearer its resonance, and a very flat one leaves tuning no length to work with.
  const aspect = load?.kind === 'stub' ? load.patch.widthMm / load.patch.lengthMm : 1;
  const oddness = aspect < 0.9 ? 1 : aspect > 10 ? 3 : 0;
  return (
    care *
      (WORTH.fold * option.plan.folds * option.placed.folds.length +
        WORTH.stray * strayOf(option) +
        WORTH.oddPatch * oddness) +
    (option.isReshaped ? WORTH.reshaping : 0)
  );
}

export function areaCost([width, height]: SizeMm, fuss: number): number {
  return (
    width * height * (1 + fuss + ASPECT.worth * Math.max(0, width / height - ASPECT.free, height / width - ASPECT.free))
  );
}

/**
 * The cost of a plan whose arms fit `maxArmsMm` but whose loads stick out. Any plan with the loads inside too is
 * cheaper; and among the rest, since size is then no longer the point, the least stray coupling wins.
 */
export function spillingCost(maxArmsMm: SizeMm, occupiedMm: SizeMm, fuss: number): number {
  return areaCost(maxArmsMm, 3 + 100 * fuss) + occupiedMm[0] * occupiedMm[1];
}
