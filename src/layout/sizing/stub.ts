import { RAD_PER_DEG } from '../../base/constants.js';
import { DesignError } from '../../base/errors.js';
import { log, tan } from '../../base/math.js';
import type { LoadChoices } from '../../design/types.js';
import { patchFarads, step } from '../../microstrip/discontinuities.js';
import { fallingRoot } from '../../microstrip/root.js';
import { widthForOhms } from '../../microstrip/single.js';
import { siemensAtStalkEnd } from '../../synthesis/index.js';
import { leastStalkMm } from './mount.js';
import { etchableWidthMm, etchedLeastMm, lineOf, trackFor } from './track.js';
import type { Load, Process, Track } from './types.js';

/** A patch longer than this, or twice as wide, resonates too near the band to act as a capacitor. */
const LONGEST_PATCH_DEG = 50;

/** A patch as its stalk sees it at the design frequency: a capacitance behind the inductance of spreading into it. */
export function patchModel(process: Process, stalkMm: number, patch: Track): { farads: number; henries: number } {
  const radians = Math.min(lineOf(process, patch).deg, 80) * RAD_PER_DEG;
  return {
    farads: (patchFarads(process.substrate, patch.widthMm, patch.lengthMm) * tan(radians)) / radians,
    henries: step(process.substrate, stalkMm, patch.widthMm).henries,
  };
}

export function leastPatchMm({ fab }: Process): number {
  return Math.max(0.2, 1.5 * fab.trackMm, etchedLeastMm({ fab }, 'trackMm'));
}

/** The patch of the family `shape` that gives `siemens` at the end of a stalk, fringe field included. */
function solvePatch(
  process: Process,
  siemens: number,
  stalkMm: number,
  shape: (lengthMm: number) => Track,
): Track | undefined {
  const omega = 2 * Math.PI * process.frequencyHz;
  // Its reactance, less the one that is wanted, falls as it grows.
  const excess = (lengthMm: number): number => {
    const { farads, henries } = patchModel(process, stalkMm, shape(lengthMm));
    return log(1 / (omega * farads) / (omega * henries + 1 / siemens));
  };
  const degPerMm = lineOf(process, shape(1)).deg;
  const [leastMm, mostMm] = [leastPatchMm(process), LONGEST_PATCH_DEG / degPerMm];
  if (siemens <= 0 || excess(leastMm) <= 0 || excess(mostMm) > 0) return undefined;
  const patch = shape(fallingRoot(excess, leastMm, mostMm));
  return patch.widthMm * degPerMm <= 2 * LONGEST_PATCH_DEG ? patch : undefined;
}

function stalkFor(process: Process, siemens: number, choices: LoadChoices): Track {
  // A stalk a quarter as wide as its patch adds little inductance, and still reads as a stalk.
  const side = solvePatch(process, siemens, process.fab.trackMm, (lengthMm) => ({ widthMm: lengthMm, lengthMm }));
  const widthMm =
    choices.stalkOhms === undefined
      ? Math.max(leastPatchMm(process), Math.min((side?.widthMm ?? 0) / 4, 2 * process.substrate.heightMm))
      : etchableWidthMm(process, choices.stalkOhms);
  if (choices.stalkDeg === undefined) {
    return { widthMm, lengthMm: Math.max(leastStalkMm(process, 'stub'), process.substrate.heightMm) };
  }
  return trackFor(process, { ohms: lineOf(process, { widthMm, lengthMm: 1 }).ohms, deg: choices.stalkDeg });
}

/**
 * A patch on a stalk, the paper's Fig. 13(b). The patch is `aspect` times as wide as it is long; without an aspect it
 * is as wide as a line of `patchOhms`. Every shape gives the same susceptance.
 */
export function stubLoad(process: Process, siemens: number, choices: LoadChoices, aspect?: number): Load {
  const stalk = stalkFor(process, siemens, choices);
  const fixedMm =
    aspect === undefined && choices.patchOhms !== undefined
      ? widthForOhms(process.substrate, choices.patchOhms, process.frequencyHz)
      : undefined;
  const shape = (lengthMm: number): Track => ({
    widthMm: Math.max(stalk.widthMm, fixedMm ?? (aspect ?? 1) * lengthMm),
    lengthMm,
  });
  const patch = solvePatch(process, siemensAtStalkEnd(siemens, lineOf(process, stalk)), stalk.widthMm, shape);
  if (!patch) {
    throw new DesignError(
      `No patch between ${leastPatchMm(process).toFixed(2)} mm and ${LONGEST_PATCH_DEG}° long gives a susceptance of ` +
        `1/${(1 / siemens).toFixed(1)} S on this substrate.`,
      'Change the number of cells, or use capacitors.',
    );
  }
  return { kind: 'stub', stalk, patch };
}
