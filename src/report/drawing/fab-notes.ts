import { capitalised, fixed, formatMicrons, formatNumber, formatSize } from '../../base/format.js';
import { sizeMmOf } from '../../base/geometry/boxes.js';
import type { Board, Hole } from '../../board/board.js';
import { shimsOf } from '../../board/launch/shims.js';
import { orderOf, thicknessText } from '../../design/order.js';
import { PLATED_COPPER_MM } from '../../design/substrate.js';
import { calloutMm, criticalCallouts } from '../views/callouts.js';
import type { Block } from './typeset.js';

/** What ordinary routing and drilling hold. The response depends on neither. */
const OUTLINE_TOLERANCE_MM = 0.2;
const HOLE_TOLERANCE = { plated: '+0.13 / −0.08', unplated: '±0.10' };

export function dimensionBlock(board: Board): Block {
  const etch = `±${fixed(board.fab.etchToleranceMm, 3)}`;
  return {
    heading: 'Dimensions, mm',
    shares: [0.1, 0.42, 0.26, 0.22],
    columns: ['Mark', 'Feature', 'Finished size', 'Tolerance'],
    rows: [
      ...criticalCallouts(board).map(({ letter, label, sizeMm }) => [
        letter,
        `${capitalised(label)} (critical)`,
        fixed(sizeMm, 3),
        etch,
      ]),
      [
        '',
        'Outline',
        sizeMmOf(board.outline)
          .map((mm) => fixed(mm, 2))
          .join(' × '),
        `±${fixed(OUTLINE_TOLERANCE_MM, 2)}`,
      ],
      ...board.callouts
        .filter(({ critical }) => !critical)
        .map((callout) => ['', capitalised(callout.label), fixed(calloutMm(callout), 2), 'reference']),
    ],
  };
}

function drillRows(holes: Hole[], use: string, tolerance: string): string[][] {
  const sizes = holes.map(({ drillMm }) => fixed(drillMm, 3));
  return [...new Set(sizes)]
    .sort()
    .map((size) => [size, String(sizes.filter((each) => each === size).length), use, tolerance]);
}

export function drillBlock({ vias, holes }: Board): Block {
  const rows = [
    ...drillRows(vias, 'Plated, to the ground plane', HOLE_TOLERANCE.plated),
    ...(['tooling', 'mounting'] as const).flatMap((use) =>
      drillRows(
        holes.filter((hole) => hole.use === use),
        `Not plated, for ${use}`,
        HOLE_TOLERANCE.unplated,
      ),
    ),
  ];
  if (rows.length === 0) return { heading: 'Drill table', shares: [1], rows: [['No holes.']] };
  return {
    heading: 'Drill table, mm',
    shares: [0.2, 0.14, 0.44, 0.22],
    columns: ['Finished size', 'Count', 'Kind', 'Tolerance'],
    rows,
  };
}

export function orderBlock({ outline, substrate, fab, vias, holes }: Board): Block {
  const { heightMm, copperMm } = substrate;
  const order = orderOf({ substrate, fab });
  const drills = [...vias, ...holes].map(({ drillMm }) => drillMm);
  return {
    heading: `Order form (rules: ${fab.title})`,
    shares: [0.3, 0.7],
    rows: [
      ['Layers and size', `2 layers, ${formatSize(sizeMmOf(outline), 2)}, single pieces`],
      ['Material', `${order.material}${order.standing === 'unsold' ? ' (NOT a stack-up that this fab lists)' : ''}`],
      ['Thickness', `${thicknessText(order.thicknessMm)} (${formatNumber(heightMm)} mm of dielectric)`],
      ['Outer copper', `${order.copperOz} oz (${formatMicrons(copperMm)} finished)`],
      ['Least track / gap', `${formatNumber(fab.trackMm)} / ${formatNumber(fab.gapMm)} mm`],
      ['Least hole', drills.length > 0 ? `${formatNumber(Math.min(...drills))} mm` : 'None'],
      ['Surface finish', order.finish ? capitalised(order.finish) : 'Immersion silver or OSP'],
      ['Mask, via covering', 'As in the Gerber files; any colour'],
      ['Impedance control', 'No: the widths are final'],
      ['Order number', 'None, or on the bottom side'],
      ['Production files', 'Ask to confirm them'],
    ],
  };
}

export function notesBlock(board: Board): Block {
  const { substrate, vias, holes, connectors, fab } = board;
  const shim = shimsOf(board);
  const thin = vias.length > 0 && substrate.copperMm + substrate.copperToleranceMm < PLATED_COPPER_MM;
  const notes = [
    'RF board: the copper shapes are the circuit. Compensate for etch so that they finish as drawn. Add no teardrops, thieving or logos on the top side.',
    'Do not substitute the laminate or change its dielectric thickness.',
    thin &&
      `The design needs ${formatMicrons(substrate.copperMm)} of copper after plating. Plating usually leaves ${formatMicrons(PLATED_COPPER_MM)} or more: if it will here, stop and ask, as the artwork must be recomputed.`,
    `Finish: no HASL, whose uneven solder changes the lines and gaps. ${substrate.finish === 'enig' ? 'The design allows for ENIG’s nickel: do not substitute.' : 'No ENIG: the design does not allow for its nickel.'}`,
    'Solder mask is open over the RF copper and its gaps on purpose. Keep the openings and the dams beside the pads as drawn, and keep silkscreen out of the openings.',
    vias.length > 0 && 'Vias join the lines or pads to ground by design: an electrical test finds these shorts.',
    connectors.length > 0 &&
      `Edge-launch connectors: no tabs on the left and right edges, and do not pull the copper back beyond its ${formatNumber(fab.edgeMm)} mm.`,
    holes.some(({ use }) => use === 'tooling') && 'Use the tooling holes for assembly, and drill no others.',
    shim !== undefined && `Assembly: ${shim.note}`,
  ];
  return {
    heading: 'Notes',
    shares: [0.04, 0.96],
    rows: notes.filter((text) => text !== false).map((text, index) => [`${index + 1}.`, text]),
  };
}
