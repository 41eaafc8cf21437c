// From settings of the knobs to a board that is drawn, checked and solved.

import { artworkOf } from '../../board/artwork.js';
import type { Response } from '../../board/build.js';
import { passesRules } from '../../board/rules/check.js';
import { figuresOf } from '../../circuit/figures.js';
import { sweepAround } from '../../circuit/s-parameters.js';
import { checkSpec, type SpecCheck } from '../../circuit/spec.js';
import type { FieldModel, FieldSolver } from '../../field/types.js';
import { leastRoom } from '../../layout/place/arm.js';
import { drawBoard, type Checked } from '../draw.js';
import { layoutAt, type Problem } from './problem.js';
import { costOf } from './residuals.js';
import type { Scatter } from './scatter.js';
import { keepsToStock } from './stock.js';
import type { Solved } from './surrogate.js';

/** The shares of a proposed step that are tried, until one can be drawn. */
const STEP_SHARES = [1, 0.97, 0.9, 0.75, 0.5, 0.25];

/** A board that passes the rules, and the settings of the knobs that drew it. */
export interface Step<Layout> extends Checked<Layout> {
  strides: number[];
}

/** Such a board, solved. */
export interface Trial<Layout> extends Step<Layout> {
  response: Response;
  spec: SpecCheck[];
  model: FieldModel;
  /** The sum of its squared residuals, and what its tolerances cost. */
  cost: number;
  /** Every capacitor that tuning was free to choose is stocked. */
  isFromStock: boolean;
}

export function stepTo<Layout>(problem: Problem<Layout>, strides: number[]): Step<Layout> {
  return { strides, ...drawBoard(problem.device, problem.design, layoutAt(problem, strides), true) };
}

/** The next board to solve: the proposal, or as much of it as fits and passes the rules. */
export function nextStep<Layout>(
  problem: Problem<Layout>,
  from: number[],
  proposed: number[],
): Step<Layout> | undefined {
  const { device, design, knobs } = problem;
  for (const share of STEP_SHARES) {
    // A capacitor takes the same room at any value, and must stay one that can be bought.
    const strides = from.map((last, index) =>
      knobs[index].stock ? proposed[index] : last + share * (proposed[index] - last),
    );
    if (device.misfitMm(design, layoutAt(problem, strides), leastRoom(design)) > 0) continue;
    const step = stepTo(problem, strides);
    if (passesRules(step.checks)) return step;
  }
  return undefined;
}

export async function trialOf<Layout>(
  problem: Problem<Layout>,
  step: Step<Layout>,
  scatter: Scatter,
  solve: FieldSolver,
): Promise<Trial<Layout>> {
  const { design, target } = problem;
  const model = await solve(artworkOf(step.board));
  const s = model.response(sweepAround(design.frequencyHz));
  const figures = figuresOf(s, target);
  return {
    ...step,
    response: { model: 'field', s, figures },
    spec: checkSpec(figures, design.spec),
    model,
    cost: costOf(problem, scatter.spreads, s) + scatter.costAt(step.strides),
    isFromStock: keepsToStock(problem, step.strides),
  };
}

export function solvedOf({ strides, response }: Trial<unknown>): Solved {
  return { strides, s: response.s };
}
