import { InputError } from '../../base/errors.js';
import { hypot } from '../../base/math.js';
import type { Capture } from './captures.js';

/** −60 dB. No calibration holds a level this low, and the same at every point. */
const MOST_FILLER = 1e-3;

/** The real parts of the entry at `place` along the sweep, and then its imaginary parts. */
export function numbersAt({ re, im, ports }: Capture, place: number): number[] {
  return [re, im].flatMap((values) => Array.from(values.filter((_, at) => at % ports ** 2 === place)));
}

function isConstant(capture: Capture, place: number): boolean {
  const numbers = numbersAt(capture, place);
  const points = capture.frequenciesHz.length;
  const [re, im] = [numbers[0], numbers[points]];
  return hypot(re, im) <= MOST_FILLER && numbers.every((value, at) => value === (at < points ? re : im));
}

/** A one-path analyser's programs fill S12 and S22 with zeros, with a low level, or with copies of S21 and S11. */
export function withoutFillers(capture: Capture): Capture {
  const { name, ports, warnings = [] } = capture;
  const measured = capture.measured.map((isMeasured, place) => isMeasured && !isConstant(capture, place));
  if (!measured.includes(true)) throw new InputError(`${name} holds only one constant level. Save the sweep again.`);
  const isCopy = (place: number): boolean =>
    measured[place] && String(numbersAt(capture, place)) === String(numbersAt(capture, 3 - place));
  if (ports !== 2 || !isCopy(1) || !isCopy(3)) return { ...capture, measured };
  return {
    ...capture,
    measured: [true, false, true, false],
    warnings: [...warnings, `${name}: its S22 and S12 are copies of its S11 and S21, so they count as not measured.`],
  };
}
