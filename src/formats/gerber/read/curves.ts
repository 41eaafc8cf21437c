import { leastBy } from '../../../base/collections.js';
import { distance } from '../../../base/geometry/points.js';
import { disc } from '../../../base/geometry/shapes.js';
import { toMm, type Point, type Polygon } from '../../../base/geometry/types.js';
import { atan2, cos, sin } from '../../../base/math.js';
import { clamp } from '../../../base/number.js';
import { Fault } from './faults.js';

const { abs, ceil, max, min, PI, round, sqrt } = Math;

/** How far a chord may stray from its arc. */
const SAG_MM = 0.0005;
const COARSE_SAG_MM = 0.002;
const SMALL_RADIUS_MM = 1;
/** A thinner line is one of no width. */
export const THINNEST_PEN_MM = 0.001;
export const MAX_CHORDS = 2048;
/** Rounding puts an arc's ends at different distances from its centre: by up to 2.8 mil in the coarsest usual format. */
const DEVIATION_NM = 75_000;
const DEVIATION_SHARE = 0.02;

export interface Arc {
  from: Point;
  to: Point;
  centre: Point;
  clockwise: boolean;
}

export function sagMmFor(radiusMm: number, coarse: boolean): number {
  return coarse && radiusMm <= SMALL_RADIUS_MM ? clamp(radiusMm / 10, SAG_MM, COARSE_SAG_MM) : SAG_MM;
}

export function chordsFor(radiusMm: number, sweepRad: number, coarse = false): number {
  return min(MAX_CHORDS, max(1, ceil(sweepRad * sqrt(radiusMm / (8 * sagMmFor(radiusMm, coarse))))));
}

export function circle(centre: Point, diameterMm: number, coarse = false): Polygon[] {
  return diameterMm > 0 ? [disc(centre, diameterMm, 4 * max(2, chordsFor(diameterMm / 2, PI / 2, coarse)))] : [];
}

function angleOf(point: Point, centre: Point): number {
  return atan2(point.y - centre.y, point.x - centre.x);
}

/** An arc that ends where it starts is a whole circle. */
function sweepRad({ from, to, centre, clockwise }: Arc): number {
  if (distance(from, to) === 0) return 2 * PI;
  const turn = (angleOf(to, centre) - angleOf(from, centre)) * (clockwise ? -1 : 1);
  return turn < 0 ? turn + 2 * PI : turn;
}

function deviation({ from, to, centre }: Arc): number {
  return abs(distance(from, centre) - distance(to, centre));
}

function isRound(arc: Arc): boolean {
  return deviation(arc) <= DEVIATION_NM + DEVIATION_SHARE * distance(arc.from, arc.centre);
}

/** The arc of about 90° at most that G74 means, where the offset to the centre has lost its signs. */
export function inOneQuadrant(arc: Arc): Arc | undefined {
  const { from, centre } = arc;
  const [dx, dy] = [centre.x - from.x, centre.y - from.y];
  const fitting = [-1, 1]
    .flatMap((x) => [-1, 1].map((y) => ({ ...arc, centre: { x: from.x + x * dx, y: from.y + y * dy } })))
    .filter((each) => sweepRad(each) < 0.75 * PI && isRound(each));
  return fitting.length > 0 ? leastBy(fitting, deviation) : undefined;
}

/** The points that follow the arc's start. */
export function pointsAlong(arc: Arc): Point[] {
  if (!isRound(arc)) throw new Fault('the ends of an arc are not on one circle round its centre. Export it again.');
  const { from, to, centre, clockwise } = arc;
  const [first, last] = [distance(from, centre), distance(to, centre)];
  const [start, sweep] = [angleOf(from, centre), sweepRad(arc)];
  const chords = chordsFor(toMm(first), sweep);
  const between = Array.from({ length: chords - 1 }, (_, index) => {
    const share = (index + 1) / chords;
    const [angle, radius] = [start + (clockwise ? -sweep : sweep) * share, first + (last - first) * share];
    return { x: centre.x + round(radius * cos(angle)), y: centre.y + round(radius * sin(angle)) };
  });
  return [...between, to];
}
