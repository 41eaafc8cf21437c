import { formatFrequency } from '../../base/format.js';
import { growBox, sizeMmOf } from '../../base/geometry/boxes.js';
import type { Build } from '../../board/build.js';
import { bodyBox } from '../../board/parts.js';
import { note } from '../blocks.js';
import { markup, type Content } from '../html.js';
import { section } from '../page.js';
import { balloon } from '../views/annotations.js';
import { PAGE_PALETTE } from '../views/board-view.js';
import { CURRENT_NOTE, currentContours, currentLegend, currentShapes, scaleTopOf } from '../views/current-view.js';
import { project } from '../views/projection.js';
import { INK } from '../views/scene.js';
import { sceneSvg } from '../views/svg.js';

const EM = 15;
/** The longer side of the picture, and how far it reaches along the feeds. */
const SIDE = 500;
const FEED_MM = 2;

export function currentsSection({ board, currentDensity: density }: Build): Content {
  if (!density) return false;
  const window = growBox(board.core, FEED_MM);
  const sizeMm = sizeMmOf(window);
  const view = project(window, [0, 0], SIDE / Math.max(...sizeMm));
  const [width, height] = sizeMm.map((mm) => view.scale * mm);
  const top = scaleTopOf(density);
  const shapes = [
    { d: view.box(window), fill: PAGE_PALETTE.laminate },
    ...currentShapes(currentContours(density, top), view),
    ...board.parts.map((part) => ({ d: view.box(bodyBox(board, part)), stroke: INK, width: EM / 15 })),
    ...board.terminals.flatMap(({ number, at, inward }) =>
      balloon([inward === '+x' ? EM : width - EM, view.spot(at)[1]], String(number), EM),
    ),
  ];
  const title = `The current on the copper, from port ${density.port} at ${formatFrequency(density.frequencyHz)}`;
  return section(
    'Current density',
    markup`<figure>${sceneSvg({ width, height, shapes }, 'board', title)}${currentLegend(top)}${note(title, '. ', CURRENT_NOTE)}</figure>`,
  );
}
