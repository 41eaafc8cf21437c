// What the jack, the stack-up and the fab's rules fix of a landing, before its widths are chosen.

import { leastBy } from '../../base/collections.js';
import { rounded } from '../../base/format.js';
import type { Bounds } from '../../base/least-squares.js';
import type { Design, FabRules } from '../../design/types.js';
import { STEP_MM } from '../steps.js';
import { viaPadMm } from '../via.js';
import { MOST_NECK_END_MM, toLegsMm, type JackSizes, type Landing } from './launch.js';

/** Copper for the solder's fillet: either side of the pin, past the pin's and the legs' tips, and either side of a leg. */
export const FILLET_MM = { besidePin: 0.05, pastTip: 0.3, insideLeg: 0.1, outsideLeg: 0.6 };
/** Hand soldering bridges a narrower gap between the signal and the ground. */
const LEAST_GAP_MM = 0.3;
/** The gap that is wanted, in heights. A narrower one makes the line depend on the etch. */
const GAP_HEIGHTS = 0.4;
/** The tab is short, so that its capacitance lies close to the inductance that it offsets. */
const LENGTH_MM = { tab: 0.7, leastPad: 0.5, neck: 2.8 };
/** Copper left beyond a via's ring, so that the pad's edge is not exactly at the limit. */
const SPARE_RING_MM = 0.05;

/** Neighbouring sections are equally wide, or differ by this or more, so that neither side has a stray step. */
export const LEAST_CHANGE_MM = 2 * STEP_MM + 0.01;

/** What a landing is matched with. */
export interface Widths extends Pick<Landing, 'tabMm' | 'padMm' | 'neckMm'> {
  /** How much farther out the ground pads stand than they could. This adds inductance, for a pad that is too wide. */
  setBackMm?: number;
}

function leastGapMm(fab: FabRules): number {
  return Math.max(LEAST_GAP_MM, fab.gapMm);
}

/** The narrowest copper that the pin can be soldered to. */
export function leastPadMm(jack: JackSizes, fab: FabRules): number {
  return Math.max(jack.pinMm + 2 * FILLET_MM.besidePin, fab.trackMm);
}

/** The widest signal that leaves room for pads under the legs. */
export function widestMm(jack: JackSizes, fab: FabRules): number {
  return 2 * (toLegsMm(jack) - FILLET_MM.insideLeg - leastGapMm(fab));
}

/** The nearest width within `bounds` that may lie beside a section of `nextMm`, or the least if there is none. */
export function stepped(widthMm: number, nextMm: number, { least, most }: Bounds): number {
  const offsetMm = rounded(widthMm - nextMm, 2);
  const options = [
    nextMm,
    Math.max(least, nextMm + Math.max(offsetMm, LEAST_CHANGE_MM)),
    Math.min(most, nextMm + Math.min(offsetMm, -LEAST_CHANGE_MM)),
  ].filter((mm) => mm >= least && mm <= most);
  return options.length === 0 ? least : leastBy(options, (mm) => Math.abs(mm - widthMm));
}

/** The landing whose sections have these widths. */
export function landingWith(
  { substrate, fab }: Pick<Design, 'substrate' | 'fab'>,
  jack: JackSizes,
  feedMm: number,
  { setBackMm = 0, ...widths }: Widths,
): Landing {
  const { edgeMm, drillMm } = fab;
  const finestMm = Math.max(fab.trackMm, fab.gapMm);
  const tabEndMm = edgeMm + Math.max(LENGTH_MM.tab, finestMm);
  const padEndMm = Math.max(jack.pinLengthMm + FILLET_MM.pastTip, tabEndMm + Math.max(LENGTH_MM.leastPad, finestMm));
  const halfMm = Math.max(feedMm, widths.tabMm, widths.padMm, widths.neckMm) / 2;
  const gapMm = Math.max(GAP_HEIGHTS * substrate.heightMm, leastGapMm(fab)) + setBackMm;
  const innerMm = Math.min(halfMm + gapMm, toLegsMm(jack) - FILLET_MM.insideLeg);
  const viaInsetMm = viaPadMm(fab) / 2 + SPARE_RING_MM;
  return {
    feedMm,
    edgeMm,
    ...widths,
    tabEndMm,
    padEndMm,
    neckEndMm: Math.min(padEndMm + LENGTH_MM.neck, MOST_NECK_END_MM),
    innerMm,
    outerMm: Math.max(jack.flangeMm / 2 + FILLET_MM.outsideLeg, innerMm + 2 * viaInsetMm),
    groundEndMm: Math.max(jack.legLengthMm + FILLET_MM.pastTip, edgeMm + 2 * viaInsetMm),
    drillMm,
    viaInsetMm,
  };
}

/** To the nanometre. */
export function tidied(landing: Landing): Landing {
  const sizes = Object.entries(landing).map(([key, mm]) => [key, rounded(mm, 6)]);
  return Object.fromEntries(sizes) as Landing;
}
