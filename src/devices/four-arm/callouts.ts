import type { Callout } from '../../board/board.js';
import { across, seriesWidth } from '../../layout/draw/callouts.js';
import type { Move } from '../../layout/draw/sketch.js';
import type { PlacedPair } from '../../layout/place/types.js';
import type { Frame } from './frame.js';

/** Across a pair's gap and one of its strips. A folded one is measured on the ends of its hairpins. */
function pairCallouts(move: Move, { middleU, runMm, gapMm, widthMm, fold }: PlacedPair): Callout[] {
  const [gapU, stripU] = fold
    ? [fold.waypoints.slice(2, 4), fold.waypoints.slice(-4, -2)].map(([[from], [to]]) => (from + to) / 2)
    : [middleU, middleU + runMm / 4];
  const v = fold?.waypoints[2][1] ?? 0;
  return [
    across(move, 'pair gap', gapU, v - gapMm / 2, v + gapMm / 2),
    across(move, 'pair strip', stripU, v + gapMm / 2, v + gapMm / 2 + widthMm),
  ];
}

export function calloutsOf(frame: Frame, moves: Record<'top' | 'left' | 'bottom', Move>): Callout[] {
  const pair = frame.back.pieces.find((piece) => piece.kind === 'pair');
  return [
    ...seriesWidth(moves.top, 'line 1–2', frame.through),
    ...seriesWidth(moves.left, 'line 1–4', frame.cross),
    ...(pair ? pairCallouts(moves.bottom, pair) : []),
  ];
}
