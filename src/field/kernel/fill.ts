import type { Stackup } from '../../design/types.js';
import { clearPadding, setEntry, tileAt, type Tiled } from '../dense/tiled.js';
import type { Element } from './elements.js';
import { farFiller } from './far.js';
import { addNear, addTabled } from './pairs.js';
import type { Slab } from './slab.js';
import type { RadialTable } from './table.js';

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

function fillFar(
  matrix: Tiled,
  elements: Element[],
  table: RadialTable,
  column: number,
  zOf: (element: Element) => number,
): void {
  const fillTile = farFiller(matrix.arena, elements, table, column, zOf);
  matrix.arena.parallel(matrix.tiles, (j) => {
    for (let i = 0; i <= j; i++) fillTile(tileAt(matrix, i, j), i, j);
  });
  clearPadding(matrix);
}

/** Fills the potential matrix of the charges, and that of the currents, with the means of their Green's functions. */
export function fillMatrices(elements: Element[], stackup: Stackup, slab: Slab, charges: Tiled, currents: Tiled): void {
  const { heightMm, copperMm } = stackup;
  fillFar(charges, elements, slab.whole, 0, ({ chargeZMm }) => chargeZMm);
  fillFar(currents, elements, slab.whole, 2, ({ currentZMm }) => currentZMm);

  const xs = Float64Array.from(elements, ({ cell }) => cell.centre.x);
  const ys = Float64Array.from(elements, ({ cell }) => cell.centre.y);
  // Past a few heights the functions fall as 1/R³, and an error in them matters less.
  const fars = Float64Array.from(elements, ({ spreadMm2, radiusMm, breadthMm }) => {
    const squared = (2 * spreadMm2) / FAR_SPREAD;
    return max(min(squared, sqrt(6 * squared) * heightMm), (5 * radiusMm) ** 2, (2 * breadthMm) ** 2);
  });
  const sum = new Float64Array(2);
  const fillColumn = (j: number): void => {
    const b = elements[j];
    for (let i = 0; i <= j; i++) {
      const squared = (xs[i] - xs[j]) * (xs[i] - xs[j]) + (ys[i] - ys[j]) * (ys[i] - ys[j]);
      if (squared > fars[i] && squared > fars[j]) continue;
      const a = elements[i];
      const near =
        sqrt(squared) - a.radiusMm - b.radiusMm < 0.7 * max(a.lengthMm, b.lengthMm, a.breadthMm, b.breadthMm);
      sum[0] = sum[1] = 0;
      if (near) addNear(sum, a, b, slab, heightMm, copperMm);
      else addTabled(sum, slab.whole, a, a.fewPoints, b, b.fewPoints);
      if (j < charges.size) setEntry(charges, i, j, sum[0]);
      setEntry(currents, i, j, sum[1]);
    }
  };
  for (let j = 0; j < elements.length; j++) fillColumn(j);
}
