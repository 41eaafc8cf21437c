import { contoursOf } from '../base/geometry/boolean.js';
import { sizeMmOf } from '../base/geometry/boxes.js';
import type { Polygon } from '../base/geometry/types.js';
import type { Board } from '../board/board.js';
import { xyOf } from './kicad/sexpr.js';

function pathOf(island: Polygon): string {
  const contours = contoursOf([island]).map((contour) => `M${contour.map((at) => xyOf(at).join(' ')).join('L')}Z`);
  return `<path d="${contours.join('')}"/>`;
}

/**
 * All the top copper at true scale, as filled paths with no stroke.
 *
 * KiCad puts the corner of the last `viewBox` that it reads at its origin. So the outer one frames the board, and the
 * inner one, which moves nothing, makes the copper land where the DXF's does.
 */
export function copperSvg({ outline, topCopper }: Board): string {
  const [widthMm, heightMm] = sizeMmOf(outline);
  const corner = xyOf({ x: outline.left, y: outline.top }).join(' ');
  const size = `${widthMm} ${heightMm}`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${widthMm}mm" height="${heightMm}mm" viewBox="${corner} ${size}">`,
    `<svg viewBox="0 0 ${size}" overflow="visible">`,
    '<g id="top-copper" fill="#000" stroke="none">',
    ...topCopper.map(pathOf),
    '</g>',
    '</svg>',
    '</svg>\n',
  ].join('\n');
}
