import { exp, log1p } from '../../base/math.js';
import { leastRoom } from '../../layout/place/arm.js';
import type { Problem } from './problem.js';

/** What a millimetre of crowding counts beside the goals' errors. The wall's margin then costs about as much as a whole limit. */
const CROWDING = 60;
/** A penalty lets a limit be crossed by a little, so the limits are drawn in by this. */
const WALL = { marginMm: 0.015, softnessMm: 0.008 };
/** Past this, softplus equals its argument to the last digits, and its exponential could overflow. */
const LINEAR_DEPTH = 30;
/**
 * One residual for each limit of the floor plan. Each rises smoothly as its limit nears, so that the search slides along
 * a wall rather than stalls at it.
 */
export function wallResiduals<Layout>({ device, design, mostAreaMm2 }: Problem<Layout>, layout: Layout): number[] {
  const residuals: number[] = [];
  const watch = (lackingMm: number): void => {
    const depth = (lackingMm + WALL.marginMm) / WALL.softnessMm;
    residuals.push(CROWDING * WALL.softnessMm * (depth > LINEAR_DEPTH ? depth : log1p(exp(depth))));
  };
  device.misfitMm(design, layout, { ...leastRoom(design), mostAreaMm2, watch });
  return residuals;
}
