import Flatbush from 'flatbush';
import { contoursOf } from './boolean.js';
import { boxNear } from './boxes.js';
import { cyclic, distance, distanceToSegment, sideOf } from './points.js';
import type { Box, Contour, Point, Polygon } from './types.js';

const { max, min } = Math;

/** Rounding to the grid gives a shorter edge than this a direction that means nothing. */
const SHORTEST_EDGE_NM = 200;

/** One side of a polygon, which lies to its left. */
export interface Edge {
  from: Point;
  to: Point;
  length: number;
  /** The unit vector along it. */
  dx: number;
  dy: number;
  previous: Edge;
  next: Edge;
}

export interface EdgeIndex {
  edges: Edge[];
  /** The edges whose bounds meet the box. */
  within(box: Box): Edge[];
}

export function withoutShortEdges(contour: Contour): Contour {
  const kept: Contour = [];
  for (const point of contour) {
    if (kept.length === 0 || distance(point, kept[kept.length - 1]) >= SHORTEST_EDGE_NM) kept.push(point);
  }
  while (kept.length > 1 && distance(kept[0], kept[kept.length - 1]) < SHORTEST_EDGE_NM) kept.pop();
  return kept;
}

function edgesOf(contour: Contour): Edge[] {
  const points = withoutShortEdges(contour);
  if (points.length < 2) return [];
  const edges = points.map((from, index) => {
    const to = cyclic(points, index + 1);
    const length = distance(from, to);
    return { from, to, length, dx: (to.x - from.x) / length, dy: (to.y - from.y) / length } as Edge;
  });
  edges.forEach((edge, index) => {
    edge.next = cyclic(edges, index + 1);
    edge.next.previous = edge;
  });
  return edges;
}

export function indexEdges(polygons: Polygon[]): EdgeIndex {
  const edges = contoursOf(polygons).flatMap(edgesOf);
  if (edges.length === 0) return { edges, within: () => [] };
  const tree = new Flatbush(edges.length, 8);
  for (const { from, to } of edges)
    tree.add(min(from.x, to.x), min(from.y, to.y), max(from.x, to.x), max(from.y, to.y));
  tree.finish();
  return {
    edges,
    within: ({ left, bottom, right, top }) => tree.search(left, bottom, right, top).map((index) => edges[index]),
  };
}

/** The least distance from the segment between `a` and `b` to any edge, or `reach` if none is nearer. */
export function distanceToEdges(index: EdgeIndex, a: Point, b: Point, reach: number): number {
  let least = reach;
  for (const { from, to } of index.within(boxNear(a, b, reach))) {
    if (sideOf(a, b, from) * sideOf(a, b, to) < 0 && sideOf(from, to, a) * sideOf(from, to, b) < 0) return 0;
    least = min(
      least,
      distanceToSegment(a, from, to),
      distanceToSegment(b, from, to),
      distanceToSegment(from, a, b),
      distanceToSegment(to, a, b),
    );
  }
  return least;
}

/** Whether any edge passes through the box. */
export function crossesBox(index: EdgeIndex, box: Box): boolean {
  const corners = [box.left, box.right].flatMap((x) => [box.bottom, box.top].map((y) => ({ x, y })));
  return index.within(box).some(({ from, to }) => new Set(corners.map((corner) => sideOf(from, to, corner))).size > 1);
}
