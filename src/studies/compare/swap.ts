import { log } from '../../base/math.js';
import { gradesToOrder, isStocked } from '../../board/stock.js';
import { figuresOf, type Figures } from '../../circuit/figures.js';
import { worstErrors, type Target } from '../../circuit/goals.js';
import { interpolate, type SParameters } from '../../circuit/s-parameters.js';
import { checkSpec, meetsAll, worstShare, type SpecCheck } from '../../circuit/spec.js';
import { difference, smoothed, weightedSum } from '../../circuit/transforms.js';
import type { CapacitorValue } from '../../design/part-types.js';
import type { Spec } from '../../design/types.js';
import { nearestValue } from '../../layout/sizing/capacitor.js';
import { responseOf, type BoardModel, type Offsets } from './board-model.js';

/** How many stock values either way one step of the search looks. */
const WINDOW = 5;
/** A swap that does not meet the spec is worth the soldering only if it leaves this share of the worst error, or less. */
const WORTHWHILE = 0.85;
/** What the model leaves unexplained is averaged this far either way, so that one noisy point does not pick the parts. */
const SMOOTHING = 0.02;
/** Of swaps that do about as well, the one that changes fewer values, and by less, wins. In shares of the spec. */
const EFFORT = { perValue: 0.03, perLogRatio: 0.3 };

/** A value for each group, the worst share of a limit that they give, and that share with the effort added. */
interface Trial {
  values: number[];
  share: number;
  cost: number;
}

export interface Change {
  refs: string[];
  fromFarads: number;
  toFarads: number;
  /** Of the tightest grade in stock, if the series has one. */
  partNumber?: string;
}

export interface Swap {
  changes: Change[];
  /** The measurement, moved by what the model says that the swap does. */
  s: SParameters;
  figures: Figures;
  checks: SpecCheck[];
  meetsSpec: boolean;
}

/**
 * The stock values that bring a measured board nearest to its spec, or nothing if no swap helps. Values that are made
 * but not stocked are advised only if they meet the spec and the stocked ones do not.
 * New parts are taken to err as the old ones do. That holds if the error is the mounting's or the model's, and it makes
 * the advice depend little on whether the laminate or the capacitors were at fault.
 */
export function bestSwap(
  model: BoardModel,
  offsets: Offsets,
  measured: SParameters,
  { target, spec, stock }: { target: Target; spec: Spec; stock: CapacitorValue[] },
): Swap | undefined {
  const { groups } = model;
  const fitted = groups.map(({ farads }) => farads);
  const residue = difference(measured, responseOf(model, offsets, measured.frequenciesHz));
  const systematic = smoothed(residue, SMOOTHING * target.frequencyHz);
  const predictor = (frequenciesHz: number[]): ((values: number[]) => SParameters) => {
    const unexplained = interpolate(systematic, frequenciesHz);
    return (values) => {
      const faradErrors = offsets.faradErrors.map((error, group) => ((1 + error) * values[group]) / fitted[group] - 1);
      return weightedSum([responseOf(model, { ...offsets, faradErrors }, frequenciesHz), unexplained], [1, 1]);
    };
  };
  const held = predictor(target.heldHz);
  const shareOf = (values: number[]): number => worstShare(checkSpec(worstErrors(target.goals, held(values)), spec));
  const round = (offered: CapacitorValue[], farads: number): number[] => {
    const at = offered.indexOf(nearestValue(offered, farads));
    return [farads, ...offered.slice(Math.max(0, at - WINDOW), at + WINDOW + 1).map((value) => value.farads)];
  };

  // Two values at a time, because raising one while lowering another is often the only way down.
  const pairs = groups.flatMap((_, a) => groups.flatMap((_, b) => (a < b || groups.length === 1 ? [[a, b]] : [])));
  const trial = (values: number[]): Trial => {
    const share = shareOf(values);
    const ratios = values.map((farads, group) => Math.abs(log(farads / fitted[group])));
    const effort = ratios.reduce(
      (sum, ratio) => sum + (ratio > 0 ? EFFORT.perValue : 0) + EFFORT.perLogRatio * ratio,
      0,
    );
    return { values, share, cost: share + effort + (share > 1 ? 1 : 0) };
  };
  const asBuilt = trial(fitted);
  const search = (offered: CapacitorValue[]): Trial => {
    let best = asBuilt;
    for (let before = Infinity; best.cost < before;) {
      before = best.cost;
      for (const [a, b] of pairs) {
        const from = best.values;
        for (const values of round(offered, from[a]).flatMap((first) =>
          round(offered, from[b]).map((second) => from.with(a, first).with(b, second)),
        )) {
          const tried = trial(values);
          if (tried.cost < best.cost) best = tried;
        }
      }
    }
    return best;
  };
  const stocked = search(stock.filter(isStocked));
  const made = stocked.share > 1 && !stock.every(isStocked) ? search(stock) : stocked;
  const best = made.share <= 1 ? made : stocked;
  if (best === asBuilt || (best.share > 1 && best.share > WORTHWHILE * asBuilt.share)) return undefined;

  const changes = groups.flatMap(({ refs, farads }, group) => {
    const toFarads = best.values[group];
    const partNumber = gradesToOrder(nearestValue(stock, toFarads))[0]?.partNumber || undefined;
    return toFarads === farads ? [] : [{ refs, fromFarads: farads, toFarads, partNumber }];
  });
  const s = predictor(measured.frequenciesHz)(best.values);
  const figures = figuresOf(s, target);
  const checks = checkSpec(figures, spec);
  return { changes, s, figures, checks, meetsSpec: meetsAll(checks) };
}
