// A device that is nothing like the four hybrids: a plain Wilkinson divider, with three ports and a resistor.
// It shows that everything outside devices/ works from the `Device` interface alone.
//
//          ╭────╮    ╭── 2
//   1 ─────┤    R────┤
//          ╰────╯    ╰── 3

import { ribbon, union } from '../../src/base/geometry/boolean.js';
import { boundsOf, growBox } from '../../src/base/geometry/boxes.js';
import { pointAt, toNm } from '../../src/base/geometry/types.js';
import { LINE_NET } from '../../src/board/board.js';
import { borderMm } from '../../src/board/finish/room.js';
import { padPitchMm } from '../../src/board/parts.js';
import { matchedPorts, S } from '../../src/circuit/goals.js';
import { builtInCapacitors } from '../../src/design/catalog.js';
import { resolveDesign } from '../../src/design/resolve.js';
import { DEVICES } from '../../src/devices/registry.js';
import { numberParts } from '../../src/layout/draw/parts.js';
import { merge } from '../../src/layout/draw/sketch.js';
import { knob } from '../../src/layout/knobs.js';
import { lack } from '../../src/layout/place/rect.js';
import { etchableWidthMm, trackFor } from '../../src/layout/sizing/track.js';
import { uniform } from '../../src/synthesis/sections.js';

const SPAN_MM = 7;
const PORT_Y_MM = 8;
const FEED_MM = 18;

const SERIES = { ...builtInCapacitors('0603'), name: 'chip', title: 'Chip resistor', manufacturer: 'Any' };

function feedMm(design) {
  return etchableWidthMm(design, design.portOhms);
}

/** The outputs' axes at the resistor: its gap is theirs. */
function outputYMm(design) {
  return (SERIES.land.gapMm + feedMm(design)) / 2;
}

function draw(design, { widthMm, lengthMm }) {
  const { edgeMm } = design.fab;
  const [feedWidthMm, outY] = [feedMm(design), outputYMm(design)];
  const riseMm = (lengthMm - SPAN_MM + outY) / 2;
  const halfMm = Math.ceil(Math.max(riseMm + 2, PORT_Y_MM + 7) + borderMm(design, design.fab).top);
  const at = (x, y) => pointAt(FEED_MM + x, halfMm + y);
  const track = (mm, ...path) =>
    ribbon(
      path.map(([x, y]) => at(x, y)),
      mm,
    );
  const [leftX, rightX] = [edgeMm - FEED_MM, SPAN_MM + FEED_MM - edgeMm];
  const arms = [1, -1].flatMap((side) =>
    track(widthMm, [0, 0], [0, side * riseMm], [SPAN_MM, side * riseMm], [SPAN_MM, side * (outY - 0.2)]),
  );
  const bendX = SPAN_MM + 2;
  const feeds = [
    ...track(feedWidthMm, [leftX, 0], [widthMm / 2, 0]),
    ...[1, -1].flatMap((side) =>
      track(
        feedWidthMm,
        [SPAN_MM - 0.5, side * outY],
        [bendX, side * outY],
        [bendX + PORT_Y_MM - outY, side * PORT_Y_MM],
        [rightX, side * PORT_Y_MM],
      ),
    ),
  ];
  const portsAt = (left, right) => [
    { number: 1, at: at(left, 0), widthMm: feedWidthMm, inward: '+x' },
    { number: 2, at: at(right, PORT_Y_MM), widthMm: feedWidthMm, inward: '-x' },
    { number: 3, at: at(right, -PORT_Y_MM), widthMm: feedWidthMm, inward: '-x' },
  ];
  const [ports, terminals] = [portsAt(leftX, rightX), portsAt(-3, bendX + PORT_Y_MM + 1)];
  const pads = [1, -1].map((side) => ({
    at: at(SPAN_MM, (side * padPitchMm(SERIES)) / 2),
    widthMm: SERIES.land.padWidthMm,
    heightMm: SERIES.land.padLengthMm,
    net: LINE_NET,
  }));
  const resistor = {
    ...{ kind: 'resistor', series: SERIES, pads },
    value: { ohms: 2 * design.portOhms },
    grade: { partNumber: 'R-100', tolerancePercent: 1 },
  };
  const { top, bottom } = growBox(boundsOf([...arms, ...feeds]), 1);
  return {
    ...{ ports, terminals, vias: [], callouts: [], arms: boundsOf(arms), occupied: boundsOf(arms) },
    outline: { left: 0, bottom: 0, right: toNm(SPAN_MM + 2 * FEED_MM), top: toNm(2 * halfMm) },
    core: { left: terminals[0].at.x, right: terminals[1].at.x, top, bottom },
    topCopper: union([...arms, ...feeds]),
    parts: numberParts(design, merge([{ parts: [resistor] }]), 3),
    conductors: [{ name: 'divider', net: LINE_NET, points: ports.map((port) => port.at), vias: 0, loops: 0 }],
  };
}

function network(design, arm, trim) {
  const line = (nodes, { widthMm, lengthMm }, name) => ({
    ...{ kind: 'microstrip', nodes, stackup: design.substrate },
    widthMm: widthMm * Math.exp(trim(`${name} width`)),
    lengthMm: lengthMm * Math.exp(trim(`${name} length`)),
  });
  const feed = { widthMm: feedMm(design), lengthMm: FEED_MM };
  const elements = [
    line(['1', 'tee'], feed, 'input'),
    ...['2', '3'].flatMap((port) => [
      line(['tee', `end ${port}`], arm, 'arm'),
      line([`end ${port}`, port], feed, 'output'),
    ]),
    { kind: 'resistor', nodes: ['end 2', 'end 3'], ohms: 2 * design.portOhms },
  ];
  return { elements, ports: ['1', '2', '3'], referenceOhms: design.portOhms };
}

const quarterWave = ({ portOhms }) => ({ ohms: Math.SQRT2 * portOhms, deg: 90 });

/** Its layout is one arm's track. The nominal one is a fifth too short, so that tuning has work to do. */
const divider = {
  title: 'Test divider',
  noun: 'divider',
  ports: [
    { role: 'Common', label: 'COM' },
    { role: 'Output', label: 'OUT' },
    { role: 'Output', label: 'OUT' },
  ],
  goals: () => [
    ...matchedPorts(3),
    { kind: 'leak', of: S(3, 2) },
    { kind: 'ratio', of: S(2, 1), over: S(3, 1), db: 0 },
    { kind: 'phase', of: S(2, 1), over: S(3, 1), deg: 0 },
  ],
  schemes(design) {
    const { widthMm, lengthMm } = trackFor(design, quarterWave(design));
    const layout = { widthMm, lengthMm: 0.8 * lengthMm };
    const plan = () => ({ layout, sizeMm: [SPAN_MM, 17], cost: 17 * SPAN_MM });
    const merit = { parts: 1, isScarce: false, roughAreaMm2: 100, doubt: 0 };
    return [
      [{ ...merit, name: 'plain lines', pins: {}, isAdjustable: false, sketch: layout, variants: () => [], plan }],
    ];
  },
  textbook: 'test-divider',
  roomierWay: 'a hybrid',
  misfitMm: (_, { lengthMm }, room) => lack(room, SPAN_MM + 4 - lengthMm),
  knobs: (_, track) =>
    ['lengthMm', 'widthMm'].map((key) =>
      knob(track[key], [0.08 * track[key], 0.6 * track[key], 1.6 * track[key]], (was, mm) => ({ ...was, [key]: mm })),
    ),
  network: (design, arm) => (trim) => network(design, arm, trim),
  draw,
  account: (design, nominal, tuned) => ({
    arms: [{ name: 'Arms 1–2 and 1–3', circuit: uniform(quarterWave(design)), ports: [1, 2] }],
    sections: [{ arms: '1–2, 1–3', section: 'line', ...quarterWave(design), nominal, tuned }],
    decisions: [],
    warnings: [],
  }),
  ideal: (design) => network(design, trackFor(design, quarterWave(design)), () => 0),
  ideals: (design) => [network(design, trackFor(design, quarterWave(design)), () => 0)],
  conventional: (design) => ({
    network: network(design, trackFor(design, quarterWave(design)), () => 0),
    sizeMm: [SPAN_MM, 17],
  }),
};

/** Registers the divider, and gives a design for it. */
export function dividerDesign(changes = {}) {
  DEVICES['test-divider'] = divider;
  const job = { name: 'divider', frequency: '1.5GHz', substrate: 'ro4350b', height: '0.508mm', ...changes };
  return { ...resolveDesign({ topology: 'conventional-ring', ...job }), topology: 'test-divider' };
}
