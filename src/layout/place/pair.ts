import { DesignError } from '../../base/errors.js';
import { viaLandMm } from '../../board/via.js';
import type { ArmSize, Process, Slot, Track } from '../sizing/types.js';
import { foldPair } from './folded-pair.js';
import { leanAt, placeCornerLoads, placeLoad } from './load.js';
import { crowdingAmong, crowdingBetween, lack, rectBetween } from './rect.js';
import type { ArmPlan, PlacedArm, PlacedPair, Room, Route, Side } from './types.js';

const TAN_22_5 = Math.SQRT2 - 1;
/** A stalk shorts out the coupling of what it covers, so the rest of a wider one stands on the lead. */
const MOST_STALK_ON_STRIP_MM = 0.5;

/** The two 45° bends that bring a lead from the arm's axis onto its strip. */
interface Jog {
  offsetMm: number;
  radiusMm: number;
  /** Along the arm. */
  runMm: number;
  /** How much longer than its run it makes the lead. */
  surplusMm: number;
}

function jogOf(arm: ArmSize, leadWidthMm: number): Jog {
  const offsetMm = ((arm.gapMm ?? 0) + Math.max(arm.series.widthMm, leadWidthMm)) / 2;
  const radiusMm = Math.min(1.5 * leadWidthMm, 1.5 * offsetMm);
  return {
    offsetMm,
    radiusMm,
    runMm: offsetMm + 2 * radiusMm * TAN_22_5,
    surplusMm: offsetMm * TAN_22_5 - 2 * radiusMm * (2 * TAN_22_5 - Math.PI / 4),
  };
}

export const NEEDS_LEADS =
  'The coupled pair’s two ends are not in line, so it cannot be drawn without leads. Use a lead angle above 0°, or leave it to be chosen.';

function leadOf({ lead }: ArmSize): Track {
  if (lead) return lead;
  throw new DesignError(NEEDS_LEADS);
}

/** The shortest lead that has room for its jog between the corner and the other strip's via. */
export function leastLeadMm(
  process: Process,
  arm: ArmSize,
  leadWidthMm: number,
  cornerMm: number,
  clearanceMm: number,
): number {
  const { runMm, surplusMm } = jogOf(arm, leadWidthMm);
  return cornerMm + runMm + surplusMm + clearanceMm + viaLandMm(process.fab) / 2;
}

/** The width of the band that an SCΠ's two leads sweep as they jog off the axis. */
export function joggedWidthMm(arm: ArmSize): number {
  const { widthMm } = leadOf(arm);
  return 2 * jogOf(arm, widthMm).offsetMm + widthMm;
}

/** The length of lead with which a straight SCΠ spans `spanMm`. */
export function leadMmToSpan(arm: ArmSize, spanMm: number): number {
  return (spanMm - arm.series.lengthMm) / 2 + jogOf(arm, leadOf(arm).widthMm).surplusMm;
}

/**
 * Places an SCΠ. It is symmetric about its middle point, not about a line: one load stands inside, and one outside.
 *
 *                        load
 *          via ▪═══════════╧──╮
 *   ●──╮                      ╰──●
 *      ╰──╤═══════════▪ via
 *        load
 */
export function placePair(process: Process, arm: ArmSize, plan: ArmPlan, cornerMm: number, room: Room): PlacedArm {
  const { series, gapMm = 0, loads } = arm;
  const { widthMm, lengthMm } = leadOf(arm);
  const { shiftMm = 0 } = plan;
  const jog = jogOf(arm, widthMm);
  const landMm = viaLandMm(process.fab);
  const fold = arm.pairFolds
    ? foldPair(process, arm, { middleU: shiftMm, side: plan.foldSide, clearMm: landMm / 2 }, room)
    : undefined;
  const runMm = fold?.runMm ?? series.lengthMm;
  const cornerU = runMm / 2 + lengthMm - jog.surplusMm;
  const overhangMm = Math.max(0, (loads.end?.stalk.widthMm ?? 0) - MOST_STALK_ON_STRIP_MM);
  const edgeV = gapMm / 2 + Math.max(series.widthMm, widthMm);

  // `endMm` and `jogMm` are distances from the arm's middle towards `way`.
  const [entry, exit] = ([-1, 1] as Side[]).map((way) => {
    const leadMm = lengthMm - way * shiftMm;
    const endMm = runMm / 2 + way * shiftMm;
    const spareMm = leadMm - leastLeadMm(process, arm, widthMm, cornerMm, room.clearanceMm);
    const jogMm = cornerU - cornerMm - spareMm / 2 - jog.radiusMm * TAN_22_5;
    const flatMm = jogMm - jog.offsetMm - jog.radiusMm * TAN_22_5 - endMm;
    const outwards: Route['waypoints'] = [
      [way * endMm, way * jog.offsetMm],
      [way * (jogMm - jog.offsetMm), way * jog.offsetMm],
      [way * jogMm, 0],
      [way * cornerU, 0],
    ];
    const waypoints = way > 0 ? outwards : outwards.toReversed();
    const route: Route = {
      kind: 'route',
      role: 'lead',
      widthMm,
      lengthMm: leadMm,
      waypoints,
      radiusMm: jog.radiusMm,
      actsLikeMm: leadMm,
    };
    const slot: Slot = way > 0 ? 'end' : 'inner';
    const load = loads[slot];
    const u = way * (endMm + overhangMm - (load?.stalk.widthMm ?? 0) / 2);
    const footing = { slot, u, rootV: way * jog.offsetMm, edgeV: way * edgeV, side: way, lean: leanAt(way, plan.lean) };
    const farV = -way * (gapMm / 2 + Math.max(series.widthMm, landMm));
    return {
      route,
      jogU: way * jogMm,
      loads: load ? [placeLoad(process, load, footing, room)] : [],
      land: rectBetween(way * endMm - landMm / 2, way * endMm + landMm / 2, (-way * gapMm) / 2, farV),
      crowdingMm: lack(room, -spareMm) + lack(room, overhangMm + 0.03 - flatMm),
    };
  });

  const spanMm = 2 * cornerU;
  const corners = placeCornerLoads(process, loads.corner, { spanMm, endWidthMm: widthMm, lean: plan.lean }, room);
  const strips = rectBetween(shiftMm - runMm / 2, shiftMm + runMm / 2, -edgeV, edgeV);
  const pair: PlacedPair = {
    kind: 'pair',
    ...series,
    gapMm,
    runMm,
    middleU: shiftMm,
    fold: fold?.route,
    lands: [entry.land, exit.land],
  };
  const heads = [...entry.loads, ...exit.loads].map(({ head }) => head);
  const cornerHeads = corners.map(({ head }) => head);
  return {
    spanMm,
    endWidthMm: widthMm,
    pieces: [...corners.slice(0, 1), entry.route, ...entry.loads, pair, ...exit.loads, exit.route, ...corners.slice(1)],
    spine: rectBetween(-cornerU, cornerU, -widthMm / 2, widthMm / 2),
    folds: fold ? [strips, fold.box] : [strips],
    heads: [...heads, ...pair.lands],
    cornerHeads,
    crowdingMm:
      entry.crowdingMm +
      exit.crowdingMm +
      (fold ? fold.crowdingMm + crowdingBetween(heads, [fold.box], room) : 0) +
      lack(room, 2 * landMm + room.clearanceMm - series.lengthMm) +
      crowdingAmong([...heads, ...cornerHeads], room) +
      crowdingBetween(cornerHeads, [rectBetween(entry.jogU, exit.jogU, -edgeV, edgeV), ...pair.lands], room) +
      crowdingBetween(heads.slice(0, 1), [exit.land], room),
  };
}
