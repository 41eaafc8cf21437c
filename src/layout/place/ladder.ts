import type { ArmSize, Process, Slot, Track } from '../sizing/types.js';
import { leanAt, placeCornerLoads, placeLoad } from './load.js';
import { leastPitchMm, meander, straightRoute, type Margin } from './meander.js';
import { crowdingAmong, crowdingBetween } from './rect.js';
import type { ArmPlan, Piece, PlacedArm, PlacedLoad, Rect, Room, Route, Side } from './types.js';

const LEAST_FLAT_MM = 0.03;

/** A line of the ladder, and the load at its far end. */
interface Rung {
  role: Route['role'];
  track: Track;
  folds: number;
  slot?: Slot;
}

function rungsOf({ circuit, cells, lead, series }: ArmSize, plan: ArmPlan): Rung[] {
  const full = (slot?: Slot): Rung => ({ role: 'series', track: series, folds: plan.folds, slot });
  const half = (slot?: Slot): Rung => ({
    role: 'series',
    track: { widthMm: series.widthMm, lengthMm: series.lengthMm / 2 },
    folds: plan.straightEnds ? 0 : Math.ceil(plan.folds / 2),
    slot,
  });
  const inner = Array.from({ length: cells - 1 }, () => full('inner'));
  const middle = circuit === 'smt' ? [half('inner'), ...inner, half()] : [...inner, full('end')];
  if (!lead) return middle;
  return [{ role: 'lead', track: lead, folds: 0, slot: 'end' }, ...middle, { role: 'lead', track: lead, folds: 0 }];
}

/** An arm's length along its centre line, corner to corner. */
export function armLengthMm({ cells, lead, series }: ArmSize): number {
  return cells * series.lengthMm + 2 * (lead?.lengthMm ?? 0);
}

/** How much of an arm's length stays straight under `plan`. */
export function unfoldedMm(arm: ArmSize, plan: ArmPlan): number {
  return rungsOf(arm, plan).reduce((sum, { track, folds }) => sum + (folds > 0 ? 0 : track.lengthMm), 0);
}

/**
 * What a meander that runs `way` from a node must leave there. A bend that began beside a stalk, or beside the arm that
 * takes `cornerMm` of a corner, would make an acute notch with it.
 */
function marginAt(
  loads: PlacedLoad[],
  cornerMm: number,
  foldSide: Side,
  way: Side,
  widthMm: number,
  room: Room,
): Margin {
  const facing = loads.find(({ side }) => side === foldSide);
  const reachMm = Math.max(cornerMm, facing ? way * ((way > 0 ? facing.head.u1 : facing.head.u0) - facing.u) : 0);
  const stalkMm = (loads[0]?.load.stalk.widthMm ?? 0) / 2;
  return {
    clearMm: reachMm > 0 ? reachMm + room.clearanceMm : 0,
    flatMm: LEAST_FLAT_MM + Math.max(0, cornerMm, facing ? stalkMm : stalkMm - widthMm / 2),
  };
}

/**
 * Places a uniform line, an SMT or an SMΠ: lines in series, with loads between them. The folded lines share what the
 * straight ones leave of the span, by their lengths. `cornerMm` is what a corner takes up of each end.
 */
export function placeLadder(process: Process, arm: ArmSize, plan: ArmPlan, cornerMm: number, room: Room): PlacedArm {
  const rungs = rungsOf(arm, plan);
  const [lengthMm, straightMm] = [armLengthMm(arm), unfoldedMm(arm, plan)];
  const spanMm = plan.folds > 0 ? (plan.spanMm ?? lengthMm) : lengthMm;
  const squeeze = (spanMm - straightMm) / (lengthMm - straightMm);
  const endWidthMm = rungs[0].track.widthMm;
  const cornerLoads = placeCornerLoads(
    process,
    arm.loads.corner,
    { spanMm, endWidthMm: Math.max(endWidthMm, arm.endPadMm ?? 0), lean: plan.lean },
    room,
  );

  const nodeUs = [-spanMm / 2];
  for (const { track, folds } of rungs)
    nodeUs.push(nodeUs[nodeUs.length - 1] + track.lengthMm * (folds > 0 ? squeeze : 1));
  const sides: Side[] = arm.twin ? [1, -1] : [plan.loadSide];
  const nodeLoads = nodeUs.map((u, node): PlacedLoad[] => {
    if (node === 0) return cornerLoads.slice(0, 1);
    if (node === rungs.length) return cornerLoads.slice(1);
    const { slot, track } = rungs[node - 1];
    const load = slot && arm.loads[slot];
    const halfMm = Math.max(track.widthMm, rungs[node].track.widthMm) / 2;
    const lean = leanAt(u, plan.lean);
    return load
      ? sides.map((side) => placeLoad(process, load, { slot, u, rootV: 0, edgeV: side * halfMm, side, lean }, room))
      : [];
  });
  const margin = (node: number, way: Side): Margin => {
    const isCorner = node % rungs.length === 0;
    const least = marginAt(nodeLoads[node], isCorner ? cornerMm : 0, plan.foldSide, way, arm.series.widthMm, room);
    // The next arm runs beside the first leg, and is kept as far off as another leg would be.
    const besideMm = isCorner && plan.isMadeUp && plan.foldSide < 0 ? cornerMm + leastPitchMm(process, 0) : 0;
    return { ...least, clearMm: Math.max(least.clearMm, besideMm) };
  };

  const pieces: Piece[] = [...nodeLoads[0]];
  const folds: Rect[] = [];
  let crowdingMm = 0;
  rungs.forEach((rung, index) => {
    const [fromU, toU] = [nodeUs[index], nodeUs[index + 1]];
    if (rung.folds === 0) pieces.push(straightRoute(rung.role, rung.track, fromU));
    else {
      const margins: [Margin, Margin] = [margin(index, 1), margin(index + 1, -1)];
      const folded = meander(
        process,
        rung.track,
        {
          fromU,
          toU,
          margins,
          folds: rung.folds,
          side: plan.foldSide,
          isMadeUp: plan.isMadeUp,
          isGathered: plan.isGathered,
        },
        room,
      );
      pieces.push(folded.route);
      folds.push(folded.box);
      crowdingMm += folded.crowdingMm;
    }
    pieces.push(...nodeLoads[index + 1]);
  });

  const heads = nodeLoads.slice(1, -1).flatMap((loads) => loads.map(({ head }) => head));
  const cornerHeads = cornerLoads.map(({ head }) => head);
  const allHeads = [...heads, ...cornerHeads];
  crowdingMm += crowdingAmong(allHeads, room) + crowdingBetween(allHeads, folds, room);
  const halfMm = Math.max(endWidthMm, arm.series.widthMm) / 2;
  const spine = { u0: -spanMm / 2, u1: spanMm / 2, v0: -halfMm, v1: halfMm };
  return { spanMm, endWidthMm, pieces, spine, folds, heads, cornerHeads, crowdingMm };
}

/** An arm with its series lines changed to make it `lengthMm` long. */
export function stretchedTo(arm: ArmSize, lengthMm: number): ArmSize {
  const { widthMm, lengthMm: seriesMm } = arm.series;
  return { ...arm, series: { widthMm, lengthMm: seriesMm + (lengthMm - armLengthMm(arm)) / arm.cells } };
}
