import { mapValues } from '../../base/collections.js';
import type { Point } from '../../base/geometry/types.js';
import type { Drawn } from '../../board/board.js';
import { drawArm } from '../../layout/draw/arm.js';
import { calloutsRound } from '../../layout/draw/callouts.js';
import { drawFed, type Corner } from '../../layout/draw/fed.js';
import { merge, moveSketch, moveTo, type Move, type Sketch } from '../../layout/draw/sketch.js';
import { extentOf } from '../../layout/place/arm.js';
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

function movesOf(frame: Frame, middle: Point): Record<'top' | 'bottom' | 'left' | 'right', Move> {
  return mapValues(seatsOf(frame), (seat) => moveTo(seat, middle));
}

function sketchOf(site: Site, frame: Frame, middle: Point): Sketch {
  const moves = movesOf(frame, middle);
  const cross = drawArm(site, frame.cross, 0);
  const cornerMm = Math.max(frame.cross.endWidthMm, frame.right.endWidthMm) / 2;
  const through = drawArm(site, frame.through, cornerMm);
  const back = frame.back === frame.through ? through : drawArm(site, frame.back, cornerMm);
  return merge([
    moveSketch(moves.top, through),
    moveSketch(moves.bottom, back),
    moveSketch(moves.left, cross),
    moveSketch(moves.right, frame.right === frame.cross ? cross : drawArm(site, frame.right, 0)),
  ]);
}

export function drawHybrid(site: Site, layout: Layout): Drawn {
  const frame = placeFrame(site, layout);
  const feeds = placeFeeds(site, frame);
  const [x, y] = [frame.through.spanMm / 2, frame.cross.spanMm / 2];
  const corners = CORNER_SIGNS.map((signs): Corner => ({
    seat: { turned: false, signs, originMm: [signs[0] * x, signs[1] * y] },
    feed: feeds[signs[1] > 0 ? 0 : 1],
  }));
  const hasPair = frame.back.pieces.some(({ kind }) => kind === 'pair');
  const { middle, ...drawn } = drawFed(site, {
    ...{ name: 'hybrid', corners, vias: hasPair ? 2 : 0, loops: hasPair ? 0 : 1 },
    reachMm: [y + extentOf(frame.through).all.v1, y + extentOf(frame.back).all.v1],
    sketchAt: (at) => sketchOf(site, frame, at),
  });
  return { ...drawn, callouts: calloutsRound(drawn, calloutsOf(frame, movesOf(frame, middle))) };
}
