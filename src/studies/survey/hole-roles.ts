// What each hole is for. Mounting holes, slots and mouse bites may rightly lie on no copper; vias may not.

import { leastBy } from '../../base/collections.js';
import { DRILL_RANGE_MM } from './alignment.js';
import { nearnessTo } from './profile.js';
import type { Drawing, Hole } from './types.js';

/** A mouse bite or a corner's relief comes this near the line that is routed, and there are at least so many. */
const BITE = { gapMm: 0.3, least: 4 };

/** Each is a list of indices of holes. */
export interface Roles {
  /** Round, and too small for a screw. */
  small: number[];
  large: number[];
  /** Those that show whether the file is in place. */
  judged: number[];
  /** Of them, those of the drill that makes the vias. */
  meant: number[];
}

/** The drills that do nothing but help to cut the board out. */
function routingDrillsMm(holes: Hole[], missing: Set<Hole>, profile: Drawing['profile'] = []): Set<number> {
  const isNear = nearnessTo(profile);
  const inBoard = holes.filter((hole) => !missing.has(hole) || !isNear(hole.at, hole.drillMm / 2 + BITE.gapMm));
  const others = new Set(inBoard.map(({ drillMm }) => drillMm));
  const bites = holes.filter(({ drillMm }) => !others.has(drillMm));
  return new Set(bites.length >= BITE.least ? bites.map(({ drillMm }) => drillMm) : []);
}

/** `holes` are those of the drawing, as the board places them, and `missing` those on no copper. */
export function rolesOf(drawing: Drawing, holes: Hole[], missing: Set<Hole>): Roles {
  const all = [...holes.keys()];
  const routing = routingDrillsMm(holes, missing, drawing.profile);
  const round = all.filter((index) => !drawing.holes[index].inSlot && !routing.has(holes[index].drillMm));
  const small = round.filter((index) => holes[index].drillMm < DRILL_RANGE_MM[1]);
  const large = round.filter((index) => holes[index].drillMm >= DRILL_RANGE_MM[1]);
  const judged = [small, large].find(({ length }) => length > 0) ?? all;
  // The smallest drill makes the vias. A larger one may be for pegs and tooling holes alone.
  const { drillMm } = holes[leastBy(judged, (index) => holes[index].drillMm)];
  return { small, large, judged, meant: judged.filter((index) => holes[index].drillMm === drillMm) };
}
