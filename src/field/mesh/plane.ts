const { atan2, max, min, sqrt } = Math;

/** A place or a direction on the board, in millimetres. */
export interface Vec {
  x: number;
  y: number;
}

/** A closed chain with the copper on its left. */
export type Ring = Vec[];

export function distance(a: Vec, b: Vec): number {
  return sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

export function between(a: Vec, b: Vec, share: number): Vec {
  return { x: a.x + share * (b.x - a.x), y: a.y + share * (b.y - a.y) };
}

export function along(from: Vec, direction: Vec, mm: number): Vec {
  return { x: from.x + mm * direction.x, y: from.y + mm * direction.y };
}

export function heading(from: Vec, to: Vec): Vec {
  const length = distance(from, to);
  return { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
}

export function leftOf({ x, y }: Vec): Vec {
  return { x: -y, y: x };
}

/** How far `point` lies from `origin` in a direction. */
export function reach(origin: Vec, direction: Vec, point: Vec): number {
  return (point.x - origin.x) * direction.x + (point.y - origin.y) * direction.y;
}

/** Twice the area of a triangle, positive if it runs anticlockwise. */
export function cross(a: Vec, b: Vec, c: Vec): number {
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/** The angle that a path turns left by at `b`. */
export function turnRad(a: Vec, b: Vec, c: Vec): number {
  return atan2(cross(a, b, c), (b.x - a.x) * (c.x - b.x) + (b.y - a.y) * (c.y - b.y));
}

export function distanceToSegment(point: Vec, a: Vec, b: Vec): number {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const share = max(0, min(1, ((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy)));
  const x = a.x + share * dx - point.x;
  const y = a.y + share * dy - point.y;
  return sqrt(x * x + y * y);
}

/** The item at any index of a closed chain. */
export function round<Item>(chain: Item[], index: number): Item {
  return chain[(index + chain.length) % chain.length];
}

export function clamp(value: number, least: number, most: number): number {
  return max(least, min(most, value));
}
