import { rectangle } from '../../base/geometry/shapes.js';
import type { Box, Contour, Point, Polygon } from '../../base/geometry/types.js';
import type { Pad } from '../../board/board.js';
import { keyholed } from './keyhole.js';
import { points, prose, text, xyOf, type Expression } from './sexpr.js';

/** The last form that KiCad 6 writes. Versions 7 to 9 convert it as they read. */
export const BOARD_VERSION = 20211014;
export const ORIGIN: Point = { x: 0, y: 0 };

export interface Land {
  number: string;
  kind: 'smd' | 'thru_hole' | 'np_thru_hole';
  shape: 'rect' | 'circle' | 'custom';
  at: Point;
  sizeMm: [number, number];
  layers: string[];
  more?: Expression[];
}

export interface KeepOut {
  name: string;
  layer: string;
  outline: Contour;
  forbids: ('tracks' | 'vias' | 'copperpour')[];
}

/** Drawn in the board's own units, Y up, about `anchor`. */
export interface Footprint {
  name: string;
  description: string;
  tags: string;
  attributes: string[];
  anchor: Point;
  /** Where its reference and value stand. */
  labelsAt: [reference: Point, value: Point];
  labelMm: number;
  graphics: Expression[];
  lands: Land[];
  keepOuts?: KeepOut[];
}

/** One use of a footprint on a board. */
export interface Placement {
  library: string;
  ref: string;
  value: string;
  uuid: string;
  /** Whether a symbol in the schematic has that same `uuid`. */
  hasSymbol: boolean;
  fields: Record<string, string>;
  /** The point of the board that is the sheet's top left corner. */
  sheetOrigin: Point;
  at: Point;
  /** Anticlockwise. A footprint with keep-outs is not turned. */
  deg: number;
  netOf(landNumber: string): Expression | undefined;
}

export function landOf(number: string, { at, widthMm, heightMm }: Pad, layers: string[], more?: Land['more']): Land {
  return { number, kind: 'smd', shape: 'rect', at, sizeMm: [widthMm, heightMm], layers, more };
}

export function font(sizeMm: number): Expression {
  return ['effects', ['font', ['size', sizeMm, sizeMm], ['thickness', 0.15 * sizeMm]]];
}

export function filled(keyword: 'fp_poly' | 'gr_poly', polygon: Polygon, layer: string, origin: Point): Expression {
  return [keyword, points(keyholed(polygon), origin), ['layer', text(layer)], ['width', 0], ['fill', 'solid']];
}

export function outlined(contour: Contour, layer: string, origin: Point = ORIGIN): Expression {
  return ['fp_poly', points(contour, origin), ['layer', text(layer)], ['width', 0.05], ['fill', 'none']];
}

export function outlinedBox(box: Box, layer: string, origin?: Point): Expression {
  return outlined(rectangle(box).outer, layer, origin);
}

function padOf(
  { number, kind, shape, at, sizeMm, layers, more = [] }: Land,
  anchor: Point,
  placement?: Placement,
): Expression {
  const net = placement?.netOf(number);
  return [
    'pad',
    text(number),
    kind,
    shape,
    // A pad's place is relative to its footprint, but its angle is not.
    ['at', ...xyOf(at, anchor), placement?.deg ?? 0],
    ['size', ...sizeMm],
    ['layers', ...layers.map(text)],
    ...(net ? [net] : []),
    ...more,
  ];
}

function zoneOf({ name, layer, outline, forbids }: KeepOut, origin: Point): Expression {
  const items = ['tracks', 'vias', 'pads', 'copperpour', 'footprints'];
  return [
    'zone',
    ['net', 0],
    ['net_name', text('')],
    ['layer', text(layer)],
    ['name', text(name)],
    ['hatch', 'edge', 0.5],
    [
      'keepout',
      ...items.map((item): Expression => [item, forbids.some((each) => each === item) ? 'not_allowed' : 'allowed']),
    ],
    ['polygon', points(outline, origin)],
  ];
}

function headOf({ name }: Footprint, placement?: Placement): Expression {
  if (!placement)
    return ['footprint', text(name), ['version', BOARD_VERSION], ['generator', 'stripsmith'], ['layer', text('F.Cu')]];
  const { library, uuid, hasSymbol, fields, at, sheetOrigin, deg } = placement;
  return [
    'footprint',
    text(`${library}:${name}`),
    ['layer', text('F.Cu')],
    ['tstamp', uuid],
    ['at', ...xyOf(at, sheetOrigin), deg],
    ...Object.entries(fields).map(([key, value]): Expression => ['property', text(key), prose(value)]),
    ...(hasSymbol ? [['path', text(`/${uuid}`)] satisfies Expression] : []),
  ];
}

/** The footprint as a library holds it or, given a placement, as a board does. */
export function footprintExpression(footprint: Footprint, placement?: Placement): Expression {
  const { name, description, tags, attributes, anchor, labelsAt, labelMm, graphics, lands, keepOuts = [] } = footprint;
  const label = (kind: string, value: string, at: Point, ...flags: string[]): Expression => [
    'fp_text',
    kind,
    prose(value),
    ['at', ...xyOf(at, anchor), placement?.deg ?? 0],
    ['layer', text('F.Fab')],
    ...flags,
    font(labelMm),
  ];
  // On a board, a footprint's zones alone are in the board's coordinates.
  const zoneOrigin = placement
    ? { x: anchor.x - placement.at.x + placement.sheetOrigin.x, y: anchor.y - placement.at.y + placement.sheetOrigin.y }
    : anchor;
  return [
    ...headOf(footprint, placement),
    ['descr', prose(description)],
    ['tags', text(tags)],
    ['attr', ...attributes],
    label('reference', placement?.ref ?? 'REF**', labelsAt[0]),
    label('value', placement?.value ?? name, labelsAt[1], 'hide'),
    ...graphics,
    ...lands.map((land) => padOf(land, anchor, placement)),
    ...keepOuts.map((keepOut) => zoneOf(keepOut, zoneOrigin)),
  ];
}
