import { exp, log } from '../../base/math.js';
import { dot, frame, text } from '@observablehq/plot';
import { figure } from '../blocks.js';
import type { Html } from '../html.js';
import { guideLegend, guideMarks, guideValues, type Guides } from './guides.js';
import { COLOURS, dotSwatch, legend, type Colour } from './pens.js';
import { extent, renderPlot, scaleOf, type Axis, type Range } from './render.js';

export interface Dot {
  x: number;
  y: number;
  /** A letter, which stands in the dot. */
  tag: string;
  colour: Colour;
  /** What its colour means. */
  label: string;
}

export interface ScatterPlot extends Guides {
  title: string;
  x: Axis;
  y: Axis;
  dots: Dot[];
}

const MARGIN = 0.1;

function domainOf({ domain, log: isLog }: Axis, values: number[]): Range {
  if (domain) return domain;
  return isLog ? (extent(values.map(log), MARGIN).map(exp) as Range) : extent(values, MARGIN);
}

export function scatterPlot(options: ScatterPlot): Html {
  const { title, x, y, dots } = options;
  const [xs, ys] = (['x', 'y'] as const).map((axis) => [
    ...dots.map((each) => each[axis]),
    ...guideValues(options, axis),
  ]);
  // The first is drawn last, on top of any that it overlaps.
  const stacked = dots.toReversed();
  const svg = renderPlot(title, {
    height: 240,
    x: { ...scaleOf(x, domainOf(x, xs)), ...(x.log && { ticks: 5, tickFormat: '~f' }) },
    y: scaleOf(y, domainOf(y, ys)),
    marks: [
      guideMarks(options),
      frame({ stroke: COLOURS.grey }),
      ...stacked.flatMap((each) => [
        dot([each], { x: 'x', y: 'y', r: 9, fill: COLOURS[each.colour], stroke: 'white' }),
        text([each], { x: 'x', y: 'y', text: 'tag', fill: 'white', fontWeight: 600, fontSize: 11 }),
      ]),
    ],
  });
  const swatches = dots.map(({ label, colour }) => ({ label, swatch: dotSwatch(COLOURS[colour]) }));
  return figure(title, [svg, legend([...swatches, ...guideLegend(options)])]);
}
