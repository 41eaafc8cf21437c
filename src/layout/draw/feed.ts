import { polygonOf } from '../../base/geometry/shapes.js';
import { toNm, type Point, type Polygon } from '../../base/geometry/types.js';
import type { Feed } from '../place/feed.js';
import { block } from './sketch.js';

/** The feed's copper from its corner, ending exactly `portX` from that. Its sides are equally far from its axis. */
export function drawFeed({ outline, neck, portMm }: Feed, portX: number, widthMm: number): Polygon[] {
  const [endMm, axisMm] = portMm;
  const isSide = (y: number): boolean => Math.abs(Math.abs(y - axisMm) - widthMm / 2) < 1e-9;
  const point = ([x, y]: [number, number]): Point => ({
    x: x === endMm ? portX : toNm(x),
    y: isSide(y) ? toNm(axisMm) + toNm(y - axisMm) : toNm(y),
  });
  const necks = neck ? [block({ u0: 0, u1: neck.lengthMm + 0.01, v0: -neck.widthMm / 2, v1: neck.widthMm / 2 })] : [];
  return [polygonOf(outline.map(point)), ...necks];
}
