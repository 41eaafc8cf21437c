import { contoursOf } from '../../base/geometry/boolean.js';
import { cyclic } from '../../base/geometry/points.js';
import { toMm, type Point, type Polygon } from '../../base/geometry/types.js';
import { between, distanceAlong, leftOf } from '../../base/geometry/vectors.js';
import { hypot } from '../../base/math.js';

const { min } = Math;

/** One straight piece of the copper's boundary, with the copper on its left. */
export interface Edge {
  from: Point;
  to: Point;
  lengthMm: number;
  /** From its middle, straight across the copper and straight across the gap. */
  trackMm: number;
  gapMm: number;
}

export function edgesOf(copper: Polygon[]): Edge[] {
  const pieces = contoursOf(copper).flatMap((contour) =>
    contour.map((from, index) => ({ from, to: cyclic(contour, index + 1) })),
  );
  return pieces.map(({ from, to }) => {
    const length = hypot(to.x - from.x, to.y - from.y);
    const direction = { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
    const inward = leftOf(direction);
    const middle = between(from, to, 0.5);
    let [track, gap] = [Infinity, Infinity];
    for (const other of pieces) {
      const a = distanceAlong(middle, direction, other.from);
      const b = distanceAlong(middle, direction, other.to);
      if (a > 0 === b > 0 || other.from === from) continue;
      const leftOfA = distanceAlong(middle, inward, other.from);
      const leftOfB = distanceAlong(middle, inward, other.to);
      const left = leftOfA + ((leftOfB - leftOfA) * a) / (a - b);
      if (left > 0) track = min(track, left);
      else gap = min(gap, -left);
    }
    return { from, to, lengthMm: toMm(length), trackMm: toMm(track), gapMm: toMm(gap) };
  });
}

/** The least `size` that holds along `overMm` of edge in all, so that the tip of a notch does not count. */
export function narrowest(edges: Edge[], size: (edge: Edge) => number, overMm: number): number {
  let lengthMm = 0;
  const sorted = edges.filter((edge) => size(edge) < Infinity).sort((a, b) => size(a) - size(b));
  const found = sorted.find((edge) => (lengthMm += edge.lengthMm) >= overMm);
  return found ? size(found) : Infinity;
}
