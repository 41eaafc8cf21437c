import type { Rect, Room, Seat } from './types.js';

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

/** Tests a limit: `lackingMm` if the limit is broken by more than rounding, and otherwise 0. */
export function lack(room: Room, lackingMm: number): number {
  room.watch?.(lackingMm);
  return lackingMm > 1e-9 ? lackingMm : 0;
}

/** How far two rectangles must move apart to keep the room's clearance, once `b` is moved by `shiftMm` along v. */
function crowding(a: Rect, b: Rect, room: Room, shiftMm = 0): number {
  return lack(room, room.clearanceMm - max(a.u0 - b.u1, b.u0 - a.u1, a.v0 - b.v1 - shiftMm, b.v0 + shiftMm - a.v1));
}

export function crowdingBetween(these: Rect[], those: Rect[], room: Room, shiftMm = 0): number {
  let sum = 0;
  for (const a of these) for (const b of those) sum += crowding(a, b, room, shiftMm);
  return sum;
}

export function crowdingAmong(rects: Rect[], room: Room): number {
  let sum = 0;
  for (let i = 1; i < rects.length; i++) for (let k = 0; k < i; k++) sum += crowding(rects[i], rects[k], room);
  return sum;
}

/** A rectangle of an arm's frame, in its device's. */
export function seated({ turned, signs, originMm: [x, y] }: Seat, { u0, u1, v0, v1 }: Rect): Rect {
  const [fromX, toX, fromY, toY] = turned ? [v0, v1, u0, u1] : [u0, u1, v0, v1];
  return rectBetween(x + signs[0] * fromX, x + signs[0] * toX, y + signs[1] * fromY, y + signs[1] * toY);
}
