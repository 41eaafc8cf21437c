import { RAD_PER_DEG } from './constants.js';
import { atan2, cos, log10, pow, sin } from './math.js';

export interface Complex {
  re: number;
  im: number;
}

/** Stands for a perfect null, which JSON and plots cannot hold as −∞ dB. */
const LEAST_MAGNITUDE = 1e-15;

export const ZERO: Complex = { re: 0, im: 0 };
export const ONE: Complex = { re: 1, im: 0 };

export function fromPolar(size: number, deg: number): Complex {
  return { re: size * cos(deg * RAD_PER_DEG), im: size * sin(deg * RAD_PER_DEG) };
}

export function plus(a: Complex, b: Complex): Complex {
  return { re: a.re + b.re, im: a.im + b.im };
}

export function minus(a: Complex, b: Complex): Complex {
  return { re: a.re - b.re, im: a.im - b.im };
}

export function times(a: Complex, b: Complex): Complex {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

export function over(a: Complex, b: Complex): Complex {
  const size = b.re * b.re + b.im * b.im;
  return { re: (a.re * b.re + a.im * b.im) / size, im: (a.im * b.re - a.re * b.im) / size };
}

/** The root with a real part of 0 or more. */
export function squareRoot({ re, im }: Complex): Complex {
  const larger = Math.sqrt((Math.sqrt(re * re + im * im) + Math.abs(re)) / 2);
  if (larger === 0) return ZERO;
  const smaller = im / (2 * larger);
  return re >= 0 ? { re: larger, im: smaller } : { re: Math.abs(smaller), im: im < 0 ? -larger : larger };
}

export function scaled({ re, im }: Complex, scale: number): Complex {
  return { re: re * scale, im: im * scale };
}

export function reciprocal({ re, im }: Complex): Complex {
  const power = re * re + im * im;
  return { re: re / power, im: -im / power };
}

export function magnitude({ re, im }: Complex): number {
  return Math.sqrt(re * re + im * im);
}

export function dB(value: Complex): number {
  return 20 * log10(Math.max(magnitude(value), LEAST_MAGNITUDE));
}

export function phaseDeg({ re, im }: Complex): number {
  return atan2(im, re) / RAD_PER_DEG;
}

/** The same angle, from −180° to 180°. */
export function wrapDeg(deg: number): number {
  return deg - 360 * Math.round(deg / 360);
}

/** |S| for a level of `-db`: 20 dB of match is a reflection of 0.1. */
export function amplitudeBelow(db: number): number {
  return pow(10, -db / 20);
}

/** Combines the rows until the first columns, as many as there are rows, are the identity. They must dominate on the diagonal. */
export function eliminate(matrix: Complex[][]): Complex[][] {
  return matrix.reduce((rows, _, pivot) => {
    const lead = rows[pivot][pivot];
    const inverse = scaled({ re: lead.re, im: -lead.im }, pow(magnitude(lead), -2));
    const unit = rows[pivot].map((value) => times(value, inverse));
    return rows.map((row, index) =>
      index === pivot ? unit : row.map((value, column) => minus(value, times(row[pivot], unit[column]))),
    );
  }, matrix);
}
