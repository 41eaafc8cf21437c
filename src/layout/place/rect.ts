import type { Rect } from './types.js';

const { max, min } = Math;

export function rectBetween(uA: number, uB: number, vA: number, vB: number): Rect {
  return { u0: min(uA, uB), u1: max(uA, uB), v0: min(vA, vB), v1: max(vA, vB) };
}

export function hull(rects: Rect[]): Rect {
  const all = { u0: Infinity, u1: -Infinity, v0: Infinity, v1: -Infinity };
  for (const { u0, u1, v0, v1 } of rects) {
    all.u0 = min(all.u0, u0);
    all.u1 = max(all.u1, u1);
    all.v0 = min(all.v0, v0);
    all.v1 = max(all.v1, v1);
  }
  return all;
}

/** By how much `value` is over 0, ignoring rounding. */
export function excess(value: number): number {
  return value > 1e-9 ? value : 0;
}

/** How far two rectangles must move apart to be `clearanceMm` from each other. */
export function crowding(a: Rect, b: Rect, clearanceMm: number): number {
  return excess(clearanceMm - max(a.u0 - b.u1, b.u0 - a.u1, a.v0 - b.v1, b.v0 - a.v1));
}

export function crowdingBetween(these: Rect[], those: Rect[], clearanceMm: number): number {
  let sum = 0;
  for (const a of these) for (const b of those) sum += crowding(a, b, clearanceMm);
  return sum;
}

export function crowdingAmong(rects: Rect[], clearanceMm: number): number {
  let sum = 0;
  for (let i = 1; i < rects.length; i++) for (let k = 0; k < i; k++) sum += crowding(rects[i], rects[k], clearanceMm);
  return sum;
}
