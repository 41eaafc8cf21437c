import { formatMicrons, formatNumber, formatSize } from '../../base/format.js';
import { centreOf, sizeMmOf } from '../../base/geometry/boxes.js';
import { rectangle } from '../../base/geometry/shapes.js';
import type { Board, Hole } from '../../board/board.js';
import { project, type Projection } from '../views/projection.js';
import { along, circle, polyline, type Shape, type Spot } from '../views/scene.js';
import { scaleBar } from './scale.js';
import { openSheet, type Sheet } from './sheet.js';
import { setParagraph, shortened } from './typeset.js';

const EM = 3;
const RULE_MM = 100;

/** Round the board. The foot is deep enough for an A4 page to print whole, unscaled, on US Letter. */
const MARGINS_MM = { left: 22, right: 14, top: 62, bottom: 26 };
const A_SIDES_MM = [210, 297, 420, 594, 841, 1189];

/** The smallest A size that holds the board at 1:1, upright if it can be. */
export function paperFor([widthMm, heightMm]: Spot): { name: string; sizeMm: Spot } {
  const { left, right, top, bottom } = MARGINS_MM;
  const needed: Spot = [widthMm + left + right, heightMm + top + bottom];
  const papers = A_SIDES_MM.slice(1).flatMap((long, index) => [
    { name: `A${4 - index}`, sizeMm: [A_SIDES_MM[index], long] as Spot },
    { name: `A${4 - index} landscape`, sizeMm: [long, A_SIDES_MM[index]] as Spot },
  ]);
  const paper = papers.find(({ sizeMm }) => sizeMm[0] >= needed[0] && sizeMm[1] >= needed[1]);
  return paper ?? { name: 'a roll', sizeMm: [Math.max(A_SIDES_MM[0], needed[0]), needed[1]] };
}

function instructions(sheet: Sheet, board: Board, paper: string): string {
  const { title, heightMm, copperMm } = board.substrate;
  return [
    `Print on ${paper} at actual size, and check both ${RULE_MM} mm rules. Black is copper: lay the printed side on the board.`,
    `The board is ${formatSize(sizeMmOf(board.outline), 2)} of ${shortened(sheet, title, 100, EM)}, with ${formatNumber(heightMm)} mm of dielectric and ${formatMicrons(copperMm)} of copper.`,
    'Cover the other side while etching: it is the ground plane. Cut between the corner marks.',
    board.vias.length > 0 && 'Drill the white centres of the lands, and solder a wire through each.',
    !board.tuned && 'These dimensions are untuned.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** Outside the board: a printed outline would stay as a thread of copper, and could short a connector. */
function cropMarks({ outline }: Board, view: Projection): string {
  const middle = view.spot(centreOf(outline));
  const marks = rectangle(outline)
    .outer.map(view.spot)
    .flatMap((corner) => {
      const outwards: Spot[] = [
        [Math.sign(corner[0] - middle[0]), 0],
        [0, Math.sign(corner[1] - middle[1])],
      ];
      return outwards.map((step) => polyline(along(corner, step, 1), along(corner, step, 4)));
    });
  return marks.join('');
}

function copper(board: Board, origin: Spot): Shape[] {
  const view = project(board.outline, origin, 1, true);
  const holes = (list: Hole[]): string => list.map(({ at, drillMm }) => circle(view.spot(at), drillMm / 2)).join('');
  return [
    { d: view.polygons(board.topCopper), fill: '#000000' },
    { d: holes(board.vias), fill: '#ffffff' },
    { d: cropMarks(board, view) + holes(board.holes), stroke: '#000000', width: 0.1 },
  ];
}

/** The top copper at 1:1 and mirrored, for toner transfer or a photo mask, as a one-page PDF. */
export async function etchPage(board: Board): Promise<Uint8Array> {
  const [widthMm, heightMm] = sizeMmOf(board.outline);
  const { name, sizeMm } = paperFor([widthMm, heightMm]);
  const { left, right, top } = MARGINS_MM;
  const roomMm = sizeMm[0] - left - right;
  const sheet = openSheet(`${board.name}: top copper, mirrored, 1:1`, sizeMm);
  sheet.draw([
    {
      text: shortened(sheet, board.name, roomMm, 1.6 * EM, true),
      at: [left, 15],
      size: 1.6 * EM,
      anchor: 'start',
      bold: true,
    },
    { text: 'Top copper, MIRRORED, scale 1:1', at: [left, 21.5], size: 1.2 * EM, anchor: 'start', bold: true },
    ...setParagraph(sheet, instructions(sheet, board, name), [left, 25], roomMm, EM).shapes,
    ...scaleBar([left, top - 7], RULE_MM, 1, EM),
    ...scaleBar([left - 7, top], RULE_MM, 1, EM, true),
    ...copper(board, [left + (roomMm - widthMm) / 2, top]),
  ]);
  return sheet.finish();
}
