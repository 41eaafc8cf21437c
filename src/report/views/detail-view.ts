import { intersect } from '../../geometry/boolean.js';
import { boxAround, rectangle } from '../../geometry/shapes.js';
import type { Board } from '../../layout/board.js';
import { arrows, hairline } from './annotations.js';
import type { Palette } from './board-view.js';
import type { LetteredCallout } from './callouts.js';
import { project } from './projection.js';
import type { Scene, Spot } from './scene.js';

/** An enlarged window on the copper, with arrows across one critical dimension. */
export function detailView(
  board: Board,
  { from, to }: LetteredCallout,
  [width, height]: Spot,
  scale: number,
  em: number,
  palette: Palette,
): Scene {
  const centre = { x: Math.round((from.x + to.x) / 2), y: Math.round((from.y + to.y) / 2) };
  const window = boxAround(centre, width / scale, height / scale);
  const view = project(window, [0, 0], scale);
  const shapes = [
    { d: view.polygons(intersect(board.topCopper, [rectangle(window)])), fill: palette.copper },
    hairline(view.box(window), em),
    ...arrows(view.spot(from), view.spot(to), em),
  ];
  return { width, height, shapes };
}
