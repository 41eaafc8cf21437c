import { grow, subtract } from '../../src/base/geometry/boolean.js';
import { areaMm2 } from '../../src/base/geometry/shapes.js';
import type { Polygon } from '../../src/base/geometry/types.js';

/** The area of either that is further than `byMm` from the other. */
export function strayMm2(a: Polygon[], b: Polygon[], byMm: number): number {
  return areaMm2(subtract(a, grow(b, byMm, 'mitre'))) + areaMm2(subtract(b, grow(a, byMm, 'mitre')));
}
