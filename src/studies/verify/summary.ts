// The comparison in words and table cells, for the terminal and the page alike.

import { dB, magnitude, phaseDeg, type Complex } from '../../base/complex.js';
import { fixed, formatFrequency } from '../../base/format.js';
import { shortfalls } from '../../circuit/spec.js';
import type { Tone } from '../../report/blocks.js';
import { AGREEMENT, BAND, type Comparison } from './verdict.js';

export function verdictOf({ agrees, atDesign, inBand, spec }: Comparison): {
  tone: Tone;
  headline: string;
  details: string[];
} {
  const misses = shortfalls(spec ?? []);
  const details = [
    `|S| differs by at most ${fixed(atDesign.value, 3)} at ${formatFrequency(atDesign.frequencyHz)} (${atDesign.entry}; ` +
      `the limit is ${AGREEMENT}), and by ${fixed(inBand.value, 3)} within ±${100 * BAND}% (${inBand.entry} at ` +
      `${formatFrequency(inBand.frequencyHz, 4)}).`,
  ];
  if (misses.length) details.push(`In openEMS, ${misses.join('; ')}.`);
  if (!agrees) {
    details.push('Run again with --mesh fine. If the difference stays, do not order on either result alone.');
    return { tone: 'fail', headline: 'The solvers disagree.', details };
  }
  if (misses.length)
    return { tone: 'caution', headline: 'The solvers agree, but in openEMS the board misses its spec.', details };
  return {
    tone: 'pass',
    headline: `The solvers agree${spec ? ', and in openEMS the board meets its spec' : ''}.`,
    details,
  };
}

export function polarCell(value: Complex): string {
  return `${fixed(dB(value), 2)} dB ${fixed(phaseDeg(value), 1).padStart(6)}°`;
}

/** Headings first. */
export function entryRows({ entries, atDesign }: Comparison): string[][] {
  return [
    [`At ${formatFrequency(atDesign.frequencyHz)}`, 'stripsmith', 'openEMS', 'Difference in |S|'],
    ...entries.map(({ name, stripsmith, openEms }) => [
      name,
      polarCell(stripsmith),
      polarCell(openEms),
      fixed(Math.abs(magnitude(stripsmith) - magnitude(openEms)), 3),
    ]),
  ];
}

/** Headings first. */
export function solverRows({ stripsmith, openEms }: NonNullable<Comparison['figures']>): string[][] {
  return [
    ['', 'Centre', 'Match', 'Isolation', 'Split', 'Imbalance', 'Phase error', 'Loss'],
    ...Object.entries({ stripsmith, openEMS: openEms }).map(([label, figures]) => [
      label,
      formatFrequency(figures.centreHz, 4),
      `${fixed(figures.matchDb, 1)} dB`,
      `${fixed(figures.isolationDb, 1)} dB`,
      `${fixed(figures.splitDb, 2)} dB`,
      `${fixed(figures.imbalanceDb, 2)} dB`,
      `${fixed(figures.phaseErrorDeg, 1)}°`,
      `${fixed(figures.worstLossDb, 2)} dB`,
    ]),
  ];
}
