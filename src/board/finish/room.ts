import type { Design, FabRules } from '../../design/types.js';
import type { UnplatedHole } from '../board.js';
import { LANDING_ZONE, MOST_NECK_END_MM } from '../launch/launch.js';

export interface LaunchRoom {
  /** The straight feed that it needs, from the board's edge. */
  lengthMm: number;
  /** From the feed's axis to other copper, and to the board's top and bottom edges. */
  halfWidthMm: number;
  /** Between the axes of neighbouring ports. */
  spacingMm: number;
}

/** Each kind of unplated hole, and the circle that its screw's head or its pin may cover. */
export const HOLES: Record<UnplatedHole['use'], { drillMm: number; coveredMm: number }> = {
  /** For M3. */
  mounting: { drillMm: 3.2, coveredMm: 6 },
  /** JLCPCB's size (second-hand). */
  tooling: { drillMm: 1.152, coveredMm: 1.5 },
};

const SPANNER_MM = 15;
const TITLE_STRIP_MM = 3.2;
const LANDING_CLEARANCE_MM = 0.3;
const LEAST_INSET_MM = 2;

/** The circle that is cleared of ground round a hole. */
export function holeClearanceMm(fab: FabRules, use: UnplatedHole['use']): number {
  return HOLES[use].drillMm + 2 * Math.max(0.5, fab.edgeMm + 0.05);
}

/** From the board's edges to a hole's centre: what covers it stays on the board, and ground passes outside it. */
export function holeInsetMm(fab: FabRules, use: UnplatedHole['use']): number {
  const leastMm = fab.edgeMm + Math.max(HOLES[use].coveredMm / 2, holeClearanceMm(fab, use) / 2 + 2 * fab.trackMm);
  return Math.max(LEAST_INSET_MM, leastMm);
}

/** The room that a floor plan must leave round each port. */
export function launchRoom(feedWidthMm: number, fab: FabRules, connectors: Design['connectors']): LaunchRoom {
  if (connectors === 'none') {
    return { lengthMm: fab.edgeMm + 3, halfWidthMm: feedWidthMm / 2 + 1, spacingMm: feedWidthMm + 2 };
  }
  const halfWidthMm = LANDING_ZONE.halfWidthMm + Math.max(LANDING_CLEARANCE_MM, fab.edgeMm, fab.gapMm);
  return {
    // KiCad draws the feed as a track, whose round ends must both keep off the landing's neck.
    lengthMm: Math.max(LANDING_ZONE.depthMm + LANDING_CLEARANCE_MM, MOST_NECK_END_MM + feedWidthMm / 2),
    halfWidthMm,
    spacingMm: Math.max(SPANNER_MM, 2 * halfWidthMm),
  };
}

/**
 * The free strips that a floor plan must leave along the board's top and bottom edges, for the title and the holes.
 * They lie beyond all the copper, and beyond each port's `halfWidthMm` when there are holes.
 */
export function borderMm(
  { mountingHoles }: Pick<Design, 'mountingHoles'>,
  fab: FabRules,
): { top: number; bottom: number } {
  const stripMm = mountingHoles
    ? holeInsetMm(fab, 'mounting') + HOLES.mounting.coveredMm / 2 + 1.2
    : Math.max(TITLE_STRIP_MM, holeInsetMm(fab, 'tooling') + holeClearanceMm(fab, 'tooling') / 2);
  return { top: stripMm, bottom: stripMm };
}
