// The surface current as filled contours, on a logarithmic scale.

import { interpolateTurbo } from 'd3-scale-chromatic';
import { formatNumber } from '../../base/format.js';
import { fill } from '../../base/geometry/boolean.js';
import { pointAt, type Contour, type Polygon } from '../../base/geometry/types.js';
import { between } from '../../base/geometry/vectors.js';
import { log10, pow } from '../../base/math.js';
import type { CurrentDensity } from '../../field/types.js';
import { markup, type Html } from '../html.js';
import type { Projection } from './projection.js';
import type { Shape } from './scene.js';

/** The scale spans so many decades, in so many colours. */
const SCALE = { decades: 2, colours: 16 };
/** The scale's top is the first of these, times a power of ten, that this share of the nodes stay under. */
const TOP = { steps: [1, 2, 5, 10], share: 0.97 };

/** The copper that has at least one level of current. Each lies on those before it. */
export interface CurrentContour {
  colour: string;
  polygons: Polygon[];
}

function colourOf(level: number): string {
  return interpolateTurbo((level + 0.5) / SCALE.colours);
}

/** A round number for the top of the scale, in A/mm. The peaks at corners and vias lie above it. */
export function scaleTopOf({ ampsPerMm }: CurrentDensity): number {
  const most = ampsPerMm.toSorted((a, b) => a - b)[Math.floor(TOP.share * (ampsPerMm.length - 1))];
  const decade = pow(10, Math.floor(log10(most)));
  return decade * TOP.steps.find((step) => step * decade >= most)!;
}

/** The part of a triangle in which the density, which is linear across it, is at least `least`. */
function partAbove({ nodes, ampsPerMm }: CurrentDensity, corners: number[], least: number): Contour {
  const places = corners.flatMap((from, index) => {
    // Both triangles beside an edge must cut it at the same point, so it is always taken the same way.
    const [a, b] = [from, corners[(index + 1) % 3]].sort((one, other) => one - other);
    const crosses = ampsPerMm[a] >= least !== ampsPerMm[b] >= least;
    return [
      ...(ampsPerMm[from] >= least ? [nodes[from]] : []),
      ...(crosses ? [between(nodes[a], nodes[b], (least - ampsPerMm[a]) / (ampsPerMm[b] - ampsPerMm[a]))] : []),
    ];
  });
  return places.map(({ x, y }) => pointAt(x, y));
}

export function currentContours(density: CurrentDensity, topAmpsPerMm: number): CurrentContour[] {
  return Array.from({ length: SCALE.colours }, (_, level) => {
    const least = level === 0 ? 0 : topAmpsPerMm * pow(10, SCALE.decades * (level / SCALE.colours - 1));
    const parts = density.triangles.map((corners) => partAbove(density, corners, least));
    return { colour: colourOf(level), polygons: fill(parts.filter((part) => part.length > 2)) };
  });
}

export function currentShapes(contours: CurrentContour[], view: Projection): Shape[] {
  return contours.map(({ colour, polygons }) => ({ d: view.polygons(polygons), fill: colour })).filter(({ d }) => d);
}

export function currentLegend(topAmpsPerMm: number): Html {
  const swatches = Array.from(
    { length: SCALE.colours },
    (_, level) => markup`<i style="background: ${colourOf(level)}"></i>`,
  );
  const ticks = Array.from({ length: SCALE.decades + 1 }, (_, decade) => {
    const sign = decade === 0 ? '≤ ' : decade === SCALE.decades ? '≥ ' : '';
    return markup`<span>${sign}${formatNumber(topAmpsPerMm * pow(10, decade - SCALE.decades))} A/mm</span>`;
  });
  return markup`<div class="colour-scale"><div>${swatches}</div><div>${ticks}</div></div>`;
}

export const CURRENT_NOTE =
  'RMS surface current for 1 W, with the other ports matched, from the field solver. It is averaged over the mesh’s cells, so the peak along each edge does not show.';
