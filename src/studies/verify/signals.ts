import type { Complex } from '../../base/complex.js';
import { DesignError } from '../../base/errors.js';
import { cos, sin } from '../../base/math.js';

const { PI } = Math;

/** The last part of a record fades out, so that ringing far above the band does not leak into it. */
const FADE = 0.25;

export interface Signal {
  seconds: number[];
  values: number[];
}

/** An openEMS probe file: `%` comments, then time and value on each line. A last line still being written is left out. */
export function parseProbe(text: string): Signal {
  const rows = text
    .split('\n')
    .slice(0, -1)
    .filter((line) => line.trim() && !line.startsWith('%'))
    .map((line) => line.trim().split(/\s+/).map(Number));
  return { seconds: rows.map(([time]) => time), values: rows.map(([, value]) => value) };
}

/** A probe's values times `scale`. `run` names the run, should it have blown up. */
export function signalOf(text: string, run: string, scale = 1): Signal {
  const { seconds, values } = parseProbe(text);
  if ([...seconds, ...values].every(Number.isFinite)) return { seconds, values: values.map((value) => scale * value) };
  throw new DesignError(`The openEMS run for ${run} holds values that are not numbers. Try another --mesh.`);
}

/** The Fourier transform, but for a factor that all signals of one run share. */
export function spectrum({ seconds, values }: Signal, hz: number): Complex {
  let [re, im] = [0, 0];
  for (let index = 0; index < values.length; index++) {
    const left = (values.length - index) / (FADE * values.length);
    const value = left < 1 ? (values[index] * (1 - cos(PI * left))) / 2 : values[index];
    re += value * cos(2 * PI * hz * seconds[index]);
    im -= value * sin(2 * PI * hz * seconds[index]);
  }
  return { re, im };
}
