import type { ArmChoices, Choices, Design } from '../design/types.js';
import { emptyLog, refusalFor, search, type Candidate } from './search.js';

/** A candidate, with the choices that it was given rather than left to make. */
export interface Chosen extends Candidate {
  given: Choices;
  warnings: string[];
}

function overlayArm(preferred: ArmChoices = {}, pinned: ArmChoices = {}): ArmChoices {
  const arm = { ...preferred };
  if (pinned.seriesDeg !== undefined) delete arm.seriesOhms;
  if (pinned.seriesOhms !== undefined) delete arm.seriesDeg;
  return { ...arm, ...pinned };
}

/** The preferred choices under the pinned ones, unless the design asks for something that they were not made for. */
function preferredChoices({ preferred, pinned, optimize, solderedParts, spec }: Design): Choices | undefined {
  if (!preferred || (optimize === 'bandwidth' && spec.bandwidthPercent === undefined)) return undefined;
  const { through, cross, pair } = preferred;
  if (!solderedParts && [through, cross, pair].some((arm) => arm?.load === 'capacitor')) return undefined;
  return {
    through: overlayArm(through, pinned.through),
    cross: overlayArm(cross, pinned.cross),
    pair: { ...pair, ...pinned.pair },
    maxSizeMm: pinned.maxSizeMm ?? preferred.maxSizeMm,
    maxArmsMm: pinned.maxArmsMm ?? preferred.maxArmsMm,
  };
}

/** The nominal boards that would do for `design`, best first. Refuses if there is none. */
export function* choose(design: Design): Generator<Chosen> {
  const preferred = preferredChoices(design);
  const warnings: string[] = [];
  for (const given of preferred ? [preferred, design.pinned] : [design.pinned]) {
    const log = emptyLog();
    let found = false;
    for (const candidate of search(design, given, log)) {
      found = true;
      yield { ...candidate, given, warnings };
    }
    if (found) return;
    const refusal = refusalFor(design, given, log);
    if (given === design.pinned) throw refusal;
    warnings.push(`The design's preferred values cannot be built, so others were chosen. ${refusal.message}`);
  }
}
