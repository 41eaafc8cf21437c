// No layout has a wider band than its ideal circuit, so a band that none of those covers is refused before any is drawn.

import { DesignError, orRefusal } from '../base/errors.js';
import { fixed, formatBand } from '../base/format.js';
import type { Network } from '../circuit/elements.js';
import { usableBand } from '../circuit/figures.js';
import type { Target } from '../circuit/goals.js';
import { sweep } from '../circuit/network.js';
import { linearSweep, SWEEP_REACH } from '../circuit/s-parameters.js';
import { middleOf, outerEdges, percentWide } from '../design/band.js';
import type { Design, Spec } from '../design/types.js';
import { targetFor, type Device } from '../devices/device.js';
import { deviceOf, DEVICES } from '../devices/registry.js';

const SWEEP_RATIOS = linearSweep(1 - SWEEP_REACH, 1 + SWEEP_REACH, 81);
/** Tuning can set the split off centre, by up to this share of its limit, to fit more of the band inside it. */
const SPLIT_OFFSETS = [0, 0.9, -0.9];

/** A band that takes more than this share of what ideal lines cover may leave a real board too little margin. */
const AMPLE_SHARE = 0.6;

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

/** The widest band that a device's ideal circuits hold, in percent, as far as `enough`. There is none if it has no circuit. */
function reachPercent(device: Device<unknown>, design: Design, enough: number): number | undefined {
  const target = targetFor(device, design);
  let widest: number | undefined;
  for (const ideal of device.ideals(design, design.pinned)) {
    widest = Math.max(widest ?? 0, widestPercent(ideal, target, design.spec));
    if (widest >= enough) break;
  }
  return widest;
}

/** The design once for each count of sections that is worth trying: from one up, until ideal lines have band to spare. */
export function bySections(design: Design): Design[] {
  const { bandsHz, sections, topology } = design;
  if (!bandsHz?.length || sections !== undefined) return [design];
  const enough = percentWide(outerEdges(bandsHz)) / AMPLE_SHARE;
  const designs = [design];
  for (let count = 2; count <= 1 + (DEVICES[topology].wider?.length ?? 0); count++) {
    const last = designs[designs.length - 1];
    if ((orRefusal([], () => reachPercent(deviceOf(last), last, enough)) ?? 0) >= enough) break;
    designs.push({ ...design, sections: count });
  }
  return designs;
}

export function assertBandInReach(device: Device<unknown>, design: Design): void {
  const { bandsHz, topology, sections = 1 } = design;
  if (!bandsHz?.length) return;
  const edges = outerEdges(bandsHz);
  const widest = reachPercent(device, design, percentWide(edges));
  // With no circuit at all, the search gives the better reason.
  if (widest === undefined || widest >= percentWide(edges)) return;
  const [middleHz, percent] = [middleOf(bandsHz), Math.floor(10 * widest) / 10];
  const example = formatBand([middleHz * (1 - percent / 201), middleHz * (1 + percent / 201)], 4);
  throw new BandError(
    widest,
    `A ${topology}${sections > 1 ? ` of ${sections} sections` : ''} cannot cover ${formatBand(edges)}, which is ` +
      `${fixed(percentWide(edges), 1)}% wide. Even with ideal lines, the widest band over which it holds these limits is ` +
      `${fixed(percent, 1)}%, such as ${example}; a real board with tolerances needs less.`,
  );
}
