import { DesignError, InputError } from '../base/errors.js';
import { formatNumber } from '../base/format.js';
import { clamp } from '../base/number.js';
import type { Stackup } from '../design/types.js';

/** A ratio's range: the model is accurate within `valid`, and gives no answer beyond `usable`. */
export interface Range {
  what: string;
  valid: [number, number];
  usable: [number, number];
}

export const LINE_WIDTH: Range = { what: 'width', valid: [0.01, 100], usable: [0.001, 1000] };
export const PAIR_WIDTH: Range = { what: 'width', valid: [0.1, 10], usable: [0.03, 30] };
export const PAIR_GAP: Range = { what: 'gap', valid: [0.1, 10], usable: [0.015, 100] };

const MAX_VALID_ER = 18;
const MAX_VALID_COPPER_PER_HEIGHT = 0.35;
const MAX_ROUGHNESS_MM = 0.01;
const MAX_VALID_GIGAHERTZ_MM = 25;
/** The dispersion formulas run wild far past their range, so they are held at this value. */
export const MAX_GIGAHERTZ_MM = 40;

export function requirePositive(what: string, value: number, unit: string): void {
  if (!(value > 0 && value < Infinity)) throw new InputError(`The ${what} must be above 0 ${unit}, but is ${value}.`);
}

function requireWithin(what: string, value: number, least: number, most: number): void {
  if (!(value >= least && value <= most)) {
    throw new InputError(`The ${what} must be from ${least} to ${most}, but is ${value}.`);
  }
}

export function requireRoughness({ roughnessMm = 0 }: Stackup): void {
  requireWithin('copper roughness in mm', roughnessMm, 0, MAX_ROUGHNESS_MM);
}

export function requireStackup(stackup: Stackup): void {
  const { er, tanD, heightMm, copperMm } = stackup;
  requireWithin('relative permittivity', er, 1, 128);
  requireWithin('loss tangent', tanD, 0, 1);
  requirePositive("dielectric's height", heightMm, 'mm');
  requireWithin('copper thickness in mm', copperMm, 0, 10 * heightMm);
  requireRoughness(stackup);
}

export function requireFrequency(frequencyHz: number): void {
  requireWithin('frequency in Hz', frequencyHz, 0, 1e13);
}

/** The nearest size to `sizeMm` of which the model has something to say. */
export function usableMm({ usable: [least, most] }: Range, sizeMm: number, heightMm: number): number {
  return clamp(sizeMm, least * heightMm, most * heightMm);
}

/** Warnings on a dimension, or a refusal where the model has nothing to say. */
export function rangeWarnings({ what, valid, usable }: Range, sizeMm: number, heightMm: number): string[] {
  requirePositive(what, sizeMm, 'mm');
  const within = ([least, most]: [number, number]): boolean =>
    sizeMm >= least * heightMm * (1 - 1e-9) && sizeMm <= most * heightMm * (1 + 1e-9);
  if (within(valid)) return [];
  const problem =
    `A ${what} of ${formatNumber(sizeMm, 3)} mm is ${formatNumber(sizeMm / heightMm, 3)} times the dielectric's height, and the model ` +
    `holds from ${valid[0]} to ${valid[1]} times (${formatNumber(valid[0] * heightMm, 3)} to ${formatNumber(valid[1] * heightMm, 3)} mm).`;
  if (within(usable)) return [`${problem} The result is less accurate.`];
  throw new DesignError(problem, `Use a ${what} in that range, or another substrate.`);
}

export function stackupWarnings({ er, heightMm, copperMm }: Stackup, widthMm: number): string[] {
  const warnings: string[] = [];
  if (er > MAX_VALID_ER) {
    warnings.push(`The model holds for permittivities up to ${MAX_VALID_ER}, and this one is ${formatNumber(er, 3)}.`);
  }
  const mostMm = Math.min(MAX_VALID_COPPER_PER_HEIGHT * heightMm, widthMm);
  if (copperMm > mostMm) {
    warnings.push(
      `The model holds for copper up to ${formatNumber(mostMm, 3)} mm thick here (the strip's width, and ` +
        `${MAX_VALID_COPPER_PER_HEIGHT} of the dielectric's height), and this is ${formatNumber(copperMm, 3)} mm.`,
    );
  }
  return warnings;
}

/** Adds a warning above the dispersion model's range, or where a mode fits across `spanMm` of copper. */
export function frequencyWarnings(
  stackup: Stackup,
  spanMm: number,
  others: string[],
): (frequencyHz: number) => string[] {
  const modelGhz = MAX_VALID_GIGAHERTZ_MM / stackup.heightMm;
  const transverseGhz = 300 / (Math.sqrt(stackup.er) * (2 * spanMm + 0.8 * stackup.heightMm));
  const mostGhz = Math.min(modelGhz, transverseGhz);
  const reason = mostGhz === modelGhz ? 'the dispersion model does not hold' : 'a second mode fits across the strip';
  return (frequencyHz) =>
    frequencyHz <= mostGhz * 1e9
      ? others.slice()
      : [...others, `Above ${formatNumber(mostGhz, 3)} GHz ${reason}. Use a thinner substrate.`];
}
