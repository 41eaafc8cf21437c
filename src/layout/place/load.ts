import { mountOf } from '../sizing/mount.js';
import type { Load, Process } from '../sizing/types.js';
import { rectBetween } from './rect.js';
import type { ArmPlan, PlacedLoad, Rect, Room } from './types.js';

/** What tuning usually adds, at most, to a capacitor's stalk and to a patch's length. */
const USUAL_STALK_GROWTH_MM = 0.3;
const USUAL_PATCH_GROWTH = 0.15;

export type Footing = Pick<PlacedLoad, 'slot' | 'u' | 'rootV' | 'edgeV' | 'side' | 'lean'>;

/** The way that a load at `u` leans. One in the middle of its arm cannot, or the arm would lose its symmetry. */
export function leanAt(u: number, lean: ArmPlan['lean']): PlacedLoad['lean'] {
  if (lean === 'none' || Math.abs(u) < 1e-6) return 0;
  return u > 0 === (lean === 'corner') ? 1 : -1;
}

function headOf(process: Process, load: Load, { u, edgeV, side, lean }: Footing, headroom: number): Rect {
  const nearV = edgeV + side * load.stalk.lengthMm;
  if (load.kind === 'stub') {
    const { widthMm, lengthMm } = load.patch;
    const middleU = u + (lean * (widthMm - load.stalk.widthMm)) / 2;
    const farV = nearV + side * lengthMm * (1 + headroom * USUAL_PATCH_GROWTH);
    return rectBetween(middleU - widthMm / 2, middleU + widthMm / 2, nearV, farV);
  }
  const { padLengthMm, padWidthMm } = process.capacitors.land;
  const { reachMm, widthMm } = mountOf(process);
  const spareMm = headroom * USUAL_STALK_GROWTH_MM;
  if (lean === 0) {
    return rectBetween(u - widthMm / 2, u + widthMm / 2, nearV, nearV + side * (padLengthMm / 2 + reachMm + spareMm));
  }
  const axisV = nearV + (side * padWidthMm) / 2;
  return rectBetween(
    u - (lean * padLengthMm) / 2,
    u + lean * reachMm,
    axisV - (side * widthMm) / 2,
    axisV + side * (widthMm / 2 + spareMm),
  );
}

export function placeLoad(process: Process, load: Load, footing: Footing, room: Room): PlacedLoad {
  const { slot, u, rootV, edgeV, side, lean } = footing;
  return { kind: 'load', load, slot, u, rootV, edgeV, side, lean, head: headOf(process, load, footing, room.headroom) };
}

/** The loads on an arm's two corners. They stand outside, and lean away from the feeds. */
export function placeCornerLoads(
  process: Process,
  load: Load | undefined,
  arm: { spanMm: number; endWidthMm: number; lean: ArmPlan['lean'] },
  room: Room,
): PlacedLoad[] {
  if (!load) return [];
  return [-arm.spanMm / 2, arm.spanMm / 2].map((u) => {
    const lean = leanAt(u, arm.lean === 'none' ? 'none' : 'middle');
    return placeLoad(process, load, { slot: 'corner', u, rootV: 0, edgeV: arm.endWidthMm / 2, side: 1, lean }, room);
  });
}
