import { toMm } from '../../geometry/types.js';
import type { Board, Callout } from '../../layout/board.js';

export interface LetteredCallout extends Callout {
  letter: string;
  sizeMm: number;
}

export function calloutMm({ from, to }: Callout): number {
  return toMm(Math.hypot(to.x - from.x, to.y - from.y));
}

/** The widths and gaps that the etch must hold, under the letters that the views and their tables share. */
export function criticalCallouts({ callouts }: Board): LetteredCallout[] {
  return callouts
    .filter(({ critical }) => critical)
    .map((callout, index) => ({ ...callout, letter: String.fromCharCode(65 + index), sizeMm: calloutMm(callout) }));
}
