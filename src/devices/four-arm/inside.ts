// What the four arms have inside their loop, and whether that collides. A floor plan tries many thousands of arms against
// each other, so each arm's rectangles are worked out once, in frames that do not depend on the others.

import { crowdingBetween } from '../../layout/place/rect.js';
import type { PlacedArm, Rect, Room } from '../../layout/place/types.js';

type End = 0 | 1;

export interface Inside {
  spanMm: number;
  /** Its spine and pieces in its own frame, and the same mirrored in its axis, as the opposite arm meets them. */
  own: Rect[];
  mirrored: Rect[];
  /** Its pieces seen from each end: u runs along it from that corner, and v into the loop. Then the same with u and v swapped. */
  fromEnds: Rect[][];
  turned: Rect[][];
}

export function insideOf({ spanMm, spine, folds, heads }: PlacedArm): Inside {
  const pieces = [...folds, ...heads].filter(({ v0 }) => v0 < 0);
  const own = [spine, ...pieces];
  const halfMm = spanMm / 2;
  const fromEnds = [
    pieces.map(({ u0, u1, v0, v1 }) => ({ u0: halfMm + u0, u1: halfMm + u1, v0: -v1, v1: -v0 })),
    pieces.map(({ u0, u1, v0, v1 }) => ({ u0: halfMm - u1, u1: halfMm - u0, v0: -v1, v1: -v0 })),
  ];
  return {
    ...{ spanMm, own, fromEnds },
    mirrored: own.map(({ u0, u1, v0, v1 }) => ({ u0, u1, v0: -v1, v1: -v0 })),
    turned: fromEnds.map((rects) => rects.map(({ u0, u1, v0, v1 }) => ({ u0: v0, u1: v1, v0: u0, v1: u1 }))),
  };
}

/** By how much two opposite arms lack room, with their axes `apartMm` apart. */
export function crowdingAcross(one: Inside, other: Inside, apartMm: number, room: Room): number {
  return crowdingBetween(one.own, other.mirrored, room, -apartMm);
}

/** By how much the top arm (0) or the bottom one (1) lacks room beside the left and right ones. */
export function crowdingAtCorners(along: Inside, end: End, left: Inside, right: Inside, room: Room): number {
  return (
    crowdingBetween(along.fromEnds[0], left.turned[end], room) +
    crowdingBetween(along.fromEnds[1], right.turned[end], room)
  );
}
