import { COPPER_S_PER_M, FREE_SPACE_OHMS, LIGHT_M_PER_S, MU0_H_PER_M } from '../base/constants.js';
import type { Stackup } from '../design/types.js';
import type { Mode } from './dispersion.js';
import { MAX_GIGAHERTZ_MM } from './limits.js';
import { loaded, type Loading } from './loading.js';
import type { Capacitance } from './static.js';

const { sqrt, LN10, PI } = Math;
const DB_PER_NEPER = 20 / LN10;

export function modeOf({ air, filled }: Capacitance): Mode {
  return { ohms: FREE_SPACE_OHMS / sqrt(air * filled), erEff: filled / air };
}

/** Frequency times height in GHz·mm, the variable of the dispersion models. */
export function gigahertzMm(stackup: Stackup, frequencyHz: number): number {
  return Math.min(frequencyHz * 1e-9 * stackup.heightMm, MAX_GIGAHERTZ_MM);
}

/** How far to let every copper surface recede, for the derivative in Wheeler's rule. */
export function recessionMm(stackup: Stackup, widthMm: number): number {
  return 1e-4 * Math.min(stackup.copperMm, widthMm, stackup.heightMm);
}

/** By the share of the mode's field that is in the dielectric. */
export function dielectricNepersPerM({ er, tanD }: Stackup, erEff: number, frequencyHz: number): number {
  const filling = er > 1 ? (erEff - 1) / (er - 1) : 1;
  return (PI * frequencyHz * er * filling * tanD) / (LIGHT_M_PER_S * sqrt(erEff));
}

/**
 * A mode's loss in dB/m. Smooth copper's skin resistance follows Wheeler's incremental inductance rule, from the air
 * capacitance before and after the copper recedes. With the loading's, it gives way to the DC resistance at low
 * frequencies. `mode` is taken without its loading, whose inductance does not change the filling factor.
 */
export function attenuation(
  stackup: Stackup,
  widthMm: number,
  air: number,
  recededAir: number,
): (mode: Mode, loading: Loading, frequencyHz: number) => number {
  const { copperMm } = stackup;
  const ideal = copperMm === 0;
  const squaresPerM = ideal ? 0 : ((1 / recededAir - 1 / air) * 1e3) / recessionMm(stackup, widthMm);
  const skinSquaredPerHz = (squaresPerM ** 2 * PI * MU0_H_PER_M) / COPPER_S_PER_M;
  const dcSquared = ideal ? 0 : (1e6 / (COPPER_S_PER_M * widthMm * copperMm)) ** 2;
  return (mode, loading, frequencyHz) => {
    const { ohms } = loaded(mode, loading);
    const dielectric = dielectricNepersPerM(stackup, mode.erEff, frequencyHz);
    const smoothSquared = skinSquaredPerHz * frequencyHz;
    const skinSquared = smoothSquared + loading.ohmsPerM * (2 * sqrt(smoothSquared) + loading.ohmsPerM);
    return DB_PER_NEPER * (dielectric * (ohms / mode.ohms) + sqrt(dcSquared + skinSquared) / (2 * ohms));
  };
}
