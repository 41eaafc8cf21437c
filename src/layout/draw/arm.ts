import { subtract } from '../../base/geometry/boolean.js';
import { pointAt, type Polygon } from '../../base/geometry/types.js';
import { viaPadMm } from '../../board/via.js';
import { rectBetween } from '../place/rect.js';
import type { Piece, PlacedArm, PlacedPair } from '../place/types.js';
import type { Process } from '../sizing/types.js';
import { drawLoad } from './load.js';
import { drawRoute } from './route.js';
import { block, merge, type Sketch } from './sketch.js';

function stripsOf({ widthMm, lengthMm, gapMm, middleU, fold }: PlacedPair): Polygon[] {
  if (fold) return subtract(drawRoute(fold), drawRoute({ ...fold, widthMm: gapMm }));
  const [fromU, toU] = [middleU - lengthMm / 2, middleU + lengthMm / 2];
  return [1, -1].map((side) => block(rectBetween(fromU, toU, (side * gapMm) / 2, side * (gapMm / 2 + widthMm))));
}

function drawPair({ fab }: Process, pair: PlacedPair): Partial<Sketch> {
  const centres = pair.lands.map(({ u0, u1, v0, v1 }) => pointAt((u0 + u1) / 2, (v0 + v1) / 2));
  return {
    lines: stripsOf(pair),
    loads: pair.lands.map(block),
    vias: centres.map((at) => ({ at, drillMm: fab.drillMm, padMm: viaPadMm(fab) })),
    live: centres,
  };
}

function drawPiece(process: Process, piece: Piece): Partial<Sketch> {
  switch (piece.kind) {
    case 'route':
      return { lines: drawRoute(piece) };
    case 'load':
      return drawLoad(process, piece);
    case 'pair':
      return drawPair(process, piece);
  }
}

/** An arm's copper in its own frame. It reaches `cornerMm` past each corner, to fill it. */
export function drawArm(process: Process, { pieces, spanMm, endWidthMm }: PlacedArm, cornerMm: number): Sketch {
  const corners = [-spanMm / 2, spanMm / 2].map((u) =>
    block(rectBetween(u - cornerMm, u + cornerMm, -endWidthMm / 2, endWidthMm / 2)),
  );
  return merge([...pieces.map((piece) => drawPiece(process, piece)), { lines: cornerMm > 0 ? corners : [] }]);
}
