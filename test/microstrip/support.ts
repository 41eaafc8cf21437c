import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import type { Stackup } from '../../src/design/types.js';

export const RT5880: Stackup = { er: 2.2, tanD: 0.0009, heightMm: 0.787, copperMm: 0.018 };
export const SEEDED = { seed: 2013, numRuns: 300 };

export function fixture(name: string): (Stackup & Record<string, number>)[] {
  const text = readFileSync(new URL(`../fixtures/microstrip/${name}.csv`, import.meta.url), 'utf8');
  const [header, ...rows] = text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  return rows.map((row) => ({ ...RT5880, copperMm: 0, ...Object.fromEntries(header.map((key, i) => [key, +row[i]])) }));
}

export function percentOff(value: number, expected: number): number {
  return 100 * Math.abs(value / expected - 1);
}

export function logUniform(least: number, most: number): fc.Arbitrary<number> {
  return fc.integer({ min: 0, max: 1e6 }).map((step) => least * (most / least) ** (step / 1e6));
}

/** One millimetre high, so that widths and gaps are also their ratios to the height. */
export function stackups(mostEr: number, mostCopperMm: number): fc.Arbitrary<Stackup> {
  return fc.record({
    er: logUniform(1, mostEr),
    tanD: logUniform(1e-4, 0.03),
    heightMm: fc.constant(1),
    copperMm: fc.oneof(fc.constant(0), logUniform(0.001, mostCopperMm)),
  });
}
