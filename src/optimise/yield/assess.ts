// The yield of a solved board, by the method and the default sampling of `stripsmith tolerance`.

import { clamp } from '../../base/number.js';
import { artworkOf } from '../../board/artwork.js';
import type { Board } from '../../board/board.js';
import { gradesToOrder } from '../../board/stock.js';
import { boardTolerances, partTolerances } from '../../board/tolerances.js';
import type { SParameters } from '../../circuit/s-parameters.js';
import type { CapacitorGrade, CapacitorValue } from '../../design/part-types.js';
import { yieldAimOf } from '../../design/spec.js';
import type { Spec } from '../../design/types.js';
import type { FieldModel, FieldSolver } from '../../field/types.js';
import { judgingShortcut, yieldOf, type Limits } from './count.js';
import { deviationOf, drawShares, samplingOf } from './draws.js';
import { heldShortcut } from './shortcut.js';
import { solveLimits } from './solutions.js';
import { PART_VARIABLES, type Deviation } from './types.js';

/** What-ifs reuse the first of the draws, so that they differ by their own change alone. */
const WHAT_IF_TRIALS = 2000;
/** In points of yield: what a cheaper grade may cost, and the margin over the aim that makes up for the fewer trials. */
const GRADE_POINTS = { loss: 0.5, aboveAim: 1 };

/** A board with the grades that suit it, and its yield. */
export interface Assessment {
  board: Board;
  tolerances: Deviation;
  yieldPercent: number;
  /** The yield, from fewer trials, with other tolerances or limits. */
  whatIf(changes: { tolerances?: Deviation; spec?: Spec }): number;
  /** The responses of the first so many boards, as they would be made. */
  samples(count: number, frequenciesHz: number[]): SParameters[];
}

function tolerancesOf(board: Board): Deviation {
  const parts = board.parts.map((part) => partTolerances(board, part));
  const [farads, henries, ohms] = PART_VARIABLES.map((variable) => parts.map((part) => part[variable]));
  return { ...boardTolerances(board), farads, henries, ohms };
}

/** The board with each capacitor `steps` looser than its tightest grade in stock, as far as the stock goes. Steps below 0 go to tighter grades that are only made. */
function graded(board: Board, steps: number): Board {
  const gradeOf = (value: CapacitorValue): CapacitorGrade => {
    const offered = gradesToOrder(value);
    const tighter = value.grades.filter(({ toleranceFarads }) => toleranceFarads < offered[0].toleranceFarads);
    const ladder = [...tighter, ...offered];
    return ladder[clamp(tighter.length + steps, 0, ladder.length - 1)];
  };
  return {
    ...board,
    parts: board.parts.map((part) => (part.kind === 'capacitor' ? { ...part, grade: gradeOf(part.value) } : part)),
  };
}

/**
 * The loosest grades in stock that cost next to no yield. Grades that are made but not stocked are taken only for a
 * stated yield that needs them.
 */
function withBestGrades(board: Board, spec: Spec, yieldAt: (board: Board) => number): Board {
  const stocked = graded(board, 0);
  const ladder = (direction: number): Board[] =>
    [1, 2, 3]
      .map((steps) => [graded(board, direction * steps), graded(board, direction * (steps - 1))])
      .filter(([next, last]) => next.parts.some(({ grade }, index) => grade !== last.parts[index].grade))
      .map(([next]) => next);
  const [looser, tighter] = [ladder(1), spec.yieldPercent === undefined ? [] : ladder(-1)];
  if (looser.length + tighter.length === 0) return stocked;
  const safe = (percent = 0): number => Math.min(100, percent + GRADE_POINTS.aboveAim);
  const percent = yieldAt(stocked);
  if (percent < safe(spec.yieldPercent))
    return tighter.find((each) => yieldAt(each) >= safe(spec.yieldPercent)) ?? stocked;
  const least = Math.max(safe(yieldAimOf(spec)), percent - GRADE_POINTS.loss);
  return (percent >= least && looser.findLast((each) => yieldAt(each) >= least)) || stocked;
}

/** `nominal` is the board's own field solution. Throws `DesignError` if the etch would close a gap or break a track. */
export async function assess(
  board: Board,
  nominal: FieldModel,
  limits: Limits,
  solve: FieldSolver,
): Promise<Assessment> {
  const artwork = artworkOf(board);
  const solutions = await solveLimits({ artwork, tolerances: tolerancesOf(board) }, solve, nominal);
  const shortcut = judgingShortcut(solutions, limits);
  const shares = drawShares(samplingOf({}), artwork.parts);
  const few = shares.slice(0, WHAT_IF_TRIALS);
  const yieldWith = (tolerances: Deviation, spec = limits.spec, trials = few): number =>
    yieldOf({ ...limits, spec }, shortcut, trials, tolerances).percent;

  const chosen = withBestGrades(board, limits.spec, (each) => yieldWith(tolerancesOf(each)));
  const tolerances = tolerancesOf(chosen);
  return {
    board: chosen,
    tolerances,
    yieldPercent: yieldWith(tolerances, limits.spec, shares),
    whatIf: (changes) => yieldWith(changes.tolerances ?? tolerances, changes.spec),
    samples(count, frequenciesHz) {
      const respond = heldShortcut(solutions, frequenciesHz);
      return shares.slice(0, count).map((share) => respond(deviationOf(share, tolerances)));
    },
  };
}
