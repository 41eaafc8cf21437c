import type { Complex } from '../base/complex.js';
import { RAD_PER_DEG } from '../base/constants.js';
import { DesignError } from '../base/errors.js';
import { atan2, hypot } from '../base/math.js';
import { atan, cos, degWithTan, sin } from './angles.js';
import { requireLine, requirePositive, shown } from './limits.js';
import { lineSection } from './sections.js';
import type { Line, Section } from './types.js';

/**
 * Half of a SITL, which is an impedance transformer: Fig. 4(b).
 *
 *   Z0 ─ Za, Θa ─ Zb, Θb ─ IR·Z0
 */
export interface Cvt {
  portOhms: number;
  first: Line;
  second: Line;
  /** The same two lines, as a circuit. */
  sections: Section[];
  /** Seen into the second line, with `portOhms` on the first: eqs. 5 and 6. */
  inputOhms: Complex;
  /** IR of eq. 8 where the input impedance is real (eq. 7), and otherwise the resistance that it matches best. */
  ratio: number;
  /** The size of S22 against `ratio`·Z0, eq. 10: 0 where eq. 7 holds. */
  reflection: number;
  /** Θeff of eq. 9. */
  effectiveDeg: number;
}

/** What is given beside the ratio: either line, or both impedances. */
export type CvtChoices = { first: Line } | { second: Line } | { firstOhms: number; secondOhms: number };

/** Ahn and Nam (2013), eqs. 5 to 10. */
export function cvt(portOhms: number, first: Line, second: Line): Cvt {
  requirePositive('The port impedance', portOhms);
  requireLine('the first line', first);
  requireLine('the second line', second);
  const [za, zb] = [first.ohms / portOhms, second.ohms / portOhms];
  const [ca, sa, cb, sb] = [cos(first.deg), sin(first.deg), cos(second.deg), sin(second.deg)];
  const a = ca * cb - (za / zb) * sa * sb;
  const b = za * sa * cb + zb * ca * sb;
  const c = (sa * cb) / za + (ca * sb) / zb;
  const d = ca * cb - (zb / za) * sa * sb;
  // Eq. 6 as (D + jB)/(A + jC), which stays finite at 90°. AD + BC = 1.
  const [re, im] = [1 / (a * a + c * c), (a * b - c * d) / (a * a + c * c)];
  const ratio = hypot(re, im);
  return {
    portOhms,
    first,
    second,
    sections: [lineSection('lead', first), lineSection('series', second)],
    inputOhms: { re: re * portOhms, im: im * portOhms },
    ratio,
    reflection: hypot(re - ratio, im) / hypot(re + ratio, im),
    effectiveDeg: (atan2(b + c * ratio, a * ratio + d) / RAD_PER_DEG + 360) % 360,
  };
}

/** The line that, after `given`, turns `fromOhms` into `toOhms`. */
function completingLine(fromOhms: number, toOhms: number, given: Line): Line {
  requireLine('the given line', given);
  const [z, c, s] = [given.ohms, cos(given.deg), sin(given.deg)];
  const scale = z / ((z * c) ** 2 + (fromOhms * s) ** 2);
  const [r, x] = [scale * z * fromOhms, scale * s * c * (z ** 2 - fromOhms ** 2)];
  const ohms = Math.sqrt(toOhms * (r - x ** 2 / (toOhms - r)));
  if (ohms > 0 && Number.isFinite(ohms)) return { ohms, deg: degWithTan((ohms * (toOhms - r)) / (toOhms * x)) };
  // One line can match r + jx to a resistance unless that lies between r and |r + jx|²/r.
  throw new DesignError(
    `No line completes this CVT: after ${shown(z)} Ω for ${shown(given.deg)}°, ${shown(fromOhms)} Ω can be turned ` +
      `into less than ${shown(r)} Ω or more than ${shown(r + x ** 2 / r)} Ω, and not into ${shown(toOhms)} Ω. ` +
      'Shorten the given line, or change the ratio.',
  );
}

function firstDegFor(portOhms: number, ratio: number, firstOhms: number, secondOhms: number): number {
  requirePositive('The impedance of the first line', firstOhms);
  requirePositive('The impedance of the second line', secondOhms);
  const [za2, zb2] = [(firstOhms / portOhms) ** 2, (secondOhms / portOhms) ** 2];
  const tan2 = (za2 * (1 - ratio) * (ratio - zb2)) / ((za2 - ratio) * (zb2 - ratio * za2));
  if (tan2 >= 0) return atan(Math.sqrt(tan2));
  const [low, high] = [portOhms, firstOhms].map((ohms) => ohms * Math.sqrt(ratio)).sort((p, q) => p - q);
  const between = (1 - ratio) * (za2 - ratio) > 0;
  const range = between ? `from ${shown(low)} to ${shown(high)} Ω` : `below ${shown(low)} or above ${shown(high)} Ω`;
  throw new DesignError(
    `No lengths give a ratio of ${shown(ratio)} with lines of ${shown(firstOhms)} and ${shown(secondOhms)} Ω. ` +
      `With that first line, use a second one ${range}.`,
  );
}

/** The CVT that turns `portOhms` into `ratio` times as much: eqs. 7 and 8, solved in closed form. */
export function cvtForRatio(portOhms: number, ratio: number, choices: CvtChoices): Cvt {
  requirePositive('The port impedance', portOhms);
  requirePositive('The transformation ratio', ratio);
  if (ratio === 1) {
    throw new DesignError('A CVT has a ratio of 1 only as a uniform line (eq. 8). Use a ratio above or below 1.');
  }
  const loadOhms = ratio * portOhms;
  if ('second' in choices) return cvt(portOhms, completingLine(loadOhms, portOhms, choices.second), choices.second);
  const first =
    'first' in choices
      ? choices.first
      : { ohms: choices.firstOhms, deg: firstDegFor(portOhms, ratio, choices.firstOhms, choices.secondOhms) };
  return cvt(portOhms, first, completingLine(portOhms, loadOhms, first));
}
