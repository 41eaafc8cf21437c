import { hypot } from '../../base/math.js';
import type { Stackup } from '../../design/types.js';
import { createArena } from '../dense/arena.js';
import type { MirroredMatrix } from '../dense/mirrored.js';
import { strideOf, type Orbits } from '../dense/orbits.js';
import type { Helper } from '../dense/task-queue.js';
import { createPanels, panelFloats, tilesFor } from '../dense/tiled.js';
import { closePairs, PAIR_FLOATS } from './close-pairs.js';
import type { Element } from './elements.js';
import { farFieldFillers, farFieldFloats } from './far-field.js';
import { staticGreens } from './static-greens.js';

/** No two points of the mesh are further apart than this. */
export function extentOf(elements: Element[]): number {
  const { x, y } = elements[0].cell.centre;
  return (
    2 *
    elements.reduce(
      (most, { cell, radiusMm }) => Math.max(most, hypot(cell.centre.x - x, cell.centre.y - y) + radiusMm),
      0,
    )
  );
}

/** What else the matrices' arena is for: more floats, a matrix of so many unknowns, and threads. */
interface Room {
  floats: number;
  unknowns: number;
  helper?: Helper;
}

/**
 * The coefficients of potential (`charge`) and the partial inductances per unit moment (`current`), in a new arena. Each
 * entry is the mean of a Green's function over two elements.
 */
export async function cellMatricesOf(
  elements: Element[],
  orbits: Orbits,
  substrate: Stackup,
  room: Room = { floats: 0, unknowns: 0 },
): Promise<Record<'charge' | 'current', MirroredMatrix>> {
  const greens = staticGreens(substrate, extentOf(elements));
  const pairs = await closePairs(elements, orbits, substrate, greens);
  const lengths = pairs.map((lists) => lists.map(({ length }) => length));
  const rows = orbits.length * strideOf(orbits);
  const tiles = tilesFor(Math.max(rows, room.unknowns));
  // Two static tables, and two of retardation with their self terms.
  const tables = 4 * farFieldFloats(orbits, greens.total) + 2 * PAIR_FLOATS * rows;
  const floats = lengths.flat().reduce((sum, length) => sum + length, room.floats + tables + panelFloats(tiles));
  const arena = await createArena(floats, tiles, room.helper);
  const panels = createPanels(arena, tiles);
  const starts = pairs.map((lists) => lists.map(arena.put));
  const matrix = (offset: number, column: number, zOf: (element: Element) => number): MirroredMatrix => ({
    arena,
    panels,
    orbits,
    fillers: farFieldFillers(arena, elements, orbits, greens.total, column, zOf).map(
      (fillFar, image) => (tile, i, j) => {
        const index = (j * (j + 1)) / 2 + i;
        fillFar(tile, i, j);
        arena.scatter(tile, starts[image][index], starts[image][index] + offset, lengths[image][index] / PAIR_FLOATS);
      },
    ),
  });
  return { charge: matrix(1, 0, ({ chargeZMm }) => chargeZMm), current: matrix(2, 2, ({ currentZMm }) => currentZMm) };
}
