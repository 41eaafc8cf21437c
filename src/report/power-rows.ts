// A check of power as text, for the terminal and the report alike.

import { formatVolts, formatWatts, rounded } from '../base/format.js';
import { mostText, type PartStress, type PowerCheck, type Stress } from '../board/power.js';

export const POWER_HEADINGS = ['Matched', 'Output open or shorted', 'Limit'];

function stressText({ peakVolts, watts }: Partial<Stress>): string {
  return [
    peakVolts === undefined ? 'unrated' : formatVolts(rounded(peakVolts, 2)),
    watts === undefined ? 'unrated' : formatWatts(rounded(watts, 5)),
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

/** A load with 20 dB of return loss sends back a hundredth of what an open one does. */
const GOOD_LOAD = { db: 20, share: 0.01 };

/** A resistor that takes next to nothing between perfect loads is limited by real ones. */
function partsText(mostWatts: number, mostMismatchedWatts: number): string {
  const withGoodLoad = mostMismatchedWatts / GOOD_LOAD.share;
  const matched =
    withGoodLoad < mostWatts
      ? `about ${mostText(withGoodLoad)} if an output has ${GOOD_LOAD.db} dB of return loss`
      : `up to ${mostText(mostWatts)}`;
  return `The parts carry ${matched}, or ${mostText(mostMismatchedWatts)} with an output open or shorted. `;
}

export function capacityText({ mostWatts, mostMismatchedWatts, tracks }: PowerCheck): string {
  const parts = mostWatts && mostMismatchedWatts ? partsText(mostWatts, mostMismatchedWatts) : '';
  return `${parts}The copper and laminate absorb ${formatWatts(tracks.absorbedWatts)}.`;
}
