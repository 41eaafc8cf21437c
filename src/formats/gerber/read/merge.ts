import { sum } from '../../../base/collections.js';
import { contoursOf, fill, subtract, union } from '../../../base/geometry/boolean.js';
import { areaMm2, polygonOf } from '../../../base/geometry/shapes.js';
import type { Contour, Polygon } from '../../../base/geometry/types.js';
import { chargeFor } from './effort.js';
import { Fault } from './faults.js';
import type { Budget } from './limits.js';

/** Rounded coordinates make valid contours overlap themselves by less than this. */
const SLIVER_MM2 = 0.01;

export interface Exposure {
  dark: boolean;
  shape: Polygon[];
}

export function verticesOf(polygons: Polygon[]): number {
  return sum(contoursOf(polygons).map(({ length }) => length));
}

/** The area inside a contour, which may have cut-ins. */
export function inside(contour: Contour, budget: Budget): Polygon[] {
  if (contour.length < 3) return [];
  chargeFor([contour], budget);
  const area = fill([contour]);
  if (areaMm2([polygonOf(contour)]) - areaMm2(area) <= SLIVER_MM2) return area;
  throw new Fault(
    'an outline goes twice round some area, which some readers fill and others clear. Redraw that shape.',
  );
}

/** Each run of one polarity, as one exposure. */
function levelsOf(exposures: Exposure[]): Exposure[] {
  const levels: Exposure[] = [];
  for (const { dark, shape } of exposures) {
    if (levels.at(-1)?.dark !== dark) levels.push({ dark, shape: [] });
    for (const polygon of shape) levels.at(-1)!.shape.push(polygon);
  }
  return levels;
}

function expose(image: Polygon[], { dark, shape }: Exposure, budget: Budget): Polygon[] {
  if (shape.length === 0 || (!dark && image.length === 0)) return image;
  const both = [...image, ...shape];
  chargeFor(contoursOf(both), budget);
  return dark ? union(both) : subtract(image, shape);
}

/** Works on halves of equal weight, or a file that changes polarity at every pad would merge its pour as often. */
function imageOf(levels: Exposure[], budget: Budget): Polygon[] {
  if (levels.length <= 2) return levels.reduce<Polygon[]>((image, level) => expose(image, level, budget), []);
  const weights = levels.map(({ shape }) => 1 + verticesOf(shape));
  let left = sum(weights) / 2;
  const middle = Math.max(
    1,
    weights.findIndex((weight) => (left -= weight) <= 0),
  );
  const [under, over] = [imageOf(levels.slice(0, middle), budget), levels.slice(middle)];
  if (over.length === 1) return expose(under, over[0], budget);
  const cleared = expose(under, { dark: false, shape: over.flatMap(({ dark, shape }) => (dark ? [] : shape)) }, budget);
  return expose(cleared, { dark: true, shape: imageOf(over, budget) }, budget);
}

/** What is left dark when each shape in turn is drawn or cleared. */
export function exposed(exposures: Exposure[], budget: Budget): Polygon[] {
  return imageOf(levelsOf(exposures), budget);
}
