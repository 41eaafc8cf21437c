import { polygonOf } from '../../base/geometry/shapes.js';
import { toNm, type Point, type Polygon } from '../../base/geometry/types.js';
import type { Feed } from '../place/feed.js';
import { block } from './sketch.js';

/** The feed's copper from its corner, ending exactly `portX` from that. */
export function drawFeed({ outline, neck, portMm }: Feed, portX: number): Polygon[] {
  const point = ([x, y]: [number, number]): Point => ({ x: x === portMm[0] ? portX : toNm(x), y: toNm(y) });
  const necks = neck ? [block({ u0: 0, u1: neck.lengthMm + 0.01, v0: -neck.widthMm / 2, v1: neck.widthMm / 2 })] : [];
  return [polygonOf(outline.map(point)), ...necks];
}
