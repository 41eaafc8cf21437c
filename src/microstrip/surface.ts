// Surface impedances in Ω per square, for time as exp(jωt) and copper that is several skin depths thick.
// docs/internals/line-models.md has the sources, and the measurements that they were checked against.

import { minus, over, plus, scaled, squareRoot, times, ZERO, type Complex } from '../base/complex.js';
import { COPPER_S_PER_M, MU0_H_PER_M } from '../base/constants.js';
import { atan, atan2, cos, exp, log1p, sin } from '../base/math.js';
import type { Stackup } from '../design/types.js';

const { sqrt, PI } = Math;
const ONE: Complex = { re: 1, im: 0 };

/** A value for each kind of face. */
export interface Faces<Value> {
  /** A line's top and sides, which take the finish. */
  exposed: Value;
  /** Its underside and the ground's face, which lie against the dielectric and are rough. */
  bonded: Value;
}

/** A relative permeability that falls from `low` to `high` through a resonance. `damping` is a share of `hz`. */
export interface Resonance {
  low: number;
  high: number;
  hz: number;
  damping: number;
}

/** A plated metal. It is not magnetic unless it has a `permeability`. */
export interface Layer {
  thicknessM: number;
  ohmMetres: number;
  permeability?: Resonance;
}

/**
 * ENIG, from the copper outwards: nickel-phosphorus, then gold. The thicknesses are typical of IPC-4552. The resonance's
 * frequency and damping are Shlepnev and McMorrow's (2011). Its strength and the nickel's resistivity are fitted to the
 * lines of Schafsteller et al. (2023), from 1 to 10 GHz.
 */
export const ENIG: Layer[] = [
  { thicknessM: 4.5e-6, ohmMetres: 1e-6, permeability: { low: 1.1, high: 1, hz: 2.6e9, damping: 0.18 } },
  { thicknessM: 0.075e-6, ohmMetres: 2.44e-8 },
];

/** Smooth copper's surface resistance. Its reactance is the same. */
export function skinOhms(hz: number): number {
  return sqrt((PI * hz * MU0_H_PER_M) / COPPER_S_PER_M);
}

/** The Landau–Lifshitz form, as Shlepnev and McMorrow (2011) use it for plated nickel. */
export function permeabilityAt({ low, high, hz: resonanceHz, damping }: Resonance, hz: number): Complex {
  const x = hz / resonanceHz;
  const shape = over({ re: 1, im: damping * x }, { re: 1 - x * x, im: 2 * damping * x });
  return { re: high + (low - high) * shape.re, im: (low - high) * shape.im };
}

/** Smooth copper under `layers`, innermost first. Each is a length of transmission line, loaded by what is below it. */
export function platedImpedance(layers: Layer[], hz: number): Complex {
  const copper = skinOhms(hz);
  return layers.reduce(
    (below, { thicknessM, ohmMetres, permeability }) => {
      const mu = permeability ? permeabilityAt(permeability, hz) : ONE;
      const gamma = squareRoot(times(mu, { re: 0, im: (2 * PI * hz * MU0_H_PER_M) / ohmMetres }));
      const own = scaled(gamma, ohmMetres);
      const [decay, radians] = [exp(-2 * gamma.re * thicknessM), -2 * gamma.im * thicknessM];
      const roundTrip = { re: decay * cos(radians), im: decay * sin(radians) };
      const echo = times(over(minus(below, own), plus(below, own)), roundTrip);
      return times(own, over(plus(ONE, echo), minus(ONE, echo)));
    },
    { re: copper, im: copper },
  );
}

/**
 * Copper with an RMS roughness Δ. The resistance has Hammerstad's factor 1 + (2/π) atan x, where x = 1.4 (Δ/δ)², and the
 * reactance is the one that causality then demands (Dmitriev-Zdorov, Simonovich and Kochikov, 2018). With s = jx,
 *
 *   Z / Z_smooth = 1 + (2/π) [ln(1 + √s) − ½ ln(1 + s) + atan √s]
 *
 * The factor stops at 2, so it understates the loss once Δ is over about two skin depths δ.
 */
export function roughImpedance(roughnessMm: number, hz: number): Complex {
  const smooth = skinOhms(hz);
  const x = 1.4 * (roughnessMm * 1e-3 * smooth * COPPER_S_PER_M) ** 2;
  const root = sqrt(2 * x);
  // The real and imaginary parts of (1 + j) times the bracket.
  const resistive = atan(x);
  const reactive = log1p((2 * root) / (1 - root + x)) / 2 + atan2(root, 1 - x) - resistive;
  return { re: smooth * (1 + (2 / PI) * resistive), im: smooth * (1 + (2 / PI) * reactive) };
}

/** OSP is an insulating film, and immersion silver conducts as copper does, so only ENIG counts as a plating. */
export function isPlainCopper({ copperMm, finish, roughnessMm }: Stackup): boolean {
  return copperMm === 0 || (finish !== 'enig' && !roughnessMm);
}

/** What the finish and the roughness add to smooth copper's surface impedance. */
export function excessImpedance({ finish, roughnessMm }: Stackup, hz: number): Faces<Complex> {
  const ohms = skinOhms(hz);
  const smooth = { re: ohms, im: ohms };
  return {
    exposed: finish === 'enig' ? minus(platedImpedance(ENIG, hz), smooth) : ZERO,
    bonded: roughnessMm ? minus(roughImpedance(roughnessMm, hz), smooth) : ZERO,
  };
}
