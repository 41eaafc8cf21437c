import { cyclic } from '../../base/geometry/points.js';
import type { Contour, Point, Polygon } from '../../base/geometry/types.js';

/** Where a level line meets the edge of `contour` that follows vertex `index`. */
interface Crossing {
  contour: Contour;
  index: number;
  x: number;
}

/** How the second side of a cut differs from the first. */
export interface Lap {
  /** How far short of the first side's ends it stops. */
  insetNm: number;
  /** How far it passes over the first. */
  overlapNm: number;
}

/** The level across the hole that is furthest from those of all the vertices. */
function clearLevel(hole: Contour, others: Contour[]): number {
  const own = hole.map(({ y }) => y).sort((a, b) => a - b);
  const beside = others.flat().flatMap(({ y }) => (y > own[0] && y < cyclic(own, -1) ? y : []));
  const levels = [...own, ...beside].sort((a, b) => a - b);
  const gaps = levels.slice(1).map((y, index) => y - levels[index]);
  const widest = gaps.reduce((best, gap, index) => (gap > gaps[best] ? index : best), 0);
  return levels[widest] + Math.floor(gaps[widest] / 2);
}

/** Of the edges that run through level `y` in that direction, from left to right. */
function crossingsAt(contours: Contour[], y: number, way: 'up' | 'down'): Crossing[] {
  const crossings = contours.flatMap((contour) =>
    contour.flatMap((from, index) => {
      const to = cyclic(contour, index + 1);
      const [low, high] = way === 'up' ? [from, to] : [to, from];
      if (y < low.y || y >= high.y) return [];
      return { contour, index, x: Math.round(low.x + ((high.x - low.x) * (y - low.y)) / (high.y - low.y)) };
    }),
  );
  return crossings.sort((a, b) => a.x - b.x);
}

/** The other contours, with the hole joined to the one that lies next to its left. */
function joined(others: Contour[], hole: Contour, { insetNm, overlapNm }: Lap): Contour[] {
  const y = clearLevel(hole, others);
  // The polygon is to the left of its edges, so one that bounds it on the left runs downwards.
  const [inner] = crossingsAt([hole], y, 'up');
  const outer = crossingsAt(others, y, 'down').findLast(({ x }) => x <= inner.x)!;
  const detour: Point[] = [
    { x: outer.x, y },
    { x: inner.x, y },
    ...hole.slice(inner.index + 1),
    ...hole.slice(0, inner.index + 1),
    { x: inner.x - insetNm, y: y + overlapNm },
    { x: outer.x + insetNm, y: y + overlapNm },
  ];
  return others.map((contour) =>
    contour === outer.contour ? contour.toSpliced(outer.index + 1, 0, ...detour) : contour,
  );
}

/**
 * One contour that reaches each hole by a level cut of no width. That is how KiCad itself stores a filled area, and it
 * keeps the device's copper in one piece.
 */
export function keyholed({ outer, holes }: Polygon, lap: Lap = { insetNm: 0, overlapNm: 0 }): Contour {
  let contours = [outer, ...holes];
  while (contours.length > 1) contours = joined(contours.slice(0, -1), cyclic(contours, -1), lap);
  const [contour] = contours;
  return contour.filter(({ x, y }, index) => x !== contour.at(index - 1)?.x || y !== contour.at(index - 1)?.y);
}
