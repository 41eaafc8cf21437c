import { LIGHT_M_PER_S } from '../base/constants.js';
import { DesignError } from '../base/errors.js';
import { formatNumber } from '../base/format.js';
import { log } from '../base/math.js';
import type { Stackup } from '../design/types.js';
import { lineDispersion, type Mode } from './dispersion.js';
import {
  frequencyWarnings,
  LINE_WIDTH,
  rangeWarnings,
  requireFrequency,
  requirePositive,
  requireStackup,
  stackupWarnings,
} from './limits.js';
import { lineLoading, loaded } from './loading.js';
import { attenuation, gigahertzMm, modeOf, recessionMm } from './mode.js';
import { fallingRoot } from './root.js';
import { lineCapacitance } from './static.js';

export interface LineAnalysis {
  ohms: number;
  erEff: number;
  lossDbPerM: number;
  warnings: string[];
}

/** For sweeps: solves the cross-section once, and returns its analysis as a cheap function of frequency. */
export function lineModel(stackup: Stackup, widthMm: number): (frequencyHz: number) => LineAnalysis {
  requireStackup(stackup);
  const { er, heightMm: h, copperMm: t } = stackup;
  const warningsAt = frequencyWarnings(stackup, widthMm, [
    ...rangeWarnings(LINE_WIDTH, widthMm, h),
    ...stackupWarnings(stackup, widthMm),
  ]);
  const capacitance = lineCapacitance(widthMm / h, t / h, er);
  const d = 2 * recessionMm(stackup, widthMm);
  const receded = lineCapacitance((widthMm - d) / (h + d), (t - d) / (h + d), 1);
  const lossAt = attenuation(stackup, widthMm, capacitance.air, receded.air);
  const modeAt = lineDispersion(modeOf(capacitance), widthMm / h, er);
  const loadingAt = lineLoading(stackup, widthMm);
  return (frequencyHz) => {
    requireFrequency(frequencyHz);
    const mode = modeAt(gigahertzMm(stackup, frequencyHz));
    const loading = loadingAt(frequencyHz);
    const { ohms, erEff } = loaded(mode, loading);
    return {
      ohms,
      erEff,
      lossDbPerM: lossAt(mode, loading, frequencyHz),
      warnings: warningsAt(frequencyHz),
    };
  };
}

/** A single microstrip line, with copper thickness, finish, roughness, dispersion and loss. 0 Hz gives the quasi-static values. */
export function analyseLine(stackup: Stackup, widthMm: number, frequencyHz: number): LineAnalysis {
  return lineModel(stackup, widthMm)(frequencyHz);
}

/** The inverse of `analyseLine`. */
export function widthForOhms(stackup: Stackup, ohms: number, frequencyHz: number): number {
  requireStackup(stackup);
  requireFrequency(frequencyHz);
  requirePositive('impedance', ohms, 'Ω');
  const { er, heightMm, copperMm } = stackup;
  const fn = gigahertzMm(stackup, frequencyHz);
  const modeAt = (u: number): Mode =>
    loaded(
      lineDispersion(modeOf(lineCapacitance(u, copperMm / heightMm, er)), u, er)(fn),
      lineLoading(stackup, u * heightMm)(frequencyHz),
    );
  const [narrowest, widest] = LINE_WIDTH.usable;
  const u = fallingRoot((x) => log(modeAt(x).ohms / ohms), narrowest, widest);
  if (Math.abs(modeAt(u).ohms / ohms - 1) < 1e-9) return u * heightMm;
  throw new DesignError(
    `No line on this substrate has ${formatNumber(ohms, 3)} Ω. Widths from ${formatNumber(widest * heightMm, 3)} down to ` +
      `${formatNumber(narrowest * heightMm, 3)} mm give ${formatNumber(modeAt(widest).ohms, 3)} to ${formatNumber(modeAt(narrowest).ohms, 3)} Ω.`,
    `Use an impedance in that range, or a substrate of ${u < 1 ? 'lower' : 'higher'} permittivity.`,
  );
}

/** The length of one electrical degree. */
export function mmPerDeg(erEff: number, frequencyHz: number): number {
  requirePositive('frequency', frequencyHz, 'Hz');
  return (LIGHT_M_PER_S * 1e3) / (360 * frequencyHz * Math.sqrt(erEff));
}
