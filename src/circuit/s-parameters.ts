import { RAD_PER_DEG } from '../constants.js';
import { InputError } from '../errors.js';
import type { SParameters } from './types.js';

export interface Complex {
  re: number;
  im: number;
}

/** Stands for a perfect null, which JSON and plots cannot hold as −∞ dB. */
const LEAST_MAGNITUDE = 1e-15;
/** How far outside a sweep, as a fraction, a frequency may lie through rounding alone. */
const ROUNDING = 1e-9;
/** A lead of less than this is rounding, not a lag of nearly 360°. */
const NO_LAG_DEG = 1e-9;

export function emptySParameters(ports: number, referenceOhms: number, frequenciesHz: number[]): SParameters {
  const size = frequenciesHz.length * ports * ports;
  return { ports, referenceOhms, frequenciesHz, re: new Float64Array(size), im: new Float64Array(size) };
}

/** S(row, column) at the `k`th frequency. All three count from 0, so S21 is `entry(s, k, 1, 0)`. */
export function entry(s: SParameters, k: number, row: number, column: number): Complex {
  const index = (k * s.ports + row) * s.ports + column;
  return { re: s.re[index], im: s.im[index] };
}

/** S(row, column) at every frequency. */
export function trace(s: SParameters, row: number, column: number): Complex[] {
  return s.frequenciesHz.map((_, k) => entry(s, k, row, column));
}

export function magnitude({ re, im }: Complex): number {
  return Math.sqrt(re * re + im * im);
}

export function dB(value: Complex): number {
  return 20 * Math.log10(Math.max(magnitude(value), LEAST_MAGNITUDE));
}

export function phaseDeg({ re, im }: Complex): number {
  return Math.atan2(im, re) / RAD_PER_DEG;
}

/** The same angle, from −180° to 180°. */
export function wrapDeg(deg: number): number {
  return deg - 360 * Math.round(deg / 360);
}

/** How far a transmission lags, from 0° up to 360°. */
export function delayDeg(value: Complex): number {
  return Math.max(0, ((360 + NO_LAG_DEG - phaseDeg(value)) % 360) - NO_LAG_DEG);
}

/** A transmission's phase along a sweep, without jumps. It starts from a lag of less than 360°. */
export function laggingPhaseDeg(values: Complex[]): number[] {
  let deg = -delayDeg(values[0]);
  return values.map((value) => (deg += wrapDeg(phaseDeg(value) - deg)));
}

/** Evenly spaced frequencies, both ends included. */
export function linearSweep(fromHz: number, toHz: number, points: number): number[] {
  if (points === 1) return [fromHz];
  return Array.from({ length: points }, (_, k) => fromHz + ((toHz - fromHz) * k) / (points - 1));
}

/** The index of the last frequency at or below `hz`, and how far `hz` lies towards the next. */
function locate(frequenciesHz: number[], hz: number): [k: number, fraction: number] {
  let [low, high] = [0, frequenciesHz.length - 1];
  if (!(hz >= frequenciesHz[low] * (1 - ROUNDING) && hz <= frequenciesHz[high] * (1 + ROUNDING))) {
    const [at, from, to] = [hz, frequenciesHz[low], frequenciesHz[high]].map((value) => value / 1e6);
    throw new InputError(`The sweep runs from ${from} to ${to} MHz and leaves out ${at} MHz. Sweep across it.`);
  }
  if (hz >= frequenciesHz[high]) return [high, 0];
  if (hz <= frequenciesHz[low]) return [low, 0];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (frequenciesHz[middle] <= hz) low = middle;
    else high = middle;
  }
  return [low, (hz - frequenciesHz[low]) / (frequenciesHz[high] - frequenciesHz[low])];
}

/** An ascending sweep at other frequencies within it, linear in the real and imaginary parts. */
export function interpolate(s: SParameters, frequenciesHz: number[]): SParameters {
  const result = emptySParameters(s.ports, s.referenceOhms, frequenciesHz);
  const size = s.ports ** 2;
  frequenciesHz.forEach((hz, target) => {
    const [k, fraction] = locate(s.frequenciesHz, hz);
    const [below, above] = [k * size, (fraction > 0 ? k + 1 : k) * size];
    for (let i = 0; i < size; i++) {
      result.re[target * size + i] = s.re[below + i] + fraction * (s.re[above + i] - s.re[below + i]);
      result.im[target * size + i] = s.im[below + i] + fraction * (s.im[above + i] - s.im[below + i]);
    }
  });
  return result;
}
