import { leastBy, mean, pairsOf, thinned } from '../../base/collections.js';
import { rounded } from '../../base/format.js';
import { contoursOf, grow, intersect, subtract } from '../../base/geometry/boolean.js';
import { boundsOf, growBox } from '../../base/geometry/boxes.js';
import { distance } from '../../base/geometry/points.js';
import { moved } from '../../base/geometry/shapes.js';
import { pointAt, toMm, toNm, type Polygon } from '../../base/geometry/types.js';
import { inMm } from '../../base/geometry/vectors.js';
import { memoised } from '../../base/memo.js';
import { feedEnds } from '../../field/mesh/feed-ends.js';
import { GRIDS_MM, MOST_SAMPLED, orientationsOf, withOffset, type Alignment } from './alignment.js';
import { extentMm, islandFinder, unstitched } from './islands.js';
import { placed } from './placement.js';
import { WIDEST_PEN_MM } from './profile.js';
import type { Drawing, Hole } from './types.js';

const MOST_VERTICES = 30_000;
const MOST_GRID_POINTS = 100;
const MOST_TRIED_POINTS = 10_000;
/** Offsets that all lie within this are one answer. */
const SURE_MM = 0.3;
/** A drill origin at the board's corner is as likely as one on the roundest grid. */
const CORNER_COST = 1;
/** A pour that floats is less likely than an offset on any grid. */
const FLOATING_COST = 20;
/** A via that is neither on a pour nor at the end of a stub is as likely as an offset so many grids finer. */
const MID_TRACK_COST = 3.5;

/** The offsets that put each of the holes within `room`. */
function offsetsWithin(room: Polygon[], holes: Hole[]): Polygon[] {
  const [first, ...others] = thinned(holes, MOST_SAMPLED).map(({ at }) => moved(room, { x: -at.x, y: -at.y }));
  return others.reverse().reduce((sofar, next) => (sofar.length > 0 ? intersect(sofar, next) : sofar), first);
}

/** The points of the roundest grids that lie within a region, in millimetres. */
function roundPointsIn(region: Polygon[]): [number, number][] {
  const pieceAt = islandFinder(region);
  const boxes = region.slice(0, MOST_SAMPLED).map((piece) => boundsOf([piece]));
  const points: [number, number][] = [];
  for (const gridMm of GRIDS_MM) {
    const steps = (lowNm: number, highNm: number): number[] => {
      const [first, last] = [Math.ceil(toMm(lowNm) / gridMm), Math.floor(toMm(highNm) / gridMm)];
      return Array.from({ length: last - first + 1 }, (_, step) => rounded(gridMm * (first + step), 2) + 0);
    };
    for (const { left, bottom, right, top } of boxes) {
      const [xs, ys] = [steps(left, right), steps(bottom, top)];
      if (xs.length * ys.length > MOST_TRIED_POINTS) continue;
      for (const x of xs) for (const y of ys) if (pieceAt(pointAt(x, y))) points.push([x, y]);
    }
    if (points.length >= MOST_GRID_POINTS) break;
  }
  return points.slice(0, MOST_GRID_POINTS);
}

/** The corners of the line that draws an outline. It has a round pen, so its outer edge is rounded by half its width. */
function cornersOf(outline: Polygon[]): [number, number][] {
  const box = boundsOf(outline);
  const lowest = outline.flatMap(({ outer }) => outer.filter(({ y }) => y === box.bottom));
  const roundingMm = toMm(leastBy(lowest, ({ x }) => x).x - box.left);
  const { left, bottom, right, top } = growBox(box, roundingMm < WIDEST_PEN_MM / 2 ? -roundingMm : 0);
  return [bottom, top].flatMap((y) =>
    [left, right].map((x): [number, number] => [rounded(toMm(x), 2), rounded(toMm(y), 2)]),
  );
}

/** Gives the share of some holes that are where no via is expected. Until the ports are known, any end may be one. */
function midTrackShare(copper: Polygon[], keepOff: Polygon[], pours: Polygon[]): (holes: Hole[]) => number {
  if (keepOff.length === 0) return () => 0;
  const [ends, pourAt] = [feedEnds(copper), islandFinder(pours)];
  const isExpected = ({ at, drillMm }: Hole): boolean =>
    pourAt(at) !== undefined || ends.some((end) => distance(end.at, inMm(at)) < (end.widthMm + drillMm) / 2);
  return (holes) => mean(thinned(holes, MOST_SAMPLED).map((hole) => (isExpected(hole) ? 0 : 1)));
}

function isHeap(holes: Hole[]): boolean {
  return pairsOf(holes.slice(0, MOST_SAMPLED)).some(
    ([a, b]) => distance(a.at, b.at) > 0 && distance(a.at, b.at) < toNm(a.drillMm),
  );
}

/**
 * The likeliest placement that puts every hole on the copper, and none within one of `keepOff`. It leaves as few of the
 * `pours` floating as it can.
 */
export function alignToCopper(
  holes: Hole[],
  { copper, outline }: Pick<Drawing, 'copper' | 'outline'>,
  keepOff: Polygon[],
  pours: Polygon[],
): Alignment | undefined {
  if (contoursOf(copper).flat().length > MOST_VERTICES) return undefined;
  // Any holes fit if they are shrunk into a heap.
  const orientations = orientationsOf(holes, copper).filter(
    ({ placement }) => !isHeap(placed(holes, placement)) || isHeap(holes),
  );
  const corners = outline ? cornersOf(outline) : [];
  const midTrack = midTrackShare(copper, keepOff, pours);
  // A via is drawn well inside the copper if it can be, but on a thin stub only its middle is on it.
  for (const insetDrills of [0.49, 0.05]) {
    const roomFor = memoised((drillMm: number) => subtract(grow(copper, -insetDrills * drillMm, 'mitre'), keepOff));
    const found = orientations.flatMap((orientation) => {
      const turned = placed(holes, orientation.placement);
      const room = roomFor(leastBy(turned, (hole) => hole.drillMm).drillMm);
      const [region, roomAt] = [offsetsWithin(room, turned), islandFinder(room)];
      return [
        ...roundPointsIn(region).map((offsetMm) => withOffset(orientation, ...offsetMm)),
        ...corners.map((offsetMm) => withOffset(orientation, ...offsetMm, CORNER_COST)),
      ].flatMap(({ placement, cost }) => {
        // Without pads, a scale that the diameters do not bear out is believed only if it needs no offset.
        if (placement.scale && !placement.diameterScale && placement.offsetMm) return [];
        const landed = placed(holes, placement);
        if (!landed.every(({ at }) => roomAt(at))) return [];
        const floating = holes.length < pours.length ? 0 : unstitched(pours, landed).length;
        const oddness = FLOATING_COST * floating + MID_TRACK_COST * midTrack(landed);
        return [{ placement, cost: cost + oddness, isSure: extentMm(region) < SURE_MM }];
      });
    });
    if (found.length > 0) return leastBy(found, ({ cost }) => cost);
  }
  return undefined;
}
