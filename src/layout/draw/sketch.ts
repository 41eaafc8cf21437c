import { polygonOf, rectangle } from '../../base/geometry/shapes.js';
import { toNm, type Point, type Polygon } from '../../base/geometry/types.js';
import type { Capacitor, PartPad, Resistor, Via } from '../../board/board.js';
import type { Rect, Seat } from '../place/types.js';

/** A part before it has a reference, and for a capacitor, a grade. */
export type LoosePart = Omit<Capacitor, 'ref' | 'grade'> | Omit<Resistor, 'ref'>;

/** Some copper and what sits on it, in its own frame. */
export interface Sketch {
  /** The arms' lines. */
  lines: Polygon[];
  /** Stalks, patches, pads and via lands. */
  loads: Polygon[];
  vias: Via[];
  parts: LoosePart[];
  /** Points that must be joined to the hybrid's lines. */
  live: Point[];
}

export function merge(sketches: Partial<Sketch>[]): Sketch {
  return {
    lines: sketches.flatMap(({ lines = [] }) => lines),
    loads: sketches.flatMap(({ loads = [] }) => loads),
    vias: sketches.flatMap(({ vias = [] }) => vias),
    parts: sketches.flatMap(({ parts = [] }) => parts),
    live: sketches.flatMap(({ live = [] }) => live),
  };
}

export function block({ u0, u1, v0, v1 }: Rect): Polygon {
  return rectangle({ left: toNm(u0), right: toNm(u1), bottom: toNm(v0), top: toNm(v1) });
}

/** A move that keeps to the grid: swap X and Y if `turned`, mirror by `signs`, then shift to `origin`. */
export interface Move {
  turned: boolean;
  signs: [x: number, y: number];
  origin: Point;
}

/** The move to an arm's seat, on a device whose origin is at `middle`. */
export function moveTo({ turned, signs, originMm: [x, y] }: Seat, middle: Point): Move {
  const shift = (mm: number): number => Math.sign(mm) * toNm(Math.abs(mm));
  return { turned, signs, origin: { x: middle.x + shift(x), y: middle.y + shift(y) } };
}

export function movePoint({ turned, signs, origin }: Move, { x, y }: Point): Point {
  return { x: origin.x + signs[0] * (turned ? y : x), y: origin.y + signs[1] * (turned ? x : y) };
}

/** For hole-free polygons, which is all that a sketch has. */
export function movePolygon(move: Move, { outer }: Polygon): Polygon {
  return polygonOf(outer.map((point) => movePoint(move, point)));
}

export function moveSketch(move: Move, { lines, loads, vias, parts, live }: Sketch): Sketch {
  const pad = ({ at, widthMm, heightMm, net }: PartPad): PartPad => ({
    net,
    at: movePoint(move, at),
    widthMm: move.turned ? heightMm : widthMm,
    heightMm: move.turned ? widthMm : heightMm,
  });
  return {
    lines: lines.map((polygon) => movePolygon(move, polygon)),
    loads: loads.map((polygon) => movePolygon(move, polygon)),
    vias: vias.map((via) => ({ ...via, at: movePoint(move, via.at) })),
    parts: parts.map((part) => ({ ...part, pads: [pad(part.pads[0]), pad(part.pads[1])] })),
    live: live.map((point) => movePoint(move, point)),
  };
}
