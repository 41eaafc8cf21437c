import type { Response, SpecCheck } from '../build/types.js';
import { figuresOfMerit } from '../circuit/figures.js';
import { sweep } from '../circuit/network.js';
import { checkSpec } from '../circuit/spec.js';
import type { Design } from '../design/types.js';
import type { FieldSolver } from '../field/types.js';
import { artworkOf } from '../layout/artwork.js';
import type { Board } from '../layout/board.js';
import { drawBoard } from '../layout/draw/board.js';
import { networkOf } from '../layout/network.js';
import { placeFrame, siteOf, type Layout } from '../layout/place/frame.js';
import type { Limits } from '../layout/plan/floor-plan.js';
import { checkRules } from '../rules/check.js';
import type { RuleCheck } from '../rules/types.js';
import { goodEnoughShare, worstShare } from './goals.js';
import { knobsOf, turn } from './knobs.js';
import { misfitsMm, propose, type Problem } from './propose.js';
import { correct, type Correction } from './surrogate.js';

/** A count, not a time, so that the result does not depend on the machine. */
const MOST_SOLVES = 9;
/** A solve that does not bring the worst error under this share of the best so far has stalled. */
const PROGRESS = 0.9;
/** Each proposal that cannot be drawn makes the next this much more cautious. */
const CAUTION_STEPS = [1, 4, 16, 64];

/** A board that was drawn, passed the rules, and was solved. */
export interface Trial {
  layout: Layout;
  board: Board;
  checks: RuleCheck[];
  response: Response;
  spec: SpecCheck[];
  warnings: string[];
}

export interface Tuning {
  nominal: Trial;
  best: Trial;
  solves: number;
}

export interface TuneOptions {
  solve: FieldSolver;
  /** The sweep of each response. It must take in the design frequency and any band that the spec asks for. */
  frequenciesHz: number[];
  onSolve?: (trial: Trial) => void;
}

type Drawn = Pick<Trial, 'layout' | 'board' | 'checks'> & { strides: number[] };

function draw({ design, nominal, knobs }: Problem, strides: number[]): Drawn {
  const layout = turn(design, nominal, knobs, strides);
  const board = drawBoard(design, layout, true);
  return { strides, layout, board, checks: checkRules(board) };
}

/** The next board to solve: the boldest proposal that fits and passes the rules. */
function next(problem: Problem, correction: Correction): Drawn | undefined {
  for (const caution of CAUTION_STEPS) {
    const drawn = draw(problem, propose(problem, correction, caution));
    const fits = misfitsMm(problem, drawn.layout, 0).every((mm) => mm === 0);
    if (fits && drawn.checks.every(({ violations }) => violations.length === 0)) return drawn;
  }
  return undefined;
}

/**
 * Moves a layout's dimensions until its copper meets the spec. The circuit model proposes each board; the field solver
 * says what it really does, and so corrects the model for the next. The best board solved is the result.
 */
export async function tune(
  design: Design,
  layout: Layout,
  limits: Limits,
  { solve, frequenciesHz, onSolve }: TuneOptions,
): Promise<Tuning> {
  const site = siteOf(design);
  const problem: Problem = { design, site, nominal: layout, limits, knobs: knobsOf(design, layout) };
  const trials: Trial[] = [];
  let drawn: Drawn | undefined = draw(
    problem,
    problem.knobs.map(() => 0),
  );
  let correction: Correction | undefined;
  let [bestShare, stalls] = [Infinity, 0];

  while (drawn) {
    const model = await solve(artworkOf(drawn.board));
    const s = model.response(frequenciesHz);
    const figures = figuresOfMerit(s, design);
    const trial: Trial = {
      ...drawn,
      response: { model: 'field', s, figures },
      spec: checkSpec(figures, design.spec),
      warnings: model.warnings,
    };
    trials.push(trial);
    onSolve?.(trial);

    const share = worstShare(trial.spec);
    stalls = share < PROGRESS * bestShare ? 0 : stalls + 1;
    bestShare = Math.min(bestShare, share);
    const patience = bestShare <= 2 * goodEnoughShare(design) && bestShare <= 1 ? 1 : 3;
    if (bestShare <= goodEnoughShare(design) || stalls >= patience || trials.length === MOST_SOLVES) break;
    const guide = sweep(networkOf(design, site, placeFrame(site, drawn.layout)), frequenciesHz);
    correction = correct(correction, drawn.strides, s, guide, design.frequencyHz);
    drawn = next(problem, correction);
  }
  const best = trials.reduce((one, other) => (worstShare(other.spec) < worstShare(one.spec) ? other : one));
  return { nominal: trials[0], best, solves: trials.length };
}
