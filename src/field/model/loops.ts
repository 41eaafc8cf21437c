import { TILE } from '../dense/arena.js';
import { setEntry, tileAt, type Tiled } from '../dense/tiled.js';
import type { Arms, Magnetics } from './magnetic.js';
import type { Loop } from './topology.js';

/** A loop's moments, kept only where it runs. */
interface Sparse {
  cells: Int32Array;
  x: Float64Array;
  y: Float64Array;
  staves: { stave: number; sign: number }[];
}

function sparseOf(loop: Loop, arms: Arms, staveAt: Map<number, number>): Sparse {
  const places = new Map<number, number>();
  const [x, y]: number[][] = [[], []];
  const staves: Sparse['staves'] = [];
  for (const { link, sign } of loop) {
    for (let arm = 2 * link; arm < 2 * link + 2; arm++) {
      const place = places.get(arms.cells[arm]) ?? places.size;
      places.set(arms.cells[arm], place);
      x[place] = (x[place] ?? 0) + sign * arms.x[arm];
      y[place] = (y[place] ?? 0) + sign * arms.y[arm];
    }
    const stave = staveAt.get(link);
    if (stave !== undefined) staves.push({ stave, sign });
  }
  return { cells: new Int32Array(places.keys()), x: new Float64Array(x), y: new Float64Array(y), staves };
}

/**
 * Fills the matrix of inductances between loops from that between cells. That is U + Uᵀ, where U is the stored tiles
 * with those on the diagonal halved, so each pair of loops gets one term from each loop's own rows of U.
 */
export function fillLoops({ mesh, topology, arms, staves, loops, panels }: Magnetics, cells: Tiled): void {
  const { arena } = cells;
  const { floats } = arena;
  const staveAt = new Map(mesh.staves.map(({ link }, stave) => [link, stave]));
  const sparse = topology.loops.map((loop) => sparseOf(loop, arms, staveAt));
  sparse.forEach((source, j) => {
    floats.fill(0, panels.to, panels.to + 2 * TILE * cells.tiles);
    source.cells.forEach((cell, at) => {
      for (let tile = cell >> 6; tile < cells.tiles; tile++) {
        const share = tile === cell >> 6 ? 0.5 : 1;
        const row = tileAt(cells, cell >> 6, tile) + (cell & 63) * TILE;
        arena.addRow(panels.to + 2 * TILE * tile, row, share * source.x[at], share * source.y[at]);
      }
    });
    for (let i = 0; i < sparse.length; i++) {
      const test = sparse[i];
      let sum = 0;
      for (let at = 0; at < test.cells.length; at++) {
        const potential = panels.to + 2 * test.cells[at] - (test.cells[at] & 63);
        sum += test.x[at] * floats[potential] + test.y[at] * floats[potential + TILE];
      }
      if (source.staves.length > 0) {
        for (const a of source.staves)
          for (const b of test.staves) sum += (a.sign * b.sign * staves[a.stave][b.stave]) / 2;
      }
      if (i > j) setEntry(loops, j, i, sum);
      else
        setEntry(
          loops,
          i,
          j,
          i === j ? 2 * sum : sum + floats[tileAt(loops, i >> 6, j >> 6) + (i & 63) * TILE + (j & 63)],
        );
    }
  });
}
