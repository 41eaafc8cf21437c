import { InputError } from '../base/errors.js';
import type { Target } from '../circuit/goals.js';
import type { Design, Job, Topology } from '../design/types.js';
import { branchLine } from './branch-line/branch-line.js';
import { conventionalBranchLine } from './conventional-branch-line/conventional-branch-line.js';
import { conventionalRing } from './conventional-ring/conventional-ring.js';
import { targetFor, type Device } from './device.js';
import { ring } from './ring/ring.js';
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
}: Pick<Design, 'topology' | 'sections' | 'terminate'>): Device<unknown> {
  const device = DEVICES[topology];
  return device.wider?.[sections - 2] ?? device;
}

export function targetOf(job: Job): Target {
  return targetFor(deviceOf(job), job);
}

/** The topologies that a board of so many ports may be. */
export function topologiesWith(ports: number): Topology[] {
  return (Object.keys(DEVICES) as Topology[]).filter((topology) => DEVICES[topology].ports.length === ports);
}

/** Refuses a board that cannot be `topology`, or without one, any device. `what` is what needs it to be. */
export function requirePorts(what: string, ports: number, topology?: Topology): void {
  const devices = topology ? [DEVICES[topology]] : Object.values(DEVICES);
  if (devices.some((device) => device.ports.length === ports)) return;
  const kinds = new Set(devices.map((device) => `a ${device.noun}, which has ${device.ports.length} ports`));
  throw new InputError(`${what} needs ${[...kinds].join(', or ')}, and this board has ${ports}.`);
}
