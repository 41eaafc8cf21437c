import { DesignError } from '../../errors.js';
import { createArena, TILE_FLOATS } from '../dense/arena.js';
import { factor } from '../dense/cholesky.js';
import { createTiled, multiply, tiledFloats, tilesFor } from '../dense/tiled.js';
import { staveInductances } from '../kernel/barrels.js';
import { elementsOf } from '../kernel/elements.js';
import { fillMatrices } from '../kernel/fill.js';
import { densityFor, topHzOf, wavenumber } from '../mesh/density.js';
import { meshOf } from '../mesh/mesh.js';
import type { Artwork, FieldOptions } from '../types.js';
import { basisOf } from './basis.js';
import { lateTerms } from './late.js';
import { fillLoops, type Magnetics } from './magnetic.js';
import { project, type Projection } from './project.js';
import { topologyOf } from './topology.js';

/** A solved artwork, as plain data. */
export interface Reduced extends Projection {
  cells: number;
  unknowns: number;
}

/** Meshes the copper, fills and factors its static matrices once, and projects everything on to a few patterns. */
export async function reduceField(artwork: Artwork, options: FieldOptions = {}): Promise<Reduced> {
  const { substrate } = artwork;
  const mesh = await meshOf(artwork, densityFor(artwork, options));
  const topology = topologyOf(mesh);
  const elements = elementsOf(mesh, substrate);
  const sizes = [mesh.charged, elements.length, topology.loops.length];
  const panelFloats = tilesFor(Math.max(...sizes)) * TILE_FLOATS;
  const arena = await createArena(sizes.reduce((sum, size) => sum + tiledFloats(size), 2 * panelFloats + TILE_FLOATS));
  const [potentials, cells, loops] = sizes.map((size) => createTiled(arena, size));
  const panels = { from: arena.take(panelFloats), to: arena.take(panelFloats) };
  const magnetics: Magnetics = {
    mesh,
    topology,
    panels,
    cells,
    loops,
    staves: staveInductances(mesh.staves, substrate.heightMm),
  };

  fillMatrices(elements, substrate, potentials, cells);
  fillLoops(magnetics);
  const held = factor(potentials, panels) + factor(loops, panels);
  if (held > 0.02 * elements.length)
    throw new DesignError('The copper has slivers or gaps too thin to solve. Remove any under 0.01 mm wide.');
  const basis = basisOf(magnetics, potentials, wavenumber(topHzOf(artwork, options)));

  const inAir = multiply(
    cells,
    panels,
    basis.charges.map((pattern) => pattern.charges),
  );
  const late = lateTerms(artwork, mesh, elements, basis, { arena, panels, tile: arena.take(TILE_FLOATS) });
  return {
    cells: elements.length,
    unknowns: mesh.links.length,
    ...project(artwork, mesh, elements, basis, inAir, late),
  };
}
