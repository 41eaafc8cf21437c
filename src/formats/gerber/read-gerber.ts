import { InputError } from '../../base/errors.js';
import { fill } from '../../base/geometry/boolean.js';
import type { Polygon } from '../../base/geometry/types.js';
import { areaOf } from './read/areas.js';
import { obeyAll } from './read/faults.js';
import type { Graphic } from './read/graphics.js';
import { Budget, TooManyVertices } from './read/limits.js';
import { exposed, type Exposure } from './read/merge.js';
import { graphicsOf } from './read/plot.js';

export type { Graphic };

/** Some tools draw a board's profile with a pen of no width. */
const OUTLINE_PEN_MM = 0.002;

export interface Plot {
  /** The dark area, merged. */
  image: Polygon[];
  /** Each flash, track and region, with what it covers by itself. */
  marks: (Graphic & Exposure)[];
  /** How many were left out. */
  omitted: number;
}

interface PlotOptions {
  leastPenMm?: number;
  /** Picks what is drawn. */
  select?: (graphics: Graphic[]) => Graphic[];
}

function plotWithin(budget: Budget, text: string, name: string, { leastPenMm = 0, select }: PlotOptions): Plot {
  const graphics = graphicsOf(text, name, budget);
  const marks: Plot['marks'] = [];
  obeyAll(select?.(graphics) ?? graphics, name, (graphic) => {
    marks.push({ ...graphic, shape: areaOf(graphic, leastPenMm, budget) });
  });
  return { image: exposed(marks, budget), marks, omitted: graphics.length - marks.length };
}

/** What an RS-274X or X2 file draws. `name` is what errors call the file. */
export function readPlot(text: string, name: string, options: PlotOptions = {}): Plot {
  try {
    return plotWithin(new Budget(name), text, name, options);
  } catch (error) {
    if (!(error instanceof TooManyVertices)) throw error;
    return plotWithin(new Budget(name, true), text, name, options);
  }
}

/** The dark area of a file, merged. */
export async function readGerber(text: string, name: string): Promise<Polygon[]> {
  return readPlot(text, name).image;
}

export interface Profile {
  /** Out to the outer edge of the line that draws it. Cut-outs are not kept. */
  area: Polygon[];
  /** The middle of that line, and of those round the cut-outs. */
  paths: Graphic['path'][];
}

export function readProfile(text: string, name: string): Profile {
  const { image, marks } = readPlot(text, name, { leastPenMm: OUTLINE_PEN_MM });
  if (image.length === 0) throw new InputError(`${name} draws no outline.`);
  return { area: fill(image.map(({ outer }) => outer)), paths: marks.map(({ path }) => path) };
}

/** The area inside a board's profile. */
export async function readOutline(text: string, name: string): Promise<Polygon[]> {
  return readProfile(text, name).area;
}
