// The current in each part of a solved board, from the waves at its ports.

import { sum } from '../../base/collections.js';
import { magnitude, plus, scaled, times, type Complex } from '../../base/complex.js';
import { goalsOfKind, judgedHz, type Target } from '../../circuit/goals.js';
import { portIndices } from '../../circuit/s-parameters.js';
import type { Matrix } from '../../field/dense/small.js';
import type { Artwork } from '../../field/types.js';

/** A board with one watt into one input, at one frequency. Currents are RMS, and in the order of the parts. */
export interface Drive {
  /** Counted from 0. */
  input: number;
  hz: number;
  matchedAmps: number[];
  /** With either output reflecting all that reaches it, at the phase that is worst for each part. */
  mismatchedAmps: number[];
  /** What neither leaves by a port nor heats a part, with every port matched. */
  absorbedWatts: number;
}

type Entries = (row: number, column: number) => Complex;

/**
 * The greatest size of a row's response as the output's reflection Γ goes round the unit circle. The wave that comes back
 * is S_oi·Γ/(1 − Γ·S_oo), and that fraction draws a circle of radius r = 1/(1 − |S_oo|²) about r·S_oo*.
 */
function atWorstPhase(at: Entries, row: number, input: number, output: number): number {
  const { re, im } = at(output, output);
  const swing = scaled(times(at(row, output), at(output, input)), 1 / (1 - re * re - im * im));
  return magnitude(plus(at(row, input), times(swing, { re, im: -im }))) + magnitude(swing);
}

/** One for each input that the goals divide, at each frequency that they are judged at. */
export function drivesOf(
  multiport: (hz: number) => Matrix,
  { ports, parts, portOhms }: Pick<Artwork, 'ports' | 'parts' | 'portOhms'>,
  target: Target,
): Drive[] {
  const rows = parts.map((_, index) => ports.length + index);
  // A part's row is 2Z₀ times its current for one volt behind Z₀, and a watt takes 2√Z₀ volts RMS.
  const ampsPerUnit = 1 / Math.sqrt(portOhms);
  return judgedHz(target).flatMap((hz) => {
    const { re, im, columns } = multiport(hz);
    const at: Entries = (row, column) => ({ re: re[row * columns + column], im: im[row * columns + column] });
    return goalsOfKind(target.goals, 'ratio').map(({ of: [first, input], over: [second] }) => {
      const matchedAmps = rows.map((row) => ampsPerUnit * magnitude(at(row, input)));
      const mismatchedAmps = rows.map(
        (row) => ampsPerUnit * Math.max(atWorstPhase(at, row, input, first), atWorstPhase(at, row, input, second)),
      );
      const leaving = sum(portIndices(ports.length).map((port) => magnitude(at(port, input)) ** 2));
      const inParts = sum(parts.map(({ ohms }, index) => ohms * matchedAmps[index] ** 2));
      return { input, hz, matchedAmps, mismatchedAmps, absorbedWatts: 1 - leaving - inParts };
    });
  });
}
