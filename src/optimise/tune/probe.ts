// Where the circuit model guides tuning badly, as round a coupled pair on a thick laminate, the field solver is asked
// what each knob does.

import { clamp } from '../../base/number.js';
import type { Problem } from './problem.js';
import type { Probes } from './surrogate.js';
import { nextStep, solvedOf, type Step, type Trial } from './trial.js';

/** Long enough that the change of mesh is a small part of what it does. */
const PROBE_STRIDES = 0.6;
/** A shorter one than this says more of the mesh. */
const LEAST_STRIDES = 0.25;

/** Probes take a solve for each knob. Up to the first count of cells that is soon done, and past the second it takes minutes. */
const CELLS = { few: 2500, most: 5000 };

export function probingEffort({ model: { cells = Infinity } }: Trial<unknown>): 'light' | 'heavy' | 'too heavy' {
  return cells <= CELLS.few ? 'light' : cells <= CELLS.most ? 'heavy' : 'too heavy';
}

/** Solves `base` with each dimension moved in turn, whichever way has room. A capacitor's value needs no probe. */
export async function probesAround<Layout>(
  problem: Problem<Layout>,
  base: Trial<Layout>,
  solved: (step: Step<Layout>) => Promise<Trial<Layout>>,
): Promise<Probes> {
  const steps: Probes['steps'] = [];
  for (const [index, { stock, least, most }] of problem.knobs.entries()) {
    const from = base.strides[index];
    for (const way of stock ? [] : [-1, 1]) {
      const to = base.strides.with(index, clamp(from + way * PROBE_STRIDES, least, most));
      const step = nextStep(problem, base.strides, to);
      if (!step || Math.abs(step.strides[index] - from) < LEAST_STRIDES) continue;
      steps.push(solvedOf(await solved(step)));
      break;
    }
  }
  return { base: solvedOf(base), steps };
}
