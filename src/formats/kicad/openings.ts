import { intersect, subtract } from '../../base/geometry/boolean.js';
import { boxNear, growBox } from '../../base/geometry/boxes.js';
import { contains, rectangle } from '../../base/geometry/shapes.js';
import type { Box, Point, Polygon } from '../../base/geometry/types.js';
import type { Board } from '../../board/board.js';
import { padBox } from '../../board/lands.js';

/** Pieces that only met would leave a hairline of mask between them once the footprint is turned. */
const OVERLAP_MM = 0.05;
/** Round a part's pad: how far the other pieces keep away, and how far its own reaches, which is under any fab's gap. */
const [PAD_CLEARANCE_MM, PAD_REACH_MM] = [0.06, 0.09];

/** The square about `at` that reaches half way to the nearest other point. */
function squareOf(at: Point, points: Point[]): Box {
  const spans = points
    .filter((other) => other !== at)
    .map(({ x, y }) => Math.max(Math.abs(x - at.x), Math.abs(y - at.y)));
  return boxNear(at, at, Math.floor(Math.min(...spans) / 2));
}

/**
 * The top mask's openings within the core, with a piece for each port and each part's pad. KiCad 9 reports one shape
 * that bares two nets as a solder mask bridge, and KiCad 6 cannot load the attribute that would allow it.
 */
export function topOpeningsOf({ topMask, core, terminals, parts }: Board): Polygon[] {
  const places = terminals.map(({ at }) => at);
  const squares = places.map((at) => squareOf(at, places));
  const middles = squares.map((square) => rectangle(growBox(square, -OVERLAP_MM)));
  const roundPads = (byMm: number): Polygon[] =>
    parts.flatMap(({ pads }) => pads.map((pad) => rectangle(growBox(padBox(pad), byMm))));
  const overLines = subtract(topMask, roundPads(PAD_CLEARANCE_MM)).flatMap((opening) => {
    const inCore = intersect([opening], [rectangle(core)]);
    if (!places.some((at) => contains(opening, at))) return inCore;
    return [...squares.flatMap((square) => intersect(inCore, [rectangle(square)])), ...subtract(inCore, middles)];
  });
  return [...overLines, ...roundPads(PAD_REACH_MM).flatMap((box) => intersect(topMask, [box]))];
}
