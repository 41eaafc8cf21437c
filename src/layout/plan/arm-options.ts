import { sum } from '../../base/collections.js';
import type { ArmChoices } from '../../design/types.js';
import { extentOf, placeArm, type Extent } from '../place/arm.js';
import { armLengthMm, stretchedTo, unfoldedMm } from '../place/ladder.js';
import { leastPitchMm } from '../place/meander.js';
import type { ArmPlan, PlacedArm, Room, Side } from '../place/types.js';
import type { ArmSize, Process } from '../sizing/types.js';

const FOLD_COUNTS = [0, 1, 2, 3, 4, 5, 6, 8, 10, 12];
/** Spans are tried in steps of this ratio, from the tightest that the folds allow. */
const SPAN_STEP = 1.16;
/** Wider spans than the first few that fit are better served by more folds. */
const SPANS_KEPT = 3;
/** A shallow fold adds next to nothing, and says little of a deeper one, so no step deepens it by more than this factor. */
const MOST_DEEPENING = 2.5;

/** One way to lay out an arm that fits by itself. */
export interface ArmOption {
  size: ArmSize;
  plan: ArmPlan;
  placed: PlacedArm;
  extent: Extent;
  /** Its patches are not of the shape that was pinned. */
  isReshaped?: boolean;
}

export interface ArmRequest {
  /** The same arm with patches of different shapes. */
  shapes: ArmSize[];
  /** The first shape was asked for, and gives way only if it does not fit. */
  isShapePinned: boolean;
  /** Its lines may be drawn longer than they were synthesised, by what their folds cost them. */
  mayGrow: boolean;
  choices: Pick<ArmChoices, 'folds' | 'loadSide'>;
}

function plansFor({ circuit, cells, loads, twin, pairFolds }: ArmSize, choices: ArmRequest['choices']): ArmPlan[] {
  const hasLoads = loads.end !== undefined || loads.inner !== undefined;
  const isCentred = circuit === 'smt' && cells === 1 && !loads.corner;
  const foldCounts = circuit === 'scpi' ? [0] : choices.folds === undefined ? FOLD_COUNTS : [choices.folds];
  const freeSides: Side[] = hasLoads && !twin && circuit !== 'scpi' ? [1, -1] : [1];
  const loadSides =
    choices.loadSide === 'inside' ? [-1 as const] : choices.loadSide === 'outside' ? [1 as const] : freeSides;
  const leans: ArmPlan['lean'][] =
    hasLoads && !isCentred ? ['none', 'corner', 'middle'] : loads.corner ? ['none', 'middle'] : ['none'];
  return foldCounts.flatMap((folds) =>
    (folds > 0 || pairFolds ? [-1, 1] : [-1]).flatMap((foldSide) =>
      (folds > 0 && circuit === 'smt' && cells > 1 ? [false, true] : [false]).flatMap((straightEnds) =>
        loadSides.flatMap((loadSide) =>
          leans.map((lean) => ({ folds, foldSide: foldSide as Side, straightEnds, loadSide, lean })),
        ),
      ),
    ),
  );
}

/** The spans worth trying for a folded arm, from the tightest that its folds allow. With `only`, that one if it is in range. */
function spansFor(process: Process, arm: ArmSize, plan: ArmPlan, room: Room, only?: number): number[] {
  const [lengthMm, straightMm] = [armLengthMm(arm), unfoldedMm(arm, plan)];
  const legs = (2 * plan.folds * (lengthMm - straightMm)) / arm.series.lengthMm;
  if (only !== undefined)
    return only < lengthMm && only >= straightMm + legs * (arm.series.widthMm + room.clearanceMm) ? [only] : [];
  const spans: number[] = [];
  const tightestMm = legs * (leastPitchMm(process, arm.series.widthMm) + 0.055 / plan.folds);
  for (let foldedMm = tightestMm; straightMm + foldedMm < lengthMm; foldedMm *= SPAN_STEP)
    spans.push(straightMm + foldedMm);
  return spans;
}

/** How long an arm's series lines must be to act, when folded by `plan`, as they would have when straight. */
function madeUpMm(process: Process, size: ArmSize, plan: ArmPlan, cornerMm: number, room: Room): number {
  const wantedMm = armLengthMm(size);
  let grown = size;
  for (let round = 0; round < 2; round++) {
    const { pieces, spanMm } = placeArm(process, grown, plan, cornerMm, room);
    const actsLikeMm = sum(pieces.map((piece) => (piece.kind === 'route' ? piece.actsLikeMm : 0)));
    // What the folds add grows nearly in proportion to their depth.
    const scale = Math.min(MOST_DEEPENING, (wantedMm - spanMm) / Math.max(actsLikeMm - spanMm, 1e-6));
    grown = stretchedTo(grown, spanMm + scale * (armLengthMm(grown) - spanMm));
  }
  return grown.series.lengthMm;
}

/** Hairpins that are shallower than they are wide take more room than fewer would. */
function isWorthFolding(process: Process, { series }: ArmSize, folds: number): boolean {
  return folds === 1 || 4 * folds * leastPitchMm(process, series.widthMm) < series.lengthMm;
}

export interface SpanRule {
  /** The arm must span exactly this. */
  only?: number;
  /** Further spans worth trying, such as the widest that a size limit allows. */
  also?: number[];
  /** No size limit allows more than this. */
  most: number;
}

/** The ways in which an arm fits by itself. */
export function armOptions(
  process: Process,
  { shapes, isShapePinned, mayGrow, choices }: ArmRequest,
  cornerMm: number,
  room: Room,
  spans: SpanRule,
): ArmOption[] {
  const options: ArmOption[] = [];
  // The loads hardly change what folds cost, so plans that differ only in those share a length.
  const lengthsMm = new Map<string, number>();
  const madeUp = (shape: ArmSize, plan: ArmPlan): ArmSize => {
    const key = `${plan.folds} ${plan.straightEnds} ${plan.isGathered} ${plan.spanMm} ${plan.foldSide * plan.loadSide}`;
    const lengthMm = lengthsMm.get(key) ?? madeUpMm(process, shape, plan, cornerMm, room);
    lengthsMm.set(key, lengthMm);
    return { ...shape, series: { widthMm: shape.series.widthMm, lengthMm } };
  };
  const keep = (shape: ArmSize, straight: ArmPlan, spanMm?: number): boolean => {
    if ((spanMm ?? 0) > spans.most) return false;
    const plan = spanMm === undefined ? straight : { ...straight, spanMm, isMadeUp: mayGrow };
    const size = plan.isMadeUp ? madeUp(shape, plan) : shape;
    const placed = placeArm(process, size, plan, cornerMm, room);
    const fits =
      placed.crowdingMm === 0 &&
      placed.spanMm <= spans.most &&
      Math.abs(placed.spanMm - (spans.only ?? placed.spanMm)) < 1e-3;
    if (fits)
      options.push({ size, plan, placed, extent: extentOf(placed), isReshaped: isShapePinned && shape !== shapes[0] });
    return fits;
  };
  for (const size of shapes) {
    for (const plan of plansFor(size, choices)) {
      if (plan.folds === 0) keep(size, plan);
      else if (choices.folds !== undefined || isWorthFolding(process, size, plan.folds)) {
        let kept = 0;
        for (const spanMm of spansFor(process, size, plan, room, spans.only))
          if (keep(size, plan, spanMm) && ++kept === SPANS_KEPT) break;
        if (kept > 0 && spans.only !== undefined && mayGrow && plan.foldSide < 0)
          keep(size, { ...plan, isGathered: true }, spans.only);
        for (const spanMm of spans.only === undefined ? (spans.also ?? []) : []) keep(size, plan, spanMm);
      }
    }
  }
  return options;
}
