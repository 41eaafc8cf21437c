import { formatFarads, formatHenries, formatLength, formatNumber, formatOhms } from '../../base/format.js';
import type { Deviation, Variable } from './types.js';

const LABELS: Record<Variable, { name: string; format(value: number): string }> = {
  er: { name: 'permittivity', format: (value) => formatNumber(value, 3) },
  heightMm: { name: 'dielectric height', format: (mm) => formatLength(mm, 3) },
  etchMm: { name: 'etch (track width)', format: (mm) => formatLength(mm, 3) },
  copperMm: { name: 'copper thickness', format: (mm) => formatLength(mm, 3) },
  farads: { name: 'capacitor values', format: formatFarads },
  henries: { name: 'capacitor ESL', format: formatHenries },
  ohms: { name: 'resistor values', format: formatOhms },
};

export const VARIABLES = Object.keys(LABELS) as Variable[];

/** Those that have a tolerance. */
export function variablesIn(tolerances: Deviation): Variable[] {
  return VARIABLES.filter((variable) => [tolerances[variable]].flat().some((value) => value > 0));
}

/** The ESL is named for the kinds of part that `tolerances` vary, where resistors are among them. */
export function nameOf(variable: Variable, tolerances?: Deviation): string {
  const varying = tolerances ? variablesIn(tolerances) : [];
  if (variable !== 'henries' || !varying.includes('ohms')) return LABELS[variable].name;
  return varying.includes('farads') ? 'capacitor and resistor ESL' : 'resistor ESL';
}

/** Such as `±0.1 pF`, or `±0.1 pF to ±0.24 pF` where the parts differ. */
export function toleranceText(variable: Variable, tolerance: Deviation[Variable]): string {
  // A part of another kind has none.
  const varying = [tolerance].flat().filter((value) => value !== 0);
  const all = varying.length > 0 ? varying : [0];
  const ends = [Math.min(...all), Math.max(...all)].map((value) => `±${LABELS[variable].format(value)}`);
  return [...new Set(ends)].join(' to ');
}
