import { DesignError, InputError } from '../base/errors.js';
import { pow } from '../base/math.js';
import { acos, asin, cos, sin } from './angles.js';
import { requirePositive, shown } from './limits.js';
import { betweenLeads } from './sections.js';
import { quarterWaveCentre } from './sitl.js';
import type { Equivalent, Line } from './types.js';

export interface CoupledChoices {
  /** Za and Θa. */
  lead?: Line;
  /** Negative: C is the voltage ratio 10^(dB/20). */
  couplingDb: number;
  pair: { deg: number } | { evenOhms: number };
}

export interface CoupledCell {
  evenOhms: number;
  oddOhms: number;
  deg: number;
  siemens: number;
}

/** Z0e, Z0o, ΘsC and SC. Ahn and Nam (2013), eq. 11. */
export function scpiCell(ohms: number, { lead, couplingDb, pair }: CoupledChoices): CoupledCell {
  const c = pow(10, couplingDb / 20);
  if (!(c > 0 && c < 1)) throw new InputError(`The coupling must be below 0 dB, such as -7 dB, not ${couplingDb}.`);
  const centre = quarterWaveCentre(ohms, lead);
  const reactance = c * centre.ohms * sin(centre.deg);
  const longestDeg = acos(c * cos(centre.deg));
  const refuse = (need: string, remedy: string): DesignError =>
    new DesignError(
      `An SCΠ for ${shown(ohms)} Ω at ${shown(couplingDb)} dB needs ${need}, or its susceptances are not positive. ${remedy}.`,
    );

  if ('deg' in pair) {
    requirePositive('The length of the pair', pair.deg);
    if (pair.deg >= longestDeg) {
      throw refuse(`a pair between 0° and ${shown(longestDeg)}° long`, `Shorten it from ${shown(pair.deg)}°`);
    }
  } else {
    requirePositive('The even-mode impedance', pair.evenOhms);
    const leastOhms = reactance / (1 - c) / sin(longestDeg);
    if (pair.evenOhms <= leastOhms) {
      const remedy = `Raise it from ${shown(pair.evenOhms)} Ω, or loosen the coupling`;
      throw refuse(`an even-mode impedance above ${shown(leastOhms)} Ω`, remedy);
    }
  }
  const deg = 'deg' in pair ? pair.deg : asin(reactance / (1 - c) / pair.evenOhms);
  return {
    evenOhms: reactance / sin(deg) / (1 - c),
    oddOhms: reactance / sin(deg) / (1 + c),
    deg,
    siemens: (cos(deg) - c * cos(centre.deg)) / reactance,
  };
}

/**
 * The stepped-impedance coupled-line Π that stands for a 270° line of `ohms`: Fig. 6(a).
 *
 *   ─ lead ─┬─═══════⏚
 *           S  ⏚═══════─┬─ lead ─
 *                       S
 */
export function scpi(ohms: number, choices: CoupledChoices): Equivalent {
  const { siemens, ...pair } = scpiCell(ohms, choices);
  const sections = betweenLeads(choices.lead, [
    { kind: 'shunt', siemens },
    { kind: 'pair', ...pair },
    { kind: 'shunt', siemens },
  ]);
  return { circuit: 'scpi', standsFor: { ohms, deg: 270 }, sections };
}
