// What the model adds to the artwork: a run-out behind each port, and each part's strap.

import { InputError } from '../../base/errors.js';
import { formatDegrees } from '../../base/format.js';
import { intersect, subtract, union } from '../../base/geometry/boolean.js';
import { boundsOf } from '../../base/geometry/boxes.js';
import { contains, rectangle } from '../../base/geometry/shapes.js';
import { toMm, toNm, type Box, type Point, type Polygon } from '../../base/geometry/types.js';
import { formatPlace, inMm } from '../../base/geometry/vectors.js';
import { INWARD } from '../../field/inward.js';
import { portName } from '../../field/mesh/feed-extension.js';
import { fitFeed, healed, slantDeg } from '../../field/mesh/feed-fit.js';
import type { Artwork, LumpedPart, Port } from '../../field/types.js';
import { STRAP_WIDTH_MM } from '../../microstrip/strap.js';

export type Axis = 'x' | 'y';
export const ACROSS = { x: 'y', y: 'x' } as const;

/** The resistor's own field has died away by this many heights along the line. */
const RUN_OUT_HEIGHTS = 4;
/** Allows for a port or pad that is stated with fewer digits than the artwork has. */
const SLACK_MM = 0.01;

/** A port's feed, carried on outwards to a resistor. Lengths are along `axis`, on the nanometre grid. */
export interface RunOut {
  axis: Axis;
  /** +1 if the feed runs from the port towards higher coordinates, and −1 if towards lower ones. */
  inward: number;
  plane: number;
  end: number;
  box: Box;
}

/** A part's strap, and the stretch of it that bridges bare laminate. */
export interface Strap {
  axis: Axis;
  box: Box;
  bridge: Box;
  /** Whether the first pad is at the lower coordinate. */
  forward: boolean;
}

export function spanOf(box: Box, axis: Axis): [number, number] {
  return axis === 'x' ? [box.left, box.right] : [box.bottom, box.top];
}

function band(axis: Axis, ends: [number, number], through: Point, widthMm: number): Box {
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  const [near, far] = [-1, 1].map((side) => through[ACROSS[axis]] + side * toNm(widthMm / 2));
  return axis === 'x'
    ? { left: low, right: high, bottom: near, top: far }
    : { left: near, right: far, bottom: low, top: high };
}

/** The solver of `simulate` follows a feed at any angle, but a run-out lies along the mesh. */
function refuseSlant(port: Port, copper: Polygon[]): void {
  const feed = fitFeed(port, healed(copper));
  if (typeof feed === 'string' || feed.inward.x * feed.inward.y === 0) return;
  throw new InputError(
    `${portName(port)} is on a feed that is slanted by ${formatDegrees(slantDeg(port, feed.inward), 3)}, and verify takes only ` +
      'feeds along X or Y. Turn the artwork, or end the feed in a straight piece along an axis.',
  );
}

export function runOutOf({ copper, substrate }: Artwork, port: Port): RunOut {
  refuseSlant(port, copper);
  const { at, widthMm, inward: facing } = port;
  const axis = INWARD[facing].x === 0 ? 'y' : 'x';
  const inward = INWARD[facing][axis];
  const plane = at[axis];
  const [inside, behind] = [plane + inward * toNm(SLACK_MM), plane - inward * toNm(3 * SLACK_MM)];
  if (!copper.some((polygon) => contains(polygon, { ...at, [axis]: inside }))) {
    throw new InputError(`${portName(port)} is not on the end of a feed. Check its place and "inward".`);
  }
  const end = plane - inward * toNm(RUN_OUT_HEIGHTS * substrate.heightMm);
  const own = band(axis, [behind, end], at, widthMm + 2 * SLACK_MM);
  const beside = subtract([rectangle(band(axis, [behind, end], at, widthMm + 4 * SLACK_MM))], [rectangle(own)]);
  const beyond = rectangle(band(axis, [end, end - inward * toNm(SLACK_MM)], at, widthMm));
  if (intersect(copper, [...beside, beyond]).length > 0) {
    throw new InputError(
      `${portName(port)} needs ${toMm(Math.abs(end - plane))} mm free of copper behind it, for its ` +
        'termination. Put the port at the outer end of its feed.',
    );
  }
  return { axis, inward, plane, end, box: band(axis, [inside, end], at, widthMm) };
}

export function strapOf({ copper }: Artwork, { ref, pads }: LumpedPart): Strap {
  const [a, b] = pads;
  const axis = Math.abs(b.x - a.x) >= Math.abs(b.y - a.y) ? 'x' : 'y';
  if (Math.abs(a[ACROSS[axis]] - b[ACROSS[axis]]) > toNm(SLACK_MM)) {
    throw new InputError(`${ref} is slanted. Its pads must lie along X or along Y.`);
  }
  const off = pads.find((pad) => !copper.some((polygon) => contains(polygon, pad)));
  if (off)
    throw new InputError(`${ref} has a pad at ${formatPlace(inMm(off))}, where there is no copper. Check "padsMm".`);
  const bare = subtract([rectangle(band(axis, [a[axis], b[axis]], a, SLACK_MM))], copper);
  if (bare.length !== 1) {
    throw new InputError(
      `${ref} has copper ${bare.length ? 'passing between' : 'joining'} its pads, which would short its flat strap. ` +
        'Leave bare laminate under it.',
    );
  }
  return {
    axis,
    box: band(axis, [a[axis], b[axis]], a, STRAP_WIDTH_MM),
    bridge: band(axis, spanOf(boundsOf(bare), axis), a, STRAP_WIDTH_MM),
    forward: a[axis] < b[axis],
  };
}

/** The copper with the run-outs, and the straps where they lie on their pads. */
export function metalOf(copper: Polygon[], runOuts: RunOut[], straps: Strap[]): Polygon[] {
  const ends = straps.flatMap(({ box, bridge }) => subtract([rectangle(box)], [rectangle(bridge)]));
  return union([...copper, ...runOuts.map(({ box }) => rectangle(box)), ...ends]);
}
