import { TILE } from '../dense/arena.js';
import { solve } from '../dense/cholesky.js';
import { addScaled, dot } from '../dense/small.js';
import { multiply, setEntry, tileAt, type Panels, type Tiled } from '../dense/tiled.js';
import { GROUND, type Mesh, type Terminal } from '../mesh/types.js';
import { routed, type Loop, type Topology } from './topology.js';

/** All that it takes to find the flux of any current. */
export interface Magnetics {
  mesh: Mesh;
  topology: Topology;
  panels: Panels;
  /** Between cells, between staves, and (factored) between loops. */
  cells: Tiled;
  staves: Float64Array[];
  loops: Tiled;
}

/** Current times length in each cell along X and along Y, and current in each stave; or the potentials that meet them. */
export interface Moments {
  x: Float64Array;
  y: Float64Array;
  staves: Float64Array;
}

/** A pattern of current, its vector potential, and the flux that this puts along each link. */
export interface Current {
  moments: Moments;
  potential: Moments;
  fluxes: Float64Array;
}

export function energyBetween(moments: Moments, potential: Moments): number {
  return dot(moments.x, potential.x) + dot(moments.y, potential.y) + dot(moments.staves, potential.staves);
}

/** Within a cell, current is taken to run from where it enters to the centre, and from there to where it leaves. */
function momentsOf({ cells, links, staves }: Mesh, flows: Float64Array, terminal?: Terminal): Moments {
  const [x, y] = [new Float64Array(cells.length), new Float64Array(cells.length)];
  for (let link = 0; link < links.length; link++) {
    const { from, to, at } = links[link];
    x[from] += flows[link] * (at.x - cells[from].centre.x);
    y[from] += flows[link] * (at.y - cells[from].centre.y);
    if (to === GROUND) continue;
    x[to] += flows[link] * (cells[to].centre.x - at.x);
    y[to] += flows[link] * (cells[to].centre.y - at.y);
  }
  for (const { cell, at, share } of terminal?.taps ?? []) {
    x[cell] += share * (cells[cell].centre.x - at.x);
    y[cell] += share * (cells[cell].centre.y - at.y);
  }
  for (const { cell, moment } of terminal?.strap ?? []) [x[cell], y[cell]] = [moment.x, moment.y];
  return { x, y, staves: Float64Array.from(staves, ({ link }) => flows[link]) };
}

function fluxesOf({ cells, links, staves }: Mesh, { x, y, staves: upright }: Moments): Float64Array {
  const fluxes = new Float64Array(links.length);
  for (let link = 0; link < links.length; link++) {
    const { from, to, at } = links[link];
    fluxes[link] = x[from] * (at.x - cells[from].centre.x) + y[from] * (at.y - cells[from].centre.y);
    if (to !== GROUND) fluxes[link] += x[to] * (cells[to].centre.x - at.x) + y[to] * (cells[to].centre.y - at.y);
  }
  staves.forEach(({ link }, stave) => (fluxes[link] += upright[stave]));
  return fluxes;
}

function currentsOf({ mesh, cells, staves, panels }: Magnetics, all: Moments[]): Current[] {
  const products = multiply(
    cells,
    panels,
    all.flatMap(({ x, y }) => [x, y]),
  );
  return all.map((moments, index) => {
    const potential = {
      x: products[2 * index],
      y: products[2 * index + 1],
      staves: Float64Array.from(staves, (row) => dot(row, moments.staves)),
    };
    return { moments, potential, fluxes: fluxesOf(mesh, potential) };
  });
}

function sumRound(loop: Loop, fluxes: Float64Array): number {
  let sum = 0;
  for (const { link, sign } of loop) sum += sign * fluxes[link];
  return sum;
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
      flows.map((flow, index) => momentsOf(mesh, flow, wanted[index].terminal)),
    );
  const linked = currents().map(({ fluxes }) => Float64Array.from(topology.loops, (loop) => sumRound(loop, fluxes)));
  solve(loops, panels, linked).forEach((eddies, index) => {
    topology.loops.forEach((loop, at) => {
      for (const { link, sign } of loop) flows[index][link] -= sign * eddies[at];
    });
  });
  return currents();
}

/** A loop's moments, kept only where it runs: cell, x and y; and stave and sign. */
function sparseMoments(
  { cells, links }: Mesh,
  staveAt: Map<number, number>,
  loop: Loop,
): { flat: Float64Array; upright: number[][] } {
  const moments = new Map<number, number[]>();
  for (const { link, sign } of loop) {
    const { from, to, at } = links[link];
    for (const [cell, way] of [
      [from, sign],
      [to, -sign],
    ]) {
      if (cell === GROUND) continue;
      const [, x, y] = moments.get(cell) ?? [cell, 0, 0];
      moments.set(cell, [cell, x + way * (at.x - cells[cell].centre.x), y + way * (at.y - cells[cell].centre.y)]);
    }
  }
  const upright = loop.filter(({ link }) => staveAt.has(link)).map(({ link, sign }) => [staveAt.get(link) ?? 0, sign]);
  return { flat: Float64Array.from([...moments.values()].flat()), upright };
}

function addRow(matrix: Tiled, row: number, x: number, y: number, intoX: Float64Array, intoY: Float64Array): void {
  const { floats } = matrix.arena;
  for (let tile = 0; tile < matrix.tiles; tile++) {
    const upper = tile >= row >> 6;
    const step = upper ? 1 : TILE;
    let at = upper ? tileAt(matrix, row >> 6, tile) + (row & 63) * TILE : tileAt(matrix, tile, row >> 6) + (row & 63);
    for (let column = tile * TILE; column < (tile + 1) * TILE; column++, at += step) {
      intoX[column] += x * floats[at];
      intoY[column] += y * floats[at];
    }
  }
}

/** Fills the matrix of inductances between loops from that between cells. */
export function fillLoops({ mesh, topology, cells, staves, loops }: Magnetics): void {
  const staveAt = new Map(mesh.staves.map(({ link }, stave) => [link, stave]));
  const sparse = topology.loops.map((loop) => sparseMoments(mesh, staveAt, loop));
  const [x, y, z] = [cells.tiles * TILE, cells.tiles * TILE, staves.length].map((size) => new Float64Array(size));
  sparse.forEach(({ flat, upright }, j) => {
    [x, y, z].forEach((potential) => potential.fill(0));
    for (let at = 0; at < flat.length; at += 3) addRow(cells, flat[at], flat[at + 1], flat[at + 2], x, y);
    for (const [stave, sign] of upright) addScaled(z, sign, staves[stave]);
    for (let i = 0; i <= j; i++) {
      const other = sparse[i].flat;
      let sum = 0;
      for (let at = 0; at < other.length; at += 3) sum += other[at + 1] * x[other[at]] + other[at + 2] * y[other[at]];
      if (upright.length > 0) for (const [stave, sign] of sparse[i].upright) sum += sign * z[stave];
      setEntry(loops, i, j, sum);
    }
  });
}
