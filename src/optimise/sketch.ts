// An untuned board that is found at once, to look at while a design is changed. It need not be the one that a build chooses.

import { noneTwice } from '../base/collections.js';
import { orRefusal } from '../base/errors.js';
import type { Build } from '../board/build.js';
import type { ArmChoices, Design } from '../design/types.js';
import { trackWidthsMm } from '../layout/plan/arm-styles.js';
import { assertBandInReach } from './band-limit.js';
import { firstOf, LEAST_CAUTION, searchFor, type Search } from './choose.js';
import { buildOf, withFittingConnectors } from './nominal.js';
import { poolOf, type Brief, type Placed } from './search/pool.js';
import { WISHES, type Wish } from './search/wishes.js';
import { judged } from './verdict.js';

/** The first floor plan that is found will do. */
const HASTE: Partial<Wish> = { mostRivals: 1, mostVariantRisk: Infinity, slack: 0, headrooms: [0] };

/** Of all the styles of arm, only a few with one width of track, unless the arms are pinned. */
function narrowed({ design, given }: Brief): Brief {
  if (given.through ?? given.cross) return { design, given };
  const [leastMm, nextMm] = trackWidthsMm(design);
  const isSingle = (design.sections ?? 1) === 1;
  const arms: ArmChoices = {
    trackMm: design.optimize === 'size' && isSingle ? leastMm : nextMm,
    // Each circuit of several sections takes a synthesis of its own.
    ...(!isSingle && { circuit: 'smt', cells: 2 }),
  };
  return { design, given: { ...given, through: arms, cross: arms } };
}

function hastily({ own }: Search, wishes: Wish[]): Placed {
  // Of each topology, the count of sections that has the most band.
  const briefs = own.briefs.toReversed().filter(noneTwice(({ design }) => design.topology));
  const placed = firstOf(poolOf(briefs.map(narrowed), { checksBand: false }), wishes);
  const { device, design, rough } = placed.option;
  if (!rough().meetsSpec) assertBandInReach(device, design);
  return placed;
}

export function sketchBuild(asked: Design): Build {
  const { design, warnings } = withFittingConnectors(asked);
  const search = searchFor(design);
  const wishes = [{ ...WISHES[design.optimize](LEAST_CAUTION), ...HASTE }];
  // Only the whole search can tell that nothing will do, and why.
  const placed = orRefusal([], () => hastily(search, wishes)) ?? firstOf(search.own, wishes);
  return judged(buildOf(search, placed, warnings), warnings);
}
