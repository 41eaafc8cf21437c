import { pow } from '../../base/math.js';

/**
 * Functions of distance, tabulated against (R / h)². The index is the leading bits of that number as a 32-bit float,
 * which spaces the entries evenly within each octave and needs no logarithm. wasm/kernels.ts indexes them the same way.
 */
export interface RadialTable {
  /** Four functions' values side by side, entry after entry. */
  values: Float64Array;
  perSquareMm: number;
}

const LOWEST_OCTAVE = -16;
const FRACTION_BITS = 16;
const FLOOR = pow(2, LOWEST_OCTAVE);
const FIRST_BITS = (127 + LOWEST_OCTAVE) << 23;
const PER_STEP = pow(2, -FRACTION_BITS);

const asFloat = new Float32Array(1);
const asBits = new Int32Array(asFloat.buffer);

/** The fractional index of a squared distance. */
export function placeIn(perSquareMm: number, squareMm: number): number {
  asFloat[0] = squareMm * perSquareMm + FLOOR;
  return (asBits[0] - FIRST_BITS) * PER_STEP;
}

export function valueIn({ values, perSquareMm }: RadialTable, column: number, squareMm: number): number {
  const place = placeIn(perSquareMm, squareMm);
  const at = ((place | 0) << 2) + column;
  return values[at] + (place - (place | 0)) * (values[at + 4] - values[at]);
}

export function tabulate(
  heightMm: number,
  extentMm: number,
  addValues: (mm: number, into: Float64Array, at: number) => void,
): RadialTable {
  const perSquareMm = pow(heightMm, -2);
  const entries = Math.ceil(placeIn(perSquareMm, extentMm ** 2)) + 2;
  const values = new Float64Array(entries * 4);
  for (let entry = 0; entry < entries; entry++) {
    asBits[0] = FIRST_BITS + (entry << FRACTION_BITS);
    addValues(Math.max(1e-4, Math.sqrt(asFloat[0] - FLOOR)) * heightMm, values, entry * 4);
  }
  return { values, perSquareMm };
}
