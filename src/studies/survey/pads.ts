import Flatbush from 'flatbush';
import { InputError } from '../../base/errors.js';
import { boundsOf, centreOf, sizeMmOf } from '../../base/geometry/boxes.js';
import { areaMm2 } from '../../base/geometry/shapes.js';
import { toNm, type Polygon } from '../../base/geometry/types.js';
import { readGerber } from '../../formats/gerber/read-gerber.js';
import type { Hole, Pad } from './types.js';

/** A drill file in thousandths of an inch is this near its pads. */
const CENTRED_NM = toNm(0.05);
/** The share of its bounding square that a disc or an octagon fills is between these. */
const ROUND_FILL = [0.7, 0.85];

function padOf({ outer }: Polygon): Pad {
  const shape = [{ outer, holes: [] }];
  const box = boundsOf(shape);
  const [widthMm, heightMm] = sizeMmOf(box);
  const fill = areaMm2(shape) / (widthMm * heightMm);
  const isRound = Math.abs(widthMm / heightMm - 1) < 0.02 && fill > ROUND_FILL[0] && fill < ROUND_FILL[1];
  return { at: centreOf(box), sizeMm: Math.min(widthMm, heightMm), isRound };
}

/**
 * The pads that a Gerber file flashes, even those that a pour covers. They are what is left of its picture when every
 * draw is made a move. A file that cannot be read in that way gives none.
 */
export async function readPads(text: string, name: string): Promise<Pad[]> {
  if (!/D0*3\*/.test(text)) return [];
  try {
    return (await readGerber(text.replace(/G3[67]\*/g, 'G01*').replace(/D0*1\*/g, 'D02*'), name)).map(padOf);
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** Gives the pad that a hole is in the middle of. */
export function padFinder(pads: Pad[]): (hole: Hole) => Pad | undefined {
  if (pads.length === 0) return () => undefined;
  const tree = new Flatbush(pads.length);
  for (const { at } of pads) tree.add(at.x, at.y);
  tree.finish();
  return ({ at: { x, y } }) => pads[tree.search(x - CENTRED_NM, y - CENTRED_NM, x + CENTRED_NM, y + CENTRED_NM)[0]];
}
