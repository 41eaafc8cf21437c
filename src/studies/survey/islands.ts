import { sum } from '../../base/collections.js';
import { boundsOf, insetMm, sizeMmOf } from '../../base/geometry/boxes.js';
import { cyclic, distance } from '../../base/geometry/points.js';
import { areaMm2, contains } from '../../base/geometry/shapes.js';
import { toMm, type Contour, type Point, type Polygon } from '../../base/geometry/types.js';
import type { Hole } from './types.js';

export type IslandFinder = (point: Point) => Polygon | undefined;

function boxed(contour: Contour): { holds(point: Point): boolean } {
  const polygon = { outer: contour, holes: [] };
  const box = boundsOf([polygon]);
  return { holds: (point) => insetMm(box, point) >= 0 && contains(polygon, point) };
}

/** Gives the island that a point is on. It is quick on a pour with thousands of clearances. */
export function islandFinder(islands: Polygon[]): IslandFinder {
  const known = islands.map((island) => ({ island, outer: boxed(island.outer), holes: island.holes.map(boxed) }));
  return (point) =>
    known.find(({ outer, holes }) => outer.holds(point) && !holes.some((hole) => hole.holds(point)))?.island;
}

/** The longer side of its bounding box. */
export function extentMm(polygons: Polygon[]): number {
  return Math.max(...sizeMmOf(boundsOf(polygons)));
}

/** The width of the long track that has the same area and perimeter. */
export function meanWidthMm(island: Polygon): number {
  const lengths = [island.outer, ...island.holes].flatMap((contour) =>
    contour.map((point, index) => distance(point, cyclic(contour, index + 1))),
  );
  return (2 * areaMm2([island])) / toMm(sum(lengths));
}

/** The islands that none of the holes is on. */
export function unstitched(islands: Polygon[], holes: Hole[]): Polygon[] {
  return islands.filter((island) => {
    const islandAt = islandFinder([island]);
    return !holes.some(({ at }) => islandAt(at));
  });
}
