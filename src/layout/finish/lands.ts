import { boxAround } from '../../geometry/shapes.js';
import type { Box } from '../../geometry/types.js';
import type { BareBoard, Board, Capacitor, Pad } from '../board.js';

export function padBox({ at, widthMm, heightMm }: Pad): Box {
  return boxAround(at, widthMm, heightMm);
}

export function boxOver(boxes: Box[]): Box {
  return {
    left: Math.min(...boxes.map(({ left }) => left)),
    bottom: Math.min(...boxes.map(({ bottom }) => bottom)),
    right: Math.max(...boxes.map(({ right }) => right)),
    top: Math.max(...boxes.map(({ top }) => top)),
  };
}

/** In nanometres. Negative if the boxes overlap, by the least move that would part them. */
export function gapBetween(a: Box, b: Box): number {
  const dx = Math.max(a.left - b.right, b.left - a.right);
  const dy = Math.max(a.bottom - b.top, b.bottom - a.top);
  return dx > 0 && dy > 0 ? Math.hypot(dx, dy) : Math.max(dx, dy);
}

/** Round a capacitor's body and pads. */
export function partBox({ pads: [a, b] }: Capacitor, { body }: BareBoard['capacitors']): Box {
  const middle = { x: Math.round((a.at.x + b.at.x) / 2), y: Math.round((a.at.y + b.at.y) / 2) };
  const alongX = Math.abs(a.at.x - b.at.x) > Math.abs(a.at.y - b.at.y);
  const bodyBox = alongX
    ? boxAround(middle, body.lengthMm, body.widthMm)
    : boxAround(middle, body.widthMm, body.lengthMm);
  return boxOver([padBox(a), padBox(b), bodyBox]);
}

/** Every pad on the top side that takes solder. */
export function solderedPads({ parts, connectors }: Pick<Board, 'parts' | 'connectors'>): { ref: string; pad: Pad }[] {
  return [
    ...parts.flatMap(({ ref, pads }) => pads.map((pad) => ({ ref, pad }))),
    ...connectors.flatMap(({ ref, signal, grounds }) => [signal, ...grounds].map((pad) => ({ ref, pad }))),
  ];
}
