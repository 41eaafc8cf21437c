import { dammedTrackMm } from '../../board/finish/dams.js';
import { addedHenries, padPitchMm, parasiticsAt } from '../../board/parts.js';
import { viaLandMm } from '../../board/via.js';
import { viaHenries } from '../../microstrip/discontinuities.js';
import { strapHenries } from '../../microstrip/strap.js';
import type { Process } from './types.js';

/** Copper between a soldered pad and its via's hole, so that a mask dam keeps the solder out of the hole. */
export const VIA_DAM_MM = 0.3;

/** A shunt capacitor's land pattern, along its own axis from the signal pad's centre. */
export interface Mount {
  pitchMm: number;
  viaAtMm: number;
  /** To the far edge of the via's land. */
  reachMm: number;
  widthMm: number;
}

export function mountOf({ capacitors, fab }: Process): Mount {
  const { land } = capacitors;
  const pitchMm = padPitchMm(capacitors);
  const viaAtMm = pitchMm + land.padLengthMm / 2 + VIA_DAM_MM + fab.drillMm / 2;
  return {
    pitchMm,
    viaAtMm,
    reachMm: viaAtMm + viaLandMm(fab) / 2,
    widthMm: Math.max(land.padWidthMm, viaLandMm(fab)),
  };
}

/** The inductance from the end of the stalk, through pads, a part of `farads` and its via, to the ground plane. */
export function mountHenries(process: Process, farads: number): number {
  const { substrate, fab, capacitors } = process;
  const pathMm = capacitors.land.padLengthMm / 2 + mountOf(process).viaAtMm;
  const partHenries = addedHenries(substrate, capacitors, parasiticsAt(capacitors, farads).eslHenries);
  return strapHenries(substrate, pathMm) + partHenries + viaHenries(substrate, fab.drillMm);
}

/** The least gap that the layout leaves between things that are not meant to couple. */
export function leastClearanceMm({ fab }: Process): number {
  return Math.max(0.25, 1.5 * fab.gapMm, fab.maskSliverMm + 0.1);
}

/** The shortest stalk that keeps a pad, a via land or a patch clear of its arm, and a pad's dam too. */
export function leastStalkMm(process: Process, kind: 'capacitor' | 'stub'): number {
  if (kind === 'stub') return leastClearanceMm(process);
  const overhangMm = (mountOf(process).widthMm - process.capacitors.land.padWidthMm) / 2;
  return Math.max(leastClearanceMm(process) + overhangMm, dammedTrackMm(process.fab));
}
