import { subtract } from '../../base/geometry/boolean.js';
import { growBox, sizeMmOf } from '../../base/geometry/boxes.js';
import { rectangle } from '../../base/geometry/shapes.js';
import { toNm, type Point } from '../../base/geometry/types.js';
import { GROUND_NET, type Board } from '../../board/board.js';
import { besidePort } from '../../board/launch/landing.js';
import { FINISH_NAMES } from '../finish.js';
import { allOf, portNet, type Component, type Components } from './components.js';
import { viasInCore } from './device.js';
import { BOARD_VERSION, filled, footprintExpression } from './footprint.js';
import { keyholed } from './keyhole.js';
import { trackEndMm } from './parts.js';
import { points, prose, text, uuidOf, xyOf, type Expression } from './sexpr.js';

/** Round the board, which keeps it off the sheet's frame and title block. */
const MARGIN_MM = 50;
const A4_MM = [297, 210];
const MASK_MM = 0.01;

// prettier-ignore
const LAYERS = {
  0: 'F.Cu', 31: 'B.Cu', 34: 'B.Paste', 35: 'F.Paste', 36: 'B.SilkS', 37: 'F.SilkS', 38: 'B.Mask', 39: 'F.Mask',
  40: 'Dwgs.User', 41: 'Cmts.User', 44: 'Edge.Cuts', 45: 'Margin', 46: 'B.CrtYd', 47: 'F.CrtYd', 48: 'B.Fab', 49: 'F.Fab',
};

function stackupOf({ substrate }: Board): Expression {
  const layer = (name: string, type: string, ...more: Expression[]): Expression => [
    'layer',
    text(name),
    ['type', text(type)],
    ...more,
  ];
  const finish: Expression[] = substrate.finish ? [['copper_finish', text(FINISH_NAMES[substrate.finish])]] : [];
  return [
    'stackup',
    layer('F.SilkS', 'Top Silk Screen'),
    layer('F.Paste', 'Top Solder Paste'),
    layer('F.Mask', 'Top Solder Mask', ['thickness', MASK_MM]),
    layer('F.Cu', 'copper', ['thickness', substrate.copperMm]),
    layer(
      'dielectric 1',
      'core',
      ['thickness', substrate.heightMm],
      ['material', prose(substrate.title)],
      ['epsilon_r', substrate.er],
      ['loss_tangent', substrate.tanD],
    ),
    layer('B.Cu', 'copper', ['thickness', substrate.copperMm]),
    layer('B.Mask', 'Bottom Solder Mask', ['thickness', MASK_MM]),
    layer('B.Paste', 'Bottom Solder Paste'),
    layer('B.SilkS', 'Bottom Silk Screen'),
    ...finish,
    // With "yes", KiCad's job file asks for impedance control, and the fab would change the widths.
    ['dielectric_constraints', 'no'],
  ];
}

function headOf(board: Board, origin: Point): Expression[] {
  const { heightMm, copperMm } = board.substrate;
  const paperMm = sizeMmOf(growBox(board.outline, MARGIN_MM));
  const gerberOrigin = xyOf({ x: 0, y: 0 }, origin);
  return [
    ['version', BOARD_VERSION],
    ['generator', 'stripsmith'],
    ['general', ['thickness', heightMm + 2 * (copperMm + MASK_MM)]],
    paperMm.every((mm, axis) => mm <= A4_MM[axis]) ? ['paper', text('A4')] : ['paper', text('User'), ...paperMm],
    ['title_block', ['title', prose(board.name)]],
    [
      'layers',
      ...Object.entries(LAYERS).map(([id, name]): Expression => [
        id,
        text(name),
        name.endsWith('.Cu') ? 'signal' : 'user',
      ]),
    ],
    [
      'setup',
      stackupOf(board),
      ['pad_to_mask_clearance', 0],
      ['aux_axis_origin', ...gerberOrigin],
      ['grid_origin', ...gerberOrigin],
    ],
  ];
}

/** From the device's pads into the jacks'. */
function feedsOf(
  { launch, outline, ports, terminals }: Board,
  origin: Point,
  netId: (name: string) => number,
): Expression[] {
  if (!launch) return [];
  return ports.map((port, index) => {
    const { number, widthMm } = port;
    const end = besidePort(outline, port, trackEndMm(launch.landing), 0);
    return [
      'segment',
      ['start', ...xyOf(terminals[index].at, origin)],
      ['end', ...xyOf(end, origin)],
      ['width', widthMm],
      ['layer', text('F.Cu')],
      ['net', netId(portNet(number))],
    ];
  });
}

/**
 * Stored filled, so that the file is right before anyone refills it. KiCad 6 finds pads in a fill only if that runs
 * clockwise on the screen.
 */
function groundPlaneOf({ outline, fab, bottomCopper }: Board, origin: Point, netId: number): Expression {
  return [
    'zone',
    ['net', netId],
    ['net_name', text(GROUND_NET)],
    ['layer', text('B.Cu')],
    ['name', text('Ground plane')],
    ['hatch', 'edge', 0.5],
    ['connect_pads', 'yes', ['clearance', fab.gapMm]],
    ['min_thickness', fab.trackMm],
    ['filled_areas_thickness', 'no'],
    ['fill', 'yes', ['thermal_gap', 0.5], ['thermal_bridge_width', 0.5]],
    ['polygon', points(rectangle(growBox(outline, -fab.edgeMm)).outer, origin)],
    ...bottomCopper.map((polygon): Expression => [
      'filled_polygon',
      ['layer', text('B.Cu')],
      points(keyholed(polygon).toReversed(), origin),
    ]),
  ];
}

function drawingsOf({ outline, core, topMask, bottomMask, silk }: Board, origin: Point): Expression[] {
  const lines = (path: Point[], layer: string, widthMm: number): Expression[] =>
    path
      .slice(1)
      .map((to, index) => [
        'gr_line',
        ['start', ...xyOf(path[index], origin)],
        ['end', ...xyOf(to, origin)],
        ['layer', text(layer)],
        ['width', widthMm],
      ]);
  const corners = rectangle(outline).outer;
  // The footprint has the openings within the core.
  const inFootprint = [rectangle(core)];
  return [
    ...lines([...corners, corners[0]], 'Edge.Cuts', 0.05),
    ...subtract(topMask, inFootprint).map((opening) => filled('gr_poly', opening, 'F.Mask', origin)),
    ...subtract(bottomMask, inFootprint).map((opening) => filled('gr_poly', opening, 'B.Mask', origin)),
    ...silk.flatMap(({ path, widthMm }) => lines(path, 'F.SilkS', widthMm)),
  ];
}

export function pcbExpression(board: Board, components: Components, stem: string): Expression {
  const origin = { x: board.outline.left - toNm(MARGIN_MM), y: board.outline.top + toNm(MARGIN_MM) };
  const netNames = [...new Set(['', GROUND_NET, ...allOf(components).flatMap(({ nets }) => Object.values(nets))])];
  const netId = (name: string): number => netNames.indexOf(name);
  const net = (name: string): Expression => ['net', netId(name), text(name)];
  const place = ({ ref, footprint, symbol, at, deg, nets }: Component): Expression =>
    footprintExpression(footprint, {
      ...{ library: stem, ref, at, deg, sheetOrigin: origin },
      value: symbol?.value ?? footprint.name,
      uuid: uuidOf(stem, ref),
      hasSymbol: symbol !== undefined,
      fields: symbol?.fields ?? {},
      netOf: (number) => (number in nets ? net(nets[number]) : undefined),
    });
  const inCore = new Set(viasInCore(board));
  const stitches = board.vias
    .filter((via) => !inCore.has(via))
    .map(({ at, padMm, drillMm }): Expression => [
      'via',
      ['at', ...xyOf(at, origin)],
      ['size', padMm],
      ['drill', drillMm],
      ['layers', text('F.Cu'), text('B.Cu')],
      ['net', netId(GROUND_NET)],
    ]);
  const members = [components.device, ...components.parts].map(({ ref }) => uuidOf(stem, ref));
  return [
    'kicad_pcb',
    ...headOf(board, origin),
    ...netNames.map(net),
    ...allOf(components).map(place),
    ...drawingsOf(board, origin),
    ...feedsOf(board, origin, netId),
    ...stitches,
    groundPlaneOf(board, origin, netId(GROUND_NET)),
    ['group', text(stem), ['id', uuidOf(stem, 'group')], ['members', ...members]],
  ];
}
