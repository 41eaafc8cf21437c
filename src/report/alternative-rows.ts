// The words of the table of alternatives, which the terminal and the report share.

import { fixed, percentText } from '../base/format.js';
import type { Alternative } from '../board/build.js';

export const ALTERNATIVE_HEADINGS = ['Figures', 'Area, mm²', 'Loss, dB', 'Yield', 'Parts', 'Spec'];

export const BASIS_NOTE =
  'Solved figures are of tuned copper in the field solver. Estimated ones are from the circuit model, and tuning moves them.';

export const CIRCUITS_NOTE =
  'SMT and SMΠ are the stepped-impedance modified T and Π: thin lines with capacitors or stubs, in N cells, that stand for a quarter-wave line.';

/** A for the board that was built, then B and so on. */
export function letterOf(index: number): string {
  return String.fromCharCode('A'.charCodeAt(0) + index);
}

export function alternativeCells({ basis, areaMm2, lossDb, yieldPercent, parts, meetsSpec }: Alternative): string[] {
  const yieldText = yieldPercent === null ? '–' : percentText(yieldPercent);
  return [basis, fixed(areaMm2, 0), fixed(lossDb, 2), yieldText, String(parts), meetsSpec ? 'met' : 'missed'];
}
