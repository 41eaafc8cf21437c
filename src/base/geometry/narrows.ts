import { RAD_PER_DEG } from '../constants.js';
import { atan2, cos } from '../math.js';
import { boxNear } from './boxes.js';
import type { Edge, EdgeIndex } from './edges.js';
import { distance, midpoint } from './points.js';
import { toMm, toNm, type Point } from './types.js';

const { abs, max, PI } = Math;

/** Whether the polygons themselves are measured, or the space between them. */
export type Medium = 'inside' | 'outside';

export interface Narrow {
  at: Point;
  widthMm: number;
}

/** Walls within 15° of parallel bound a track or a slot. Walls that part faster are a corner. */
const PARALLEL_COS = cos(15 * RAD_PER_DEG);
/** Nearer than this, two edges touch, and the direction between them means nothing. */
const TOUCHING_NM = 2;
/** Lets a direction that lies exactly on the bound of a corner's fan of normals count as within it. */
const FAN_SLACK = 1e-6;
/** A right angle, less what a flattened curve can take from one. */
export const SHARPEST_CORNER_DEG = 80;

/** Whether the unit vector leaves the corner at the start of `edge` straight into the medium, which is on `side`. */
function facesFromCorner(edge: Edge, side: number, ux: number, uy: number): boolean {
  const { previous } = edge;
  const pokesIn = side * (previous.dx * edge.dy - previous.dy * edge.dx) < 0;
  return pokesIn && ux * previous.dx + uy * previous.dy >= -FAN_SLACK && ux * edge.dx + uy * edge.dy <= FAN_SLACK;
}

function facesFromWall(edge: Edge, side: number, ux: number, uy: number): boolean {
  return side * (edge.dx * uy - edge.dy * ux) >= PARALLEL_COS;
}

/** The point of `other` that the corner at the start of `edge` faces across the medium, if there is one. */
function facedPoint(edge: Edge, other: Edge, side: number): Point | undefined {
  const [x, y] = [edge.from.x - other.from.x, edge.from.y - other.from.y];
  const along = x * other.dx + y * other.dy;
  if (along < -TOUCHING_NM) {
    const apart = distance(edge.from, other.from);
    const [ux, uy] = [x / apart, y / apart];
    return facesFromCorner(other, side, ux, uy) && facesFromCorner(edge, side, -ux, -uy) ? other.from : undefined;
  }
  if (along > other.length + TOUCHING_NM) return undefined;
  const height = side * (other.dx * y - other.dy * x);
  const [ux, uy] = [side * other.dy, -side * other.dx];
  const faces =
    height > 0 &&
    (facesFromCorner(edge, side, ux, uy) ||
      facesFromWall(edge, side, ux, uy) ||
      facesFromWall(edge.previous, side, ux, uy));
  if (!faces && abs(height) > TOUCHING_NM) return undefined;
  return { x: other.from.x + along * other.dx, y: other.from.y + along * other.dy };
}

/**
 * The places where the medium is narrower than `limitMm`, and its least width anywhere up to `reachMm`.
 * A width is a distance between edges that face each other, so a corner, where they only meet, has none.
 */
export function findNarrows(
  index: EdgeIndex,
  medium: Medium,
  limitMm: number,
  reachMm = limitMm,
): { narrows: Narrow[]; leastMm?: number } {
  const side = medium === 'inside' ? 1 : -1;
  const limit = toNm(limitMm);
  const narrows: Narrow[] = [];
  const reach = max(limit, toNm(reachMm));
  let least = reach;
  for (const edge of index.edges) {
    for (const other of index.within(boxNear(edge.from, edge.from, max(limit, least)))) {
      if (other === edge || other === edge.previous) continue;
      const faced = facedPoint(edge, other, side);
      if (!faced) continue;
      const width = distance(edge.from, faced);
      if (width < least) least = width;
      if (width < limit) narrows.push({ at: midpoint(edge.from, faced), widthMm: toMm(Math.round(width)) });
    }
  }
  return { narrows, leastMm: least < reach ? toMm(Math.round(least)) : undefined };
}

export interface Tip {
  at: Point;
  angleDeg: number;
  /** Across its blunt end; 0 for a true point. */
  widthMm: number;
}

function turnAfter({ dx, dy, next }: Edge): number {
  return atan2(dx * next.dy - dy * next.dx, dx * next.dx + dy * next.dy);
}

/** The places where the medium comes to an acute point, or to one blunted by less than `bluntMm` of edge. */
export function findTips(index: EdgeIndex, medium: Medium, bluntMm: number): Tip[] {
  const side = medium === 'inside' ? 1 : -1;
  const blunt = toNm(bluntMm);
  const tips: Tip[] = [];
  for (const first of index.edges) {
    let [turn, walked, edge] = [0, 0, first];
    do {
      const step = turnAfter(edge);
      // An edge that doubles back on itself has turned neither way, and is a point of no width.
      turn += PI - abs(step) < 1e-9 ? PI : side * step;
      const angleDeg = 180 - turn / RAD_PER_DEG;
      if (angleDeg < SHARPEST_CORNER_DEG) {
        tips.push({
          at: midpoint(first.to, edge.to),
          angleDeg: max(0, angleDeg),
          widthMm: toMm(distance(first.to, edge.to)),
        });
        break;
      }
      edge = edge.next;
      walked += edge.length;
    } while (walked < blunt && edge !== first);
  }
  return tips;
}
