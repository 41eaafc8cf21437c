import { boxOver, growBox, sizeMmOf } from '../../base/geometry/boxes.js';
import type { Alternative } from '../../board/build.js';
import { padBox } from '../../board/lands.js';
import { PAGE_PALETTE } from './board-view.js';
import { project } from './projection.js';
import type { Scene } from './scene.js';

export const THUMBNAIL_MARGIN_MM = 1;

/** A device's own copper and parts, cut off just outside them. */
export function thumbnail({ occupied, topCopper, parts }: NonNullable<Alternative['drawn']>, scale: number): Scene {
  const window = growBox(occupied, THUMBNAIL_MARGIN_MM);
  const [widthMm, heightMm] = sizeMmOf(window);
  const view = project(window, [0, 0], scale);
  const shapes = [
    { d: view.box(window), fill: PAGE_PALETTE.laminate },
    { d: view.polygons(topCopper), fill: PAGE_PALETTE.copper, stroke: PAGE_PALETTE.copper, width: 0.3 },
    { d: parts.map(({ pads }) => view.box(boxOver(pads.map(padBox)))).join(''), fill: PAGE_PALETTE.parts },
  ];
  return { width: scale * widthMm, height: scale * heightMm, shapes: shapes.filter(({ d }) => d) };
}
