import { hairline } from '../views/annotations.js';
import { along, polyline, type Shape, type Spot } from '../views/scene.js';

/** ISO 5455's scales, and the steps between them that board drawings use. */
const SCALES = [50, 20, 10, 5, 4, 3, 2.5, 2, 1.5, 1, 1 / 1.5, 1 / 2, 1 / 2.5, 1 / 3, 1 / 4, 1 / 5, 1 / 10, 1 / 20];

/** The largest stated scale that does not exceed `most`. */
export function statedScale(most: number): number {
  return SCALES.find((scale) => scale <= most) ?? 1 / Math.ceil(1 / most);
}

export function scaleText(scale: number): string {
  return scale >= 1 ? `${scale}:1` : `1:${Number((1 / scale).toFixed(1))}`;
}

/** A rule that stands for `lengthMm` of the board, by which to check a print. It runs right, or down if `upright`. */
export function scaleBar(from: Spot, lengthMm: number, scale: number, em: number, upright = false): Shape[] {
  const [forward, across]: Spot[] = upright
    ? [
        [0, 1],
        [-1, 0],
      ]
    : [
        [1, 0],
        [0, -1],
      ];
  const to = along(from, forward, scale * lengthMm);
  const ticks = [0, 1, 2, 3, 4, 5].map((step) => {
    const foot = along(from, forward, (scale * lengthMm * step) / 5);
    return polyline(foot, along(foot, across, step % 5 === 0 ? 0.8 * em : 0.4 * em));
  });
  const at = along(along(to, forward, 0.6 * em), across, 0.4 * em);
  return [
    hairline(polyline(from, to) + ticks.join(''), em),
    { text: `${lengthMm} mm`, at, size: em, anchor: upright ? 'end' : 'start', upright },
  ];
}
