import { pointAt, type Box } from '../../base/geometry/types.js';
import type { Callout } from '../../board/board.js';
import type { Port } from '../../field/types.js';
import { movePoint, type Move } from '../../layout/draw/sketch.js';
import type { PlacedArm, PlacedPair, Route } from '../../layout/place/types.js';
import type { Frame } from './frame.js';

function across(move: Move, label: string, u: number, fromV: number, toV: number): Callout {
  return { label, from: movePoint(move, pointAt(u, fromV)), to: movePoint(move, pointAt(u, toV)), critical: true };
}

/** Across an arm's first series line, on the middle of a stretch that runs along the arm. */
function seriesWidth(move: Move, label: string, { pieces }: PlacedArm): Callout[] {
  const route = pieces.find((piece): piece is Route => piece.kind === 'route' && piece.role === 'series');
  if (!route) return [];
  const [from, to] = route.waypoints.length > 4 ? route.waypoints.slice(2) : route.waypoints;
  return [across(move, label, (from[0] + to[0]) / 2, from[1] - route.widthMm / 2, from[1] + route.widthMm / 2)];
}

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

export function calloutsOf(
  frame: Frame,
  moves: Record<'top' | 'left' | 'bottom', Move>,
  arms: Box,
  terminal: Port,
): Callout[] {
  const pair = frame.back.pieces.find((piece) => piece.kind === 'pair');
  const feed: Move = { turned: false, signs: [1, 1], origin: terminal.at };
  return [
    { label: 'arms, width', from: { x: arms.left, y: arms.top }, to: { x: arms.right, y: arms.top }, critical: false },
    {
      label: 'arms, height',
      from: { x: arms.right, y: arms.bottom },
      to: { x: arms.right, y: arms.top },
      critical: false,
    },
    ...seriesWidth(moves.top, 'line 1–2', frame.through),
    ...seriesWidth(moves.left, 'line 1–4', frame.cross),
    ...(pair ? pairCallouts(moves.bottom, pair) : []),
    across(feed, 'feed', 0, -terminal.widthMm / 2, terminal.widthMm / 2),
  ];
}
