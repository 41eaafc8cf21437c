// The unplated holes, which lie in the free strips along the board's top and bottom edges.

import { growBox } from '../../base/geometry/boxes.js';
import { distance } from '../../base/geometry/points.js';
import { toNm, type Point } from '../../base/geometry/types.js';
import type { BareBoard, UnplatedHole } from '../board.js';
import { borderMm, holeClearanceMm, holeInsetMm, HOLES } from './room.js';

/** A tooling hole gives way to a screw's head in steps of this. */
const STEP_MM = 0.5;

/** One in each corner, or one in the middle of each strip if the board is too narrow for two heads. */
function mountingHoles({ outline, fab }: BareBoard): UnplatedHole[] {
  const { drillMm, coveredMm } = HOLES.mounting;
  const { left, bottom, right, top } = growBox(outline, -holeInsetMm(fab, 'mounting'));
  const xs = right - left >= toNm(coveredMm) ? [left, right] : [Math.round((left + right) / 2)];
  return [top, bottom].flatMap((y) => xs.map((x) => ({ at: { x, y }, drillMm, use: 'mounting' })));
}

/** In two opposite corners, and in a third so that the board cannot be loaded the wrong way round. */
function toolingHoles({ outline, fab }: BareBoard, screws: UnplatedHole[]): UnplatedHole[] {
  const [insetMm, clearanceMm] = [holeInsetMm(fab, 'tooling'), holeClearanceMm(fab, 'tooling')];
  const { left, bottom, right, top } = growBox(outline, -insetMm);
  const spareMm = borderMm({ mountingHoles: screws.length > 0 }, fab).top - insetMm - clearanceMm / 2;
  const steps = (mostNm: number): number[] =>
    Array.from({ length: Math.floor(Math.max(0, mostNm) / toNm(STEP_MM)) + 1 }, (_, index) => index * toNm(STEP_MM));
  const holes: UnplatedHole[] = [];
  const isFree = (at: Point): boolean =>
    [...screws, ...holes].every(({ at: other, use }) => {
      const otherMm = Math.max(HOLES[use].coveredMm, holeClearanceMm(fab, use));
      const apartNm = toNm((otherMm + HOLES.tooling.coveredMm) / 2);
      const isUncovered = Math.max(Math.abs(at.x - other.x), Math.abs(at.y - other.y)) >= apartNm;
      return (
        isUncovered && distance(at, other) >= toNm((holeClearanceMm(fab, use) + clearanceMm) / 2 + 2 * fab.trackMm)
      );
    });
  for (const [x, y, inX, inY] of [
    [left, top, 1, -1],
    [right, bottom, -1, 1],
    [left, bottom, 1, 1],
  ]) {
    const places = steps(toNm(spareMm)).flatMap((dy) =>
      steps((right - left) / 2).map((dx) => ({ x: x + inX * dx, y: y + inY * dy })),
    );
    const at = places.find(isFree);
    if (at) holes.push({ at, drillMm: HOLES.tooling.drillMm, use: 'tooling' });
  }
  return holes;
}

/** A board with parts gets tooling holes, since an assembler who finds none drills some, through copper if need be. */
export function unplatedHoles(bare: BareBoard, hasScrews: boolean): UnplatedHole[] {
  const screws = hasScrews ? mountingHoles(bare) : [];
  return [...screws, ...(bare.parts.length > 0 ? toolingHoles(bare, screws) : [])];
}
