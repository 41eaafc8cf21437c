// The preferred numbers of IEC 60063.

import { pow } from '../base/math.js';

/** E12 and E6 are every second and every fourth of these. */
const E24 = [10, 11, 12, 13, 15, 16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 43, 47, 51, 56, 62, 68, 75, 82, 91];
const DECADES = Array.from({ length: 24 }, (_, index) => index - 16);

function mantissas(perDecade: number): number[] {
  if (perDecade <= 24) return E24.filter((_, index) => index % (24 / perDecade) === 0);
  return Array.from({ length: perDecade }, (_, index) => Math.round(100 * pow(10, index / perDecade)));
}

/** The values of E6, E12, E24, E48 or E96 from `least` to `most`, ascending. */
export function eSeries(perDecade: number, least: number, most: number): number[] {
  const digits = mantissas(perDecade);
  return DECADES.flatMap((decade) => digits.map((mantissa) => Number(`${mantissa}e${decade}`))).filter(
    (value) => value >= least && value <= most,
  );
}
