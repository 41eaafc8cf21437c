// What a search looks for. Each wish is a penalty on the logarithm of the area, so that size decides between equals.

import { yieldAimOf } from '../../design/spec.js';
import type { Design } from '../../design/types.js';
import type { Option } from './pool.js';

export interface Wish {
  /** Never below 0. */
  penalty(option: Option): number;
  /** The most that one of an option's variants is expected to take off that. */
  slack(option: Option): number;
  /** What a floor plan with no headroom pays beside one with all of it. */
  tightness: number;
}

/** A rough yield may be this many points under the aim for nothing. Each further point counts as much as 28% of area. */
const SHORTFALL = { freePoints: 3, perPoint: 0.25 };
/** Tuning can widen the ideal circuit's band by about this factor. */
const BAND_GAIN = 1.25;
/** A capacitor that is not stocked must be tuned to a distant one that is. */
const SCARCITY = 0.12;
/** A figure that is aimed at counts by this power: 3.5% of it is worth twice the area. */
const AIMED_POWER = 20;
/** So that each figure's logarithm is positive: under these, there is nothing to gain. */
const LEAST = { lossDb: 0.001, lostPercent: 0.5 };
const WIDEST_PERCENT = 200;

function shortfallOf({ design: { spec }, rough, bandwidthPercent }: Option): number {
  const points = Math.max(0, yieldAimOf(spec) - SHORTFALL.freePoints - rough().yieldPercent);
  const narrowness = spec.bandwidthPercent && spec.bandwidthPercent / (BAND_GAIN * Math.max(1, bandwidthPercent()));
  return SHORTFALL.perPoint * points + AIMED_POWER * Math.log(Math.max(1, narrowness ?? 1));
}

/** Promises the yield, and then is least in `figure`. `caution`, from 0 to 1, is what counts of the doubt that it can be tuned. */
function wishFor(figure: (option: Option) => number, slack: number, caution: number): Wish {
  return {
    penalty: (option) =>
      figure(option) + shortfallOf(option) + caution * option.scheme.doubt + (option.scheme.isScarce ? SCARCITY : 0),
    slack: (option) => slack + shortfallOf(option) / 2 + (caution * option.scheme.doubt) / 2,
    tightness: 0.06 + caution,
  };
}

const lossOf = ({ rough }: Option): number => Math.log(Math.max(1, rough().lossDb / LEAST.lossDb));

/** The wish of each aim. */
export const WISHES: Record<Design['optimize'], (caution: number) => Wish> = {
  size: (caution) => wishFor(() => 0, 0, caution),
  loss: (caution) => wishFor((option) => AIMED_POWER * lossOf(option), 2, Math.max(caution, 0.5)),
  yield: (caution) =>
    wishFor(({ rough }) => 2 * Math.log(1 + (100 - rough().yieldPercent) / LEAST.lostPercent), 1, Math.max(caution, 1)),
  bandwidth: (caution) =>
    wishFor(
      ({ bandwidthPercent }) => AIMED_POWER * Math.log(WIDEST_PERCENT / Math.max(1, bandwidthPercent())),
      2,
      Math.max(caution, 0.5),
    ),
};

/** Between the ends of the front: half the loss is worth four times the area, and no part is worth any area. */
export const BALANCED = wishFor((option) => 2 * lossOf(option), 0.2, 0.05);
export const FEWEST_PARTS = wishFor(({ scheme }) => AIMED_POWER * scheme.parts, 0, 0.05);

/** The smallest, whatever its yield. */
export const SMALLEST: Wish = { penalty: ({ rough }) => (rough().meetsSpec ? 0 : 10), slack: () => 0, tightness: 0.06 };

/** Preferred values are laid out with all the room that there is, whatever they promise. */
export const ROOMIEST: Wish = { penalty: ({ scheme }) => scheme.doubt, slack: () => 100, tightness: 100 };
