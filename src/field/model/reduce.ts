import { DesignError } from '../../errors.js';
import { createArena, TILE_FLOATS } from '../dense/arena.js';
import { factor } from '../dense/cholesky.js';
import type { Helper } from '../dense/crew.js';
import { createTiled, multiply, tiledFloats, tilesFor } from '../dense/tiled.js';
import { staveInductances } from '../kernel/barrels.js';
import { elementsOf } from '../kernel/elements.js';
import { farFloats } from '../kernel/far.js';
import { fillMatrices, reachOf } from '../kernel/fill.js';
import { slabOf } from '../kernel/slab.js';
import { densityFor, topHzOf, wavenumber } from '../mesh/density.js';
import { meshOf } from '../mesh/mesh.js';
import type { Artwork, FieldOptions } from '../types.js';
import { basisOf } from './basis.js';
import { lateTerms } from './late.js';
import { fillLoops } from './loops.js';
import { armsOf, type Magnetics } from './magnetic.js';
import { project, type Projection } from './project.js';
import { topologyOf } from './topology.js';

/** Below this many cells, the dense work takes less time than starting a thread. */
const HELPED_CELLS = 2500;
/** The share of the unknowns that may turn out to add nothing, before the mesh is too poor to trust. */
const MOST_HELD = 0.02;

/** A solved artwork, as plain data. */
export interface Reduced extends Projection {
  cells: number;
  unknowns: number;
}

/** Meshes the copper, fills and factors its static matrices once, and projects everything on to a few patterns. */
export async function reduceField(artwork: Artwork, options: FieldOptions = {}, helper?: Helper): Promise<Reduced> {
  const { substrate } = artwork;
  const mesh = await meshOf(artwork, densityFor(artwork, options));
  const topology = topologyOf(mesh);
  const elements = elementsOf(mesh, substrate);
  const slab = slabOf(substrate, reachOf(elements));

  const sizes = [mesh.charged, elements.length, topology.loops.length];
  const tiles = tilesFor(Math.max(...sizes));
  const floats = sizes.reduce(
    (sum, size) => sum + tiledFloats(size),
    3 * tiles * TILE_FLOATS + 4 * farFloats(elements, slab.whole),
  );
  const arena = await createArena(floats, tiles, elements.length >= HELPED_CELLS ? helper : undefined);
  const [potentials, cells, loops] = sizes.map((size) => createTiled(arena, size));
  const [from, to, spare] = [0, 1, 2].map(() => arena.take(tiles * TILE_FLOATS));
  const panels = { from, to };
  const staves = staveInductances(mesh.staves, substrate.heightMm);
  const magnetics: Magnetics = { mesh, topology, arms: armsOf(mesh), panels, cells, loops, staves };

  fillMatrices(elements, substrate, slab, potentials, cells);
  fillLoops(magnetics);
  if (factor(potentials, panels) + factor(loops, panels) > MOST_HELD * elements.length) {
    throw new DesignError('The copper has slivers or gaps too thin to solve. Remove any under 0.01 mm wide.');
  }
  const basis = basisOf(magnetics, potentials, wavenumber(topHzOf(artwork, options)));
  const inAir = multiply(
    cells,
    panels,
    basis.charges.map((pattern) => pattern.charges),
  );
  const late = lateTerms(artwork, mesh, elements, basis, { arena, panels, tiles: spare });
  return {
    cells: elements.length,
    unknowns: mesh.links.length,
    ...project(artwork, mesh, elements, basis, inAir, late),
  };
}
