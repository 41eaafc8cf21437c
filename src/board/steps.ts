// Where two pieces of nearly one width meet, their outline has a step that no etch can hold, and that a fab's checks
// report as a nick.

import { RAD_PER_DEG } from '../base/constants.js';
import { SHARPEST_CORNER_DEG } from '../base/geometry/narrows.js';
import { cyclic, distance } from '../base/geometry/points.js';
import { pointAt, toMm, toNm, type Contour, type Point, type Polygon } from '../base/geometry/types.js';
import { heading, intersection, turnRad } from '../base/geometry/vectors.js';

/** An edge up to this long is a step, unless it is a chord of a curve. */
export const STEP_MM = 0.11;
/** A curve or a taper turns by less than the first at each vertex, and a corner by more than the second. */
const TURN_RAD = { gentle: 0.4, corner: 1.2 };
/** A taper is so many times as long as its step is high, and never so short that it is a step itself. */
const TAPER = { perStep: 3, leastMm: 0.15 };

/** An edge `b`–`c` with its neighbours. The outline turns towards the copper by `atB` and `atC`. */
type Mend = (chain: Point[], atB: number, atC: number) => Point[] | undefined;

/**
 * Fills the inside corner of a step.
 *
 *   a ───── b              a ───── b╲
 *           c ────── d   →           ╲──── d
 */
const tapered: Mend = ([, b, c, d], atB, atC) => {
  if (atB < TURN_RAD.gentle || atC > -TURN_RAD.gentle) return undefined;
  const taperMm = Math.max(TAPER.leastMm, TAPER.perStep * toMm(distance(b, c)));
  if (toMm(distance(c, d)) < taperMm + STEP_MM) return [b];
  const way = heading(c, d);
  const by = pointAt(taperMm * way.x, taperMm * way.y);
  return [b, { x: c.x + by.x, y: c.y + by.y }];
};

/** Where a corner has cut a curve's chord to a scrap, carries the next chord on to it, unless that is too sharp. */
const carriedOn: Mend = ([a, b, c, d], atB, atC) => {
  const isScrap = Math.abs(atB) > TURN_RAD.corner && Math.abs(atC) < TURN_RAD.gentle;
  if (!isScrap || Math.abs(atB + atC) > (180 - SHARPEST_CORNER_DEG) * RAD_PER_DEG) return undefined;
  const { x, y } = intersection(a, b, c, d);
  return [{ x: Math.round(x), y: Math.round(y) }];
};

/** The contour with `mend` made to its first short edge that needs it, from either end. */
function mended(contour: Contour, mend: Mend): Contour | undefined {
  for (const [index, from] of contour.entries()) {
    if (distance(from, cyclic(contour, index + 1)) > toNm(STEP_MM)) continue;
    const chain = [-1, 0, 1, 2].map((offset) => cyclic(contour, index + offset));
    const [atFrom, atTo] = [turnRad(chain[0], chain[1], chain[2]), turnRad(chain[1], chain[2], chain[3])];
    const points = mend(chain, atFrom, atTo) ?? mend(chain.toReversed(), atTo, atFrom)?.toReversed();
    if (points) return [...points, ...[...contour.slice(index), ...contour.slice(0, index)].slice(2)];
  }
  return undefined;
}

function smoothed(contour: Contour): Contour {
  const next = contour.length > 4 && (mended(contour, tapered) ?? mended(contour, carriedOn));
  return next ? smoothed(next) : contour;
}

/** The copper with a short taper in place of each step. */
export function withoutSteps(copper: Polygon[]): Polygon[] {
  return copper.map(({ outer, holes }) => ({ outer: smoothed(outer), holes: holes.map(smoothed) }));
}
