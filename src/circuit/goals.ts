import { ascending } from '../base/collections.js';
import { amplitudeBelow, dB, fromPolar, magnitude, phaseDeg, times, wrapDeg, type Complex } from '../base/complex.js';
import { RAD_PER_DEG } from '../base/constants.js';
import { cos, hypot } from '../base/math.js';
import { snap } from '../base/number.js';
import type { BandHz } from '../base/quantity.js';
import type { Spec } from '../design/types.js';
import { entry, linearSweep, portIndices, type Entry, type SParameters } from './s-parameters.js';

/** One thing that a device must do, in terms of its S-parameters. */
export type Goal =
  /** An entry that should be zero: at one port, or between two. */
  | { kind: 'reflection' | 'leak'; of: Entry }
  /** `of` should be `db` stronger than `over`. */
  | { kind: 'ratio'; of: Entry; over: Entry; db: number }
  /** `of` should lead `over` by `deg`. */
  | { kind: 'phase'; of: Entry; over: Entry; deg: number };

export type GoalKind = Goal['kind'];

/** What a board is meant to do. */
export interface Target {
  frequencyHz: number;
  bandsHz?: BandHz[];
  /** Where the goals must hold: points across the bands, or else the design frequency. */
  heldHz: number[];
  /** At least one of each kind. The first of a kind is the main one, which gives the centre, split, loss and bands. */
  goals: Goal[];
}

/** The worst error of each kind of goal, as a spec limits it. Return loss and isolation are positive. */
export interface WorstErrors {
  matchDb: number;
  isolationDb: number;
  imbalanceDb: number;
  phaseErrorDeg: number;
}

interface KindFacts {
  figure: string;
  unit: string;
  worst: keyof WorstErrors;
  limit: 'matchDb' | 'isolationDb' | 'imbalanceDb' | 'phaseDeg';
  /** Its figure is the depth of a null, so more is better. */
  isDepth: boolean;
}

export const GOAL_KINDS: Record<GoalKind, KindFacts> = {
  reflection: { figure: 'match', unit: 'dB', worst: 'matchDb', limit: 'matchDb', isDepth: true },
  leak: { figure: 'isolation', unit: 'dB', worst: 'isolationDb', limit: 'isolationDb', isDepth: true },
  ratio: { figure: 'imbalance', unit: 'dB', worst: 'imbalanceDb', limit: 'imbalanceDb', isDepth: false },
  phase: { figure: 'phase error', unit: '°', worst: 'phaseErrorDeg', limit: 'phaseDeg', isDepth: false },
};

/** A band's points are at most this share of its frequency apart, up to so many. Between them an error is as good as straight. */
const HELD = { step: 0.0125, mostPoints: 17 };

/** Both edges of each band, its middle, and more points between. */
export function pointsAcross(bandsHz: BandHz[], step = HELD.step): number[] {
  return bandsHz.flatMap(([lowHz, highHz]) => {
    const halves = Math.ceil((highHz - lowHz) / (highHz + lowHz) / step);
    return linearSweep(lowHz, highHz, Math.min(HELD.mostPoints, 2 * halves + 1)).map(snap);
  });
}

/** The frequencies that a target's figures are read at. */
export function judgedHz({ frequencyHz, heldHz }: Target): number[] {
  return ascending([frequencyHz, ...heldHz]);
}

/** An entry as engineers name it, with ports counted from 1: S21 is `S(2, 1)`. */
export function S(to: number, from: number): Entry {
  return [to - 1, from - 1];
}

/** A match at each of so many ports. */
export function matchedPorts(ports: number): Goal[] {
  return portIndices(ports).map((port) => ({ kind: 'reflection', of: [port, port] }));
}

/** What an input must do: `of` is `db` stronger than `over`, and leads it by `deg`. */
export function divides(of: Entry, over: Entry, db: number, deg: number): Goal[] {
  return [
    { kind: 'ratio', of, over, db },
    { kind: 'phase', of, over, deg },
  ];
}

export function goalsOfKind<Kind extends GoalKind>(goals: Goal[], kind: Kind): (Goal & { kind: Kind })[] {
  return goals.filter((goal): goal is Goal & { kind: Kind } => goal.kind === kind);
}

export function mainGoal<Kind extends GoalKind>(goals: Goal[], kind: Kind): Goal & { kind: Kind } {
  return goalsOfKind(goals, kind)[0];
}

/** The entries of S that a goal reads. */
export function entriesIn(goal: Goal): Entry[] {
  return 'over' in goal ? [goal.of, goal.over] : [goal.of];
}

function at(s: SParameters, k: number, place: Entry): Complex {
  return entry(s, k, place[0], place[1]);
}

/** What a plot shows of a goal at the `k`th frequency: a null's level or a ratio in dB, or a phase's error in degrees. */
export function readingOf(goal: Goal, s: SParameters, k: number): number {
  if (goal.kind === 'ratio') return dB(at(s, k, goal.of)) - dB(at(s, k, goal.over));
  if (goal.kind === 'phase') return wrapDeg(phaseDeg(at(s, k, goal.of)) - phaseDeg(at(s, k, goal.over)) - goal.deg);
  return dB(at(s, k, goal.of));
}

/** A goal's signed error, which is smooth in S: a null's real and imaginary parts, or else one number in dB or degrees. */
export function errorOf(goal: Goal, s: SParameters, k: number): number[] {
  if (goal.kind === 'ratio') return [readingOf(goal, s, k) - goal.db];
  if (goal.kind === 'phase') return [readingOf(goal, s, k)];
  const { re, im } = at(s, k, goal.of);
  return [re, im];
}

export function errorSizeOf(goal: Goal, s: SParameters, k: number): number {
  if (goal.kind === 'ratio') return Math.abs(readingOf(goal, s, k) - goal.db);
  return goal.kind === 'phase' ? Math.abs(readingOf(goal, s, k)) : magnitude(at(s, k, goal.of));
}

/** How far a goal's error moves from one response to another. */
export function errorMoveOf(goal: Goal, from: SParameters, to: SParameters, k: number): number {
  const before = errorOf(goal, from, k);
  const moves = errorOf(goal, to, k).map((part, index) => part - before[index]);
  return hypot(...(goal.kind === 'phase' ? moves.map(wrapDeg) : moves));
}

/** The greatest size that `limits` allow a goal's error. */
export function allowanceOf({ kind }: Goal, limits: Spec): number {
  const { limit, isDepth } = GOAL_KINDS[kind];
  return isDepth ? amplitudeBelow(limits[limit]) : limits[limit];
}

/** Whether something holds at the `k`th frequency. */
export type PointTest = (s: SParameters, k: number) => boolean;

function powerAt(s: SParameters, k: number, place: Entry): number {
  const { re, im } = at(s, k, place);
  return re * re + im * im;
}

function quickTestOf(goal: Goal, limits: Spec): PointTest {
  const allowance = allowanceOf(goal, limits);
  const powerOf = (db: number): number => amplitudeBelow(-db) ** 2;
  if (goal.kind === 'ratio') {
    const [least, most] = [powerOf(goal.db - allowance), powerOf(goal.db + allowance)];
    const leastSum = powerOf(-(limits.lossDb ?? Infinity));
    return (s, k) => {
      const of = powerAt(s, k, goal.of);
      const over = powerAt(s, k, goal.over);
      return of >= least * over && of <= most * over && of + over >= leastSum;
    };
  }
  if (goal.kind === 'phase') {
    const [wanted, leastCosine] = [fromPolar(1, goal.deg), cos(Math.min(allowance, 180) * RAD_PER_DEG)];
    return (s, k) => {
      const of = at(s, k, goal.of);
      const aim = times(at(s, k, goal.over), wanted);
      return of.re * aim.re + of.im * aim.im >= leastCosine * magnitude(of) * magnitude(aim);
    };
  }
  return (s, k) => powerAt(s, k, goal.of) <= allowance * allowance;
}

/**
 * Whether every goal's error is within its allowance, and the loss within its limit. It takes no logarithm or angle,
 * and stops at the first miss, for counting thousands of boards.
 */
export function quickTest(goals: Goal[], limits: Spec): PointTest {
  const tests = goals.map((goal) => quickTestOf(goal, limits));
  return (s, k) => tests.every((test) => test(s, k));
}

/** Over every frequency of `s`. A kind that has no goal is left out. */
export function worstErrors(goals: Goal[], s: SParameters): Partial<WorstErrors> {
  const found: Partial<WorstErrors> = {};
  for (const goal of goals) {
    const { worst, isDepth } = GOAL_KINDS[goal.kind];
    for (let k = 0; k < s.frequenciesHz.length; k++) {
      found[worst] = isDepth
        ? Math.min(found[worst] ?? Infinity, -readingOf(goal, s, k))
        : Math.max(found[worst] ?? 0, errorSizeOf(goal, s, k));
    }
  }
  return found;
}

/** The power from a ratio's input that reaches neither of its outputs, in dB. */
export function lossOf(ratio: Goal, s: SParameters, k: number): number {
  const [re, im] = entriesIn(ratio).map((place) => magnitude(at(s, k, place)));
  return -dB({ re, im });
}

/** From any input, over every frequency of `s`. There is none if no goal is a ratio. */
export function worstLoss(goals: Goal[], s: SParameters): number | undefined {
  const losses = goalsOfKind(goals, 'ratio').flatMap((ratio) => s.frequenciesHz.map((_, k) => lossOf(ratio, s, k)));
  return losses.length > 0 ? Math.max(...losses) : undefined;
}

/** The highest level of some nulls at the `k`th frequency, in dB. */
export function highestReading(goals: Goal[], s: SParameters, k: number): number {
  let highest: Goal | undefined;
  for (const goal of goals) if (!highest || powerAt(s, k, goal.of) > powerAt(s, k, highest.of)) highest = goal;
  return highest ? readingOf(highest, s, k) : -Infinity;
}
