import { markup, type Content, type Html } from '../html.js';

/** Distinct to colour-blind readers, and dark enough to print. */
export const COLOURS = {
  blue: '#0b63b6',
  orange: '#d55e00',
  green: '#00875f',
  purple: '#a8509b',
  gold: '#b58900',
  sky: '#3aa5dc',
  grey: '#727c88',
  red: '#b3261e',
  black: '#1b2430',
};
export type Colour = keyof typeof COLOURS;

const CYCLE: Colour[] = ['blue', 'orange', 'green', 'purple', 'gold', 'sky'];
const DASHES = { solid: undefined, dashed: '6 4', dotted: '1.5 3.5' };

/** How a trace is drawn. Without a colour it takes the next of a cycle, and without a label it is not in the legend. */
export interface Pen {
  label?: string;
  colour?: Colour;
  dash?: keyof typeof DASHES;
  thin?: boolean;
}

export interface StrokeStyle {
  stroke: string;
  strokeWidth: number;
  strokeDasharray?: string;
}

export function cycleColour(index: number): Colour {
  return CYCLE[index % CYCLE.length];
}

export function strokeOf({ colour, dash = 'solid', thin }: Pen, index = 0): StrokeStyle {
  return { stroke: COLOURS[colour ?? cycleColour(index)], strokeWidth: thin ? 1.1 : 2, strokeDasharray: DASHES[dash] };
}

export interface LegendEntry {
  label?: string;
  swatch: Html;
}

export function lineSwatch({ stroke, strokeWidth, strokeDasharray = 'none' }: StrokeStyle): Html {
  return markup`<path d="M0 5H24" stroke="${stroke}" stroke-width="${strokeWidth}" stroke-dasharray="${strokeDasharray}" />`;
}

export function areaSwatch(fill: string, opacity: number): Html {
  return markup`<rect width="24" height="10" fill="${fill}" fill-opacity="${opacity}" />`;
}

export function dotSwatch(fill: string): Html {
  return markup`<circle cx="12" cy="5" r="3.5" fill="${fill}" />`;
}

/** In HTML rather than in the plot, so that it wraps. A label that repeats is shown once. */
export function legend(entries: LegendEntry[]): Content {
  const items = entries
    .filter(({ label }, index) => label && entries.findIndex((other) => other.label === label) === index)
    .map(
      ({ label, swatch }) => markup`<li><svg width="24" height="10" aria-hidden="true">${swatch}</svg>${label}</li>`,
    );
  return items.length > 0 && markup`<ul class="legend">${items}</ul>`;
}
