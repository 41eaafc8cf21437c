import type { ArmChoices, Choices, Design } from './types.js';

function overlayArm(preferred: ArmChoices = {}, pinned: ArmChoices = {}): ArmChoices {
  const arm = { ...preferred };
  if (pinned.seriesDeg !== undefined) delete arm.seriesOhms;
  if (pinned.seriesOhms !== undefined) delete arm.seriesDeg;
  return { ...arm, ...pinned };
}

/** The preferred choices under the pinned ones, unless the design asks for something that they were not made for. */
export function preferredChoices({ preferred, pinned, optimize, solderedParts, spec }: Design): Choices | undefined {
  if (!preferred || (optimize === 'bandwidth' && spec.bandwidthPercent === undefined)) return undefined;
  if ((pinned.through?.trackMm ?? pinned.cross?.trackMm) !== undefined) return undefined;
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
