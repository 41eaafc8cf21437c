import { toNm } from '../../base/geometry/types.js';
import type { Board, Pad } from '../../board/board.js';
import type { Port } from '../../field/types.js';
import { copperOf, netTieFootprint } from './device.js';
import { footprintExpression, landOf, ORIGIN } from './footprint.js';
import { holeFootprint, legLands } from './parts.js';
import { groundPad } from './seats.js';
import { writeExpression } from './sexpr.js';

/** The pad under a jack's pin, or else a square that ends the feed. */
export function portPad({ connectors }: Board, { number, at, widthMm, inward }: Port): Pad {
  const x = at.x + (inward === '+x' ? 1 : -1) * toNm(widthMm / 2);
  return connectors.find(({ port }) => port === number)?.signal ?? { at: { x, y: at.y }, widthMm, heightMm: widthMm };
}

/**
 * A footprint of the whole board that lacks only the conductor, about the origin of the files that hold it. Its pads are
 * numbered as the device's, so that one symbol serves both.
 */
export function starterFootprint(board: Board, stem: string): string {
  const { outline, ports, connectors, holes } = board;
  const pads = ports.map((port) => portPad(board, port));
  const terminals = ports.map((port, index) => ({ ...port, at: pads[index].at, widthMm: pads[index].heightMm }));
  const whole: Board = { ...board, core: outline, terminals };
  const lands = [
    ...ports.map(({ number }, index) => landOf(String(number), pads[index], ['F.Cu'])),
    ...copperOf(whole).lands,
    ...connectors.flatMap(({ grounds }) => legLands(groundPad(board), grounds)),
    ...holes.flatMap((hole) => holeFootprint(board, hole, stem).lands.map((land) => ({ ...land, at: hole.at }))),
  ];
  return writeExpression(footprintExpression(netTieFootprint(whole, `${stem}-starter`, ORIGIN, { tie: [], lands })));
}
