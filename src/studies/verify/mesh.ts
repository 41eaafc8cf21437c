import { LIGHT_M_PER_S } from '../../base/constants.js';
import { DesignError } from '../../base/errors.js';
import { grow } from '../../base/geometry/boolean.js';
import { boundsOf, boxAround, growBox } from '../../base/geometry/boxes.js';
import { toMm, type Box, type Polygon } from '../../base/geometry/types.js';
import { log } from '../../base/math.js';
import type { Artwork } from '../../field/types.js';
import { gradedLines, onGrid, type Grading } from './axis.js';
import { demandsOf } from './demands.js';
import { edgesOf, narrowest, type Edge } from './edges.js';
import { connectsAlike, rasterise } from './raster.js';
import { metalOf, runOutOf, spanOf, strapOf, type Axis, type RunOut, type Strap } from './terminals.js';

export const DENSITIES = {
  coarse: { scale: 1.5, growth: 0.6, perWavelength: 20 },
  normal: { scale: 1, growth: 0.45, perWavelength: 30 },
  fine: { scale: 0.65, growth: 0.3, perWavelength: 45 },
} as const;
export type Density = keyof typeof DENSITIES;

export const MAX_CELLS = 100e6;
const MAX_VERTICES = 30_000;
const MIN_EDGE_MM = 0.005;
/** Air and laminate round the copper, in heights. */
const MARGIN_HEIGHTS = 20;

export interface Mesh {
  lines: Record<Axis | 'z', number[]>;
  /** The size of the cells along copper edges, and how far inside each edge its line is. */
  edgeMm: number;
  insetMm: number;
  /** As meshed: foil much thinner than a cell is a sheet. */
  copperMm: number;
  copper: Box[];
  vias: Box[];
  runOuts: RunOut[];
  straps: Strap[];
  /** About how long a pulse takes to run along the copper. */
  transitSeconds: number;
}

export function cellCount({ lines }: Pick<Mesh, 'lines'>): number {
  return lines.x.length * lines.y.length * lines.z.length;
}

/**
 * The thirds rule. On a Yee grid a sheet acts as if it reached over a third of a cell past its last line, so that line
 * belongs inside the edge. A thick edge's field is less singular, and needs less. Both constants come from comparing 2-D
 * finite differences on this grading with exact cross-sections.
 */
function insetFor(edgeMm: number, copperMm: number): number {
  return 0.41 * edgeMm - (copperMm > 0 ? ((0.6 * copperMm) / Math.PI) * log(1 + edgeMm / copperMm) : 0);
}

function meshWith(artwork: Artwork, density: Density, edgeMm: number, base: Base): Mesh {
  const { er, heightMm } = artwork.substrate;
  const { metal, runOuts, straps } = base;
  const copperMm = artwork.substrate.copperMm < edgeMm / 50 ? 0 : artwork.substrate.copperMm;
  const insetMm = insetFor(edgeMm, copperMm);
  const inset = grow(metal, -insetMm, 'mitre');
  const edges = edgesOf(inset);
  // A square post has the inductance of a round one 1.18 times as wide, and acts a little wider on the grid.
  const vias = artwork.vias.map(({ at, drillMm }) => {
    const sideMm = Math.max(drillMm / 1.18 - 0.2 * edgeMm, edgeMm / 2);
    return boxAround(at, sideMm, sideMm);
  });

  const { growth, perWavelength } = DENSITIES[density];
  const wavelengthMm = (LIGHT_M_PER_S * 1e3) / (artwork.frequencyHz * Math.sqrt(er));
  const grading: Grading = { growth, nearMm: 2 * heightMm, largestMm: wavelengthMm / perWavelength / 1.5 };
  const marginMm = Math.min(MARGIN_HEIGHTS * heightMm, Math.max(wavelengthMm / 2, 4 * heightMm));
  const domain = growBox(boundsOf(metal), marginMm);

  const [x, y] = (['x', 'y'] as const).map((axis) => {
    const { anchors, zones } = demandsOf(artwork, { edges, vias, runOuts, straps, edgeMm, insetMm }, axis);
    const [low, high] = spanOf(domain, axis);
    return gradedLines([toMm(low), toMm(high)], anchors, zones, grading);
  });

  const layers = Math.ceil(copperMm / edgeMm);
  const outwards = (depthMm: number): number[] =>
    gradedLines([-depthMm, depthMm], [{ atMm: 0, weight: 1, cellMm: edgeMm }], [], grading).filter((mm) => mm > 0);
  const z = [
    ...outwards(heightMm).map((mm) => heightMm - mm),
    ...Array.from({ length: layers + 1 }, (_, layer) => heightMm + (copperMm * layer) / Math.max(layers, 1)),
    ...outwards(marginMm).map((mm) => heightMm + copperMm + mm),
  ];
  const lines = { x, y, z: z.map(onGrid).sort((a, b) => a - b) };
  if (cellCount({ lines }) > MAX_CELLS) {
    throw new DesignError(
      `This artwork needs ${Math.round(cellCount({ lines }) / 1e6)} million cells, and the limit is ${MAX_CELLS / 1e6} ` +
        'million. Use --mesh coarse, or leave out copper that is far from the circuit.',
    );
  }
  const perimeterMm = edges.reduce((sum, { lengthMm }) => sum + lengthMm, 0);
  const transitSeconds = perimeterMm / 4 / wavelengthMm / artwork.frequencyHz;
  return { lines, edgeMm, insetMm, copperMm, copper: rasterise(inset, x, y), vias, runOuts, straps, transitSeconds };
}

interface Base {
  metal: Polygon[];
  runOuts: RunOut[];
  straps: Strap[];
}

/** A rectilinear mesh that follows the copper's edges, refined until it joins just what the artwork joins. */
export function meshOf(artwork: Artwork, density: Density): Mesh {
  const runOuts = artwork.ports.map((port) => runOutOf(artwork, port));
  const straps = artwork.parts.map((part) => strapOf(artwork, part));
  const metal = metalOf(artwork.copper, runOuts, straps);
  const vertices = metal.reduce((sum, { outer, holes }) => sum + outer.length + holes.flat().length, 0);
  if (vertices > MAX_VERTICES) {
    throw new DesignError(
      `The copper has ${vertices} corners, and the limit is ${MAX_VERTICES}. Leave out what is far from the circuit.`,
    );
  }
  const { heightMm } = artwork.substrate;
  const edges = edgesOf(metal);
  const least = (size: (edge: Edge) => number): number => narrowest(edges, size, 4 * heightMm);
  const wantedMm = Math.min(heightMm / 5, least((edge) => edge.trackMm) / 3, least((edge) => edge.gapMm) / 1.7);
  let edgeMm = Math.max(wantedMm * DENSITIES[density].scale, MIN_EDGE_MM);
  for (let attempt = 0; attempt < 5; attempt++, edgeMm *= 0.8) {
    const mesh = meshWith(artwork, density, edgeMm, { metal, runOuts, straps });
    if (connectsAlike(mesh.copper, metal)) return mesh;
  }
  throw new DesignError(
    `The copper has a sliver or a gap that cells of ${(edgeMm / 0.8).toPrecision(2)} mm would lose. ` +
      'Remove it, or use --mesh fine.',
  );
}
