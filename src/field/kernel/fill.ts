import type { Stackup } from '../../design/types.js';
import { setEntry, type Tiled } from '../dense/tiled.js';
import { pointsOf, type Element } from './elements.js';
import { addNear, addTabled } from './pairs.js';
import { slabOf } from './slab.js';
import { placeIn } from './table.js';

const { max, min, sqrt } = Math;

/** Two elements are far apart once their spread, over their distance squared, is below this. */
const FAR_SPREAD = 0.003;

/** No two points of the mesh are further apart than this. */
export function reachOf(elements: Element[]): number {
  const { x, y } = elements[0].cell.centre;
  return (
    2 *
    elements.reduce(
      (most, { cell, radiusMm }) => max(most, Math.hypot(cell.centre.x - x, cell.centre.y - y) + radiusMm),
      0,
    )
  );
}

/** Fills the potential matrix of the charges, and that of the currents, with the means of their Green's functions. */
export function fillMatrices(elements: Element[], stackup: Stackup, charges: Tiled, currents: Tiled): void {
  const { heightMm, copperMm } = stackup;
  const slab = slabOf(stackup, reachOf(elements));
  const { values, perSquareMm } = slab.whole;
  const column = (valueOf: (element: Element) => number): Float64Array => Float64Array.from(elements, valueOf);
  const [xs, ys] = [column(({ cell }) => cell.centre.x), column(({ cell }) => cell.centre.y)];
  const [chargeZs, currentZs] = [column(({ chargeZMm }) => chargeZMm), column(({ currentZMm }) => currentZMm)];
  // Past a few heights the functions fall as 1/R³, and an error in them matters less.
  const fars = column(({ spreadMm2, radiusMm, breadthMm }) => {
    const squared = (2 * spreadMm2) / FAR_SPREAD;
    return max(min(squared, sqrt(6 * squared) * heightMm), (5 * radiusMm) ** 2, (2 * breadthMm) ** 2);
  });
  const sum = new Float64Array(2);

  const addClose = (a: Element, b: Element, apartMm: number): void => {
    const clearMm = max(a.lengthMm, b.lengthMm, a.breadthMm, b.breadthMm);
    if (apartMm - a.radiusMm - b.radiusMm < 0.7 * clearMm) addNear(sum, a, b, slab, heightMm, copperMm);
    else addTabled(sum, slab.whole, a, pointsOf(a, 2, 0), b, pointsOf(b, 2, 0));
  };
  for (let j = 0; j < elements.length; j++) {
    for (let i = 0; i <= j; i++) {
      const squared = (xs[i] - xs[j]) * (xs[i] - xs[j]) + (ys[i] - ys[j]) * (ys[i] - ys[j]);
      if (squared > fars[i] && squared > fars[j]) {
        const place = placeIn(perSquareMm, squared);
        const at = (place | 0) << 2;
        const far = place - (place | 0);
        const chargeZ = chargeZs[i] + chargeZs[j];
        const currentZ = currentZs[i] + currentZs[j];
        sum[0] =
          (1 - far) * (values[at] + chargeZ * values[at + 1]) + far * (values[at + 4] + chargeZ * values[at + 5]);
        sum[1] =
          (1 - far) * (values[at + 2] + currentZ * values[at + 3]) + far * (values[at + 6] + currentZ * values[at + 7]);
      } else {
        sum[0] = sum[1] = 0;
        addClose(elements[i], elements[j], sqrt(squared));
      }
      if (j < charges.size) setEntry(charges, i, j, sum[0]);
      setEntry(currents, i, j, sum[1]);
    }
  }
}
