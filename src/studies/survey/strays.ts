// What is said of the holes on no copper, when they are no reason to refuse the board.

import { counted, formatLength } from '../../base/format.js';
import { boundsOf, growBox, insetMm } from '../../base/geometry/boxes.js';
import { distanceToEdges, indexEdges } from '../../base/geometry/edges.js';
import { toNm } from '../../base/geometry/types.js';
import { formatPlace, inMm } from '../../base/geometry/vectors.js';
import { DRILL_RANGE_MM } from './alignment.js';
import { missText } from './hole-messages.js';
import { extentMm } from './islands.js';
import type { Drawing, Hole } from './types.js';

/** With no outline, the board may reach this far beyond its top copper, or as far as that is long. */
const BARE_MARGIN_MM = 30;
/** A clearance may be drawn as large as its hole, and no larger. */
const GRAZE_MM = 0.05;

export function offBoard(holes: Hole[], { copper, outline }: Drawing): Hole[] {
  const marginMm = outline ? 1 : Math.max(BARE_MARGIN_MM, extentMm(copper));
  const board = growBox(boundsOf([...copper, ...(outline ?? [])]), marginMm);
  return holes.filter(({ at }) => insetMm(board, at) < 0);
}

/** `holes` are those of the drawing, as the board places them, and `missing` those on no copper. */
export function strayWarnings(drawing: Drawing, holes: Hole[], missing: Set<Hole>): string[] {
  if (missing.size === 0) return [];
  const round = holes.filter((hole, index) => missing.has(hole) && !drawing.holes[index].inSlot);
  const small = round.filter(({ drillMm }) => drillMm < DRILL_RANGE_MM[1]);
  const hasNoVia = missing.size === holes.length && holes.some(({ drillMm }) => drillMm <= DRILL_RANGE_MM[1]);
  const lost = offBoard([...missing], drawing);
  const edges = indexEdges(drawing.copper);
  const cutting = round.find(({ at, drillMm }) => {
    const reach = toNm(drillMm / 2 - GRAZE_MM);
    return distanceToEdges(edges, at, at, reach) < reach;
  });
  return [
    (small.length > 0 || hasNoVia) &&
      `${missText([...small, ...missing], missing.size, holes.length)}. A hole there grounds nothing.`,
    lost.length > 0 &&
      `A drill file may be out of place: it puts ${counted(lost.length, 'hole')} off the board, such as at ${formatPlace(inMm(lost[0].at))}.`,
    cutting &&
      `The hole of ${formatLength(cutting.drillMm)} at ${formatPlace(inMm(cutting.at))} cuts into the copper beside it. That copper is solved as drawn, with no via.`,
  ].filter((warning) => typeof warning === 'string');
}
