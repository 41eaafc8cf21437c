import { mapValues } from '../../base/collections.js';
import { union } from '../../base/geometry/boolean.js';
import { boundsOf, growBox } from '../../base/geometry/boxes.js';
import { pointAt, toMm, toNm, type Box, type Point } from '../../base/geometry/types.js';
import { LINE_NET, type Conductor, type Drawn, type Part } from '../../board/board.js';
import { borderMm, launchRoom } from '../../board/finish/room.js';
import type { Port } from '../../field/types.js';
import { drawArm } from '../../layout/draw/arm.js';
import { drawFeed } from '../../layout/draw/feed.js';
import { groundConductors, numberParts } from '../../layout/draw/parts.js';
import { merge, movePoint, movePolygon, moveSketch, moveTo, type Move, type Sketch } from '../../layout/draw/sketch.js';
import { extentOf } from '../../layout/place/arm.js';
import { coreMarginMm, type Feed } from '../../layout/place/feed.js';
import { calloutsOf } from './callouts.js';
import { placeFeeds } from './feeds.js';
import { placeFrame, seatsOf, type Frame } from './frame.js';
import type { Layout, Site } from './pattern.js';

/** Ports 1 to 4 go clockwise from the top left. */
const CORNER_SIGNS: Move['signs'][] = [
  [-1, 1],
  [1, 1],
  [1, -1],
  [-1, -1],
];

/** The outline, with its lower left corner at the origin, and where the frame's middle lies on it. */
function outlineOf(site: Site, frame: Frame, feeds: Feed[]): { outline: Box; middle: Point } {
  const { halfWidthMm } = launchRoom(site.feedWidthMm, site.fab, site.connectors);
  const border = borderMm(site, site.fab);
  const clearMm = Math.max(coreMarginMm(site) + site.fab.edgeMm, 3 * site.substrate.heightMm);
  const [aboveMm, belowMm] = (['through', 'back'] as const).map((name, index) => {
    const besideFeedMm = feeds[index].portMm[1] + Math.max(halfWidthMm, site.feedWidthMm / 2 + clearMm);
    const copperMm = Math.max(besideFeedMm, extentOf(frame[name]).all.v1 + clearMm);
    return Math.ceil(2 * (frame.cross.spanMm / 2 + copperMm + (name === 'through' ? border.top : border.bottom))) / 2;
  });
  const halfMm = Math.round(2 * (frame.through.spanMm / 2 + feeds[0].portMm[0] + site.fab.edgeMm)) / 2;
  return {
    outline: { left: 0, bottom: 0, right: toNm(2 * halfMm), top: toNm(aboveMm + belowMm) },
    middle: pointAt(halfMm, belowMm),
  };
}

function conductorsOf(frame: Frame, sketch: Sketch, ports: Port[], parts: Part[]): Conductor[] {
  const hasPair = frame.back.pieces.some(({ kind }) => kind === 'pair');
  return [
    {
      name: 'hybrid',
      net: LINE_NET,
      points: [...ports.map(({ at }) => at), ...sketch.live],
      vias: hasPair ? 2 : 0,
      loops: hasPair ? 0 : 1,
    },
    ...groundConductors(parts),
  ];
}

export function drawHybrid(site: Site, layout: Layout): Drawn {
  const frame = placeFrame(site, layout);
  const placedFeeds = placeFeeds(site, frame);
  const feedAt = (corner: Move): Feed => placedFeeds[corner.signs[1] > 0 ? 0 : 1];
  const { outline, middle } = outlineOf(site, frame, placedFeeds);
  const half = pointAt(frame.through.spanMm / 2, frame.cross.spanMm / 2);
  const at = (x: number, y: number): Point => ({ x: middle.x + x * half.x, y: middle.y + y * half.y });
  const moves = mapValues(seatsOf(frame), (seat) => moveTo(seat, middle));

  const cross = drawArm(site, frame.cross, 0);
  const cornerMm = Math.max(frame.cross.endWidthMm, frame.right.endWidthMm) / 2;
  const through = drawArm(site, frame.through, cornerMm);
  const back = frame.back === frame.through ? through : drawArm(site, frame.back, cornerMm);
  const sketch = merge([
    moveSketch(moves.top, through),
    moveSketch(moves.bottom, back),
    moveSketch(moves.left, cross),
    moveSketch(moves.right, frame.right === frame.cross ? cross : drawArm(site, frame.right, 0)),
  ]);

  const corners = CORNER_SIGNS.map((signs): Move => ({ turned: false, signs, origin: at(...signs) }));
  const portX = middle.x - toNm(site.fab.edgeMm);
  const feeds = corners.flatMap((corner) =>
    drawFeed(feedAt(corner), half.x, portX).map((polygon) => movePolygon(corner, polygon)),
  );
  const portsAt = (x: number): Port[] =>
    corners.map((corner, index) => ({
      number: index + 1,
      at: movePoint(corner, { x, y: toNm(feedAt(corner).portMm[1]) }),
      widthMm: toMm(toNm(site.feedWidthMm)),
      inward: corner.signs[0] < 0 ? '+x' : '-x',
    }));
  const [ports, terminals] = [portsAt(portX - half.x), portsAt(toNm(placedFeeds[0].terminalXMm))];

  const arms = boundsOf(sketch.lines);
  const occupied = boundsOf([...sketch.lines, ...sketch.loads]);
  const { top, bottom } = growBox(boundsOf([...sketch.lines, ...sketch.loads, ...feeds]), coreMarginMm(site));
  const parts = numberParts(site, sketch, ports.length);
  return {
    ...{ outline, arms, occupied, ports, terminals, parts },
    core: { left: terminals[0].at.x, right: terminals[1].at.x, bottom, top },
    topCopper: union([...sketch.lines, ...sketch.loads, ...feeds]),
    vias: sketch.vias,
    conductors: conductorsOf(frame, sketch, ports, parts),
    callouts: calloutsOf(frame, moves, arms, terminals[0]),
  };
}
