import { leastBy, thinned } from '../../base/collections.js';
import { rounded } from '../../base/format.js';
import { contoursOf, grow, intersect, subtract } from '../../base/geometry/boolean.js';
import { boundsOf, sizeMmOf } from '../../base/geometry/boxes.js';
import { moved } from '../../base/geometry/shapes.js';
import { pointAt, toMm, type Polygon } from '../../base/geometry/types.js';
import { fineness, GRIDS_MM, MOST_SAMPLED, orientationsOf, withOffset, type Alignment } from './alignment.js';
import { extentMm, islandFinder } from './islands.js';
import { placed } from './placement.js';
import type { Hole } from './types.js';

const MOST_VERTICES = 30_000;
const MOST_GRID_POINTS = 400;
/** Offsets that all lie within this are one answer. */
const SURE_MM = 1.5;

/** The offsets that put each of the holes within `room`. */
function offsetsWithin(room: Polygon[], holes: Hole[]): Polygon[] {
  const [first, ...others] = thinned(holes, MOST_SAMPLED).map(({ at }) => moved(room, { x: -at.x, y: -at.y }));
  return others.reverse().reduce((sofar, next) => (sofar.length > 0 ? intersect(sofar, next) : sofar), first);
}

/** The points of the roundest grids that lie within a region, in millimetres. */
function roundPointsIn(region: Polygon[]): [number, number][] {
  const pieceAt = islandFinder(region);
  const points = region.slice(0, MOST_SAMPLED).flatMap((piece) => {
    const box = boundsOf([piece]);
    const [widthMm, heightMm] = sizeMmOf(box);
    const steps = (lowNm: number, mm: number, gridMm: number): number[] =>
      Array.from(
        { length: Math.ceil(mm / gridMm) + 1 },
        (_, step) => rounded(gridMm * (Math.ceil(toMm(lowNm) / gridMm) + step), 2) + 0,
      );
    return GRIDS_MM.filter(
      (gridMm) => (widthMm / gridMm + 1) * (heightMm / gridMm + 1) < 25 * MOST_GRID_POINTS,
    ).flatMap((gridMm) =>
      steps(box.left, widthMm, gridMm).flatMap((x) =>
        steps(box.bottom, heightMm, gridMm).map((y): [number, number] => [x, y]),
      ),
    );
  });
  return points
    .filter((point) => pieceAt(pointAt(...point)))
    .sort((a, b) => fineness(a) - fineness(b))
    .slice(0, MOST_GRID_POINTS);
}

/** The likeliest placement that puts every hole on the copper, and none within one of `keepOff`. */
export function alignToCopper(holes: Hole[], copper: Polygon[], keepOff: Polygon[]): Alignment | undefined {
  if (contoursOf(copper).flat().length > MOST_VERTICES) return undefined;
  const orientations = orientationsOf(holes, copper);
  // A via is drawn well inside the copper if it can be, but on a thin stub only its middle is on it.
  for (const insetDrills of [0.49, 0.05]) {
    const rooms = new Map<number, Polygon[]>();
    const found = orientations.flatMap((orientation) => {
      const turned = placed(holes, orientation.placement);
      const { drillMm } = leastBy(turned, (hole) => hole.drillMm);
      const room = rooms.get(drillMm) ?? subtract(grow(copper, -insetDrills * drillMm, 'mitre'), keepOff);
      rooms.set(drillMm, room);
      const [region, roomAt] = [offsetsWithin(room, turned), islandFinder(room)];
      const choices = roundPointsIn(region).map((offsetMm) => withOffset(orientation, ...offsetMm));
      const choice = choices.find(({ placement }) => placed(holes, placement).every(({ at }) => roomAt(at)));
      return choice ? [{ ...choice, isSure: extentMm(region) < SURE_MM }] : [];
    });
    if (found.length > 0) return leastBy(found, ({ cost }) => cost);
  }
  return undefined;
}
