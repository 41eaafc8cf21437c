import { RAD_PER_DEG } from '../base/constants.js';
import * as radians from '../base/math.js';

// The paper's equations are all in degrees.
export const sin = (deg: number): number => radians.sin(deg * RAD_PER_DEG);
export const cos = (deg: number): number => radians.cos(deg * RAD_PER_DEG);
export const tan = (deg: number): number => radians.tan(deg * RAD_PER_DEG);
export const asin = (ratio: number): number => radians.asin(ratio) / RAD_PER_DEG;
export const acos = (ratio: number): number => radians.acos(ratio) / RAD_PER_DEG;
export const atan = (ratio: number): number => radians.atan(ratio) / RAD_PER_DEG;

/** The shortest line, from 0° to 180°, whose length has this tangent. */
export function degWithTan(ratio: number): number {
  return atan(ratio) + (ratio < 0 ? 180 : 0);
}
