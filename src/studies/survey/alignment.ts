// The placements that might put a drill file's holes on the copper, and how likely each is.

import { leastBy } from '../../base/collections.js';
import { MM_PER_INCH } from '../../base/constants.js';
import type { Polygon } from '../../base/geometry/types.js';
import { extentMm } from './islands.js';
import type { Placement } from './placement.js';
import type { Hole } from './types.js';

/** No fab drills a smaller hole, and no board has a larger one as its smallest via. */
export const DRILL_RANGE_MM = [0.075, 2];
/** Origins tend to be round numbers. The roundest come first. */
export const GRIDS_MM = [100, 50, 25.4, 10, 5, 2.54, 1, 0.5, 0.1, 0.01];
/** A mirror with an offset, or a scale that the diameters do not bear out, is as likely as an offset so many grids finer. */
const UNUSUAL_GRIDS = 2.5;
/** So many holes stand for all, until a placement is checked. */
export const MOST_SAMPLED = 24;

export interface Alignment {
  placement: Placement;
  /** Whether the copper leaves no other choice. */
  isSure: boolean;
}

interface Orientation {
  placement: Placement;
  oddness: number;
}

/** The mirrors and scales that CAD tools and wrong units give, the likeliest first. */
export function orientationsOf(holes: Hole[], copper: Polygon[]): Orientation[] {
  const leastMm = leastBy(holes, ({ drillMm }) => drillMm).drillMm;
  const scales = [1, MM_PER_INCH, 1 / MM_PER_INCH, 10, 0.1].map((scale): Placement => (scale === 1 ? {} : { scale }));
  const unit = leastMm < DRILL_RANGE_MM[0] ? MM_PER_INCH : 1 / MM_PER_INCH;
  const units =
    leastMm < DRILL_RANGE_MM[0] || leastMm > DRILL_RANGE_MM[1] ? [{ scale: unit, diameterScale: unit }] : [];
  const spanMm = extentMm([{ outer: holes.map(({ at }) => at), holes: [] }]);
  return [...units, ...(leastMm < DRILL_RANGE_MM[0] ? [] : scales)]
    .filter(({ scale = 1 }) => scale * spanMm < 2 * extentMm(copper))
    .flatMap((scaling: Placement) =>
      [undefined, 'y' as const, 'x' as const].map((mirror) => ({
        placement: { ...scaling, ...(mirror && { mirror }) },
        oddness: (scaling.scale && !scaling.diameterScale ? UNUSUAL_GRIDS : 0) + (mirror ? 0.1 : 0),
      })),
    );
}

/** 0 for no offset, 1 for one on the roundest grid, and so on. */
function fineness(offsetMm: number[]): number {
  const isOn = (gridMm: number): boolean =>
    offsetMm.every((mm) => Math.abs(mm - gridMm * Math.round(mm / gridMm)) < 1e-6);
  return [...[1e9, ...GRIDS_MM].map(isOn), true].indexOf(true);
}

/** The cost is how unlikely the placement is. */
export function withOffset(
  { placement, oddness }: Orientation,
  xMm: number,
  yMm: number,
  mostGrids = Infinity,
): { placement: Placement; cost: number } {
  const grids = Math.min(fineness([xMm, yMm]), mostGrids);
  if (grids === 0) return { placement, cost: oddness };
  const isUnusual = placement.mirror !== undefined || placement.scale !== undefined;
  return { placement: { ...placement, offsetMm: [xMm, yMm] }, cost: oddness + grids + (isUnusual ? UNUSUAL_GRIDS : 0) };
}
