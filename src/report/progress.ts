// The words for a board's figures while it is tuned, which the terminal and the workbench share.

import { fixed, formatFrequency } from '../base/format.js';
import type { Progress } from '../board/build.js';
import type { Figures } from '../circuit/figures.js';

export function figureCells({
  centreHz,
  matchDb,
  isolationDb,
  imbalanceDb,
  phaseErrorDeg,
  worstLossDb,
}: Figures): string[] {
  return [
    formatFrequency(centreHz, 4),
    `${fixed(matchDb, 1)} dB`,
    `${fixed(isolationDb, 1)} dB`,
    `${fixed(imbalanceDb, 2)} dB`,
    `${fixed(phaseErrorDeg, 1)}°`,
    `${fixed(worstLossDb, 2)} dB`,
  ];
}

/** A board's figures on one line. */
function figuresLine(figures: Figures): string {
  const [, match, isolation, imbalance, phase] = figureCells(figures);
  return `match ${match}, isolation ${isolation}, imbalance ${imbalance}, phase error ${phase}`;
}

export function progressText({ candidate, solves, figures }: Progress): string {
  return `Field solve ${solves}${candidate > 1 ? ` (layout ${candidate})` : ''}: ${figuresLine(figures)}`;
}

export const CHECKING_TEXT = 'That cannot be built. Checking a way out.';
