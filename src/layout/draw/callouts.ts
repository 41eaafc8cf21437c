import { pointAt } from '../../base/geometry/types.js';
import type { Callout, Drawn } from '../../board/board.js';
import type { PlacedArm, Route } from '../place/types.js';
import { movePoint, type Move } from './sketch.js';

export function across(move: Move, label: string, u: number, fromV: number, toV: number): Callout {
  return { label, from: movePoint(move, pointAt(u, fromV)), to: movePoint(move, pointAt(u, toV)), critical: true };
}

/** Across an arm's first series line, on the middle of a stretch that runs along the arm. */
export function seriesWidth(move: Move, label: string, { pieces }: PlacedArm): Callout[] {
  const route = pieces.find((piece): piece is Route => piece.kind === 'route' && piece.role === 'series');
  if (!route) return [];
  const [from, to] = route.waypoints.length > 4 ? route.waypoints.slice(2) : route.waypoints;
  return [across(move, label, (from[0] + to[0]) / 2, from[1] - route.widthMm / 2, from[1] + route.widthMm / 2)];
}

/** The arms' overall sizes, then `own`, then the width of the feed. */
export function calloutsRound(
  { arms, terminals: [terminal] }: Pick<Drawn, 'arms' | 'terminals'>,
  own: Callout[],
): Callout[] {
  const feed: Move = { turned: false, signs: [1, 1], origin: terminal.at };
  const corner = { x: arms.right, y: arms.top };
  return [
    { label: 'arms, width', from: { x: arms.left, y: arms.top }, to: corner, critical: false },
    { label: 'arms, height', from: { x: arms.right, y: arms.bottom }, to: corner, critical: false },
    ...own,
    across(feed, 'feed', 0, -terminal.widthMm / 2, terminal.widthMm / 2),
  ];
}
