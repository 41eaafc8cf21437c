import { hypot, log } from '../../base/math.js';
import { mutualMm } from '../../microstrip/mutual.js';
import { leastClearanceMm } from '../sizing/mount.js';
import type { Process, Track } from '../sizing/types.js';
import { lack, rectBetween } from './rect.js';
import type { ArmPlan, Rect, Room, Route, Side } from './types.js';

const { max, min, PI } = Math;

/** What a 90° fillet of unit radius saves on the corner that it cuts. */
export const FILLET_SAVING = 2 - PI / 2;
/** Tuning usually lengthens a series line by up to this share, beyond what its folds cost it. */
const USUAL_GROWTH = 0.06;

/**
 * The length of straight line whose inductance a meander loses. Its legs, side by side, cancel part of each other's
 * field; and every piece of it, being short, has less inductance than the same length of an endless line.
 */
export function cancelledMm(
  { substrate: { heightMm, copperMm } }: Process,
  widthMm: number,
  legs: number,
  pitchMm: number,
  legMm: number,
): number {
  const overGround = (length: number, apart: number): number =>
    mutualMm({ from: 0, to: length, at: 0 }, { from: 0, to: length, at: apart }, heightMm);
  // 0.2235 (w + t) is a rectangle's geometric mean distance from itself.
  const selfMm = 0.2235 * (widthMm + copperMm);
  const selfPerMm = log(hypot(1, (2 * heightMm) / selfMm));
  const endEffect = (length: number): number => length * selfPerMm - overGround(length, selfMm);
  // The pieces along the arm still couple end to end across a shallow fold.
  const stagger = 1 - (hypot(legMm, 2 * heightMm) - legMm) / (2 * heightMm);
  let sum = legs * (endEffect(legMm) + stagger * endEffect(pitchMm));
  for (let steps = 1; steps < min(legs, 7); steps++) {
    sum += (steps % 2 === 1 ? 2 : -2) * (legs - steps) * overGround(legMm, steps * pitchMm);
  }
  return sum / selfPerMm;
}

/** The closest that a meander's legs are planned. Closer ones cancel more than the fold saves. */
export function leastPitchMm(process: Process, widthMm: number): number {
  return widthMm + max(leastClearanceMm(process) + 0.05, 0.6 * process.substrate.heightMm);
}

/**
 * Narrower tracks than this get square bends. Against so thick a substrate a fillet changes nothing, and a grid-based
 * solver that checks the board would need a much finer mesh to follow it.
 */
export function leastFilletedMm({ substrate }: Process): number {
  return 0.33 * substrate.heightMm;
}

export function straightRoute(role: Route['role'], track: Track, fromU: number): Route {
  const { widthMm, lengthMm } = track;
  const waypoints: Route['waypoints'] = [
    [fromU, 0],
    [fromU + lengthMm, 0],
  ];
  return { kind: 'route', role, widthMm, lengthMm, waypoints, radiusMm: 0, actsLikeMm: lengthMm };
}

/** What a meander must leave at one end: so far to its first leg's edge, and so far to where it starts to bend. */
export interface Margin {
  clearMm: number;
  flatMm: number;
}

/** Where a meander may go. */
export interface Bay extends Pick<ArmPlan, 'isMadeUp' | 'isGathered'> {
  fromU: number;
  toU: number;
  margins: [Margin, Margin];
  folds: number;
  side: Side;
  /** How much further apart than usual its legs may spread. */
  widerMm?: number;
}

/**
 * Folds `track` into `bay`, keeping its centre-line length exactly.
 *
 *          ╭──╮  ╭──╮   ▲
 *          │  │  │  │ depth
 *   fromU ─╯  ╰──╯  ╰─  ▼  toU
 *          ◄──► pitch
 */
export function meander(
  process: Process,
  track: Track,
  bay: Bay,
  room: Room,
): { route: Route; box: Rect; crowdingMm: number } {
  const { widthMm, lengthMm } = track;
  const { fromU, toU, folds, side } = bay;
  const legs = 2 * folds;
  const plannedPitchMm = leastPitchMm(process, widthMm);
  const toLegMm = ({ clearMm, flatMm }: Margin): number => max(clearMm + widthMm / 2, flatMm + plannedPitchMm / 2);
  const [firstU, lastU] = [fromU + toLegMm(bay.margins[0]), toU - toLegMm(bay.margins[1])];
  const roomPitchMm = (lastU - firstU) / (legs - 1);
  const pitchMm = min(
    max(roomPitchMm, widthMm),
    plannedPitchMm + (bay.isGathered ? 0 : 3 * process.substrate.heightMm + (bay.widerMm ?? 0)),
  );
  const startU = (firstU + lastU - (legs - 1) * pitchMm) / 2;

  // A shallow fold has no straight legs: its fillets meet, and shrink with it.
  const surplusMm = max(0, lengthMm - (toU - fromU)) / legs;
  const fullRadiusMm = widthMm < leastFilletedMm(process) ? 0 : plannedPitchMm / 2;
  const radiusMm = min(fullRadiusMm, pitchMm / 2, surplusMm / (2 - 2 * FILLET_SAVING));
  const depthMm = surplusMm + 2 * radiusMm * FILLET_SAVING;

  const waypoints: Route['waypoints'] = [[fromU, 0]];
  for (let leg = 0; leg < legs; leg += 2) {
    const [near, far] = [startU + leg * pitchMm, startU + (leg + 1) * pitchMm];
    waypoints.push([near, 0], [near, side * depthMm], [far, side * depthMm], [far, 0]);
  }
  waypoints.push([toU, 0]);

  const lostMm = depthMm > 0 ? cancelledMm(process, widthMm, legs, pitchMm, depthMm) : 0;
  const gainPerDepth = max(1, legs - cancelledMm(process, widthMm, legs, pitchMm, depthMm + 1) + lostMm);
  const deepestMm = depthMm + (room.headroom * ((bay.isMadeUp ? 0 : lostMm) + USUAL_GROWTH * lengthMm)) / gainPerDepth;
  const shallowestMm = depthMm - (room.headroom * USUAL_GROWTH * lengthMm) / legs;
  return {
    route: {
      kind: 'route',
      role: 'series',
      widthMm,
      lengthMm,
      waypoints,
      radiusMm,
      actsLikeMm: max(lengthMm - lostMm, lengthMm / 10),
    },
    box: rectBetween(
      startU - widthMm / 2,
      startU + (legs - 1) * pitchMm + widthMm / 2,
      0,
      side * (deepestMm + widthMm / 2),
    ),
    crowdingMm:
      lack(room, widthMm + room.clearanceMm - roomPitchMm) +
      lack(room, max(1.25 * widthMm, room.headroom * plannedPitchMm) - shallowestMm) +
      lack(room, toU - fromU - lengthMm),
  };
}
