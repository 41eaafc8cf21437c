import { leastBy } from '../../base/collections.js';
import { meetsAll, worstShare } from '../../circuit/spec.js';
import type { FieldSolver } from '../../field/types.js';
import { isOver, nextProposal, START, steered, type Course } from './course.js';
import { probesAround, probingEffort } from './probe.js';
import { usesReserve, type Problem } from './problem.js';
import { propose } from './propose.js';
import { scatterOf, type Scatter } from './scatter.js';
import { keepsToStock, rankOf, withAllValues } from './stock.js';
import { surrogateOf, type Probes, type Surrogate } from './surrogate.js';
import { nextStep, solvedOf, stepTo, trialOf, type Step, type Trial } from './trial.js';

/** How many boards a descent solves before it may stop to probe: the first time, and if that is costly or has been done. */
const SOLVES_BEFORE_PROBING = { first: 2, otherwise: 5 };
const MOST_PROBINGS = 2;
/** A layout whose errors are under so many times their limits is not given up on the circuit model's word alone. */
const NEAR_MISS_SHARE = 2;

export interface Tuning<Layout> {
  nominal: Trial<Layout>;
  best: Trial<Layout>;
  /** Every board that was solved, in turn. */
  trials: Trial<Layout>[];
  probes?: Probes;
  scatter: Scatter;
}

/** The boards that are solved on the way from `start`. After `patience` boards, counting that one, it stops if it is misled. */
async function descend<Layout>(
  problem: Problem<Layout>,
  start: Trial<Layout>,
  scatter: Scatter,
  solved: (step: Step<Layout>) => Promise<Trial<Layout>>,
  { probes, patience = Infinity }: { probes?: Probes; patience?: number },
): Promise<{ trials: Trial<Layout>[]; isMisled: boolean }> {
  const trials: Trial<Layout>[] = [];
  const hasReserve = problem.knobs.some(({ isReserve }) => isReserve);
  let course: Course = { ...START, usesReserve: usesReserve(problem, start.strides) };
  let surrogate: Surrogate | undefined;
  let trial: Trial<Layout> | undefined = start;
  while (trial) {
    trials.push(trial);
    const { strides, spec, cost } = trial;
    // A start with other values teaches the surrogate, but however good it is, it is no place to stop or go back to.
    const standing = keepsToStock(problem, strides) ? { cost, meetsSpec: meetsAll(spec) } : START.best;
    course = steered(course, solvedOf(trial), standing);
    if (isOver(course) || (course.isMisled && trials.length >= patience)) break;
    const fitted = (surrogate = surrogateOf(problem, course.history, surrogate, probes));
    const proposal = nextProposal(course, hasReserve, (stance) => propose(problem, fitted, scatter, stance));
    if (!proposal) break;
    course = { ...course, usesReserve: proposal.usesReserve, promisedCost: proposal.cost };
    const step = nextStep(problem, fitted.strides, proposal.strides);
    trial = step && (await solved(step));
  }
  return { trials: trials.slice(1), isMisled: patience < Infinity && course.isMisled === true };
}

/**
 * Moves a layout's dimensions until its copper meets the spec. The circuit model proposes each board; the field solver
 * says what it really does, and so corrects the model for the next. Where the model misleads, each knob is probed in the field solver. The best board solved is the result. Capacitors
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
  const trials = [nominal];
  const best = (): Trial<Layout> => leastBy(trials, rankOf);
  const cheapest = (): Trial<Layout> => leastBy(trials, ({ cost }) => cost);
  const effort = probingEffort(nominal);
  let probes: Probes | undefined;
  for (let probings = 0; ; probings++) {
    const mayProbe = effort !== 'too heavy' && probings < MOST_PROBINGS;
    const patience = mayProbe ? SOLVES_BEFORE_PROBING[effort === 'light' && !probes ? 'first' : 'otherwise'] : Infinity;
    const descent = await descend(problem, cheapest(), scatter, solved, { probes, patience });
    trials.push(...descent.trials);
    const share = worstShare(best().spec);
    const isNearMiss = effort === 'light' && !probes && share > 1 && share < NEAR_MISS_SHARE;
    if (!descent.isMisled && !isNearMiss) break;
    probes = await probesAround(problem, cheapest(), solved);
  }
  const wider = rankOf(best()) > 1 && withAllValues(problem);
  if (wider) trials.push(...(await descend(wider, best(), scatter, solved, { probes })).trials);
  return { nominal, best: best(), trials, probes, scatter };
}
