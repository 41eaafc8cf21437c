// Kirschning and Jansen's dispersion models, in their symbols: single lines (1982, 1983) and pairs (1984, with the 1985
// corrections). `fn` is frequency times height in GHz·mm. Each factory works out first what does not depend on it.

import { atan, exp, pow } from '../base/math.js';

const { abs, max, min } = Math;

/** A mode's power-current impedance and effective permittivity. */
export interface Mode {
  ohms: number;
  erEff: number;
}

/** ε_eff(f). A pair's even mode scales the constant term by P7, and its odd mode the frequency by P15. */
function permittivity(u: number, er: number): (still: Mode, fn: number, p7: number, p15: number) => number {
  const p1Base = 0.27488 + 0.6315 * u - 0.065683 * exp(-8.7513 * u);
  const p2 = 0.33622 * (1 - exp(-0.03442 * er));
  const p34Base = 0.0363 * exp(-4.6 * u) * (1 + 2.751 * (1 - exp(-pow(er / 15.916, 8))));
  return (still, fn, p7, p15) => {
    const p1 = p1Base + (0.525 * u) / pow(1 + 0.0157 * fn, 20);
    const p34 = p34Base * (1 - exp(-pow(fn / 38.7, 4.97)));
    return er - (er - still.erEff) / (1 + p1 * p2 * pow((p34 + 0.1844 * p7) * fn * p15, 1.5763));
  };
}

/** Z(f) / Z(0), from a single line's ε_eff. A pair's even mode scales er in R4 by Q21, and adds `r8Shift` to R8. */
function impedanceRatio(
  u: number,
  er: number,
  q21: number,
): (stillErEff: number, erEff: number, fn: number, r8Shift: number) => number {
  const r4 = 0.016 + pow(0.0514 * er * q21, 4.524);
  const r7 = 1.206 - 0.3144 * exp(-0.03891 * pow(er, 1.4)) * (1 - exp(-0.267 * pow(u, 7)));
  const r8Rate = 0.004625 * 4.766 * exp(-3.228 * pow(u, 0.641)) * pow(er, 1.674);
  const r9Base = ((5.086 * r4) / (0.3838 + 0.386 * r4)) * exp(-22.2 * pow(u, 1.92)) * saturate(pow(er - 1, 6), 10);
  const r10 = 0.00044 * pow(er, 2.136) + 0.0184;
  const r12 = 1 / (1 + 0.00245 * u * u);
  const r16Rate = 0.0503 * er * er * (1 - exp(-pow(u / 15, 6)));
  return (stillErEff, erEff, fn, r8Shift) => {
    const r8 = 1 + 1.275 * (1 - exp(-r8Rate * pow(fn / 18.365, 2.745))) + r8Shift;
    const r9 = r9Base * saturate(pow(fn / 28.843, 12), 1.2992);
    const r13 = 0.9408 * pow(erEff, r8) - 0.9603;
    const r14 = (0.9408 - r9) * pow(stillErEff, r8) - 0.9603;
    const r15 = 0.707 * r10 * pow(fn / 12.3, 1.097);
    const r16 = 1 + r16Rate * saturate(pow(fn / 19.47, 6), 0.0962);
    const r17 = r7 * (1 - ((1.1241 * r12) / r16) * exp(-0.026 * pow(fn, 1.15656) - r15));
    // As printed, R13 / R14 has a pole at ε_eff = 1.02, which foam substrates reach.
    return pow(1 + max(0, r13 - r14) / max(r14, 0.1), r17);
  };
}

/** Far outside their range, the pair's impedance formulas go negative or grow without limit. */
function bounded(ohms: number, still: Mode): number {
  return min(max(ohms, still.ohms / 2), 4 * still.ohms);
}

function saturate(x: number, rate: number): number {
  return x / (1 + rate * x);
}

export function lineDispersion(still: Mode, u: number, er: number): (fn: number) => Mode {
  const erEffAt = permittivity(u, er);
  const ratioAt = impedanceRatio(u, er, 1);
  return (fn) => {
    const erEff = erEffAt(still, fn, 1, 1);
    return { ohms: still.ohms * ratioAt(still.erEff, erEff, fn, 0), erEff };
  };
}

/** `single` is one of the strips alone: at rest here, and at `fn` in the function returned. */
export function evenDispersion(
  still: Mode,
  stillSingle: Mode,
  u: number,
  g: number,
  er: number,
): (fn: number, single: Mode) => Mode {
  const p5 = 0.334 * exp(-3.3 * pow(er / 15, 3)) + 0.746;
  const p7Rate = 4.069 * p5 * pow(g, 0.479) * exp(-1.347 * pow(g, 0.595) - 0.17 * pow(g, 2.5));
  const q11 = 0.893 * (1 - 0.3 / (1 + 0.7 * (er - 1)));
  const q12Base = 2.121 * exp(-2.87 * g) * pow(g, 0.902);
  const q13 = 1 + 0.038 * pow(er / 8, 5.1);
  const q14 = 1 + 1.203 * saturate(pow(er / 15, 4), 1);
  const q15Rate = (0.41 * pow(u, 2 / q13)) / (0.125 + pow(u, 1.626 / q13));
  const q16Base = 1.887 * exp(-1.5 * pow(g, 0.84)) * pow(g, q14) * (1 + 9 / (1 + 0.403 * (er - 1) ** 2));
  const q17Base = 0.394 * (1 - exp(-1.47 * pow(u / 7, 0.672)));
  const q18 = (0.61 * (1 - exp(-2.13 * pow(u / 8, 1.593)))) / (1 + 6.544 * pow(g, 4.17));
  const q19Base = (0.21 * pow(g, 4)) / ((1 + 0.18 * pow(g, 4.9)) * (1 + 0.1 * u * u));
  const q20Base = q19Base * (0.09 + 1 / (1 + 0.1 * pow(er - 1, 2.7)));
  const q21 = abs(1 - 42.54 * pow(g, 0.133) * exp(-0.812 * g) * saturate(pow(u, 2.5), 0.033));
  const erEffAt = permittivity(u, er);
  const ratioAt = impedanceRatio(u, er, q21);
  return (fn, single) => {
    const q12 = q12Base * saturate(pow(fn / 20, 4.91), q11);
    const q16 = q16Base / (1 + q15Rate * pow(fn / 15, 3));
    const q17 = q17Base * (1 - exp(-4.25 * pow(fn / 20, 1.87)));
    const q20 = q20Base / (1 + pow(fn / 24, 3));
    return {
      ohms: bounded(still.ohms * ratioAt(stillSingle.erEff, single.erEff, fn, q16 + q18 + q20 - q12 - q17), still),
      erEff: erEffAt(still, fn, 1 + p7Rate * exp(-pow(fn / 18, 0.368)), 1),
    };
  };
}

export function oddDispersion(still: Mode, u: number, g: number, er: number): (fn: number, single: Mode) => Mode {
  const x = er - 1;
  const p8 = 0.7168 * (1 + 1.076 / (1 + 0.0576 * x));
  const p9Base = 0.7913 * atan(2.481 * pow(er / 8, 0.946));
  const p10 = 0.242 * pow(x, 0.55);
  const p11Base = 0.6366 * atan(1.263 * pow(u / 3, 1.629));
  const p12Share = 1 / (1 + 1.183 * pow(u, 1.376));
  const p15Base = 0.8928 * exp(((-1.695 * p10) / (0.414 + 1.605 * p10)) * pow(g, 1.092));
  const q28 = (0.149 * pow(x, 3)) / (94.5 + 0.038 * pow(x, 3));
  const q27 = 0.4 * pow(g, 0.84) * (1 + (2.5 * pow(x, 1.5)) / (5 + pow(x, 1.5)));
  const q26 = 30 - 22.2 * saturate(pow(x / 13, 12), 3) - 15.16 / (1 + 0.196 * x * x);
  const q25Base = pow(0.46 * g, 2.2) * 0.3 * (1 + (2.333 * x * x) / (5 + x * x));
  const q24Base = ((2.506 * q28 * pow(u, 0.894)) / (3.575 + pow(u, 0.894))) * pow((1 + 1.3 * u) / 99.25, 4.29);
  const erEffAt = permittivity(u, er);
  return (fn, single) => {
    const p9 = p8 - p9Base * (1 - exp(-pow(fn / 20, 1.424)));
    const p11 = p11Base * (exp(-0.3401 * fn) - 1);
    const p12 = p9 + (1 - p9) * p12Share;
    const p14 = 0.8928 + 0.1072 * (1 - exp(-0.42 * pow(fn / 20, 3.215)));
    const erEff = erEffAt(still, fn, 1, abs(1 - (p15Base * (1 + p11) * p12) / p14));
    const q22 = (0.925 * pow(fn / q26, 1.536)) / (1 + 0.3 * pow(fn / 30, 1.536));
    const q23 = 1 + (0.005 * fn * q27) / ((1 + 0.812 * pow(fn / 15, 1.9)) * (1 + 0.025 * u * u));
    const damping = 1 + q24Base * pow(fn, 4.29) + (q25Base * fn * fn) / (10 + fn * fn);
    const ohms = single.ohms + (still.ohms * pow(erEff / still.erEff, q22) - single.ohms * q23) / damping;
    return { ohms: bounded(ohms, still), erEff };
  };
}
