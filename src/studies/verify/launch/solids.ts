// The jack as boxes, so that every face can lie on a mesh line. Z = 0 is the top copper, and only Y ≥ 0 is modelled.

import { toMm } from '../../../base/geometry/types.js';
import { hangingMm } from '../../../board/launch/launch.js';
import type { Solid, Span } from '../xml.js';
import type { LaunchArtwork } from './artwork.js';

/** An SMA jack's PTFE line. */
export const COAX = { innerMm: 1.27, outerMm: 4.1, er: 2.05, lengthMm: 4, sourceMm: 0.5 };
/** A square conductor stands for a round one that is so many times as wide: as a post, and as a bore. */
const POST = 1.18;
const BORE = 1.08;
/** Beyond the magnetic wall. */
export const BEYOND_MM = -1;

export interface JackSolids {
  axisMm: number;
  body: Solid;
  bore: Solid;
  inner: Solid;
  /** Between the inner conductor and the bore's closed end. */
  source: Solid;
  pin: Solid;
  legs: Solid[];
}

export function jackSolids({ jack, shimMm, substrate }: LaunchArtwork): JackSolids {
  const { pinMm, flangeMm, legWidthMm, legLengthMm, slotMm } = jack;
  const axisMm = pinMm / 2;
  const square = (x: Span, sideMm: number): Solid => ({
    x,
    y: [BEYOND_MM, sideMm / 2],
    z: [axisMm - sideMm / 2, axisMm + sideMm / 2],
  });
  const leg = (z: Span): Solid => ({ x: [0, legLengthMm], y: [flangeMm / 2 - legWidthMm, flangeMm / 2], z });
  const endMm = -COAX.lengthMm - COAX.sourceMm;
  // The pin's solder fills it out to the copper.
  const pin = square([0, jack.pinLengthMm], pinMm / POST);
  const lowerMm = -slotMm + 2 * substrate.copperMm;
  return {
    axisMm,
    body: square([endMm - 1, 0], flangeMm),
    bore: square([endMm, 0], COAX.outerMm / BORE),
    inner: square([-COAX.lengthMm, 0], COAX.innerMm / POST),
    source: square([endMm, -COAX.lengthMm], COAX.innerMm / POST),
    pin: { ...pin, z: [0, pin.z[1]] },
    legs: [
      leg([0, legWidthMm]),
      leg([lowerMm - legWidthMm, -substrate.heightMm - hangingMm({ jack, shimMm }, substrate)]),
    ],
  };
}

/** A post acts a fifth of a cell wider on the grid. */
export function viaSolids({ vias, substrate }: LaunchArtwork, cellMm: number): Solid[] {
  return vias
    .filter(({ at }) => at.y >= 0)
    .map(({ at, drillMm }) => {
      const halfMm = Math.max(drillMm / POST - 0.2 * cellMm, cellMm / 2) / 2;
      const around = (mm: number): Span => [mm - halfMm, mm + halfMm];
      return { x: around(toMm(at.x)), y: around(toMm(at.y)), z: [-substrate.heightMm, 0] };
    });
}
