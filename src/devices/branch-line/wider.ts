// Branch-lines of two and three sections. Levy and Lind (1968) tabulate them, but with outer branches too thin to etch.

import { atan, pow } from '../../base/math.js';
import type { Design } from '../../design/types.js';
import type { Device } from '../device.js';
import { railsDevice } from '../rails/device.js';
import type { Grid, Role } from '../rails/grid.js';
import { QUADRATURE } from './quadrature.js';

/** Where the synthesis of an equal split starts: each role's impedance in units of the ports', and the roles in their places. */
const STARTS: { roles: Record<string, number>; rail: number[]; posts: number[] }[] = [
  { roles: { 'series lines': 0.68, 'outer branches': 2.2, 'middle branch': 0.64 }, rail: [0, 0], posts: [1, 2, 1] },
  {
    roles: { 'outer series lines': 0.72, 'middle series lines': 0.55, 'outer branches': 2.8, 'inner branches': 0.9 },
    rail: [0, 1, 0],
    posts: [2, 3, 3, 2],
  },
];

/** Weaker coupling takes thinner branches, and series lines nearer to the ports' impedance. */
function gridOf(
  { roles, rail, posts }: (typeof STARTS)[number],
  { portOhms, splitDb }: Pick<Design, 'portOhms' | 'splitDb'>,
): Grid {
  const coupling = atan(pow(10, -splitDb / 20)) / (Math.PI / 4);
  const roleOf = ([name, share]: [string, number], role: number): Role => ({
    name,
    line: { ohms: portOhms * (rail.includes(role) ? pow(share, coupling) : share / coupling), deg: 90 },
  });
  return {
    roles: Object.entries(roles).map(roleOf),
    top: rail,
    bottom: rail,
    posts: posts.map((role) => ({ kind: 'arm', role })),
  };
}

/** The branch-lines of two sections and of three, to go with one of a single section. */
export function widerBranchLines({ title, rival, roomierWay }: Device<unknown>, isCompact: boolean): Device<unknown>[] {
  const { ports, goals, conventional } = QUADRATURE;
  return STARTS.map((start) =>
    railsDevice({
      ...{ noun: 'hybrid', ports, goals, conventional, rival, roomierWay, isCompact },
      title: `${title} of ${start.rail.length} sections`,
      sections: start.rail.length,
      grid: (job) => gridOf(start, job),
    }),
  );
}
