import { pairsOf } from '../../base/collections.js';
import { boxAround, gapBetween } from '../../base/geometry/boxes.js';
import { toMm, type Box, type Point } from '../../base/geometry/types.js';
import type { Board } from '../board.js';
import { HOLES } from '../finish/room.js';
import { padBox } from '../lands.js';
import { partBox } from '../parts.js';
import { atLeast } from './outcome.js';
import type { RuleCheck } from './types.js';

function between(a: Box, b: Box): Point {
  return {
    x: (Math.max(a.left, b.left) + Math.min(a.right, b.right)) / 2,
    y: (Math.max(a.bottom, b.bottom) + Math.min(a.top, b.top)) / 2,
  };
}

/** Parts, jacks, screw heads and tooling pins keep off each other, and no via drains a part's pad of its solder. */
export function checkPartOverlap(board: Board): RuleCheck {
  const { parts, connectors, holes, vias } = board;
  const things = [
    ...parts.map((part) => ({ name: part.ref, box: partBox(board, part) })),
    ...connectors.map(({ ref, body }) => ({ name: ref, box: body })),
    ...holes.map(({ at, use }) => ({
      name: use === 'mounting' ? 'a screw’s head' : 'a tooling pin',
      box: boxAround(at, HOLES[use].coveredMm, HOLES[use].coveredMm),
    })),
  ];
  const spaces = pairsOf(things).map(([a, b]) => ({
    what: `the space between ${a.name} and ${b.name} is`,
    at: between(a.box, b.box),
    sizeMm: toMm(gapBetween(a.box, b.box)),
  }));
  const drains = parts.flatMap(({ ref, pads }) =>
    vias.map(({ at, drillMm }) => ({
      what: `the space between ${ref}’s pad and a via’s hole is`,
      at,
      sizeMm: toMm(Math.min(...pads.map((pad) => gapBetween(padBox(pad), boxAround(at, 0, 0))))) - drillMm / 2,
    })),
  );
  return atLeast('part overlap', 0, [...spaces, ...drains]);
}
