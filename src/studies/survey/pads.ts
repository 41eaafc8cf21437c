import Flatbush from 'flatbush';
import { boundsOf, centreOf, sizeMmOf } from '../../base/geometry/boxes.js';
import { areaMm2 } from '../../base/geometry/shapes.js';
import { toNm, type Contour, type Polygon } from '../../base/geometry/types.js';
import type { Plot } from '../../formats/gerber/read-gerber.js';
import type { Hole, Pad } from './types.js';

/** A drill file in thousandths of an inch is this near its pads. */
const CENTRED_NM = toNm(0.05);
/** The share of its bounding square that a disc or an octagon fills is between these. */
const ROUND_FILL = [0.7, 0.85];

function padOf(contours: Contour[]): Pad {
  const shape = contours.map((outer) => ({ outer, holes: [] }));
  const box = boundsOf(shape);
  const [widthMm, heightMm] = sizeMmOf(box);
  const fill = Math.abs(areaMm2(shape)) / (widthMm * heightMm);
  const isRound = Math.abs(widthMm / heightMm - 1) < 0.02 && fill > ROUND_FILL[0] && fill < ROUND_FILL[1];
  return { at: centreOf(box), sizeMm: Math.min(widthMm, heightMm), isRound };
}

/** The pads of a copper layer, even those that a pour covers: its flashes, and the discs that it draws in other ways. */
export function padsOf(marks: Plot['marks']): Pad[] {
  return marks.flatMap(({ dark, aperture, path, shape }) => {
    if (!dark || shape.length === 0) return [];
    const pad = padOf(shape.map(({ outer }) => outer));
    return (aperture && path.length === 1) || pad.isRound ? [pad] : [];
  });
}

/** The round clearances of the copper. One that is left for a screw or a peg has that hole in its middle. */
export function clearancesOf(copper: Polygon[]): Pad[] {
  return copper.flatMap(({ holes }) => holes.map((hole) => padOf([hole]))).filter(({ isRound }) => isRound);
}

/** Gives the pad that a hole is in the middle of. */
export function padFinder(pads: Pad[]): (hole: Hole) => Pad | undefined {
  if (pads.length === 0) return () => undefined;
  const tree = new Flatbush(pads.length);
  for (const { at } of pads) tree.add(at.x, at.y);
  tree.finish();
  return ({ at: { x, y } }) => pads[tree.search(x - CENTRED_NM, y - CENTRED_NM, x + CENTRED_NM, y + CENTRED_NM)[0]];
}
