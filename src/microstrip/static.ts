// Quasi-static cross-sections. Width u, gap g and copper thickness t are in units of the substrate's height.

import { exp, log, pow, tanh } from '../base/math.js';
import { memoised } from '../base/memo.js';

const { sqrt, E, PI } = Math;

/** One strip's capacitance per unit length over ε0, in one mode: with the dielectric taken away, and with it. */
export interface Capacitance {
  air: number;
  filled: number;
}

export interface PairCapacitance {
  even: Capacitance;
  odd: Capacitance;
}

/** Hammerstad and Jensen (1980), a thin strip in air. */
function thinAir(u: number): number {
  const f = 6 + (2 * PI - 6) * exp(-pow(30.666 / u, 0.7528));
  return (2 * PI) / log(f / u + sqrt(1 + 4 / (u * u)));
}

/** Hammerstad and Jensen (1980), a thin strip. */
function thinErEff(u: number, er: number): number {
  const a = 1 + log((pow(u, 4) + (u / 52) ** 2) / (pow(u, 4) + 0.432)) / 49 + log(1 + pow(u / 18.1, 3)) / 18.7;
  const b = 0.564 * pow((er - 0.9) / (er + 3), 0.053);
  return (er + 1) / 2 + ((er - 1) / 2) * pow(1 + 10 / u, -a * b);
}

/** Kirschning and Jansen (1984), thin strips. */
function thinPair(u: number, g: number, er: number): PairCapacitance {
  const q1 = 0.8695 * pow(u, 0.194);
  const q2 = 1 + 0.7519 * g + 0.189 * pow(g, 2.31);
  const q3 = 0.1975 + pow(16.6 + pow(8.4 / g, 6), -0.387) + log(pow(g, 10) / (1 + pow(g / 3.4, 10))) / 241;
  const q4 = (2 * q1) / q2 / (exp(-g) * pow(u, q3) + (2 - exp(-g)) * pow(u, -q3));
  const q5 = 1.794 + 1.14 * log(1 + 0.638 / (g + 0.517 * pow(g, 2.43)));
  const q6 = 0.2305 + log(pow(g, 10) / (1 + pow(g / 5.8, 10))) / 281.3 + log(1 + 0.598 * pow(g, 1.154)) / 5.1;
  const q7 = (10 + 190 * g * g) / (1 + 82.3 * pow(g, 3));
  const q8 = exp(-6.5 - 0.95 * log(g) - pow(g / 0.15, 5));
  const q9 = log(q7) * (q8 + 1 / 16.5);
  const q10 = q4 - (q5 / q2) * pow(u, q6 * pow(u, -q9));

  const erEff = thinErEff(u, er);
  const evenErEff = thinErEff((u * (20 + g * g)) / (10 + g * g) + g * exp(-g), er);
  const ao = 0.7287 * (erEff - (er + 1) / 2) * (1 - exp(-0.179 * u));
  const bo = (0.747 * er) / (0.15 + er);
  const co = bo - (bo - 0.207) * exp(-0.414 * u);
  const dO = 0.593 + 0.694 * exp(-0.562 * u);
  const oddErEff = erEff + ((er + 1) / 2 + ao - erEff) * exp(-co * pow(g, dO));

  // As printed, the odd mode's impedance dips 1% below a field solution around u = 0.14, g = 0.2. This lifts the dip.
  const dip = 0.006 * exp(-2 * (log(u / 0.14) ** 2 + log(g / 0.2) ** 2));
  const air = thinAir(u);
  const [evenAir, oddAir] = [air - q4, (air - q10) * (1 - dip)];
  return {
    even: { air: evenAir, filled: evenAir * evenErEff },
    odd: { air: oddAir, filled: oddAir * oddErEff },
  };
}

// Thickness is added as capacitance, not as width, because the side walls stand in air: the usual equivalent width
// credits them with the dielectric, and knows nothing of the gap. The constants from here on were fitted to boundary-element
// solutions over 0.1 ≤ u ≤ 10, 0.035 ≤ g ≤ 10, t ≤ 0.25 and er ≤ 10.2.

function contrast(er: number): number {
  return (er - 1) / (er + 1);
}

/** What thickness adds to a lone strip. In air this is Hammerstad and Jensen's widening. */
function thickening(u: number, t: number, er: number): Capacitance {
  if (t < 1e-12) return { air: 0, filled: 0 };
  const wider = (t / PI) * log(1 + ((4 * E) / t) * tanh(sqrt(6.517 * u)) ** 2);
  const air = thinAir(u + wider) - thinAir(u);
  return { air, filled: air * (1 + 0.58 * contrast(er)) };
}

export const lineCapacitance = memoised((u: number, t: number, er: number): Readonly<Capacitance> => {
  const air = thinAir(u);
  const added = thickening(u, t, er);
  return { air: air + added.air, filled: air * thinErEff(u, er) + added.filled };
});

export function pairCapacitance(u: number, g: number, t: number, er: number): PairCapacitance {
  const { even, odd } = thinPair(u, g, er);
  const added = thickening(u, t, er);
  const k = contrast(er);
  // The even mode has no field in a narrow gap, so it gains one edge's worth, and the other's as the gap opens.
  const shielded = 1 - 0.447 * pow(u, 0.043);
  const opening = g / (2.122 * pow(u, 0.283));
  const evenShare = (scale: number): number => 1 - shielded / (1 + pow(opening * scale, 1.595));
  // The odd mode gains both edges, the inner one crowded, and the plate capacitor between a side wall and the mid-plane.
  const oddShare = 1 + (0.128 * pow(u, -0.076)) / (g + 3.18 * t + 0.018);
  const wall = (scale: number): number => (2 * t) / g / (1 + pow((g * scale) / 2.63, 1.34));
  return {
    even: {
      air: even.air + added.air * evenShare(1),
      filled: even.filled + added.filled * evenShare(1 + 0.664 * k),
    },
    odd: {
      air: odd.air + added.air * oddShare + wall(1),
      filled: odd.filled + added.filled * oddShare + wall(1 + 1.305 * k),
    },
  };
}
