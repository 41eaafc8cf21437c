import { formatNumber } from '../../base/format.js';
import { pointAt } from '../../base/geometry/types.js';
import { inMm } from '../../base/geometry/vectors.js';
import { log10, pow } from '../../base/math.js';
import type { Projection } from '../../report/views/projection.js';
import { box, INK, polyline, type Shape, type Spot } from '../../report/views/scene.js';

/** In view units. */
const LEAST_STEP = 55;
const GRID = { stroke: '#e3e6ea', width: 1 };

/** A frame between two corners, with a grid that is numbered in the board's millimetres, and a scale bar under it. */
export function axesOf(view: Projection, [left, top]: Spot, [right, bottom]: Spot): Shape[] {
  const leastMm = LEAST_STEP / view.scale;
  const decade = pow(10, Math.floor(log10(leastMm)));
  const stepMm = decade * ([1, 2, 5].find((times) => times * decade >= leastMm) ?? 10);
  const [low, high] = [inMm(view.point([left, bottom])), inMm(view.point([right, top]))];
  const ticks = (axis: 'x' | 'y'): number[] => {
    const [first, last] = [Math.ceil(low[axis] / stepMm), Math.floor(high[axis] / stepMm)];
    return Array.from({ length: last - first + 1 }, (_, index) => (first + index) * stepMm);
  };
  const [barLeft, barY] = [right - stepMm * view.scale, bottom + 38];
  return [
    ...ticks('x').flatMap((mm): Shape[] => {
      const [x] = view.spot(pointAt(mm, 0));
      return [
        { d: polyline([x, top], [x, bottom]), ...GRID },
        { text: formatNumber(mm, 7), at: [x, bottom + 13], size: 12 },
      ];
    }),
    ...ticks('y').flatMap((mm): Shape[] => {
      const [, y] = view.spot(pointAt(0, mm));
      return [
        { d: polyline([left, y], [right, y]), ...GRID },
        { text: formatNumber(mm, 7), at: [left - 7, y], size: 12, anchor: 'end' },
      ];
    }),
    { d: box([left, top], [right, bottom]), stroke: '#9aa3ad', width: 1 },
    { text: 'xMm', at: [(left + right) / 2, barY], size: 13 },
    { text: 'yMm', at: [14, (top + bottom) / 2], size: 13, upright: true },
    { d: box([barLeft, barY - 2], [right, barY + 2]), fill: INK },
    { text: `${formatNumber(stepMm)} mm`, at: [barLeft - 8, barY], size: 13, anchor: 'end' },
  ];
}
