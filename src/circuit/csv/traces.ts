import { amplitudeBelow, fromPolar, type Complex } from '../../base/complex.js';
import { RAD_PER_DEG } from '../../base/constants.js';
import { quote } from '../../base/name.js';
import { refusal, type TextLine } from '../touchstone/lines.js';
import type { Quantity } from './headings.js';

export const WHAT_TO_EXPORT =
  'Save a Touchstone file, or a CSV with headings such as "Freq(Hz),S21(dB),S21(deg)" or "Freq(Hz),S21(real),S21(imag)".';

/** One column of one S-parameter, under the heading `text` in `line`. */
export interface Column {
  line: TextLine;
  text: string;
  quantity: Quantity;
  values: number[];
}

/** Without phase, each value is its magnitude. */
export interface Trace {
  values: Complex[];
  hasPhase: boolean;
}

function magnitudesOf({ line, text, quantity, values }: Column): number[] {
  // A magnitude is not negative, and a passive board's level in decibels is.
  const isLevel = quantity === 'db' || (quantity === 'magnitude' && values.some((value) => value < 0));
  if (isLevel) return values.map((db) => amplitudeBelow(-db));
  if (quantity === 'loss') return values.map((db) => amplitudeBelow(Math.abs(db)));
  const least = quantity === 'swr' ? 1 : 0;
  const low = values.find((value) => value < least);
  if (low !== undefined) throw refusal(line, `${quote(text)} cannot be ${low}. Check the heading.`);
  return quantity === 'swr' ? values.map((swr) => (swr - 1) / (swr + 1)) : values;
}

function goesBeyondRadians({ values }: Column): boolean {
  return values.some((value) => Math.abs(value) > 2 * Math.PI);
}

function degreesOf(column: Column, inFile: Column[]): number[] {
  const { line, text, quantity, values } = column;
  if (quantity === 'rad') return values.map((rad) => rad / RAD_PER_DEG);
  if (quantity === 'angle' && !inFile.some((other) => other.quantity === 'angle' && goesBeyondRadians(other))) {
    throw refusal(line, `${quote(text)} could be in degrees or in radians. Add "(deg)" or "(rad)" to its heading.`);
  }
  return values;
}

/** The S-parameter that its `columns` give, or nothing if they are zeros that fill the place of one not measured. */
export function traceOf(columns: Column[], inFile: Column[]): Trace | undefined {
  const isFilled = ({ values }: Column): boolean => values.some((value) => value !== 0);
  if (!columns.some(isFilled)) return undefined;
  const find = (...quantities: Quantity[]): Column | undefined =>
    quantities.flatMap((wanted) => columns.filter(({ quantity }) => quantity === wanted))[0];
  const [re, im] = [find('re'), find('im')];
  // A trace that is shown as one number is saved with zeros for its second.
  if (re && im && isFilled(im)) {
    return { values: re.values.map((value, k) => ({ re: value, im: im.values[k] })), hasPhase: true };
  }
  const [size, angle] = [find('db', 'linear', 'magnitude', 'loss', 'swr'), find('deg', 'rad', 'angle')];
  if (!size) {
    throw refusal(columns[0].line, `${quote(columns[0].text)} alone does not give a magnitude. ${WHAT_TO_EXPORT}`);
  }
  const degrees = angle && isFilled(angle) ? degreesOf(angle, inFile) : undefined;
  return { values: magnitudesOf(size).map((value, k) => fromPolar(value, degrees?.[k] ?? 0)), hasPhase: !!degrees };
}
