import { InputError } from '../../base/errors.js';
import type { DeviceNames } from '../../board/board.js';
import { entriesIn, GOAL_KINDS, goalsOfKind, mainGoal, type Goal, type GoalKind } from '../../circuit/goals.js';
import { portIndices, type Entry } from '../../circuit/s-parameters.js';
import type { Device } from '../device.js';

/** What is left of a device's ports when one is terminated. Ports are counted from 0 here, as in an `Entry`. */
export interface Numbering {
  loaded: number;
  /** The device's own port at each of the board's: the input, its two outputs in the order of the split, and any others. */
  kept: number[];
  ports: DeviceNames['ports'];
}

function untouched(goals: Goal[], port: number): Goal[] {
  return goals.filter((goal) => !entriesIn(goal).flat().includes(port));
}

function inputAndOutputs({ of, over }: Goal & { kind: 'phase' }): number[] {
  return [of[1], of[0], over[0]];
}

/** Refuses a port that the device lacks, or cannot do its job without. `port` is counted from 1. */
export function numberingOf(device: Pick<Device<unknown>, 'goals' | 'ports' | 'noun'>, port: number): Numbering {
  const { ports, noun } = device;
  const [loaded, all] = [port - 1, device.goals({ splitDb: 0 })];
  if (!ports[loaded])
    throw new InputError(`There is no port ${port} to terminate: this ${noun} has ports 1 to ${ports.length}.`);
  const left = untouched(all, loaded);
  const lost = (Object.keys(GOAL_KINDS) as GoalKind[]).find((kind) => goalsOfKind(left, kind).length === 0);
  if (lost) {
    throw new InputError(
      `Port ${port} of this ${noun} cannot be terminated: the ports that are left have no ${GOAL_KINDS[lost].figure} to design for. Remove "terminate".`,
    );
  }
  const phase = mainGoal(left, 'phase');
  const kept = [...new Set([...inputAndOutputs(phase), ...portIndices(ports.length)])].filter(
    (each) => each !== loaded,
  );
  // Any input takes the roles of the device's first that gives its outputs the same phases.
  const model = inputAndOutputs(goalsOfKind(all, 'phase').find(({ deg }) => deg === phase.deg)!);
  return { loaded, kept, ports: kept.map((own, index) => ports[model[index] ?? own]) };
}

/** The goals that do not touch the terminated port, in the board's numbering. The input's match is the main one. */
export function renumberedGoals(goals: Goal[], { loaded, kept }: Numbering): Goal[] {
  const moved = ([row, column]: Entry): Entry => [kept.indexOf(row), kept.indexOf(column)];
  const left = untouched(goals, loaded).map((goal): Goal => {
    const of = moved(goal.of);
    // A leak is the same either way, and is named as S32 is.
    return 'over' in goal
      ? { ...goal, of, over: moved(goal.over) }
      : { ...goal, of: [Math.max(...of), Math.min(...of)] };
  });
  return [
    ...goalsOfKind(left, 'reflection').sort((a, b) => a.of[0] - b.of[0]),
    ...left.filter(({ kind }) => kind !== 'reflection'),
  ];
}

/** A text with each arm, such as `4–3`, and each `port 4` called as on the board. */
export function renumberedText(text: string, { kept }: Numbering): string {
  const numberOf = (digit: string): number => kept.indexOf(Number(digit) - 1) + 1;
  return text
    .replace(/(?<![\d.])([1-9])–([1-9])(?!\.?\d)/g, (_, from: string, to: string) => {
      const ends = [from, to].map(numberOf).filter((number) => number > 0);
      return `${ends[0]}–${ends[1] ?? 'load'}`;
    })
    .replace(/\bport ([1-9])\b/g, (_, digit: string) => (numberOf(digit) > 0 ? `port ${numberOf(digit)}` : 'the load'));
}
