// A check of power as text, for the terminal and the report alike.

import { formatVolts, formatWatts, roundedDown } from '../base/format.js';
import type { PartStress, PowerCheck, Stress } from '../board/power.js';

export const POWER_HEADINGS = ['Matched', 'Output open or shorted', 'Limit'];

function stressText({ peakVolts, watts }: Partial<Stress>): string {
  return [
    peakVolts === undefined ? 'unrated' : formatVolts(peakVolts),
    watts === undefined ? 'unrated' : formatWatts(watts),
  ].join(', ');
}

/** Peak voltage and dissipation, under each of `POWER_HEADINGS`. */
export function powerCells({
  matched,
  mismatched,
  limit,
}: Pick<PartStress, 'matched' | 'mismatched' | 'limit'>): string[] {
  return [matched, mismatched, limit].map(stressText);
}

/** Such as `10 W into port 1 or 4`. */
export function driveText({ watts, inputs }: PowerCheck): string {
  return `${formatWatts(watts)} into port ${new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(inputs.map(String))}`;
}

export function capacityText({ mostWatts, mostMismatchedWatts, tracks }: PowerCheck): string {
  const [matched, mismatched] = [mostWatts, mostMismatchedWatts].map(
    (watts) => watts && formatWatts(roundedDown(watts, 2)),
  );
  const parts = matched ? `The parts carry up to ${matched}, or ${mismatched} with an output open or shorted. ` : '';
  return `${parts}The copper and laminate absorb ${formatWatts(tracks.absorbedWatts)}.`;
}
