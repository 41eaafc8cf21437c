import type { Load, Slot, Track } from '../sizing/types.js';

/**
 * Each arm is placed in a frame of its own, in millimetres: u runs along it from its middle, and v points out of the
 * hybrid.
 *
 *            v ▲   load
 *     corner ●─┼───┴──╮ ╭──●  ──► u
 *                     ╰─╯ fold
 */
export interface Rect {
  u0: number;
  u1: number;
  v0: number;
  v1: number;
}

/** Out of the hybrid, or into it. */
export type Side = 1 | -1;

/** The discrete choices that lay out one arm. They hold while tuning moves its dimensions. */
export interface ArmPlan {
  /** Hairpins in each full series line. */
  folds: number;
  /** Corner to corner, if it is folded. A straight arm is as long as its lines. */
  spanMm?: number;
  /** Its lines are already as much longer as their folds cost them. */
  isMadeUp?: boolean;
  /** Its hairpins stay close together in the middle of their line, and leave the ends free. */
  isGathered?: boolean;
  /** It takes its span from another arm. If it is straight, so does its length. */
  isFollower?: boolean;
  /** The arm is a U of that span, rather than folded along it. */
  isLoop?: boolean;
  /** How far a coupled pair lies from its arm's middle. */
  shiftMm?: number;
  foldSide: Side;
  /** Whether an SMT's two half-length lines stay straight while the others fold. */
  straightEnds: boolean;
  loadSide: Side;
  /** A capacitor that leans lies along the arm; a patch that leans is flush with one side of its stalk. */
  lean: 'none' | 'corner' | 'middle';
}

/** A track's centre line: straight between its waypoints, with every bend filleted. */
export interface Route extends Track {
  kind: 'route';
  role: 'lead' | 'series';
  waypoints: [u: number, v: number][];
  radiusMm: number;
  /** The straight line that it acts like: neighbouring legs of a meander cancel part of each other's field. */
  actsLikeMm: number;
}

export interface PlacedLoad {
  kind: 'load';
  load: Load;
  slot: Slot;
  u: number;
  /** The stalk starts on the centre line at `rootV`, and leaves the arm's edge at `edgeV`. */
  rootV: number;
  edgeV: number;
  side: Side;
  /** The way along u that it leans. */
  lean: -1 | 0 | 1;
  /** Round the patch, or round the pads and via. */
  head: Rect;
}

/** The signal enters the inner strip at −u and leaves the outer one at +u. The other two ends have vias. */
export interface PlacedPair extends Track {
  kind: 'pair';
  gapMm: number;
  /** From end to end, along the arm. */
  runMm: number;
  middleU: number;
  /** If it is folded: both strips and their gap, as one track. */
  fold?: Route;
  lands: [outer: Rect, inner: Rect];
}

export type Piece = Route | PlacedLoad | PlacedPair;

export interface PlacedArm {
  spanMm: number;
  /** Of the track that meets each corner. */
  endWidthMm: number;
  /** From −u to +u, corner loads included. */
  pieces: Piece[];
  /** Round the lines along the axis. */
  spine: Rect;
  /** Round each meander. */
  folds: Rect[];
  /** Round each head and via land, but for the corner loads'. */
  heads: Rect[];
  cornerHeads: Rect[];
  /** By how much the arm's own pieces lack room, summed. 0 if they fit. */
  crowdingMm: number;
}

/** How much room a placement keeps. */
export interface Room {
  clearanceMm: number;
  /** From 0 to 1: how much of the growth that tuning usually brings is allowed for. */
  headroom: number;
  /** The most area that the device may take, whatever its shape. */
  mostAreaMm2?: number;
  /** Told of every limit that is tested, in a fixed order: by how much it is broken, or if negative, kept. */
  watch?: (lackingMm: number) => void;
}

/** Where an arm's frame lies on its device: u and v are swapped if `turned`, mirrored by `signs`, and shifted. */
export interface Seat {
  turned: boolean;
  signs: [x: number, y: number];
  originMm: [x: number, y: number];
}
