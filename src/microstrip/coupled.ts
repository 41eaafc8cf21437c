import { DesignError, InputError } from '../base/errors.js';
import { formatNumber } from '../base/format.js';
import { hypot, log } from '../base/math.js';
import type { Stackup } from '../design/types.js';
import { evenDispersion, lineDispersion, oddDispersion, type Mode } from './dispersion.js';
import {
  frequencyWarnings,
  PAIR_GAP,
  PAIR_WIDTH,
  rangeWarnings,
  requireFrequency,
  requirePositive,
  requireStackup,
  stackupWarnings,
} from './limits.js';
import { loaded, pairLoading } from './loading.js';
import { attenuation, gigahertzMm, modeOf, recessionMm } from './mode.js';
import { fallingRoot } from './root.js';
import { mmPerDeg } from './single.js';
import { lineCapacitance, pairCapacitance, type PairCapacitance } from './static.js';

export interface PairAnalysis {
  evenOhms: number;
  oddOhms: number;
  evenErEff: number;
  oddErEff: number;
  evenLossDbPerM: number;
  oddLossDbPerM: number;
  warnings: string[];
}

interface PairModes {
  even: Mode;
  odd: Mode;
}

function pairDispersion(pair: PairCapacitance, u: number, g: number, t: number, er: number): (fn: number) => PairModes {
  const stillSingle = modeOf(lineCapacitance(u, t, er));
  const singleAt = lineDispersion(stillSingle, u, er);
  const evenAt = evenDispersion(modeOf(pair.even), stillSingle, u, g, er);
  const oddAt = oddDispersion(modeOf(pair.odd), u, g, er);
  return (fn) => {
    const single = singleAt(fn);
    return { even: evenAt(fn, single), odd: oddAt(fn, single) };
  };
}

/** For sweeps: solves the cross-section once, and returns its analysis as a cheap function of frequency. */
export function pairModel(stackup: Stackup, widthMm: number, gapMm: number): (frequencyHz: number) => PairAnalysis {
  requireStackup(stackup);
  const { er, heightMm: h, copperMm: t } = stackup;
  const warningsAt = frequencyWarnings(stackup, widthMm, [
    ...rangeWarnings(PAIR_WIDTH, widthMm, h),
    ...rangeWarnings(PAIR_GAP, gapMm, h),
    ...stackupWarnings(stackup, widthMm),
  ]);
  const pair = pairCapacitance(widthMm / h, gapMm / h, t / h, er);
  const d = 2 * recessionMm(stackup, widthMm);
  const receded = pairCapacitance((widthMm - d) / (h + d), (gapMm + d) / (h + d), (t - d) / (h + d), 1);
  const evenLossAt = attenuation(stackup, widthMm, pair.even.air, receded.even.air);
  const oddLossAt = attenuation(stackup, widthMm, pair.odd.air, receded.odd.air);
  const modesAt = pairDispersion(pair, widthMm / h, gapMm / h, t / h, er);
  const loadingAt = pairLoading(stackup, widthMm, gapMm);
  return (frequencyHz) => {
    requireFrequency(frequencyHz);
    const modes = modesAt(gigahertzMm(stackup, frequencyHz));
    const loading = loadingAt(frequencyHz);
    const [even, odd] = [loaded(modes.even, loading.even), loaded(modes.odd, loading.odd)];
    return {
      evenOhms: even.ohms,
      oddOhms: odd.ohms,
      evenErEff: even.erEff,
      oddErEff: odd.erEff,
      evenLossDbPerM: evenLossAt(modes.even, loading.even, frequencyHz),
      oddLossDbPerM: oddLossAt(modes.odd, loading.odd, frequencyHz),
      warnings: warningsAt(frequencyHz),
    };
  };
}

/** Two equal edge-coupled lines, with all the effects that `analyseLine` has. 0 Hz gives the quasi-static values. */
export function analysePair(stackup: Stackup, widthMm: number, gapMm: number, frequencyHz: number): PairAnalysis {
  return pairModel(stackup, widthMm, gapMm)(frequencyHz);
}

/** The inverse of `analysePair`. */
export function pairForOhms(
  stackup: Stackup,
  evenOhms: number,
  oddOhms: number,
  frequencyHz: number,
): { widthMm: number; gapMm: number } {
  requireStackup(stackup);
  requireFrequency(frequencyHz);
  requirePositive('even-mode impedance', evenOhms, 'Ω');
  requirePositive('odd-mode impedance', oddOhms, 'Ω');
  const asked = `${formatNumber(evenOhms, 5)} / ${formatNumber(oddOhms, 5)} Ω`;
  if (oddOhms >= evenOhms) {
    throw new InputError(`The even-mode impedance must be above the odd-mode one, but they are ${asked}.`);
  }
  const { er, heightMm } = stackup;
  const t = stackup.copperMm / heightMm;
  const fn = gigahertzMm(stackup, frequencyHz);
  const modesAt = (u: number, g: number): PairModes => {
    const { even, odd } = pairDispersion(pairCapacitance(u, g, t, er), u, g, t, er)(fn);
    const loading = pairLoading(stackup, u * heightMm, g * heightMm)(frequencyHz);
    return { even: loaded(even, loading.even), odd: loaded(odd, loading.odd) };
  };
  const evenExcess = (u: number, g: number): number => log(modesAt(u, g).even.ohms / evenOhms);
  const [narrowest, widest] = PAIR_WIDTH.usable;
  // Farther apart, the model no longer rises steadily with the gap, and the strips hardly couple.
  const [closest, farthest] = [PAIR_GAP.usable[0], PAIR_GAP.valid[1]];
  if (evenExcess(narrowest, closest) < 0 || evenExcess(widest, farthest) > 0) {
    throw new DesignError(
      `No pair on this substrate has ${asked}: the even mode can have ${formatNumber(modesAt(widest, farthest).even.ohms, 3)} to ` +
        `${formatNumber(modesAt(narrowest, closest).even.ohms, 3)} Ω. Use an impedance in that range, or another permittivity.`,
    );
  }

  // Along the curve of constant even-mode impedance, the odd mode's rises with the gap.
  const widthAt = (g: number): number => fallingRoot((u) => evenExcess(u, g), narrowest, widest);
  const oddOhmsAt = (g: number): number => modesAt(widthAt(g), g).odd.ohms;
  const [least, most] = [widest, narrowest].map((u) => fallingRoot((g) => evenExcess(u, g), closest, farthest));
  const g = fallingRoot((x) => log(oddOhms / oddOhmsAt(x)), least, most);
  const u = widthAt(g);
  const { even, odd } = modesAt(u, g);
  if (hypot(even.ohms / evenOhms - 1, odd.ohms / oddOhms - 1) < 1e-9) {
    return { widthMm: u * heightMm, gapMm: g * heightMm };
  }
  throw new DesignError(
    `No pair on this substrate has ${asked}. With that even mode, gaps from ${formatNumber(least * heightMm, 3)} to ` +
      `${formatNumber(most * heightMm, 3)} mm give the odd mode ${formatNumber(oddOhmsAt(least), 3)} to ${formatNumber(oddOhmsAt(most), 3)} Ω. ` +
      `Use ${odd.ohms > oddOhms ? 'looser' : 'tighter'} coupling.`,
  );
}

/** The length of one degree of the two modes' mean electrical length. */
export function pairMmPerDeg(pair: Pick<PairAnalysis, 'evenErEff' | 'oddErEff'>, frequencyHz: number): number {
  return mmPerDeg(((Math.sqrt(pair.evenErEff) + Math.sqrt(pair.oddErEff)) / 2) ** 2, frequencyHz);
}
