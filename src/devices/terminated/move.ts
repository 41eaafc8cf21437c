import { boxNear } from '../../base/geometry/boxes.js';
import { mapPoints } from '../../base/geometry/shapes.js';
import type { Box, Point } from '../../base/geometry/types.js';
import type { Drawn, Part } from '../../board/board.js';
import { REF_PREFIXES } from '../../board/parts.js';
import type { Port } from '../../field/types.js';

/** The board moved up by `riseNm`, and if `isMirrored`, turned over from left to right within its outline. */
export function movedBoard(drawn: Drawn, isMirrored: boolean, riseNm: number): Drawn {
  const { left, right } = drawn.outline;
  const point = ({ x, y }: Point): Point => ({ x: isMirrored ? left + right - x : x, y: y + riseNm });
  const placed = <Thing extends { at: Point }>(thing: Thing): Thing => ({ ...thing, at: point(thing.at) });
  const box = (of: Box): Box => boxNear(point({ x: of.left, y: of.bottom }), point({ x: of.right, y: of.top }), 0);
  const port = (of: Port): Port => ({
    ...placed(of),
    inward: !isMirrored ? of.inward : of.inward === '+x' ? '-x' : '+x',
  });
  return {
    outline: box(drawn.outline),
    arms: box(drawn.arms),
    occupied: box(drawn.occupied),
    core: box(drawn.core),
    terminals: drawn.terminals.map(port),
    ports: drawn.ports.map(port),
    topCopper: mapPoints(drawn.topCopper, point).map(({ outer, holes }) =>
      isMirrored ? { outer: outer.toReversed(), holes: holes.map((hole) => hole.toReversed()) } : { outer, holes },
    ),
    vias: drawn.vias.map(placed),
    parts: drawn.parts.map((part) => ({ ...part, pads: [placed(part.pads[0]), placed(part.pads[1])] })),
    conductors: drawn.conductors.map((conductor) => ({ ...conductor, points: conductor.points.map(point) })),
    callouts: drawn.callouts.map((callout) => ({ ...callout, from: point(callout.from), to: point(callout.to) })),
  };
}

/** The board with its parts' references in reading order again, once it has been turned over. */
export function inReadingOrder(drawn: Drawn): Drawn {
  const inOrder = drawn.parts.toSorted(({ pads: [a] }, { pads: [b] }) => b.at.y - a.at.y || a.at.x - b.at.x);
  const refOf = (part: Part): string =>
    `${REF_PREFIXES[part.kind]}${inOrder.filter(({ kind }) => kind === part.kind).indexOf(part) + 1}`;
  const refs = new Map(inOrder.map((part) => [part.ref, refOf(part)]));
  return {
    ...drawn,
    parts: inOrder.map((part) => ({ ...part, ref: refOf(part) })),
    conductors: drawn.conductors.map((conductor) => ({
      ...conductor,
      name: conductor.name.replace(/^\w+/, (word) => refs.get(word) ?? word),
    })),
  };
}
