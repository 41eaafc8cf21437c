/**
 * The model of a soldered part: a flat strap from pad centre to pad centre, in series with a lumped R, L and C.
 *
 *   ┌───────┐         ┌───────┐
 *   │   ┌───┼─────────┼───┐   │  ┬
 *   │   ●   │ R  L  C │   ●   │  STRAP_WIDTH_MM
 *   │   └───┼─────────┼───┘   │  ┴
 *   └───────┘         └───────┘
 *
 * The strap stands for the body. It is lossless, and has the body's inductance and its coupling to the copper nearby.
 * The field solver and the openEMS model each mesh it, and the circuit model takes `strapHenries`.
 */

import type { Complex } from '../base/complex.js';
import { MU0_H_PER_M } from '../base/constants.js';
import { asinh, hypot, pow } from '../base/math.js';
import { memoised } from '../base/memo.js';
import type { Stackup } from '../design/types.js';
import { requirePositive, requireStackup } from './limits.js';

const { PI } = Math;

export const STRAP_WIDTH_MM = 0.8;

/** What a part has in series with its strap. */
export interface SeriesRlc {
  ohms: number;
  /** Beyond the strap's own inductance. */
  henries: number;
  /** Infinite for a resistor. */
  farads: number;
}

/** R + jωL + 1/jωC, in ohms. */
export function seriesImpedance({ ohms, henries, farads }: SeriesRlc, hz: number): Complex {
  const omega = 2 * PI * hz;
  return { re: ohms, im: omega * henries - 1 / (omega * farads) };
}

const henriesOver = memoised((heightMm: number, lengthMm: number): number => {
  const [l, w] = [lengthMm, STRAP_WIDTH_MM];
  const self =
    l * asinh(l / w) + ((l * l) / w) * asinh(w / l) + (pow(l, 3) + pow(w, 3) - pow(hypot(l, w), 3)) / (3 * w * w);
  const slices = 32;
  let mutual = 0;
  for (let slice = 0; slice < slices; slice++) {
    const offset = (slice + 0.5) / slices;
    const d = hypot(offset * w, 2 * heightMm);
    mutual += ((2 * (1 - offset)) / slices) * (l * asinh(l / d) - hypot(l, d) + d);
  }
  return ((MU0_H_PER_M * 1e-3) / (2 * PI)) * (self - mutual);
});

/** The strap's partial self-inductance, less its mutual inductance with its image in the ground. */
export function strapHenries(stackup: Stackup, lengthMm: number): number {
  requireStackup(stackup);
  requirePositive("strap's length", lengthMm, 'mm');
  return henriesOver(stackup.heightMm, lengthMm);
}
