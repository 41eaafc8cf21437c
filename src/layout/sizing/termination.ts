import { padPitchMm } from '../../board/parts.js';
import { HOLE_TO_HOLE_MM } from '../../board/rules/holes.js';
import { viaLandMm } from '../../board/via.js';
import { resistorsOf } from '../../design/catalog.js';
import type { Design } from '../../design/types.js';
import { VIA_DAM_MM } from './mount.js';

export type Loaded = Design & { feedWidthMm: number };

/**
 * The fixed sizes of the load that ends a terminated feed, and the room for those that are tuned.
 *
 *   ──────┐      ┌──────┐     ○
 *         └──────┘  ┌──┐│   ┌──┐
 *   feed    neck    │  ││ R │  │ ○
 *         ┌──────┐  └──┘│   └──┘
 *   ──────┘      └──────┘     ○
 *                 plate
 */
export interface LoadSeat {
  plateLengthMm: number;
  widestPlateMm: number;
  longestNeckMm: number;
  /** From the ground pad's centre to the via behind it, and to those beside it. */
  viaBehindMm: number;
  viaBesideMm: number;
  /** The most that it takes from the feed's end on, and either side of its axis. */
  lengthMm: number;
  halfWidthMm: number;
}

export function loadSeatOf(site: Loaded): LoadSeat {
  const { substrate, fab, feedWidthMm } = site;
  const series = resistorsOf(site);
  const { padLengthMm, padWidthMm, gapMm } = series.land;
  const [viaBehindMm, viaBesideMm] = [padLengthMm, padWidthMm].map((padMm) =>
    Math.max(padMm / 2 + VIA_DAM_MM + fab.drillMm / 2, fab.drillMm + HOLE_TO_HOLE_MM),
  );
  const plateLengthMm = padLengthMm + substrate.heightMm;
  const widestPlateMm = Math.max(feedWidthMm, padWidthMm) + 3 * substrate.heightMm + 1;
  const longestNeckMm = padPitchMm(series) / 2 + substrate.heightMm + 1;
  const landMm = viaLandMm(fab) / 2;
  return {
    ...{ plateLengthMm, widestPlateMm, longestNeckMm, viaBehindMm, viaBesideMm },
    lengthMm: longestNeckMm + plateLengthMm + gapMm + padLengthMm / 2 + viaBehindMm + landMm,
    halfWidthMm: Math.max(widestPlateMm / 2, viaBesideMm + landMm),
  };
}
