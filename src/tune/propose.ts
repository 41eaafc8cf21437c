import { sweep } from '../circuit/network.js';
import type { Design } from '../design/types.js';
import { networkOf } from '../layout/network.js';
import {
  frameCrowdingMm,
  frameSizes,
  leastRoom,
  oversizeMm,
  placeFrame,
  type Layout,
  type Site,
} from '../layout/place/frame.js';
import type { Limits } from '../layout/plan/floor-plan.js';
import { goalFrequencies, goalResiduals } from './goals.js';
import { turn, type Knob } from './knobs.js';
import { leastSquares, type Bounds, type Fit } from './least-squares.js';
import { predict, type Correction } from './surrogate.js';

/** What a stride from the nominal board, a stride from the last one, and a millimetre of crowding count, in spec limits. */
const WEIGHT = { nominal: 0.03, last: 0.06, crowding: 60 };
/** A penalty lets a limit be crossed by a little, so the limits are drawn in by this. */
const PENALTY_MARGIN_MM = 0.012;
/** A band that the spec asks for may sit this many percent off the design frequency. */
const BAND_SHIFT_PERCENT: Bounds = { least: -5, most: 5 };

/** A nominal layout and all that may be done to it. */
export interface Problem {
  design: Design;
  site: Site;
  nominal: Layout;
  limits: Limits;
  knobs: Knob[];
}

/** By how much a layout lacks room or is too big, with `marginMm` to spare. */
export function misfitsMm({ site, limits }: Problem, layout: Layout, marginMm: number): number[] {
  const clearanceMm = leastRoom(site).clearanceMm + marginMm;
  const frame = placeFrame(site, layout, { clearanceMm, headroom: 0 });
  const { armsMm, occupiedMm } = frameSizes(frame);
  return [
    frameCrowdingMm(frame, clearanceMm),
    oversizeMm([armsMm[0] + marginMm, armsMm[1] + marginMm], limits.maxArmsMm),
    oversizeMm([occupiedMm[0] + marginMm, occupiedMm[1] + marginMm], limits.maxSizeMm),
  ];
}

/** The settings of a capacitor's knob for the stock values either side of `strides`. */
function stockAround({ stock = [], nominal, stride }: Knob, strides: number): number[] {
  const settings = stock.map(({ farads }) => (farads - nominal) / stride);
  const near = [settings.findLast((setting) => setting <= strides), settings.find((setting) => setting > strides)];
  return near.filter((setting) => setting !== undefined);
}

/**
 * The knob settings that the corrected circuit model expects to be best, with capacitors that can be bought.
 * `caution` above 1 keeps them nearer the last solved board.
 */
export function propose(problem: Problem, correction: Correction, caution: number): number[] {
  const { design, site, nominal, knobs } = problem;
  const residualsAt = ([shiftPercent, ...strides]: number[]): number[] => {
    const layout = turn(design, nominal, knobs, strides);
    const guide = sweep(networkOf(design, site, placeFrame(site, layout)), goalFrequencies(design, shiftPercent / 100));
    return [
      ...goalResiduals(design, predict(correction, strides, guide)),
      ...misfitsMm(problem, layout, PENALTY_MARGIN_MM).map((mm) => WEIGHT.crowding * mm),
      ...strides.map((stride) => WEIGHT.nominal * stride),
      ...strides.map((stride, index) => caution * WEIGHT.last * (stride - correction.strides[index])),
    ];
  };

  let bounds: Bounds[] = [
    design.spec.bandwidthPercent === undefined ? { least: 0, most: 0 } : BAND_SHIFT_PERCENT,
    ...knobs,
  ];
  let fit = leastSquares(residualsAt, [0, ...correction.strides], bounds);
  // Each capacitor in turn is fixed at the better of its two neighbours in stock, and the rest make up for it.
  knobs.forEach((knob, index) => {
    if (!knob.stock) return;
    const trials = stockAround(knob, fit.x[index + 1]).map((setting): [Fit, Bounds[]] => {
      const fixed = bounds.with(index + 1, { least: setting, most: setting });
      return [leastSquares(residualsAt, fit.x, fixed), fixed];
    });
    [fit, bounds] = trials.reduce((best, trial) => (trial[0].cost < best[0].cost ? trial : best));
  });
  return fit.x.slice(1);
}
