import { ruleX, ruleY, type Markish } from '@observablehq/plot';
import { lineSwatch, strokeOf, type LegendEntry, type StrokeStyle } from './pens.js';
import { clipped } from './render.js';

/** A straight line across a plot: upright at `x`, or level at `y`. */
export interface Guide {
  x?: number;
  y?: number;
  label?: string;
}

/** Limits are red and dashed. Markers, such as the design frequency, are plain hairlines. */
export interface Guides {
  limits?: Guide[];
  markers?: Guide[];
}

const LIMIT = strokeOf({ colour: 'red', dash: 'dashed', thin: true });
const MARKER = { ...strokeOf({ colour: 'black' }), strokeWidth: 0.7 };

function styled({ limits = [], markers = [] }: Guides): (Guide & { style: StrokeStyle })[] {
  return [
    ...markers.map((guide) => ({ ...guide, style: MARKER })),
    ...limits.map((guide) => ({ ...guide, style: LIMIT })),
  ];
}

export function guideMarks(guides: Guides): Markish[] {
  return styled(guides).flatMap(({ x, y, style }) => [
    x === undefined ? undefined : ruleX([x], { ...style, render: clipped }),
    y === undefined ? undefined : ruleY([y], { ...style, render: clipped }),
  ]);
}

export function guideLegend(guides: Guides): LegendEntry[] {
  return styled(guides).map(({ label, style }) => ({ label, swatch: lineSwatch(style) }));
}

export function guideValues(guides: Guides, axis: 'x' | 'y'): number[] {
  return styled(guides).flatMap((guide) => guide[axis] ?? []);
}
