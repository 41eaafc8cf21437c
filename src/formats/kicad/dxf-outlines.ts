// KiCad imports a DXF as loose segments, whatever its entities, and chains them again by their ends.

import { cyclic, distance } from '../../base/geometry/points.js';
import { toNm, type Contour, type Point } from '../../base/geometry/types.js';

/** "Create Polygon" takes ends this close for one, and can then lose its way and leave the outline out. */
const CHAINING_NM = 100;
/** The default tolerance of KiCad 9's "Fix discontinuities". */
const MENDING_NM = toNm(1);

function withoutShortEdges(outline: Contour): Contour {
  const kept = [outline[0]];
  for (const point of outline) {
    if ([kept[0], cyclic(kept, -1)].every((other) => distance(point, other) > CHAINING_NM)) kept.push(point);
  }
  return kept;
}

/** The same outline, begun where the most vertices in a row are out of the mending's reach of `others`. */
function begunClearOf(others: Point[], outline: Contour): Contour {
  const near = outline.flatMap((point, index) => (others.some((at) => distance(point, at) < MENDING_NM) ? index : []));
  if (near.length === 0) return outline;
  const runs = near.map((index, place) => (near[place + 1] ?? near[0] + outline.length) - index);
  const start = near[runs.indexOf(Math.max(...runs))] + 1;
  return [...outline.slice(start), ...outline.slice(0, start)];
}

/**
 * The outlines as KiCad is likeliest to rebuild them.
 *
 * "Fix discontinuities" walks round an outline from one of its segments, and then joins that segment to any outline
 * within reach that it has not yet walked. It starts at the segment with the lowest address in memory, which is often
 * one of the first in the file, but can be any. So this order makes damage less likely, and no order rules it out.
 */
export function forKicadImport(outlines: Contour[]): Contour[] {
  const largestFirst = outlines.map(withoutShortEdges).sort((a, b) => b.length - a.length);
  return largestFirst.map((outline, index) => begunClearOf(largestFirst.slice(index + 1).flat(), outline));
}
