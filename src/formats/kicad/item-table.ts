import { rounded } from '../../base/format.js';
import { boundsOf, centreOf, sizeMmOf } from '../../base/geometry/boxes.js';
import type { Point, Polygon } from '../../base/geometry/types.js';
import type { Board, Pad } from '../../board/board.js';
import { ratingOf } from '../../board/parts.js';
import { csv, type Cell } from '../csv.js';
import { groundIslands } from './conductor.js';
import { keyholed } from './keyhole.js';
import { groundPad, seatsOf } from './seats.js';
import { xyOf } from './sexpr.js';
import { portPad } from './starter.js';

const HEAD = [
  'Item',
  'Pad',
  'Layer',
  'Shape',
  'X (mm)',
  'Y (mm)',
  'Width (mm)',
  'Height (mm)',
  'Drill (mm)',
  'Corners',
];

function rectangleCells({ at, widthMm, heightMm }: Pad): Cell[] {
  return ['rectangle', ...xyOf(at), rounded(widthMm, 6), rounded(heightMm, 6), '', ''];
}

function circleCells(at: Point, diameterMm: number, drillMm: number): Cell[] {
  return ['circle', ...xyOf(at), ...[diameterMm, diameterMm, drillMm].map((mm) => rounded(mm, 6)), ''];
}

/** Its place and size are those of the box round it. */
function polygonCells(polygon: Polygon): Cell[] {
  const box = boundsOf([polygon]);
  const corners = keyholed(polygon).map((corner) => `(${xyOf(corner).join(' ')})`);
  return ['polygon', ...xyOf(centreOf(box)), ...sizeMmOf(box), '', corners.join(' ')];
}

/** What the copper DXF leaves out, in KiCad's coordinates, with the starter footprint's pad numbers. */
export function itemTable(board: Board): string {
  const { ports, parts, connectors, vias, holes, topMask, bottomMask } = board;
  const [ground, seats] = [groundPad(board), seatsOf(board)];
  return csv([
    HEAD,
    ...ports.map((port) => [`Port ${port.number}`, port.number, 'F.Cu', ...rectangleCells(portPad(board, port))]),
    ...parts.flatMap((part) =>
      part.pads.map((pad, index) => [
        `${part.ref} pad ${index + 1} (${ratingOf(part).value})`,
        seats.find((seat) => seat.pad === pad)?.number ?? ground,
        'F.Cu',
        ...rectangleCells(pad),
      ]),
    ),
    ...connectors.flatMap(({ ref, grounds }) =>
      grounds.map((pad) => [`${ref} ground`, ground, 'F.Cu B.Cu', ...rectangleCells(pad)]),
    ),
    ...groundIslands(board).map((island) => ['Ground copper', ground, 'F.Cu', ...polygonCells(island)]),
    ...vias.map(({ at, padMm, drillMm }) => ['Via', ground, 'F.Cu B.Cu', ...circleCells(at, padMm, drillMm)]),
    ...holes.map(({ at, drillMm }) => ['Unplated hole', '', '', ...circleCells(at, drillMm, drillMm)]),
    ...topMask.map((opening) => ['Mask opening', '', 'F.Mask', ...polygonCells(opening)]),
    ...bottomMask.map((opening) => ['Mask opening', '', 'B.Mask', ...polygonCells(opening)]),
  ]);
}
