import { rounded } from '../../base/format.js';
import { hypot } from '../../base/math.js';

/** A place in a view, Y down. */
export type Spot = [x: number, y: number];

export interface Paint {
  fill?: string;
  stroke?: string;
  width?: number;
  dash?: [on: number, off: number];
}

/** SVG path data, filled by the even-odd rule. */
export interface PathShape extends Paint {
  d: string;
}

/** One line of text, centred on `at` in height. `upright` turns it to read from the right. */
export interface TextShape {
  text: string;
  at: Spot;
  size: number;
  anchor?: 'start' | 'middle' | 'end';
  upright?: boolean;
  bold?: boolean;
  fill?: string;
}

export type Shape = PathShape | TextShape;

/** A drawing that the HTML pages and the PDFs can both show. */
export interface Scene {
  width: number;
  height: number;
  shapes: Shape[];
}

export const INK = '#1b2430';

/** A thousandth of a unit is a micrometre on paper. */
function coordinates([x, y]: Spot): string {
  return `${rounded(x, 3)} ${rounded(y, 3)}`;
}

export function polyline(...spots: Spot[]): string {
  return `M${spots.map(coordinates).join('L')}`;
}

export function closed(...spots: Spot[]): string {
  return `${polyline(...spots)}Z`;
}

export function box([left, top]: Spot, [right, bottom]: Spot): string {
  return closed([left, top], [right, top], [right, bottom], [left, bottom]);
}

export function circle([x, y]: Spot, radius: number): string {
  const half = (to: Spot): string => `A${coordinates([radius, radius])} 0 0 0 ${coordinates(to)}`;
  return `M${coordinates([x - radius, y])}${half([x + radius, y])}${half([x - radius, y])}Z`;
}

/** `from`, moved by `times` of `step`. */
export function along(from: Spot, step: Spot, times: number): Spot {
  return [from[0] + times * step[0], from[1] + times * step[1]];
}

export function lengthBetween(a: Spot, b: Spot): number {
  return hypot(b[0] - a[0], b[1] - a[1]);
}

export function direction(from: Spot, to: Spot): Spot {
  const length = lengthBetween(from, to) || 1;
  return [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
}

export function midway(a: Spot, b: Spot): Spot {
  return [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
}
