// No layout has a wider band than its ideal circuit, so a band that none of those covers is refused before any is drawn.

import { DesignError } from '../base/errors.js';
import { fixed, formatBand } from '../base/format.js';
import type { Network } from '../circuit/elements.js';
import { usableBand } from '../circuit/figures.js';
import type { Target } from '../circuit/goals.js';
import { sweep } from '../circuit/network.js';
import { linearSweep, SWEEP_REACH } from '../circuit/s-parameters.js';
import { middleOf, outerEdges, percentWide } from '../design/band.js';
import type { Design, Spec } from '../design/types.js';
import { targetFor, type Device } from '../devices/device.js';

const SWEEP_RATIOS = linearSweep(1 - SWEEP_REACH, 1 + SWEEP_REACH, 81);
/** Tuning can set the split off centre, by up to this share of its limit, to fit more of the band inside it. */
const SPLIT_OFFSETS = [0, 0.9, -0.9];

export class BandError extends DesignError {
  constructor(
    readonly widestPercent: number,
    fault: string,
  ) {
    super(fault, 'Narrow the band, or ease the limits.');
  }
}

/** The widest band over which a circuit holds the spec, in percent of that band's middle. */
function widestPercent(ideal: Network, target: Target, spec: Spec): number {
  const s = sweep(
    ideal,
    SWEEP_RATIOS.map((ratio) => ratio * target.frequencyHz),
  );
  const widths = SPLIT_OFFSETS.map((offset) => {
    const goals = target.goals.map((goal) =>
      goal.kind === 'ratio' ? { ...goal, db: goal.db + offset * spec.imbalanceDb } : goal,
    );
    const band = usableBand(s, { ...target, goals }, spec);
    return band ? percentWide([band.fromHz, band.toHz]) : 0;
  });
  return Math.max(...widths);
}

export function assertBandInReach(device: Device<unknown>, design: Design): void {
  const { bandsHz, spec, topology } = design;
  if (!bandsHz?.length) return;
  const [target, edges] = [targetFor(device, design), outerEdges(bandsHz)];
  let widest: number | undefined;
  for (const ideal of device.ideals(design, design.pinned)) {
    widest = Math.max(widest ?? 0, widestPercent(ideal, target, spec));
    if (widest >= percentWide(edges)) return;
  }
  // With no circuit at all, the search gives the better reason.
  if (widest === undefined) return;
  const [middleHz, percent] = [middleOf(bandsHz), Math.floor(10 * widest) / 10];
  const example = formatBand([middleHz * (1 - percent / 201), middleHz * (1 + percent / 201)], 4);
  throw new BandError(
    widest,
    `A ${topology} cannot cover ${formatBand(edges)}, which is ${fixed(percentWide(edges), 1)}% wide. Even with ideal lines, ` +
      `the widest band over which it holds these limits is ${fixed(percent, 1)}%, such as ${example}; a real board with tolerances ` +
      'needs less.',
  );
}
