import { mapPoints } from '../../../base/geometry/shapes.js';
import type { Point, Polygon } from '../../../base/geometry/types.js';
import { cos, sin } from '../../../base/math.js';
import { inReach } from './limits.js';

const { PI, round } = Math;

/** About the origin, in this order: X is negated if `mirrored`, then all is scaled, and turned anticlockwise. */
export interface Transform {
  mirrored: boolean;
  scale: number;
  turnDeg: number;
}

export const IDENTITY: Transform = { mirrored: false, scale: 1, turnDeg: 0 };
export const ORIGIN: Point = { x: 0, y: 0 };

/** `inner`, and then `outer`. */
export function composed(outer: Transform, inner: Transform): Transform {
  return {
    mirrored: outer.mirrored !== inner.mirrored,
    scale: outer.scale * inner.scale,
    turnDeg: outer.turnDeg + (outer.mirrored ? -inner.turnDeg : inner.turnDeg),
  };
}

/** The map that transforms a point, and then moves the origin to `at`. */
export function placing({ mirrored, scale, turnDeg }: Transform, at: Point): (point: Point) => Point {
  const [c, s] = [scale * cos((turnDeg * PI) / 180), scale * sin((turnDeg * PI) / 180)];
  const sign = mirrored ? -1 : 1;
  return ({ x, y }) => inReach({ x: at.x + round(c * sign * x - s * y), y: at.y + round(s * sign * x + c * y) });
}

export function placed(shape: Polygon[], transform: Transform, at: Point): Polygon[] {
  const mapped = mapPoints(shape, placing(transform, at));
  if (!transform.mirrored) return mapped;
  return mapped.map(({ outer, holes }) => ({ outer: outer.reverse(), holes: holes.map((hole) => hole.reverse()) }));
}

export function turned(shape: Polygon[], turnDeg: number): Polygon[] {
  return placed(shape, { ...IDENTITY, turnDeg }, ORIGIN);
}
