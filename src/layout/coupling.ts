// What neighbouring tracks do to each other. In a compact layout they are short, narrow and close, so it is nearly all
// mutual inductance. A meander's effect on itself is in its route; this is that between routes, and with the loads.

import { MU0_H_PER_M, RAD_PER_DEG } from '../base/constants.js';
import type { Element, NodeName } from '../circuit/elements.js';
import { mutualMm, type Filament } from '../microstrip/mutual.js';
import type { PlacedLoad, Route, Seat } from './place/types.js';
import { mountOf } from './sizing/mount.js';
import { lineOf } from './sizing/track.js';
import type { Process, Track } from './sizing/types.js';

const { abs, max, min, PI, sqrt } = Math;

/** Tracks further apart than this many substrate heights, or coupled by less than this share, are left out. */
const REACH_HEIGHTS = 5;
const LEAST_COUPLING = 0.003;
const HENRIES_PER_MM = (1e-3 * MU0_H_PER_M) / (2 * PI);

type Xy = [number, number];

/** A way that one current takes, between two nodes of the circuit model. */
export interface Path {
  nodes: [NodeName, NodeName];
  henries: number;
  widthMm: number;
  /** Its stretches along X, and along Y. */
  filaments: [Filament[], Filament[]];
}

export function henriesOf(process: Process, track: Track): number {
  const { ohms, deg } = lineOf(process, track);
  return (ohms * deg * RAD_PER_DEG) / (2 * PI * process.frequencyHz);
}

/** A slanted stretch counts as its two components. */
function filamentsOf({ turned, signs, originMm }: Seat, waypoints: Xy[]): Path['filaments'] {
  const points = waypoints.map(([u, v]): Xy => [
    originMm[0] + signs[0] * (turned ? v : u),
    originMm[1] + signs[1] * (turned ? u : v),
  ]);
  const along = (axis: 0 | 1): Filament[] =>
    points
      .slice(1)
      .map((to, index) => ({
        from: points[index][axis],
        to: to[axis],
        at: (points[index][1 - axis] + to[1 - axis]) / 2,
      }))
      .filter(({ from, to }) => abs(to - from) > 1e-6);
  return [along(0), along(1)];
}

export function routePath(process: Process, seat: Seat, route: Route, nodes: Path['nodes']): Path {
  const { widthMm, actsLikeMm, waypoints } = route;
  const henries = henriesOf(process, { widthMm, lengthMm: actsLikeMm });
  return { nodes, widthMm, henries, filaments: filamentsOf(seat, waypoints) };
}

/** Up the stalk, and on through a capacitor to its via, or half way into a patch. `henries` is what lies past the stalk. */
export function loadPath(
  process: Process,
  seat: Seat,
  placed: PlacedLoad,
  nodes: Path['nodes'],
  henries: number,
): Path {
  const { load, u, rootV, edgeV, side, lean } = placed;
  const nearV = edgeV + side * load.stalk.lengthMm;
  const { padLengthMm, padWidthMm } = process.capacitors.land;
  const { viaAtMm } = mountOf(process);
  const onward: Xy[] =
    load.kind === 'stub'
      ? [[u, nearV + (side * load.patch.lengthMm) / 3]]
      : lean === 0
        ? [[u, nearV + side * (padLengthMm / 2 + viaAtMm)]]
        : [0, viaAtMm].map((alongMm) => [u + lean * alongMm, nearV + (side * padWidthMm) / 2]);
  return {
    ...{ nodes, widthMm: load.stalk.widthMm, henries: henriesOf(process, load.stalk) + henries },
    filaments: filamentsOf(seat, [[u, rootV], ...onward]),
  };
}

function mutualHenries({ substrate: { heightMm } }: Process, one: Path, other: Path): number {
  // Stretches that are in line are one track, whose inductance allows for that already.
  const [inLineMm, reachMm] = [(one.widthMm + other.widthMm) / 2, REACH_HEIGHTS * heightMm];
  let sumMm = 0;
  for (let axis = 0; axis < 2; axis++) {
    for (const a of one.filaments[axis]) {
      for (const b of other.filaments[axis]) {
        const apartMm = abs(a.at - b.at);
        const pastMm = max(min(a.from, a.to) - max(b.from, b.to), min(b.from, b.to) - max(a.from, a.to));
        if (apartMm > inLineMm && max(apartMm, pastMm) < reachMm) sumMm += mutualMm(a, b, heightMm);
      }
    }
  }
  return HENRIES_PER_MM * sumMm;
}

/** An element for each two paths that couple. */
export function couplingsAmong(process: Process, paths: Path[]): Element[] {
  const elements: Element[] = [];
  paths.forEach((one, index) => {
    for (const other of paths.slice(0, index)) {
      const henries = mutualHenries(process, one, other);
      if (abs(henries) < LEAST_COUPLING * sqrt(one.henries * other.henries)) continue;
      elements.push({
        kind: 'mutual',
        nodes: [...one.nodes, ...other.nodes],
        henries,
        selfHenries: [one.henries, other.henries],
      });
    }
  });
  return elements;
}
