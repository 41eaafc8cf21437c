import { cyclic } from '../base/geometry/points.js';
import { along, distanceAlong, leftOf, type ContourMm, type Vec } from '../base/geometry/vectors.js';

/** A crossing this near to a ray's start is the edge that it starts on. */
const OWN_EDGE_MM = 1e-5;

/** How far a ray from `from`, along the unit vector `way`, runs to the next edge. It is infinite if there is none. */
export function runMm(contours: ContourMm[], from: Vec, way: Vec): number {
  let leastMm = Infinity;
  for (const contour of contours) {
    contour.forEach((a, index) => {
      const b = cyclic(contour, index + 1);
      const [asideA, asideB] = [a, b].map((end) => distanceAlong(from, leftOf(way), end));
      if (asideA > 0 === asideB > 0) return;
      const [toA, toB] = [a, b].map((end) => distanceAlong(from, way, end));
      const mm = toA + ((toB - toA) * asideA) / (asideA - asideB);
      if (mm > OWN_EDGE_MM) leastMm = Math.min(leastMm, mm);
    });
  }
  return leastMm;
}

export function reversed({ x, y }: Vec): Vec {
  return { x: -x, y: -y };
}

/** The band of copper or of bare laminate that lies across `way` at `at`. */
export function bandAt(contours: ContourMm[], at: Vec, way: Vec): { widthMm: number; middle: Vec } {
  const [leftMm, rightMm] = [leftOf(way), reversed(leftOf(way))].map((side) => runMm(contours, at, side));
  return { widthMm: leftMm + rightMm, middle: along(at, leftOf(way), (leftMm - rightMm) / 2) };
}
