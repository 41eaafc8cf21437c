import { leastBy } from '../../base/collections.js';
import { meetsAll } from '../../circuit/spec.js';
import type { FieldSolver } from '../../field/types.js';
import { isOver, nextProposal, START, steered } from './course.js';
import type { Problem } from './problem.js';
import { propose } from './propose.js';
import { scatterOf, type Scatter } from './scatter.js';
import { keepsToStock, rankOf, withAllValues } from './stock.js';
import { surrogateOf, type Surrogate } from './surrogate.js';
import { nextStep, stepTo, trialOf, type Step, type Trial } from './trial.js';

export interface Tuning<Layout> {
  nominal: Trial<Layout>;
  best: Trial<Layout>;
  /** Every board that was solved, in turn. */
  trials: Trial<Layout>[];
}

/** The boards that are solved on the way from `start`, which is the first of them. */
async function descend<Layout>(
  problem: Problem<Layout>,
  start: Trial<Layout>,
  scatter: Scatter,
  solved: (step: Step<Layout>) => Promise<Trial<Layout>>,
): Promise<Trial<Layout>[]> {
  const trials: Trial<Layout>[] = [];
  const hasReserve = problem.knobs.some(({ isReserve }) => isReserve);
  let course = START;
  let surrogate: Surrogate | undefined;
  let trial: Trial<Layout> | undefined = start;
  while (trial) {
    trials.push(trial);
    const { strides, response, spec, cost } = trial;
    // A start with other values teaches the surrogate, but however good it is, it is no place to stop or go back to.
    const standing = keepsToStock(problem, strides) ? { cost, meetsSpec: meetsAll(spec) } : START.best;
    course = steered(course, { strides, s: response.s }, standing);
    if (isOver(course)) break;
    const fitted = (surrogate = surrogateOf(problem, course.history, surrogate));
    const proposal = nextProposal(course, hasReserve, (stance) => propose(problem, fitted, scatter, stance));
    if (!proposal) break;
    course = { ...course, usesReserve: proposal.usesReserve };
    const step = nextStep(problem, fitted, proposal.strides);
    trial = step && (await solved(step));
  }
  return trials;
}

/**
 * Moves a layout's dimensions until its copper meets the spec. The circuit model proposes each board; the field solver
 * says what it really does, and so corrects the model for the next. The best board solved is the result. Capacitors
 * that are made but not stocked are tried only if those in stock miss the spec.
 */
export async function tune<Layout>(
  problem: Problem<Layout>,
  solve: FieldSolver,
  onSolve?: (trial: Trial<Layout>) => void,
): Promise<Tuning<Layout>> {
  const scatter = scatterOf(problem);
  const solved = async (step: Step<Layout>): Promise<Trial<Layout>> => {
    const trial = await trialOf(problem, step, scatter, solve);
    onSolve?.(trial);
    return trial;
  };
  const nominal = await solved(
    stepTo(
      problem,
      problem.knobs.map(() => 0),
    ),
  );
  const trials = await descend(problem, nominal, scatter, solved);
  const best = leastBy(trials, rankOf);
  const wider = rankOf(best) > 1 && withAllValues(problem);
  if (wider) trials.push(...(await descend(wider, best, scatter, solved)).slice(1));
  return { nominal, best: leastBy(trials, rankOf), trials };
}
