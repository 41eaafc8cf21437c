// The line along which a board is cut out, and what lies on it.

import { sum } from '../../base/collections.js';
import { distanceToEdges, indexEdges } from '../../base/geometry/edges.js';
import { distance, midpoint } from '../../base/geometry/points.js';
import { toNm, type Point } from '../../base/geometry/types.js';
import type { Graphic } from '../../formats/gerber/read-gerber.js';

/** The same line in two files differs by their rounding. */
const SAME_LINE_MM = 0.02;
export const WIDEST_PEN_MM = 0.5;

function segmentsOf(path: Point[]): [Point, Point][] {
  return path.slice(1).map((to, index) => [path[index], to]);
}

function lengthOf(paths: Point[][]): number {
  return sum(paths.flatMap(segmentsOf).map(([from, to]) => distance(from, to)));
}

/** Tells whether a point is within some distance of the paths. */
export function nearnessTo(paths: Point[][]): (point: Point, withinMm: number) => boolean {
  const index = indexEdges(paths.flatMap(segmentsOf).map((outer) => ({ outer, holes: [] })));
  return (point, withinMm) => distanceToEdges(index, point, point, toNm(withinMm)) < toNm(withinMm);
}

/**
 * Many CAD tools can plot the outline on every layer. The router takes that line away, so it is no copper: kept, it
 * would join the feeds, or lie behind them.
 */
export function withoutProfile(graphics: Graphic[], profile: Point[][]): Graphic[] {
  const isNear = nearnessTo(profile);
  const traces = new Set(
    graphics.filter(
      ({ dark, aperture, path }) =>
        dark &&
        path.length > 1 &&
        (aperture?.diameterMm ?? Infinity) <= WIDEST_PEN_MM &&
        segmentsOf(path).every(([from, to]) => [from, midpoint(from, to), to].every((at) => isNear(at, SAME_LINE_MM))),
    ),
  );
  const isWhole = lengthOf([...traces].map(({ path }) => path)) > lengthOf(profile) / 2;
  return isWhole ? graphics.filter((graphic) => !traces.has(graphic)) : graphics;
}
