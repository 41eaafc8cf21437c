import { boxAround, boxesOverlap, growBox } from '../../base/geometry/boxes.js';
import { crossesBox, indexEdges } from '../../base/geometry/edges.js';
import { contains } from '../../base/geometry/shapes.js';
import type { Box, Point } from '../../base/geometry/types.js';
import type { Board, Stroke } from '../board.js';
import type { Lettering } from './font.js';
import { HOLES } from './room.js';

export type Unprinted = Omit<Board, 'silk'>;

export const TEXT_MM = 1;
export const SMALL_TEXT_MM = 0.8;
/** Between ink and an opening, other ink, or the board's edge. */
export const CLEARANCE_MM = 0.2;
export const EDGE_MM = 0.5;
const STEP_MM = 0.1;

/** The mask's surface, as it fills with text. */
export interface Sheet {
  strokes: Stroke[];
  fits(text: Lettering, centre: Point): boolean;
  /** Prints the text at the first of the centres where it fits, and says whether there was one. */
  print(text: Lettering, centres: Iterable<Point>): boolean;
}

export function sheetOf({ outline, topMask, holes }: Unprinted): Sheet {
  const openings = indexEdges(topMask);
  const taken: Box[] = holes.map(({ at, use }) => boxAround(at, HOLES[use].coveredMm, HOLES[use].coveredMm));
  const page = growBox(outline, -EDGE_MM);
  const strokes: Stroke[] = [];
  const fits = (text: Lettering, centre: Point): boolean => {
    const ink = boxAround(centre, text.widthMm, text.heightMm);
    if (ink.left < page.left || ink.right > page.right || ink.bottom < page.bottom || ink.top > page.top) return false;
    const room = growBox(ink, CLEARANCE_MM);
    if (taken.some((box) => boxesOverlap(box, room)) || crossesBox(openings, room)) return false;
    return !topMask.some((opening) => contains(opening, centre));
  };
  return {
    strokes,
    fits,
    print(text, centres) {
      for (const centre of centres) {
        if (!fits(text, centre)) continue;
        taken.push(growBox(boxAround(centre, text.widthMm, text.heightMm), CLEARANCE_MM));
        strokes.push(...text.strokesAt(centre));
        return true;
      }
      return false;
    },
  };
}

export function stepsUpTo(mostMm: number, stepMm = STEP_MM): number[] {
  return Array.from({ length: Math.floor(mostMm / stepMm) + 1 }, (_, index) => index * stepMm);
}
