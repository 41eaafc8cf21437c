// Where two pieces of nearly one width meet, their outline has a step that no etch can hold, and that a fab's checks
// report as a nick.

import { RAD_PER_DEG } from '../../base/constants.js';
import { SHARPEST_CORNER_DEG } from '../../base/geometry/narrows.js';
import { cyclic, distance } from '../../base/geometry/points.js';
import { pointAt, toMm, toNm, type Contour, type Point, type Polygon } from '../../base/geometry/types.js';
import { heading, intersection, turnRad } from '../../base/geometry/vectors.js';

/** An edge up to this long is a step, unless it is a chord of a curve. */
export const STEP_MM = 0.11;
/** A curve turns by less than this at each vertex, and so does a taper. */
const GENTLE_RAD = 0.4;
/** A taper is so many times as long as its step is high, and never so short that it is a step itself. */
const TAPER = { perStep: 3, leastMm: 0.15 };

/**
 * What replaces the short edge `b`–`c` in the chain `a`, `b`, `c`, `d`, which turns by `atB` and `atC` towards the
 * copper. Copper is only ever added.
 *
 *   a ───── b              a ───── b╲
 *           c ────── d   →           ╲──── d
 */
function mended([a, b, c, d]: Point[], atB: number, atC: number): Point[] | undefined {
  if (Math.abs(atB) < GENTLE_RAD) return undefined;
  if (Math.abs(atC) < GENTLE_RAD) {
    // A scrap of a curve joins its next chord, unless that would make the corner too sharp.
    if (Math.abs(atB + atC) > (180 - SHARPEST_CORNER_DEG) * RAD_PER_DEG) return undefined;
    if (atC <= 0) return [b];
    const { x, y } = intersection(a, b, c, d);
    return [{ x: Math.round(x), y: Math.round(y) }];
  }
  if (atB < 0 || atC > 0) return undefined;
  const taperMm = Math.max(TAPER.leastMm, TAPER.perStep * toMm(distance(b, c)));
  if (toMm(distance(c, d)) < taperMm + STEP_MM) return [b];
  const way = heading(c, d);
  const by = pointAt(taperMm * way.x, taperMm * way.y);
  return [b, { x: c.x + by.x, y: c.y + by.y }];
}

/** The contour with one step less, if it has any. The choice does not depend on which way it runs. */
function withoutOneStep(contour: Contour): Contour | undefined {
  const options = contour.flatMap((from, index) => {
    if (distance(from, cyclic(contour, index + 1)) > toNm(STEP_MM)) return [];
    const chain = [-1, 0, 1, 2].map((offset) => cyclic(contour, index + offset));
    const [atFrom, atTo] = [turnRad(chain[0], chain[1], chain[2]), turnRad(chain[1], chain[2], chain[3])];
    const points = mended(chain, atFrom, atTo) ?? mended(chain.toReversed(), atTo, atFrom)?.toReversed();
    return points ? { index, points, length: distance(chain[1], chain[2]) } : [];
  });
  // The scrap of a curve beside a step goes first, so that the step's taper has room.
  const [first] = options.sort((a, b) => a.points.length - b.points.length || a.length - b.length);
  if (!first) return undefined;
  const rest = [...contour.slice(first.index), ...contour.slice(0, first.index)].slice(2);
  return [...first.points, ...rest];
}

function smoothed(contour: Contour): Contour {
  const next = contour.length > 4 && withoutOneStep(contour);
  return next ? smoothed(next) : contour;
}

/** The copper with a short taper in place of each step. */
export function withoutSteps(copper: Polygon[]): Polygon[] {
  return copper.map(({ outer, holes }) => ({ outer: smoothed(outer), holes: holes.map(smoothed) }));
}
