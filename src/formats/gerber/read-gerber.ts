import { InputError } from '../../base/errors.js';
import { fill } from '../../base/geometry/boolean.js';
import type { Polygon } from '../../base/geometry/types.js';
import { areaOf } from './read/areas.js';
import { obeyAll } from './read/faults.js';
import { Budget, TooManyVertices } from './read/limits.js';
import { exposed, type Exposure } from './read/merge.js';
import { graphicsOf } from './read/plot.js';

/** Some tools draw a board's profile with a pen of no width. */
const OUTLINE_PEN_MM = 0.002;

function imageWithin(budget: Budget, text: string, name: string, leastPenMm: number): Polygon[] {
  const exposures: Exposure[] = [];
  obeyAll(graphicsOf(text, name, budget), name, (graphic) => {
    exposures.push({ dark: graphic.dark, shape: areaOf(graphic, leastPenMm, budget) });
  });
  return exposed(exposures, budget);
}

function imageOf(text: string, name: string, leastPenMm: number): Polygon[] {
  try {
    return imageWithin(new Budget(name), text, name, leastPenMm);
  } catch (error) {
    if (!(error instanceof TooManyVertices)) throw error;
    return imageWithin(new Budget(name, true), text, name, leastPenMm);
  }
}

/** The dark area of an RS-274X or X2 file, merged. `name` is what errors call the file. */
export async function readGerber(text: string, name: string): Promise<Polygon[]> {
  return imageOf(text, name, 0);
}

/** The area inside a board's profile, out to the outer edge of the line that draws it. Cut-outs are not kept. */
export async function readOutline(text: string, name: string): Promise<Polygon[]> {
  const drawn = imageOf(text, name, OUTLINE_PEN_MM);
  if (drawn.length === 0) throw new InputError(`${name} draws no outline.`);
  return fill(drawn.map(({ outer }) => outer));
}
