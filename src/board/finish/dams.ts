// The solder mask that stays round a part's pads, in the middle of the opening over the RF copper.

import { boxesOverlap, boxOver, centreOf, gapBetween, growBox } from '../../base/geometry/boxes.js';
import { crossesBox, indexEdges, type Edge } from '../../base/geometry/edges.js';
import { midpoint } from '../../base/geometry/points.js';
import { contains, rectangle } from '../../base/geometry/shapes.js';
import { toMm, toNm, type Box, type Point } from '../../base/geometry/types.js';
import type { FabRules } from '../../design/types.js';
import { GROUND_NET, type BareBoard } from '../board.js';
import { padBox } from '../lands.js';

/** How far an opening stands back from its pad, for the mask's misregistration. */
export const EXPANSION_MM = 0.05;
/** How far a dam keeps from any track that it need not cross: twice that misregistration. */
const TRACK_CLEARANCE_MM = 0.1;
const USUAL_DAM_MM = 0.2;

/** Each side of a box, the axis that it faces along, and which way. */
const SIDES = [
  ['left', 'x', -1],
  ['right', 'x', 1],
  ['bottom', 'y', -1],
  ['top', 'y', 1],
] as const;

export function usualDamMm(fab: FabRules): number {
  return Math.max(USUAL_DAM_MM, fab.maskSliverMm);
}

/** The shortest track from a pad that takes the narrowest dam, and keeps it clear of the line at its other end. */
export function dammedTrackMm(fab: FabRules): number {
  return EXPANSION_MM + fab.maskSliverMm + TRACK_CLEARANCE_MM;
}

/** Each part pad's own opening. They shrink towards the pads where that keeps a web between two of them. */
export function padWindows({ parts, fab }: BareBoard): Box[][] {
  const boxes = parts.map(({ pads }) => pads.map(padBox));
  const all = boxes.flat();
  const closestMm = toMm(Math.min(...all.flatMap((a, index) => all.slice(0, index).map((b) => gapBetween(a, b)))));
  const expansionMm = Math.max(0, Math.min(EXPANSION_MM, (closestMm - fab.maskSliverMm) / 2));
  return boxes.map((pads) => pads.map((box) => growBox(box, expansionMm)));
}

/**
 * For each part's `windows`, the box that its dam fills round them. A side that would come near a track is narrowed.
 * If that leaves less than the fab can print, and no solder can run that way, the side is left out.
 */
export function partDams({ parts, topCopper, fab }: BareBoard, windows: Box[][]): Box[] {
  if (parts.length === 0) return [];
  const grounds = parts.flatMap(({ pads }) => pads.filter(({ net }) => net === GROUND_NET));
  const tracks = indexEdges(topCopper.filter((island) => !grounds.some(({ at }) => contains(island, at))));
  const copper = indexEdges(topCopper);
  const pads = windows.flat();
  const isOfPad = ({ from, to }: Edge): boolean => pads.some((pad) => contains(rectangle(pad), midpoint(from, to)));
  const [usual, least, clearance] = [usualDamMm(fab), fab.maskSliverMm, TRACK_CLEARANCE_MM].map(toNm);

  return windows.map(boxOver).map((inner) => {
    const dam = growBox(inner, usualDamMm(fab));
    const reach = growBox(dam, TRACK_CLEARANCE_MM);
    for (const [side, axis, way] of SIDES) {
      const opposite = SIDES.find((each) => each[1] === axis && each[2] !== way)![0];
      const beyond = (box: Box, nm: number): Box => ({
        ...box,
        [opposite]: inner[side] + way,
        [side]: inner[side] + way * nm,
      });
      const outOf = (point: Point): number => way * (point[axis] - inner[side]);
      // Copper lies to the left of its edges, so these have bare laminate between them and the part.
      const facing = tracks
        .within(beyond(reach, usual + clearance))
        .filter((edge) => way * (axis === 'x' ? -edge.dy : edge.dx) > 0.5 && !isOfPad(edge));
      const room = Math.min(usual, ...facing.map(({ from, to }) => Math.min(outOf(from), outOf(to)) - clearance));
      const rim = beyond(inner, 2);
      const isNeeded = (): boolean =>
        crossesBox(copper, rim) ||
        topCopper.some((island) => contains(island, centreOf(rim))) ||
        pads.some((pad) => boxesOverlap(pad, beyond(inner, 2 * usual)));
      dam[side] = inner[side] + way * (room >= least ? room : isNeeded() ? least : 0);
    }
    return dam;
  });
}
