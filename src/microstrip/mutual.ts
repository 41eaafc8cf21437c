// Mutual inductance of parallel filaments over a ground plane: Neumann's integral, less that with the other's image.
// Grover, Inductance Calculations (1946), ch. 5.

import { log } from '../base/math.js';

const { abs, sqrt } = Math;

/** A stretch of filament from `from` to `to` along some axis, and `at` across it, in millimetres. */
export interface Filament {
  from: number;
  to: number;
  at: number;
}

/** The second integral of 1/r along the axis, less its image's, for ends that are `along` apart. */
function secondIntegral(along: number, apart: number, imageApart: number): number {
  const z = abs(along);
  const [direct, image] = [sqrt(z * z + apart * apart), sqrt(z * z + imageApart * imageApart)];
  return z * log(((z + direct) * imageApart) / ((z + image) * apart)) - direct + image;
}

/** In units of µ0/2π, and so in millimetres. It is negative if the two run opposite ways. They must not be in line. */
export function mutualMm(a: Filament, b: Filament, heightMm: number): number {
  const apart = abs(a.at - b.at);
  const image = sqrt(apart * apart + 4 * heightMm * heightMm);
  return (
    (secondIntegral(a.to - b.from, apart, image) +
      secondIntegral(a.from - b.to, apart, image) -
      secondIntegral(a.to - b.to, apart, image) -
      secondIntegral(a.from - b.from, apart, image)) /
    2
  );
}
