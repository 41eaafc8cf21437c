// KiCad imports a DXF as loose segments, whatever its entities, and chains them again by their ends, twice over:
//
// - "Fix discontinuities" (ConnectBoardShapes) starts at any segment and follows equal ends. Having closed an outline, it
//   joins that to any other within 1 mm. With one outline and no repeated vertex, it has no choice and nothing to join.
// - "Create Polygon" (makePolysFromChainedSegs) takes ends within 100 nm for one, and fills each outline by itself.

import { DesignError } from '../../base/errors.js';
import { withoutShortEdges } from '../../base/geometry/edges.js';
import { distance } from '../../base/geometry/points.js';
import { contains } from '../../base/geometry/shapes.js';
import type { Contour, Point, Polygon } from '../../base/geometry/types.js';
import { formatPlace, inMm } from '../../base/geometry/vectors.js';
import { GROUND_NET, type Board } from '../../board/board.js';
import { keyholed, type Lap } from './keyhole.js';

const CHAINING_NM = 100;
/**
 * The inset keeps a cut's four vertices apart. The overlap keeps the loop closed when the footprint is turned and rounded
 * to the nanometre. It must stay under 10 nm, and the outline must not run twice along the copper's edge: KiCad splits a
 * polygon where two edges coincide with nothing 10 nm to either side (splitCollinearOutlines), and so fills the loop.
 */
const LAP: Lap = { insetNm: 2 * CHAINING_NM, overlapNm: 3 };
const WAY_OUT = 'Leave dxf out of --formats, and use the footprint in kicad/.';

/** The islands of top copper that hold a ground pad of a part or a jack. */
export function groundIslands({ topCopper, parts, connectors }: Board): Polygon[] {
  const pads = [
    ...parts.flatMap((part) => part.pads.filter(({ net }) => net === GROUND_NET)),
    ...connectors.flatMap(({ grounds }) => grounds),
  ];
  return topCopper.filter((island) => pads.some(({ at }) => contains(island, at)));
}

function crowdedVertex(outline: Contour): Point | undefined {
  return outline.find((vertex, index) =>
    outline.some((other, at) => at < index && distance(vertex, other) <= CHAINING_NM),
  );
}

/** All the top copper but its ground islands, as one outline whose vertices KiCad can chain in only one way. */
export function conductorOutline(board: Board): Contour {
  const grounds = groundIslands(board);
  const conductors = board.topCopper.filter((island) => !grounds.includes(island));
  if (conductors.length !== 1) {
    throw new DesignError(
      `The lines are in ${conductors.length} pieces, and KiCad imports only one from a DXF without damage.`,
      WAY_OUT,
    );
  }
  const [outer, ...holes] = [conductors[0].outer, ...conductors[0].holes].map(withoutShortEdges);
  const outline = keyholed({ outer, holes: holes.filter(({ length }) => length > 2) }, LAP);
  const crowded = crowdedVertex(outline);
  if (crowded) {
    throw new DesignError(
      `The copper has two corners within 0.1 µm of each other at ${formatPlace(inMm(crowded))}, which KiCad would join on importing a DXF.`,
      WAY_OUT,
    );
  }
  return outline;
}
