import { subtract, union } from '../../src/base/geometry/boolean.js';
import { boxAround } from '../../src/base/geometry/boxes.js';
import { disc, rectangle } from '../../src/base/geometry/shapes.js';
import { pointAt } from '../../src/base/geometry/types.js';
import { GROUND_NET, LINE_NET, type Board, type Capacitor, type Pad } from '../../src/board/board.js';
import { builtInCapacitors, builtInFab, builtInSubstrate } from '../../src/design/catalog.js';
import { DEVICES } from '../../src/devices/registry.js';

export function block(xMm: number, yMm: number, widthMm: number, heightMm: number) {
  return rectangle(boxAround(pointAt(xMm, yMm), widthMm, heightMm));
}

function pad(xMm: number, yMm: number, widthMm = 1, heightMm = 1): Pad {
  return { at: pointAt(xMm, yMm), widthMm, heightMm };
}

function capacitor(ref: string, picofarads: number, partNumber: string, pads: [Pad, Pad]): Capacitor {
  const grade = { partNumber, toleranceFarads: 0.1e-12 };
  const [signal, ground] = [
    { ...pads[0], net: LINE_NET },
    { ...pads[1], net: GROUND_NET },
  ];
  return {
    ref,
    kind: 'capacitor',
    value: { farads: picofarads * 1e-12, grades: [grade] },
    grade,
    pads: [signal, ground],
  };
}

/** A 10 mm square loop of 1 mm track, two 9.5 × 2 mm feeds, three 1 mm square pads on it and three 1 × 2 mm grounds. */
export const SAMPLE_COPPER_MM2 = 36 + 2 * 19 + 3 + 3 * 2;

/** A 30 × 20 mm board whose areas can be worked out on paper. It has no symmetry, and lies across both axes. */
export function sampleBoard(changes: Partial<Board> = {}): Board {
  const parts = [
    capacitor('C10', 2.2, 'GRM1885C1H2R2BA01D', [pad(5.5, 2), pad(7, 2)]),
    capacitor('C2', 2.2, 'GRM1885C1H2R2BA01D', [pad(-2, 5.5), pad(-2, 7)]),
    capacitor('C1', 3, 'GRM1885C1H3R0BA01D', [pad(1, -5.5), pad(1, -7)]),
  ];
  const ports: Board['ports'] = [
    { number: 1, at: pointAt(-14.5, 3), widthMm: 2, inward: '+x' },
    { number: 2, at: pointAt(14.5, -3), widthMm: 2, inward: '-x' },
  ];
  const pads = parts.flatMap((part) => part.pads);
  const core = boxAround(pointAt(0, 0), 18, 18);
  return {
    name: 'sample',
    topology: 'branch-line',
    device: DEVICES['branch-line'],
    frequencyHz: 1e9,
    portOhms: 50,
    splitDb: 0,
    tuned: false,
    substrate: builtInSubstrate('rt5880'),
    fab: builtInFab('jlcpcb'),
    capacitors: builtInCapacitors('0603'),
    outline: boxAround(pointAt(0, 0), 30, 20),
    arms: boxAround(pointAt(0, 0), 10, 10),
    occupied: core,
    core,
    terminals: ports,
    ports,
    topCopper: union([
      ...subtract([block(0, 0, 10, 10)], [block(0, 0, 8, 8)]),
      block(-9.75, 3, 9.5, 2),
      block(9.75, -3, 9.5, 2),
      ...pads.map(({ at }) => rectangle(boxAround(at, 1, 1))),
      block(8, 2, 1, 1),
      block(-2, 8, 1, 1),
      block(1, -8, 1, 1),
    ]),
    vias: [pointAt(8, 2), pointAt(-2, 8), pointAt(1, -8)].map((at) => ({ at, drillMm: 0.3, padMm: 0.7 })),
    parts,
    conductors: [],
    callouts: [],
    connectors: [],
    holes: [{ at: pointAt(12, 7), drillMm: 3.2, use: 'mounting' }],
    bottomCopper: subtract([block(0, 0, 29, 19)], [disc(pointAt(12, 7), 4)]),
    topMask: subtract([block(0, 0, 18, 18)], [block(0, 0, 4, 4)]),
    bottomMask: [],
    paste: pads,
    silk: [{ path: [pointAt(-13, -8), pointAt(-13, -5), pointAt(-11, -5)], widthMm: 0.2 }],
    ...changes,
  };
}
