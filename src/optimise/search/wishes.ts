// What a search looks for. Each wish is a penalty on the logarithm of the area, so that size decides between equals.

import { log } from '../../base/math.js';
import { yieldAimOf } from '../../design/spec.js';
import type { Design } from '../../design/types.js';
import type { Option } from './pool.js';

export interface Wish {
  /** What an option pays for the figure that is wished for, which is quick to find. */
  figure(option: Option): number;
  /** What it pays for the chance that it will not do. It is never below 0. */
  risk(option: Option): number;
  /** The most that one of an option's variants is expected to take off its figure and its rough area. */
  slack: number;
  /** The most of an option's risk that is held against its variants. */
  mostVariantRisk: number;
  /** An option gets a floor plan if it might win by taking this share of the area that others suggest for it. */
  hopedShare: number;
  /** How many options get floor plans before one is picked, and the headrooms of those plans, tightest first. */
  mostRivals: number;
  headrooms: number[];
  /** What a floor plan with no headroom pays beside one with all of it. */
  tightness: number;
}

/** A rough yield may be this many points under the aim for nothing. Each further point counts as much as 28% of area. */
const SHORTFALL = { freePoints: 3, perPoint: 0.25 };
/** A search for a smaller board than one that will do lets it be this many more. */
const DARING_POINTS = 10;
/** Tuning can widen the ideal circuit's band by about this factor. */
const BAND_GAIN = 1.25;
/** A capacitor that is not stocked must be tuned to a distant one that is. */
const SCARCITY = 0.12;
/** A compact plan grows by about this share as its lengths are fitted, and a textbook one does not. */
const ADJUSTMENT = 0.08;
/** A figure that is aimed at counts by this power: 3.5% of it is worth twice the area. */
const AIMED_POWER = 20;
/** Under these, there is nothing to gain. */
const LEAST = { lossDb: 0.001, lostPercent: 0.5 };
/** A floor plan with no headroom must be this much smaller than one with all of it. */
const LEAST_TIGHTNESS = 0.05;

function shortfallOf({ design: { spec }, rough, bandwidthPercent }: Option): number {
  const points = Math.max(0, yieldAimOf(spec) - SHORTFALL.freePoints - rough().yieldPercent);
  const narrowness = spec.bandwidthPercent && spec.bandwidthPercent / (BAND_GAIN * Math.max(1, bandwidthPercent()));
  return SHORTFALL.perPoint * points + AIMED_POWER * log(Math.max(1, narrowness ?? 1));
}

/** Promises the yield, and then is least in `figure`. `caution`, from 0 up, is what counts of the doubt that it can be tuned. */
function wishFor(figure: Wish['figure'], slack: number, caution: number): Wish {
  return {
    ...{ figure, slack, tightness: LEAST_TIGHTNESS + caution },
    ...{ mostVariantRisk: 0.2, hopedShare: 0.75, mostRivals: 10, headrooms: [0, 0.4, 1] },
    risk: (option) =>
      shortfallOf(option) +
      caution * option.scheme.doubt +
      (option.scheme.isScarce ? SCARCITY : 0) +
      (option.scheme.isAdjustable ? ADJUSTMENT : 0),
  };
}

function logLossOf({ lossDb }: Option): number {
  return log(lossDb() + LEAST.lossDb);
}

/** The wish of each aim. */
export const WISHES: Record<Design['optimize'], (caution: number) => Wish> = {
  size: (caution) => wishFor(() => 0, 0.1, caution),
  loss: (caution) => wishFor((option) => AIMED_POWER * logLossOf(option), 0.5, Math.max(caution, 0.5)),
  yield(caution) {
    const wish = wishFor(() => 0, 0.1, Math.max(caution, 1));
    const lost = ({ rough }: Option): number => 2 * log(1 + (100 - rough().yieldPercent) / LEAST.lostPercent);
    return { ...wish, risk: (option) => wish.risk(option) + lost(option) };
  },
  bandwidth: (caution) =>
    wishFor(({ bandwidthPercent }) => -AIMED_POWER * log(1 + bandwidthPercent()), 1.5, Math.max(caution, 0.5)),
};

/** Between the ends of the front, where half the loss is worth four times the area. */
export const BALANCED = wishFor((option) => 2 * logLossOf(option), 0, 0.05);
export const FEWEST_PARTS = wishFor(({ scheme }) => AIMED_POWER * scheme.parts, 0, 0.05);

/** Once a board will do: any that is smaller, and is not far from promising the yield. */
export const DARING: Wish = {
  ...wishFor(() => 0, 0.1, 0),
  risk: (option) => Math.max(0, shortfallOf(option) - SHORTFALL.perPoint * DARING_POINTS),
  hopedShare: 0.55,
  mostRivals: 24,
};

/** The smallest that meets the spec, whatever its yield. */
export const SMALLEST: Wish = { ...wishFor(() => 0, 0, 0), risk: ({ rough }) => (rough().meetsSpec ? 0 : AIMED_POWER) };

/** Preferred values are laid out with as much room as there is, whatever they promise. */
export const AS_PREFERRED: Wish[] = [1, 0.6, 0.3, 0].map((headroom) => ({
  ...wishFor(({ scheme }) => scheme.doubt, 100, 0),
  risk: () => 0,
  headrooms: [headroom],
}));
