import { intersect, subtract } from '../../base/geometry/boolean.js';
import { boxNear, growBox } from '../../base/geometry/boxes.js';
import { contains, rectangle } from '../../base/geometry/shapes.js';
import type { Box, Point, Polygon } from '../../base/geometry/types.js';
import type { Board } from '../../board/board.js';

/** Pieces that only met would leave a hairline of mask between them once the footprint is turned. */
const OVERLAP_MM = 0.05;

/** The square about `at` that reaches half way to the nearest other point. */
function squareOf(at: Point, points: Point[]): Box {
  const spans = points
    .filter((other) => other !== at)
    .map(({ x, y }) => Math.max(Math.abs(x - at.x), Math.abs(y - at.y)));
  return boxNear(at, at, Math.floor(Math.min(...spans) / 2));
}

/**
 * The top mask's openings within the core, with a piece for each port. KiCad 9 reports one shape that bares the tracks
 * of two nets as a solder mask bridge, and KiCad 6 cannot load the attribute that would allow it.
 */
export function topOpeningsOf({ topMask, core, terminals }: Board): Polygon[] {
  const places = terminals.map(({ at }) => at);
  const squares = places.map((at) => squareOf(at, places));
  const middles = squares.map((square) => rectangle(growBox(square, -OVERLAP_MM)));
  return topMask.flatMap((opening) => {
    const inCore = intersect([opening], [rectangle(core)]);
    if (!places.some((at) => contains(opening, at))) return inCore;
    return [...squares.flatMap((square) => intersect(inCore, [rectangle(square)])), ...subtract(inCore, middles)];
  });
}
