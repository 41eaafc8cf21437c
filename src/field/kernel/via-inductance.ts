import { distance } from '../../base/geometry/points.js';
import { asinh, hypot } from '../../base/math.js';
import type { ViaSegment } from '../mesh/types.js';

/**
 * The mutual partial inductance, over μ₀/4π, of two vertical filaments from the ground to the copper. It is Neumann's
 * integral, with their images in the ground.
 */
export function verticalMutualInductance(apartMm: number, heightMm: number): number {
  const length = 2 * heightMm;
  return length * asinh(length / apartMm) - hypot(length, apartMm) + apartMm;
}

/**
 * The partial inductances between via segments, over μ₀/4π, in mm. Vertical currents have none with horizontal ones.
 */
export function viaInductances(viaSegments: ViaSegment[], heightMm: number): Float64Array[] {
  const rows = viaSegments.map(() => new Float64Array(viaSegments.length));
  viaSegments.forEach((a, i) => {
    viaSegments.slice(0, i + 1).forEach((b, j) => {
      let sum = 0;
      // A circle of filaments has the inductance of a tube if each one's radius is its arc over 2π.
      for (const p of a.filaments)
        for (const q of b.filaments)
          sum += verticalMutualInductance(p === q ? a.arcMm / (2 * Math.PI) : distance(p, q), heightMm);
      rows[i][j] = rows[j][i] = sum / (a.filaments.length * b.filaments.length);
    });
  });
  return rows;
}
