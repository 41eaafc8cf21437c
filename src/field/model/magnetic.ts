import { solve } from '../dense/cholesky.js';
import { dot } from '../dense/small.js';
import { multiply, type Generated, type Panels, type Tiled } from '../dense/tiled.js';
import { GROUND, type Mesh, type Terminal } from '../mesh/types.js';
import { routed, type Loop, type Topology } from './topology.js';

/**
 * Within a cell, current is taken to run from where it enters to the centre, and from there to where it leaves.
 * So link n has two arms: 2n in the cell that it leaves, and 2n + 1 in the cell that it enters.
 */
export interface Arms {
  cells: Int32Array;
  x: Float64Array;
  y: Float64Array;
}

/** All that it takes to find the flux of any current. */
export interface Magnetics {
  mesh: Mesh;
  topology: Topology;
  arms: Arms;
  panels: Panels;
  /** Between cells, between staves, and (factored) between loops. */
  cells: Generated;
  staves: Float64Array[];
  loops: Tiled;
}

/** Current times length in each cell along X and along Y, and current in each stave; or the potentials that meet them. */
export interface Moments {
  x: Float64Array;
  y: Float64Array;
  staves: Float64Array;
}

/** A pattern of current, and its vector potential. */
export interface Current {
  moments: Moments;
  potential: Moments;
}

export function armsOf({ cells, links }: Mesh): Arms {
  const count = 2 * links.length;
  const arms = { cells: new Int32Array(count), x: new Float64Array(count), y: new Float64Array(count) };
  for (let arm = 0; arm < count; arm++) {
    const { from, to, at } = links[arm >> 1];
    const entering = arm % 2 === 1;
    arms.cells[arm] = entering && to !== GROUND ? to : from;
    if (entering && to === GROUND) continue;
    const { centre } = cells[arms.cells[arm]];
    arms.x[arm] = entering ? centre.x - at.x : at.x - centre.x;
    arms.y[arm] = entering ? centre.y - at.y : at.y - centre.y;
  }
  return arms;
}

export function energyBetween(moments: Moments, potential: Moments): number {
  return dot(moments.x, potential.x) + dot(moments.y, potential.y) + dot(moments.staves, potential.staves);
}

function momentsOf({ mesh: { cells, staves }, arms }: Magnetics, flows: Float64Array, terminal?: Terminal): Moments {
  const [x, y] = [new Float64Array(cells.length), new Float64Array(cells.length)];
  for (let arm = 0; arm < arms.cells.length; arm++) {
    x[arms.cells[arm]] += flows[arm >> 1] * arms.x[arm];
    y[arms.cells[arm]] += flows[arm >> 1] * arms.y[arm];
  }
  for (const { cell, at, share } of terminal?.taps ?? []) {
    x[cell] += share * (cells[cell].centre.x - at.x);
    y[cell] += share * (cells[cell].centre.y - at.y);
  }
  for (const { cell, moment } of terminal?.strap ?? []) [x[cell], y[cell]] = [moment.x, moment.y];
  return { x, y, staves: new Float64Array(staves.map(({ link }) => flows[link])) };
}

/** The flux that a vector potential puts along each link. */
export function fluxOf({ mesh, arms }: Magnetics, { x, y, staves }: Moments): Float64Array {
  const fluxes = new Float64Array(mesh.links.length);
  for (let arm = 0; arm < arms.cells.length; arm++) {
    fluxes[arm >> 1] += x[arms.cells[arm]] * arms.x[arm] + y[arms.cells[arm]] * arms.y[arm];
  }
  mesh.staves.forEach(({ link }, stave) => (fluxes[link] += staves[stave]));
  return fluxes;
}

function currentsOf({ cells, staves, panels }: Magnetics, all: Moments[]): Current[] {
  const products = multiply(
    cells,
    panels,
    all.flatMap(({ x, y }) => [x, y]),
  );
  return all.map((moments, index) => {
    const upright = new Float64Array(staves.map((row) => dot(row, moments.staves)));
    return { moments, potential: { x: products[2 * index], y: products[2 * index + 1], staves: upright } };
  });
}

function sumsRound(loops: Loop[], fluxes: Float64Array): Float64Array {
  const sums = new Float64Array(loops.length);
  for (let at = 0; at < loops.length; at++) for (const { link, sign } of loops[at]) sums[at] += sign * fluxes[link];
  return sums;
}

/** For each wanted rate of charging, the current that delivers it with the least magnetic energy, as on a good conductor. */
export function leastEnergyCurrents(
  magnetics: Magnetics,
  wanted: { charging: Float64Array; terminal?: Terminal }[],
): Current[] {
  const { mesh, topology, loops, panels } = magnetics;
  const flows = wanted.map(({ charging, terminal }) => {
    const inflow = charging.slice();
    for (const { cell, share } of terminal?.taps ?? []) inflow[cell] -= share;
    return routed(topology, mesh.links.length, inflow);
  });
  const currents = (): Current[] =>
    currentsOf(
      magnetics,
      flows.map((flow, index) => momentsOf(magnetics, flow, wanted[index].terminal)),
    );
  const linked = currents().map(({ potential }) => sumsRound(topology.loops, fluxOf(magnetics, potential)));
  solve(loops, panels, linked).forEach((eddies, index) => {
    for (let at = 0; at < eddies.length; at++) {
      for (const { link, sign } of topology.loops[at]) flows[index][link] -= sign * eddies[at];
    }
  });
  return currents();
}
