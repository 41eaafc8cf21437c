// Polygons against gerbv's picture, pixel by pixel.
import { contoursOf } from '../../../src/base/geometry/boolean.js';
import { cyclic } from '../../../src/base/geometry/points.js';
import type { Box, Polygon } from '../../../src/base/geometry/types.js';
import type { Picture } from '../../support/readers.js';

const { ceil, max, min } = Math;

/** White where a pixel's centre is inside polygons that do not overlap. */
export function rasterOf(polygons: Polygon[], { left, bottom }: Box, like: Picture, pixelNm: number): Picture {
  const { width, height } = like;
  const crossings: number[][] = Array.from({ length: height }, () => []);
  for (const contour of contoursOf(polygons)) {
    const points = contour.map(({ x, y }) => ({ x: (x - left) / pixelNm - 0.5, y: (y - bottom) / pixelNm - 0.5 }));
    points.forEach((a, index) => {
      const b = cyclic(points, index + 1);
      for (let row = max(0, ceil(min(a.y, b.y))); row < min(height, max(a.y, b.y)); row++)
        crossings[height - 1 - row].push(a.x + ((row - a.y) * (b.x - a.x)) / (b.y - a.y));
    });
  }
  const pixels = new Uint8Array(width * height);
  crossings.forEach((xs, row) => {
    const columns = xs.sort((a, b) => a - b).map((x) => row * width + max(0, min(width, ceil(x))));
    for (let index = 0; index < columns.length; index += 2) pixels.fill(255, columns[index], columns[index + 1]);
  });
  return { width, height, pixels };
}

/** Pixels that are wholly of one colour, where the other picture has only the opposite there and all round. */
export function pixelsApart({ pixels: a, width }: Picture, { pixels: b }: Picture): number {
  const around = [-width, 0, width].flatMap((row) => [row - 1, row, row + 1]);
  const isFlat = (pixels: Uint8Array, index: number) => around.every((by) => pixels[index + by] === pixels[index]);
  let count = 0;
  for (let index = 0; index < a.length; index++)
    if ((a[index] ^ b[index]) === 255 && a[index] % 255 === 0 && (isFlat(a, index) || isFlat(b, index))) count++;
  return count;
}
