import { DesignError } from '../../errors.js';
import { viaLandMm } from '../../sizing/mount.js';
import type { ArmSize, Process, Slot, Track } from '../../sizing/types.js';
import { leanAt, placeCornerLoads, placeLoad } from './load.js';
import { crowdingAmong, crowdingBetween, lack, rectBetween } from './rect.js';
import type { ArmPlan, PlacedArm, PlacedPair, Room, Route, Side } from './types.js';

const TAN_22_5 = Math.SQRT2 - 1;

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

/** The length of lead with which an SCΠ spans `spanMm`. */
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
  const lead = leadOf(arm);
  const { series, gapMm = 0, loads } = arm;
  const jog = jogOf(arm, lead.widthMm);
  const endU = series.lengthMm / 2;
  const cornerU = endU + lead.lengthMm - jog.surplusMm;
  const spareMm = lead.lengthMm - leastLeadMm(process, arm, lead.widthMm, cornerMm, room.clearanceMm);
  const jogU = cornerU - cornerMm - spareMm / 2 - jog.radiusMm * TAN_22_5;
  const landMm = viaLandMm(process.fab);
  const edgeV = gapMm / 2 + Math.max(series.widthMm, lead.widthMm);

  const [entry, exit] = ([-1, 1] as Side[]).map((way) => {
    const outwards: Route['waypoints'] = [
      [way * endU, way * jog.offsetMm],
      [way * (jogU - jog.offsetMm), way * jog.offsetMm],
      [way * jogU, 0],
      [way * cornerU, 0],
    ];
    const waypoints = way > 0 ? outwards : outwards.toReversed();
    const route: Route = {
      kind: 'route',
      role: 'lead',
      ...lead,
      waypoints,
      radiusMm: jog.radiusMm,
      actsLikeMm: lead.lengthMm,
    };
    const slot: Slot = way > 0 ? 'end' : 'inner';
    const load = loads[slot];
    const u = way * (endU - (load?.stalk.widthMm ?? 0) / 2);
    const seat = { slot, u, rootV: way * jog.offsetMm, edgeV: way * edgeV, side: way, lean: leanAt(u, plan.lean) };
    const farV = -way * (gapMm / 2 + Math.max(series.widthMm, landMm));
    return {
      route,
      loads: load ? [placeLoad(process, load, seat, room)] : [],
      land: rectBetween(way * endU - landMm / 2, way * endU + landMm / 2, (-way * gapMm) / 2, farV),
    };
  });

  const spanMm = 2 * cornerU;
  const corners = placeCornerLoads(process, loads.corner, { spanMm, endWidthMm: lead.widthMm, lean: plan.lean }, room);
  const pair: PlacedPair = { kind: 'pair', ...series, gapMm, lands: [entry.land, exit.land] };
  const heads = [...entry.loads, ...exit.loads].map(({ head }) => head);
  const cornerHeads = corners.map(({ head }) => head);
  const body = rectBetween(-jogU, jogU, -edgeV, edgeV);
  return {
    spanMm,
    endWidthMm: lead.widthMm,
    pieces: [...corners.slice(0, 1), entry.route, ...entry.loads, pair, ...exit.loads, exit.route, ...corners.slice(1)],
    spine: rectBetween(-cornerU, cornerU, -lead.widthMm / 2, lead.widthMm / 2),
    folds: [rectBetween(-endU, endU, -edgeV, edgeV)],
    heads: [...heads, ...pair.lands],
    cornerHeads,
    crowdingMm:
      lack(room, -spareMm) +
      lack(room, 2 * landMm + room.clearanceMm - series.lengthMm) +
      crowdingAmong([...heads, ...cornerHeads], room) +
      crowdingBetween(cornerHeads, [body, ...pair.lands], room) +
      crowdingBetween(
        entry.loads.map(({ head }) => head),
        [exit.land],
        room,
      ),
  };
}
