// How the tuning loop steers: when it stops, how far it steps, and from which board.

import type { Proposal, Stance } from './propose.js';
import type { Solved } from './surrogate.js';

/** A count, not a time, so that the result does not depend on the machine. */
const MOST_SOLVES = 12;
/** After this many solves the surrogate knows the board, and what it says of the best that can be done is believed. */
const TELLING_SOLVES = 3;
/** A board gives up its symmetry only if it would otherwise cost this much, and that takes off this share. */
const RESERVE = { cost: 0.5, share: 0.15 };
/**
 * A step is worth its solve if it gains this much, which is about the solver's own error, and this share of the cost.
 * That includes what the tolerances cost, so a null that the tolerances fill is not polished.
 */
const LEAST_GAIN = { cost: 0.1, share: 0.08 };
/** Solves in a row that gain less than that end the search. */
const PATIENCE = { met: 3, missed: 4 };
/** A layout is given up if the next step would still miss the spec, and keep this share of the cost. */
const HOPELESS_SHARE = 0.8;
/** A solve that raises the cost by this factor is a step back. */
const SETBACK = 1.15;
/** A step that gains under this share of what it promised shows that the surrogate's slopes are wrong. */
const LEAST_KEPT_SHARE = 0.5;
/** Caution rises faster after a step back than it falls after a good one, so that the steps cannot cycle. */
const CAUTION = { afterSetback: 2.5, afterProgress: 0.5 };

/** How a solved board stands. */
export interface Standing {
  cost: number;
  meetsSpec: boolean;
}

/** All that the loop remembers. */
export interface Course extends Stance {
  /** Every board solved. The last is the base, from which the next step starts. */
  history: Solved[];
  baseCost: number;
  /** Of the cheapest board. It meets the spec if any has. */
  best: Standing;
  /** Solves in a row that made no progress. */
  stalls: number;
  /** What the surrogate expected of the step that is being solved. */
  promisedCost?: number;
  /** The last step fell far short of that, and the spec is still missed. */
  isMisled?: boolean;
}

export const START: Course = {
  history: [],
  baseCost: Infinity,
  best: { cost: Infinity, meetsSpec: false },
  stalls: 0,
  caution: 1,
  usesReserve: false,
};

/** Whether a board of `cost` would be enough better than the best so far. */
function isGain({ best }: Course, cost: number): boolean {
  if (best.cost === Infinity) return true;
  return best.cost - cost > Math.max(LEAST_GAIN.cost, LEAST_GAIN.share * best.cost);
}

/** The course after one more solve. After a clear step back, the base stays the better board, and the next step is shorter. */
export function steered(course: Course, solved: Solved, standing: Standing): Course {
  const { baseCost, promisedCost = baseCost } = course;
  const isSetback = standing.cost > SETBACK * baseCost;
  const history = isSetback ? course.history.toSpliced(-1, 0, solved) : [...course.history, solved];
  const best = {
    ...(standing.cost < course.best.cost ? standing : course.best),
    meetsSpec: course.best.meetsSpec || standing.meetsSpec,
  };
  return {
    history,
    baseCost: isSetback ? baseCost : standing.cost,
    best,
    stalls: isGain(course, standing.cost) ? 0 : course.stalls + 1,
    caution: Math.max(1, course.caution * (isSetback ? CAUTION.afterSetback : CAUTION.afterProgress)),
    usesReserve: course.usesReserve,
    isMisled: !best.meetsSpec && baseCost - standing.cost < LEAST_KEPT_SHARE * (baseCost - promisedCost),
  };
}

export function isOver(course: Course): boolean {
  const { history, best, stalls } = course;
  return (
    (best.meetsSpec && !isGain(course, 0)) ||
    stalls >= PATIENCE[best.meetsSpec ? 'met' : 'missed'] ||
    history.length === MOST_SOLVES
  );
}

function isWorthSolving(course: Course, { cost, meetsSpec }: Proposal): boolean {
  const { best, history } = course;
  if (best.meetsSpec) return isGain(course, cost);
  return meetsSpec || history.length < TELLING_SOLVES || cost < HOPELESS_SHARE * best.cost;
}

/** The proposal to solve next, if one is worth it, and whether it uses the reserve. */
export function nextProposal(
  course: Course,
  hasReserve: boolean,
  propose: (stance: Stance) => Proposal,
): (Proposal & Pick<Stance, 'usesReserve'>) | undefined {
  let proposal = { ...propose(course), usesReserve: course.usesReserve };
  const isStuck = course.history.length >= TELLING_SOLVES || !isWorthSolving(course, proposal);
  if (hasReserve && !course.usesReserve && isStuck && proposal.cost > RESERVE.cost) {
    const skewed = propose({ ...course, usesReserve: true });
    if (skewed.cost < (1 - RESERVE.share) * proposal.cost || (skewed.meetsSpec && !proposal.meetsSpec))
      proposal = { ...skewed, usesReserve: true };
  }
  return isWorthSolving(course, proposal) ? proposal : undefined;
}
