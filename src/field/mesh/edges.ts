import { cyclic } from '../../base/geometry/points.js';
import { between, heading, leftOf, type ContourMm, type Vec } from '../../base/geometry/vectors.js';
import { hypot } from '../../base/math.js';

const { abs, max, min, sign, sqrt } = Math;

/**
 * The edges of some contours. Each is five numbers: x and y of its start, x and y of its unit direction, and its
 * length.
 */
export type PackedEdges = Float64Array;
const STRIDE = 5;

export function packEdges(contours: ContourMm[]): PackedEdges {
  const edges = new Float64Array(STRIDE * contours.reduce((sum, contour) => sum + contour.length, 0));
  let at = 0;
  for (const contour of contours) {
    contour.forEach((a, index) => {
      const b = cyclic(contour, index + 1);
      const length = hypot(b.x - a.x, b.y - a.y);
      edges.set([a.x, a.y, (b.x - a.x) / length, (b.y - a.y) / length, length], at);
      at += STRIDE;
    });
  }
  return edges;
}

/**
 * The diameter, up to `limitMm`, of the largest circle that passes through `point`, has its centre in the direction of
 * `normal`, and crosses no edge.
 */
function freeDiameter(edges: PackedEdges, point: Vec, normal: Vec, limitMm: number): number {
  let best = limitMm;
  for (let at = 0; at < edges.length; at += STRIDE) {
    const x = edges[at] - point.x;
    const y = edges[at + 1] - point.y;
    const length = edges[at + 4];
    // Most edges start too far from the largest circle so far to reach it.
    const toCentreX = x - (best / 2) * normal.x;
    const toCentreY = y - (best / 2) * normal.y;
    if (toCentreX * toCentreX + toCentreY * toCentreY > (best / 2 + length) * (best / 2 + length)) continue;
    const dx = edges[at + 2];
    const dy = edges[at + 3];
    // Find where such a circle is tangent to the edge's line. If that is beyond the edge, take the edge's nearer end.
    const offset = dx * y - dy * x;
    const facing = (dx * normal.y - dy * normal.x) * sign(offset);
    const radius = abs(offset) / (1 + facing + 1e-12);
    const touch = max(0, min(length, (radius * normal.x - x) * dx + (radius * normal.y - y) * dy));
    const px = x + touch * dx;
    const py = y + touch * dy;
    const height = px * normal.x + py * normal.y;
    if (height > 1e-7) best = min(best, (px * px + py * py) / height);
  }
  return best;
}

/** The width of the copper and of the gap at the middle of an edge. Both change smoothly with the outline. */
export function widthAndGap(edges: PackedEdges, a: Vec, b: Vec, limitMm: number): { widthMm: number; gapMm: number } {
  const middle = between(a, b, 0.5);
  const inward = leftOf(heading(a, b));
  return {
    widthMm: freeDiameter(edges, middle, inward, limitMm),
    gapMm: freeDiameter(edges, middle, { x: -inward.x, y: -inward.y }, limitMm),
  };
}

/** The distance from a point to the nearest edge: positive on copper, negative off it. */
export function depthInCopper(edges: PackedEdges, point: Vec): number {
  let nearest = Infinity;
  let inside = false;
  for (let at = 0; at < edges.length; at += STRIDE) {
    const x = edges[at] - point.x;
    const y = edges[at + 1] - point.y;
    const dx = edges[at + 2];
    const dy = edges[at + 3];
    const length = edges[at + 4];
    // The ray is off the nanometre grid, so that it meets no vertex.
    const rayY = y + 3.7e-8;
    if (rayY > 0 !== rayY + length * dy > 0 && x - (rayY * dx) / dy > 0) inside = !inside;
    const foot = max(0, min(length, -x * dx - y * dy));
    nearest = min(nearest, (x + foot * dx) * (x + foot * dx) + (y + foot * dy) * (y + foot * dy));
  }
  return inside ? sqrt(nearest) : -sqrt(nearest);
}

/** The signed distances from `origin` at which a line crosses the edges, in ascending order. */
export function crossings(edges: PackedEdges, origin: Vec, direction: Vec): number[] {
  const found: number[] = [];
  for (let at = 0; at < edges.length; at += STRIDE) {
    const [x, y] = [edges[at] - origin.x, edges[at + 1] - origin.y];
    const [dx, dy] = [edges[at + 2] * edges[at + 4], edges[at + 3] * edges[at + 4]];
    const from = direction.x * y - direction.y * x + 3.7e-8;
    const to = from + direction.x * dy - direction.y * dx;
    if (from > 0 === to > 0) continue;
    const share = from / (from - to);
    found.push((x + share * dx) * direction.x + (y + share * dy) * direction.y);
  }
  return found.sort((a, b) => a - b);
}
