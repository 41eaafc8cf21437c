// Which layouts are tuned, and in what order. The first is the boldest that may do, and each failure brings more caution.

import { passesRules } from '../board/rules/check.js';
import { yieldAimOf } from '../design/spec.js';
import { choose, LEAST_CAUTION, sound, type Search } from './choose.js';
import { tunedEstimate } from './search/estimate.js';
import { inOrder } from './search/order.js';
import type { Placed } from './search/pool.js';
import { AS_PREFERRED, WISHES } from './search/wishes.js';
import type { Problem } from './tune/problem.js';

interface Turn {
  caution: number;
  /** What an estimate may lose, as a share of the boards that the aim allows to be lost. */
  spare: number;
  /** Whether a circuit that has failed may come again on another floor plan. */
  repeats: boolean;
}

const TURNS: Turn[] = [
  { caution: LEAST_CAUTION, spare: 1.1, repeats: false },
  { caution: 0.1, spare: 0.8, repeats: false },
  { caution: 0.4, spare: 0.5, repeats: false },
  ...Array.from({ length: 5 }, () => ({ caution: 1.5, spare: 0.5, repeats: true })),
];
/** How many layouts are screened before a turn settles for the best so far: in the first turn, and in each later one. */
const MOST_SCREENED = { first: 14, later: 5 };
/** More room seldom gains a circuit more points of yield than this. */
const ROOM_POINTS = 12;

/** A layout, and the yield that the circuit model expects of it once it is tuned. */
export interface Prospect {
  placed: Placed;
  problem: Problem<unknown>;
  yieldPercent: number;
}

export function prospectOf(placed: Placed, problem = placed.problem()): Prospect {
  return { placed, problem, yieldPercent: tunedEstimate(problem, placed.option.scheme.doubt).yieldPercent };
}

/** What a shortlist has found out so far. */
interface Findings {
  screened: Map<Placed, Prospect>;
  tried: Placed[];
}

export function isSound({ placed }: Prospect): boolean {
  return passesRules(placed.drawn().checks);
}

/** The first layout that promises enough for `turn`, or else the most promising that has been screened. */
function nextProspect({ design, own }: Search, turn: Turn, { screened, tried }: Findings): Prospect | undefined {
  const enough = 100 - turn.spare * (100 - yieldAimOf(design.spec));
  const mostScreened = screened.size + MOST_SCREENED[tried.length === 0 ? 'first' : 'later'];
  const isSpent = (placed: Placed): boolean =>
    tried.some((each) => each === placed || (!turn.repeats && each.option.scheme.name === placed.option.scheme.name));
  const isHopeless = ({ option }: Placed): boolean =>
    [...screened.values()].some(
      ({ placed, yieldPercent }) => placed.option === option && yieldPercent < enough - ROOM_POINTS,
    );

  for (const placed of inOrder(own, WISHES[design.optimize](turn.caution))) {
    if (isSpent(placed) || (!turn.repeats && isHopeless(placed))) continue;
    const prospect = screened.get(placed) ?? prospectOf(placed);
    screened.set(placed, prospect);
    if (prospect.yieldPercent >= enough && isSound(prospect)) return prospect;
    if (screened.size >= mostScreened) break;
  }
  const left = [...screened.values()].filter(({ placed }) => !isSpent(placed));
  return left.sort((a, b) => b.yieldPercent - a.yieldPercent).find(isSound);
}

/** The layouts in the order in which they should be tuned. Each is screened only when it is asked for. Refuses if there is none. */
export function* shortlist(search: Search): Generator<Prospect> {
  // Preferred values are tuned whatever they promise.
  for (const placed of search.preferred ? sound(search.preferred, AS_PREFERRED) : [])
    yield { placed, problem: placed.problem(), yieldPercent: 100 };
  const findings: Findings = { screened: new Map(), tried: [] };
  for (const turn of TURNS) {
    const prospect = nextProspect(search, turn, findings);
    if (!prospect) continue;
    findings.tried.push(prospect.placed);
    yield prospect;
  }
  if (findings.tried.length === 0 && !search.preferred) yield prospectOf(choose(search));
}
