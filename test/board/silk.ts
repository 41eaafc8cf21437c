import { pointAt } from '../../src/base/geometry/types.js';
import type { Board } from '../../src/board/board.js';
import { letter } from '../../src/board/finish/font.js';

/** Whether the silkscreen holds these very strokes, anywhere and at either size. */
export function isPrinted({ silk }: Board, text: string): boolean {
  const shapeOf = (strokes: Board['silk']): string =>
    strokes
      .map(({ path }) => path.map(({ x, y }) => [x - path[0].x, y - path[0].y].map((nm) => Math.round(nm / 1e4) + 0)))
      .join(';');
  const letterings = [letter(text, 1), letter(text, 0.8), letter(text, 1, true)];
  return letterings.some((each) => shapeOf(silk).includes(shapeOf(each.strokesAt(pointAt(0, 0)))));
}
