import type { SizeMm } from '../../base/geometry/types.js';
import type { SizeLimits } from '../../design/types.js';
import { leastClearanceMm } from '../sizing/mount.js';
import type { ArmSize, Process } from '../sizing/types.js';
import { placeLadder } from './ladder.js';
import { placePair } from './pair.js';
import { hull, lack } from './rect.js';
import type { ArmPlan, PlacedArm, Rect, Room } from './types.js';

/** The room that a finished layout must keep. */
export function leastRoom(process: Process): Room {
  return { clearanceMm: leastClearanceMm(process), headroom: 0 };
}

/** Places one arm. Whatever stands off its axis must also keep out of the corners. */
export function placeArm(process: Process, arm: ArmSize, plan: ArmPlan, cornerTakesMm: number, room: Room): PlacedArm {
  const placed = (arm.circuit === 'scpi' ? placePair : placeLadder)(process, arm, plan, cornerTakesMm, room);
  const freeU = placed.spanMm / 2 - cornerTakesMm - room.clearanceMm;
  const { u0, u1 } = hull([...placed.heads, ...placed.folds]);
  placed.crowdingMm += lack(room, Math.max(-u0, u1, 0) - freeU);
  return placed;
}

/** The hull of an arm's lines alone, and of all of it. */
export interface Extent {
  lines: Rect;
  all: Rect;
}

export function extentOf({ spine, folds, heads, cornerHeads }: PlacedArm): Extent {
  const lines = hull([spine, ...folds]);
  return { lines, all: hull([lines, ...heads, ...cornerHeads]) };
}

/** By how much `size` exceeds `limit`, turned whichever way suits it. */
export function oversizeMm([width, height]: SizeMm, limit: SizeMm | undefined, room: Room): number {
  if (!limit) return 0;
  return (
    lack(room, Math.min(width, height) - Math.min(limit[0], limit[1])) +
    lack(room, Math.max(width, height) - Math.max(limit[0], limit[1]))
  );
}

export const STRAIGHT: ArmPlan = { folds: 0, foldSide: -1, straightEnds: false, loadSide: 1, lean: 'none' };

/** By how much a device exceeds its size limits and the room's area, summed. */
export function overLimitsMm(
  armsMm: SizeMm,
  occupiedMm: SizeMm,
  { maxArmsMm, maxSizeMm }: SizeLimits,
  room: Room,
): number {
  const overAreaMm =
    room.mostAreaMm2 && lack(room, Math.sqrt(occupiedMm[0] * occupiedMm[1]) - Math.sqrt(room.mostAreaMm2));
  return oversizeMm(armsMm, maxArmsMm, room) + oversizeMm(occupiedMm, maxSizeMm, room) + (overAreaMm ?? 0);
}
