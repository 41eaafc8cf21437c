import type { ContourMm, Vec } from '../../base/geometry/vectors.js';
import type { Artwork } from '../types.js';
import type { Density } from './density.js';
import { packEdges } from './edges.js';
import { sidesOf, withFeedExtensions, type FeedExtension } from './feed-extension.js';
import { contoursInMm } from './feed-fit.js';
import { sampleOutline, sizeField } from './outline.js';
import { gapOf } from './strap.js';
import { triangulate, type Triangulation } from './triangulate.js';
import { isStitchedGround, meshVias, type MeshVia } from './vias.js';

/** How much larger the cells may be at the corners of stitched ground. */
const GROUND_COARSENING = 3;
/** The cells beside a port's plane are at most this share of a wavelength, since its voltage is interpolated. */
const PROBE_WAVELENGTHS = 1 / 50;

/** The triangulated copper, before it has cells and branches. Its nodes can be moved without meshing it again. */
export interface Plan extends Triangulation {
  /** The nodes round each edge of the copper, with the copper on their left. */
  outlines: number[][];
  /** A via that has a hole in the mesh also has the nodes round it. */
  vias: { via: MeshVia; rim?: number[] }[];
  /** For each port: its extension, and the two nodes in its plane. */
  feeds: { extension: FeedExtension; plane: number[] }[];
  /** For each part, where its strap starts and ends. */
  gaps: { ref: string; ends: [Vec, Vec] }[];
}

/** Gives nothing if the outline cannot be triangulated at this density. */
export async function planOf(artwork: Artwork, density: Density): Promise<Plan | undefined> {
  const { islands, extensions } = withFeedExtensions(artwork);
  const drawnEdges = packEdges(contoursInMm(islands));
  const gaps = artwork.parts.map((part) => ({ ref: part.ref, ends: gapOf(part, drawnEdges) }));
  const stitchedGrounds = islands.filter((island) => isStitchedGround(island, artwork));
  const drawn = islands.flatMap((island) =>
    contoursInMm([island]).map((contour) => ({
      contour,
      coarsening: stitchedGrounds.includes(island) ? GROUND_COARSENING : 1,
    })),
  );
  const planes = extensions.map((extension) => sidesOf(extension, 0));
  const fixedNodes = planes
    .flat()
    .map((at) => ({ at, sizeMm: density.scale * PROBE_WAVELENGTHS * density.wavelengthMm }));
  const { contours, features } = sampleOutline(drawn, fixedNodes, density);
  if (!fixedNodes.every(({ at }) => contours.some((contour) => contour.includes(at)))) return undefined;

  const vias = meshVias(artwork, stitchedGrounds, islands, packEdges(contours));
  const holes = vias.flatMap(({ hole }) => (hole ? [hole] : []));
  const viaFeatures = vias.flatMap(({ at, hole, radiusMm }) =>
    hole ? [{ at, sizeMm: 3 * density.scale * radiusMm }] : [],
  );
  const triangulation = await triangulate(
    [...contours, ...holes],
    planes,
    sizeField([...features, ...viaFeatures], density),
  );
  if (!triangulation) return undefined;
  const indices = new Map(triangulation.nodes.map((node, index) => [node, index]));
  const indicesOf = (contour: ContourMm): number[] => contour.map((node) => indices.get(node) ?? 0);
  return {
    ...triangulation,
    outlines: contours.map(indicesOf),
    vias: vias.map((via) => ({ via, rim: via.hole && indicesOf(via.hole) })),
    feeds: extensions.map((extension, index) => ({ extension, plane: indicesOf(planes[index]) })),
    gaps,
  };
}
