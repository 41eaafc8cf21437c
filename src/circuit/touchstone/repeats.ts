import { mean } from '../../base/collections.js';
import { formatFrequency, formatNumber } from '../../base/format.js';
import { hypot } from '../../base/math.js';
import type { Reference, SParameters } from '../s-parameters.js';
import { refusal, type TextLine } from './lines.js';

/** Two readings of one point differ by noise alone, which is far less than this in S. */
const MOST_DIFFERENCE = 0.1;
/** Segments that share their ends repeat a few points. More than this many, and this share, is another fault. */
const MOST_UNEQUAL = { count: 4, share: 0.1 };

/** A sweep that never falls, with the readings at each frequency averaged. `lines` holds each point's line. */
export function withoutRepeats<Ohms extends Reference>(s: SParameters<Ohms>, lines: TextLine[]): SParameters<Ohms> {
  const size = s.ports ** 2;
  const runs: number[][] = [];
  let unequal = 0;
  s.frequenciesHz.forEach((hz, k) => {
    const numbers = [s.re, s.im].flatMap((values) => [...values.subarray(k * size, (k + 1) * size)]);
    if (!Number.isFinite(hypot(hz, ...numbers))) {
      throw refusal(lines[k], 'a number at this frequency is far too large. Check the units and the format.');
    }
    if (hz !== s.frequenciesHz[k - 1]) return void runs.push([k]);
    runs.at(-1)!.push(k);
    const places = Array.from({ length: size }, (_, place) => k * size + place);
    const moved = Math.max(...places.map((at) => hypot(s.re[at] - s.re[at - size], s.im[at] - s.im[at - size])));
    if (moved > MOST_DIFFERENCE) {
      throw refusal(
        lines[k],
        `${formatFrequency(hz)} is given again, with an S that is ${formatNumber(moved, 2)} from the first. Delete the wrong line, or save the sweep again.`,
      );
    }
    if (moved > 0 && ++unequal > Math.max(MOST_UNEQUAL.count, MOST_UNEQUAL.share * lines.length)) {
      throw refusal(
        lines[k],
        `${formatFrequency(hz)} is one of many frequencies that repeat, as when a spreadsheet has rounded them. Save them with all their digits.`,
      );
    }
  });
  if (runs.length === lines.length) return s;
  const averaged = (values: Float64Array): Float64Array =>
    Float64Array.from({ length: runs.length * size }, (_, at) =>
      mean(runs[Math.floor(at / size)].map((k) => values[k * size + (at % size)])),
    );
  return { ...s, frequenciesHz: runs.map(([k]) => s.frequenciesHz[k]), re: averaged(s.re), im: averaged(s.im) };
}
