import { distance } from '../../base/geometry/points.js';
import { contains } from '../../base/geometry/shapes.js';
import type { Polygon } from '../../base/geometry/types.js';
import { inMm, type ContourMm, type Vec } from '../../base/geometry/vectors.js';
import { cos, sin } from '../../base/math.js';
import type { Artwork } from '../types.js';
import { depthInCopper, type PackedEdges } from './edges.js';

/** The half diagonal of the square hole that has the same spreading inductance as a round one of unit radius. */
const SQUARE_HALF_DIAGONAL = 1.198;
/** Within this many substrate heights of a part, a via carries that part's current. */
const NEAR_PART_HEIGHTS = 4;

export interface MeshVia {
  at: Vec;
  radiusMm: number;
  /** A square cut out of the mesh, so that current spreads out from the via's wall. Stitching vias have none. */
  hole?: ContourMm;
}

/** Whether an island is stitched ground that no port or part is on. Its mesh can be coarse. */
export function isStitchedGround(island: Polygon, { ports, parts, vias }: Artwork): boolean {
  const used = [...ports.map(({ at }) => at), ...parts.flatMap(({ pads }) => pads)].some((at) => contains(island, at));
  return !used && vias.filter(({ at }) => contains(island, at)).length > 2;
}

/** The vias that meet the top copper. Of holes that overlap, the largest stands for all. */
export function meshVias(
  artwork: Artwork,
  stitchedGrounds: Polygon[],
  islands: Polygon[],
  edges: PackedEdges,
): MeshVia[] {
  const { ports, parts, vias, substrate } = artwork;
  const pads = parts.flatMap(({ pads }) => pads).map(inMm);
  const pours = islands.filter(
    (island) =>
      !ports.some(({ at }) => contains(island, at)) && vias.filter(({ at }) => contains(island, at)).length > 8,
  );
  const kept: MeshVia[] = [];
  for (const via of vias.toSorted((a, b) => b.drillMm - a.drillMm)) {
    const [at, radiusMm] = [inMm(via.at), via.drillMm / 2];
    const depthMm = depthInCopper(edges, at);
    if (depthMm <= 0 || kept.some((other) => distance(other.at, at) < 1.01 * (other.radiusMm + radiusMm))) continue;
    const nearPart = pads.some((pad) => distance(pad, at) < NEAR_PART_HEIGHTS * substrate.heightMm + 1);
    const stitching = [...stitchedGrounds, ...(nearPart ? [] : pours)].some((island) => contains(island, via.at));
    const halfDiagonalMm = Math.min(SQUARE_HALF_DIAGONAL * radiusMm, 0.8 * depthMm);
    // The square runs clockwise. Its sides lie along the axes, so that it is its own mirror image and reaches no
    // further along them than the round hole.
    const hole = [3, 1, -1, -3].map((eighth) => ({
      x: at.x + halfDiagonalMm * cos((eighth * Math.PI) / 4),
      y: at.y + halfDiagonalMm * sin((eighth * Math.PI) / 4),
    }));
    const crowded = kept.some((other) => distance(other.at, at) < 1.25 * (other.radiusMm + radiusMm));
    kept.push(stitching || crowded || halfDiagonalMm < radiusMm / 2 ? { at, radiusMm } : { at, radiusMm, hole });
  }
  return kept;
}

/** Filaments spaced evenly over an arc of a via's wall, centred on a bearing. */
export function viaFilaments(
  { at, radiusMm }: MeshVia,
  bearingRad: number,
  sweepRad: number,
  count: number,
): { filaments: Vec[]; arcMm: number } {
  const filaments = Array.from({ length: count }, (_, index) => {
    const angle = bearingRad + (sweepRad * (index + 0.5 - count / 2)) / count;
    return { x: at.x + radiusMm * cos(angle), y: at.y + radiusMm * sin(angle) };
  });
  return { filaments, arcMm: (radiusMm * sweepRad) / count };
}
