import { pow } from '../../base/math.js';
import type { Stackup } from '../../design/types.js';
import { addScaled } from '../dense/small.js';
import { tabulate, type RadialTable } from './table.js';

const { sqrt } = Math;

const PLAIN_TERMS = 10;
const AVERAGED_TERMS = 10;

/**
 * The static Green's functions on a grounded slab, scaled to be 1/R in free space. Each table has four columns: the
 * scalar potential of a charge, its derivative with respect to z + z′ (the two points' heights above the slab), the
 * vector potential of a current, and its derivative.
 */
export interface StaticGreens {
  /** (εr − 1) / (εr + 1): a unit charge has an image of minus this in the slab's surface. */
  reflection: number;
  total: RadialTable;
  /** Only the images in the ground, which are smooth. */
  images: RadialTable;
}

/**
 * The strengths of a charge's images, at depths 2h, 4h and so on. Euler's transformation speeds up the alternating
 * series.
 */
function imageStrengths(reflection: number): number[] {
  const strengths: number[] = [];
  let [kept, binomial] = [1, pow(2, -AVERAGED_TERMS)];
  for (let n = 0; n < PLAIN_TERMS + AVERAGED_TERMS; n++) {
    const step = n - PLAIN_TERMS;
    if (step >= 0) [kept, binomial] = [kept - binomial, (binomial * (AVERAGED_TERMS - step)) / (step + 1)];
    strengths.push(kept * pow(-reflection, n));
  }
  // Together they must cancel the charge.
  const sum = strengths.reduce((total, strength) => total + strength);
  return strengths
    .map((strength) => (-(1 - reflection) * strength) / sum)
    .filter((strength) => Math.abs(strength) > 1e-12);
}

export function staticGreens({ er, heightMm }: Stackup, extentMm: number): StaticGreens {
  const reflection = (er - 1) / (er + 1);
  const strengths = imageStrengths(reflection);
  const images = tabulate(heightMm, extentMm, (mm, into, at) => {
    for (let n = 0; n < strengths.length; n++) {
      const depth = 2 * (n + 1) * heightMm;
      const inverse = 1 / sqrt(mm * mm + depth * depth);
      into[at] += strengths[n] * inverse;
      into[at + 1] -= strengths[n] * depth * inverse * inverse * inverse;
      if (n > 0) continue;
      into[at + 2] = -inverse;
      into[at + 3] = depth * inverse * inverse * inverse;
    }
  });
  const total = tabulate(heightMm, extentMm, (mm, into, at) => {
    into[at] = (1 - reflection) / mm;
    into[at + 2] = 1 / mm;
  });
  addScaled(total.values, 1, images.values);
  return { reflection, total, images };
}
