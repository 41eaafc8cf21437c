import type { ArmSize } from '../../sizing/types.js';
import { FILLET_SAVING } from './meander.js';
import { excess, rectBetween } from './rect.js';
import type { PlacedArm, Route } from './types.js';

/**
 * Places the conventional ring's 270° line as a U that carries on from the two cross arms.
 *
 *   ╭───────╮
 *   │       │
 *   ●       ●
 */
export function placeLoop({ series }: ArmSize, spanMm: number): PlacedArm {
  const { widthMm, lengthMm } = series;
  const radiusMm = Math.min(2 * widthMm, spanMm / 2);
  const depthMm = (lengthMm - spanMm) / 2 + radiusMm * FILLET_SAVING;
  const endU = spanMm / 2;
  const waypoints: Route['waypoints'] = [
    [-endU, 0],
    [-endU, depthMm],
    [endU, depthMm],
    [endU, 0],
  ];
  return {
    spanMm,
    endWidthMm: widthMm,
    pieces: [{ kind: 'route', role: 'series', ...series, waypoints, radiusMm, actsLikeMm: lengthMm }],
    spine: rectBetween(-endU - widthMm / 2, endU + widthMm / 2, depthMm - widthMm / 2, depthMm + widthMm / 2),
    folds: [],
    heads: [],
    cornerHeads: [],
    crowdingMm: excess(radiusMm + widthMm - depthMm),
  };
}
