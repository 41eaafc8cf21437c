import { launchRoom } from '../../board/finish/room.js';
import { LANDING_ZONE } from '../../board/launch/launch.js';
import { loadSeatOf, type Loaded } from '../sizing/termination.js';
import type { Process } from '../sizing/types.js';
import { leastRoom } from './arm.js';

/** Feeds this many substrate heights apart couple by less than −40 dB over the length of a launch. */
const FEED_SPACING_HEIGHTS = 5;

/**
 * A corner's feed, in millimetres from the corner, with x and y pointing out of the hybrid.
 * A compact hybrid's feed starts as a square tip in the corner's own quadrant, so that it shortens neither arm.
 *
 *              ╱──────── port
 *            ╱    ╱─────
 *           │   ╱  ▲ rise
 *   ────────┘ ╱    ▼
 *   ───────┐┌─
 */
export interface Feed {
  outline: [x: number, y: number][];
  /** A length of arm-width track before the tip, which makes way for a corner load. */
  neck?: { widthMm: number; lengthMm: number };
  /** From the corner, or the end of the neck, to the plane that figures refer to: the port, or behind a jack's landing. */
  lengthMm: number;
  /** If a port is terminated: how much of that length lies beyond where a load would begin. */
  beyondLoadMm?: number;
  portMm: [x: number, y: number];
  /** Where the feed leaves the board's core. */
  terminalXMm: number;
}

/** What a feed meets at its corner. */
export interface Junction {
  /** The widths of the lines that end there, along X and along Y. */
  alongMm: number;
  /** The most that `alongMm` is at any corner that has this feed. */
  widestAlongMm: number;
  acrossMm: number;
  /** How far the corner's loads reach past it, if it has any. */
  overhangsMm: number[];
}

/** A process, and the width of a line of the ports' impedance on it. */
export interface Fed extends Process {
  feedWidthMm: number;
}

/** A feed up to where it runs straight along X for good. */
export interface Approach extends Pick<Feed, 'neck' | 'lengthMm'> {
  lower: Feed['outline'];
  upper: Feed['outline'];
  straightFromMm: number;
  axisMm: number;
}

/** A rise too small to look meant is made half a feed's width. */
function riseOf(neededMm: number, widthMm: number): number {
  return neededMm > 0 ? Math.max(neededMm, widthMm / 2) : 0;
}

/** Leaves at 45°, clear of loads and folds, until its axis is `leastAxisMm` out and then `splayMm` more. */
export function diagonalApproach(site: Fed, junction: Junction, leastAxisMm: number, splayMm: number): Approach {
  const width = site.feedWidthMm;
  const { alongMm: armMm, widestAlongMm: widestMm, acrossMm, overhangsMm: overhangs } = junction;
  const neckMm = Math.max(acrossMm / 2, ...overhangs) + leastRoom(site).clearanceMm + 0.05;
  const neck = overhangs.length > 0 ? { widthMm: Math.min(armMm, width), lengthMm: neckMm } : undefined;
  const tip = width / Math.SQRT2;
  // The feed's edges must pass either side of the junction's outer corner, or one would leave it in a notch of 45°.
  const x = neck?.lengthMm ?? Math.max(-acrossMm / 2, acrossMm / 2 - armMm - tip);
  const y = neck ? -neck.widthMm / 2 : Math.max(-armMm / 2, widestMm / 2 - acrossMm - tip);
  const wedgeMm = neck ? Math.max(0, neck.widthMm - tip) : 0;
  const rise = riseOf(leastAxisMm - width / 2 - y, width) + splayMm;
  return {
    neck: neck && { ...neck, lengthMm: neck.lengthMm + wedgeMm },
    lower: [
      [x, y],
      [x + tip, y],
      [x + tip + rise, y + rise],
    ],
    upper: [
      [x, y + tip],
      [x + width + rise - tip, y + width + rise],
    ],
    straightFromMm: x + tip + rise,
    axisMm: y + rise + width / 2,
    lengthMm: tip + rise * Math.SQRT2,
  };
}

/** Leaves along X, and bends out only if it must. */
export function straightApproach(site: Fed, { acrossMm }: Junction, leastAxisMm: number, splayMm: number): Approach {
  const half = site.feedWidthMm / 2;
  const rise = riseOf(leastAxisMm, site.feedWidthMm) + splayMm;
  const mitre = half * (Math.SQRT2 - 1);
  const x = acrossMm / 2 + site.substrate.heightMm + half;
  return {
    lower: [
      [0, -half],
      [x + mitre, -half],
      [x + mitre + rise, rise - half],
    ],
    upper: [
      [0, half],
      [x - mitre, half],
      [x - mitre + rise, rise + half],
    ],
    straightFromMm: x + mitre + rise,
    axisMm: rise,
    lengthMm: x + mitre + rise * Math.SQRT2,
  };
}

/** The bare laminate kept round the hybrid, inside the core. */
export function coreMarginMm({ substrate }: Process): number {
  return Math.max(1, 1.5 * substrate.heightMm);
}

/** What a terminated port's load takes of its feed, inside the core. Every feed is this much longer, so that they stay alike. */
export function loadRoomMm(site: Loaded): number {
  return site.terminate === undefined ? 0 : loadSeatOf(site).lengthMm + coreMarginMm(site);
}

/** The least distance between the axes of two ports on one edge. */
export function portSpacingMm(site: Loaded): number {
  const { feedWidthMm, fab, substrate, connectors, terminate } = site;
  const halfMm = terminate === undefined ? feedWidthMm / 2 : loadSeatOf(site).halfWidthMm;
  return Math.max(
    launchRoom(feedWidthMm, fab, connectors).spacingMm,
    halfMm + feedWidthMm / 2 + FEED_SPACING_HEIGHTS * substrate.heightMm,
  );
}

/**
 * Carries approaches straight on to their ports, from corners that are `cornerXMm` from the board's middle. The device's
 * own copper reaches `reachMm` past them.
 */
export function feedsFrom(site: Loaded, approaches: Approach[], cornerXMm: number, reachMm: number): Feed[] {
  const { feedWidthMm, fab, connectors } = site;
  const clearXMm = Math.max(
    ...approaches.map(({ straightFromMm }) => straightFromMm + 1),
    reachMm + coreMarginMm(site),
  );
  const terminalXMm = clearXMm + loadRoomMm(site);
  const launchMm = Math.max(launchRoom(feedWidthMm, fab, connectors).lengthMm, 0.75 * feedWidthMm);
  // The board is a whole number of millimetres wide.
  const portXMm = Math.ceil(2 * (cornerXMm + terminalXMm + launchMm + 0.5)) / 2 - cornerXMm - fab.edgeMm;
  const landingMm = connectors === 'none' ? 0 : LANDING_ZONE.depthMm - fab.edgeMm;
  return approaches.map(({ lower, upper, straightFromMm, axisMm, neck, lengthMm }) => ({
    outline: [
      ...lower,
      [portXMm, axisMm - feedWidthMm / 2],
      [portXMm, axisMm + feedWidthMm / 2],
      ...upper.toReversed(),
    ],
    neck,
    lengthMm: lengthMm + portXMm - straightFromMm - landingMm,
    beyondLoadMm: site.terminate === undefined ? undefined : portXMm - landingMm - clearXMm,
    portMm: [portXMm, axisMm],
    terminalXMm,
  }));
}
