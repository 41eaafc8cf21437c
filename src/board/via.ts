import { cos } from '../base/math.js';
import type { FabRules } from '../design/types.js';

export function viaPadMm(fab: FabRules): number {
  return fab.drillMm + 2 * fab.annularRingMm;
}

export const VIA_LAND_SIDES = 20;

/** Across the corners of a via's polygonal land, whose flats enclose the round pad that the rules ask for. */
export function viaLandMm(fab: FabRules): number {
  return viaPadMm(fab) / cos(Math.PI / VIA_LAND_SIDES) + 0.004;
}
