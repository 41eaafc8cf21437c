import { InputError } from '../base/errors.js';
import type { Target } from '../circuit/goals.js';
import { TOPOLOGY_KEYS, type Design, type Job, type Topology } from '../design/types.js';
import { branchLine } from './branch-line/branch-line.js';
import { conventionalBranchLine } from './conventional-branch-line/conventional-branch-line.js';
import { conventionalRing } from './conventional-ring/conventional-ring.js';
import { targetFor, type Device } from './device.js';
import { ring } from './ring/ring.js';
import { terminated } from './terminated/terminated.js';
import { conventionalWilkinson, wilkinson } from './wilkinson/wilkinson.js';

/** A topology that has no line here does not compile. */
export const DEVICES: Record<Topology, Device<unknown>> = {
  ring,
  'branch-line': branchLine,
  'conventional-ring': conventionalRing,
  'conventional-branch-line': conventionalBranchLine,
  wilkinson,
  'conventional-wilkinson': conventionalWilkinson,
};

/** The device that does a job. Of a design that leaves its sections open, it is the one with a single section. */
export function deviceOf({
  topology,
  sections = 1,
  terminate,
}: Pick<Design, 'topology' | 'sections' | 'terminate'>): Device<unknown> {
  const device = DEVICES[topology].wider?.[sections - 2] ?? DEVICES[topology];
  return terminate === undefined ? device : terminated(device, terminate);
}

export function targetOf(job: Job): Target {
  return targetFor(deviceOf(job), job);
}

/** What is enough to say which device a board is. */
export type Kind = Pick<Job, 'topology' | 'terminate'>;

/** What a board of so many ports may be: whole devices first, and then those with a load on an input's isolated port. */
export function kindsWith(ports: number): Kind[] {
  const topologies = Object.keys(DEVICES) as Topology[];
  const loaded = topologies.flatMap((topology) => {
    const terminate = TOPOLOGY_KEYS[topology]?.isolatedPort;
    return terminate ? [terminate, 1].map((port) => ({ topology, terminate: port })) : [];
  });
  return [...topologies.map((topology) => ({ topology })), ...loaded].filter(
    (kind) => deviceOf(kind).ports.length === ports,
  );
}

/** Refuses a board that cannot be of `kind`, or without one, any device. `what` is what needs it to be. */
export function requirePorts(what: string, ports: number, kind?: Kind): void {
  if (kind ? deviceOf(kind).ports.length === ports : kindsWith(ports).length > 0) return;
  const devices = kind ? [deviceOf(kind)] : Object.values(DEVICES);
  const loaded = kind?.terminate === undefined ? '' : 'terminated ';
  const needs = new Set(devices.map(({ noun, ports }) => `a ${loaded}${noun}, which has ${ports.length} ports`));
  const short = kindsWith(ports).find(({ topology, terminate }) => terminate && topology === kind?.topology);
  const advice = short ? ` If its isolated port has a load, add "terminate": ${short.terminate} to board.json.` : '';
  throw new InputError(`${what} needs ${[...needs].join(', or ')}, and this board has ${ports}.${advice}`);
}
