// A device's own copper, with a feed from each of its corners to the edge of a board that is cut to fit.

import { union } from '../../base/geometry/boolean.js';
import { boundsOf, growBox } from '../../base/geometry/boxes.js';
import { pointAt, toMm, toNm, type Box, type Point } from '../../base/geometry/types.js';
import { LINE_NET, type Conductor, type Drawn } from '../../board/board.js';
import { borderMm, launchRoom } from '../../board/finish/room.js';
import type { Design } from '../../design/types.js';
import type { Port } from '../../field/types.js';
import { coreMarginMm, type Fed, type Feed } from '../place/feed.js';
import type { Seat } from '../place/types.js';
import { drawFeed } from './feed.js';
import { groundConductors, numberParts } from './parts.js';
import { movePoint, movePolygon, moveTo, type Sketch } from './sketch.js';

/** Where a feed leaves a device. The seat's signs point out of it. */
export interface Corner {
  seat: Seat;
  feed: Feed;
}

/** All that a device says of itself to be drawn. */
export interface Core extends Pick<Conductor, 'name' | 'vias' | 'loops'> {
  /** From port 1 on. */
  corners: Corner[];
  /** How far its copper reaches above and below its middle. */
  reachMm: [above: number, below: number];
  /** Its copper, with its middle at `middle`. */
  sketchAt(middle: Point): Sketch;
}

/** The outline, with its lower left corner at the origin, and where the device's middle lies on it. */
function outlineOf(site: Design & Fed, { corners, reachMm }: Core): { outline: Box; middle: Point } {
  const { halfWidthMm } = launchRoom(site.feedWidthMm, site.fab, site.connectors);
  const border = borderMm(site, site.fab);
  const clearMm = Math.max(coreMarginMm(site) + site.fab.edgeMm, 3 * site.substrate.heightMm);
  const furthestMm = (axis: 0 | 1, sign: number): number =>
    Math.max(...corners.map(({ seat, feed }) => sign * (seat.originMm[axis] + seat.signs[axis] * feed.portMm[axis])));
  const [aboveMm, belowMm] = [1, -1].map((sign, index) => {
    const besideFeedMm = furthestMm(1, sign) + Math.max(halfWidthMm, site.feedWidthMm / 2 + clearMm);
    const copperMm = Math.max(besideFeedMm, reachMm[index] + clearMm);
    return Math.ceil(2 * (copperMm + (sign > 0 ? border.top : border.bottom))) / 2;
  });
  const [leftMm, rightMm] = [-1, 1].map((sign) => Math.round(2 * (furthestMm(0, sign) + site.fab.edgeMm)) / 2);
  return {
    outline: { left: 0, bottom: 0, right: toNm(leftMm + rightMm), top: toNm(aboveMm + belowMm) },
    middle: pointAt(leftMm, belowMm),
  };
}

export function drawFed(site: Design & Fed, core: Core): Omit<Drawn, 'callouts'> & { middle: Point } {
  const { outline, middle } = outlineOf(site, core);
  const sketch = core.sketchAt(middle);
  const corners = core.corners.map(({ seat, feed }) => {
    const move = moveTo(seat, middle);
    const toEdge = move.signs[0] < 0 ? move.origin.x : outline.right - move.origin.x;
    return { move, feed, portX: toEdge - toNm(site.fab.edgeMm) };
  });
  const feeds = corners.flatMap(({ move, feed, portX }) =>
    drawFeed(feed, portX, site.feedWidthMm).map((each) => movePolygon(move, each)),
  );
  const portsAt = (xOf: (corner: (typeof corners)[number]) => number): Port[] =>
    corners.map((corner, index) => ({
      number: index + 1,
      at: movePoint(corner.move, { x: xOf(corner), y: toNm(corner.feed.portMm[1]) }),
      widthMm: toMm(2 * toNm(site.feedWidthMm / 2)),
      inward: corner.move.signs[0] < 0 ? '+x' : '-x',
    }));
  const [ports, terminals] = [portsAt(({ portX }) => portX), portsAt(({ feed }) => toNm(feed.terminalXMm))];

  const own = [...sketch.lines, ...sketch.loads];
  const { top, bottom } = growBox(boundsOf([...own, ...feeds]), coreMarginMm(site));
  const parts = numberParts(site, sketch, ports.length);
  const { name, vias, loops } = core;
  const points = [...ports.map(({ at }) => at), ...sketch.live];
  return {
    ...{ outline, middle, ports, terminals, parts },
    arms: boundsOf(sketch.lines),
    occupied: boundsOf(own),
    core: { left: terminals[0].at.x, right: terminals[1].at.x, bottom, top },
    topCopper: union([...own, ...feeds]),
    vias: sketch.vias,
    conductors: [{ name, net: LINE_NET, points, vias, loops }, ...groundConductors(parts)],
  };
}
