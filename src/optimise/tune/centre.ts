// Design centring. Tuning makes the nominal errors small; this moves them to where the most boards pass, given how the
// solved board's tolerances really scatter them.

import { mean } from '../../base/collections.js';
import { areaMm2Of, sizeMmOf } from '../../base/geometry/boxes.js';
import { leastSquares } from '../../base/least-squares.js';
import { exp } from '../../base/math.js';
import { allowanceOf } from '../../circuit/goals.js';
import { interpolate, type SParameters } from '../../circuit/s-parameters.js';
import { meetsAll } from '../../circuit/spec.js';
import type { FieldSolver } from '../../field/types.js';
import type { Assessment } from '../yield/assess.js';
import { errorsIn } from '../yield/screen.js';
import { layoutAt, usesReserve, type Problem } from './problem.js';
import { roundedSettings } from './propose.js';
import { goalFrequencies, goalResiduals } from './residuals.js';
import { surrogateOf, type Surrogate } from './surrogate.js';
import { nextStep, solvedOf, trialOf, type Trial } from './trial.js';
import type { Tuning } from './tune.js';
import { wallResiduals } from './walls.js';

const SAMPLES = 400;
const MOST_SOLVES = 3;
/** A board goes from passing to failing over about this share of a limit, which gives the yield a slope. */
const SOFTNESS = 0.04;
/** What each thing counts beside the share of boards that are lost, which counts `lost` squared. */
const WEIGHT = { lost: 6, goals: 0.3, stride: 0.15 };
/** After a step that gains nothing, a stride counts so many times as much. */
const CAUTION_AFTER_SETBACK = 3;
/** The board may grow to this many times its area. */
const MOST_GROWTH = 1.03;
/** A step must promise, and the result must gain, so many points of yield. */
const LEAST_GAIN_POINTS = 1;

/** For each sample: how nearly it fails, from 0 to 1, if the nominal board has the response `s` at the tuned frequencies. */
type Failures = (s: SParameters) => number[];

function failuresOf<Layout>(problem: Problem<Layout>, solved: SParameters, assessment: Assessment): Failures {
  const { design, target, tunedHz } = problem;
  const { goals } = target;
  const nominal = errorsIn(goals, interpolate(solved, tunedHz));
  const allowances = nominal.map((_, row) => allowanceOf(goals[row % goals.length], design.spec));
  const moves = assessment
    .samples(SAMPLES, tunedHz)
    .map((s) => errorsIn(goals, s).map((error, row) => error.map((part, at) => part - nominal[row][at])));
  return (s) => {
    const errors = errorsIn(goals, s);
    return moves.map((moved) => {
      let worst = 0;
      for (let row = 0; row < moved.length; row++) {
        const [first, second] = [errors[row][0] + moved[row][0], (errors[row][1] ?? 0) + (moved[row][1] ?? 0)];
        worst = Math.max(worst, (first * first + second * second) / allowances[row] ** 2);
      }
      return 1 / (1 + exp((1 - Math.sqrt(worst)) / SOFTNESS));
    });
  };
}

/** The settings that lose the fewest boards. Capacitors keep their values, and a symmetric board its symmetry. */
function centredSettings<Layout>(
  problem: Problem<Layout>,
  surrogate: Surrogate,
  spreads: number[],
  failures: Failures,
  caution: number,
): number[] {
  const { knobs } = problem;
  const from = surrogate.strides;
  const isSkewed = usesReserve(problem, from);
  const bounds = knobs.map((knob, index) =>
    knob.stock || (knob.isReserve && !isSkewed) ? { least: from[index], most: from[index] } : knob,
  );
  const residualsAt = (strides: number[]): number[] => {
    const s = surrogate.predict(strides, goalFrequencies(problem, 0));
    return [
      ...failures(s).map((failure) => WEIGHT.lost * Math.sqrt(failure / SAMPLES)),
      ...goalResiduals(problem, spreads, s).map((residual) => WEIGHT.goals * residual),
      ...wallResiduals(problem, layoutAt(problem, strides)),
      ...strides.map((stride, index) => caution * WEIGHT.stride * (stride - from[index])),
    ];
  };
  return roundedSettings(leastSquares(residualsAt, from, bounds, 0.002).x, bounds);
}

/** A board near the tuned one that should yield more, if there is one. `assessment` is the tuned one's. */
export async function centred<Layout>(
  whole: Problem<Layout>,
  { best: tuned, trials, probes, scatter }: Tuning<Layout>,
  assessment: Assessment,
  solve: FieldSolver,
  onSolve: (trial: Trial<Layout>) => void,
): Promise<Trial<Layout> | undefined> {
  const grownMm2 = MOST_GROWTH * areaMm2Of(sizeMmOf(tuned.board.occupied));
  const problem = { ...whole, mostAreaMm2: Math.min(whole.mostAreaMm2 ?? Infinity, grownMm2) };
  const { tunedHz } = problem;
  const failures = failuresOf(problem, tuned.response.s, assessment);
  const lostPoints = (s: SParameters): number => 100 * mean(failures(s));
  const lostBy = ({ response }: Trial<Layout>): number => lostPoints(interpolate(response.s, tunedHz));
  // The steps before any probes would only blur what those found.
  const known = probes ? [] : [...trials];
  let [best, surrogate]: [Trial<Layout>, Surrogate?] = [tuned];
  for (let solves = 0, caution = 1; solves < MOST_SOLVES; solves++) {
    const history = [...known.filter((trial) => trial !== best), best];
    surrogate = surrogateOf(problem, history.map(solvedOf), surrogate, probes);
    const strides = centredSettings(problem, surrogate, scatter.spreads, failures, caution);
    const gainPoints = lostBy(best) - lostPoints(surrogate.predict(strides, tunedHz));
    const step = gainPoints >= LEAST_GAIN_POINTS && nextStep(problem, best.strides, strides);
    if (!step) break;
    const trial = await trialOf(problem, step, scatter, solve);
    onSolve(trial);
    known.push(trial);
    if (meetsAll(trial.spec) && lostBy(trial) < lostBy(best)) best = trial;
    else caution *= CAUTION_AFTER_SETBACK;
  }
  return lostBy(tuned) - lostBy(best) >= LEAST_GAIN_POINTS ? best : undefined;
}
