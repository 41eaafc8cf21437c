import { areaY, dot, frame, line } from '@observablehq/plot';
import { figure } from '../blocks.js';
import type { Content, Html } from '../html.js';
import { guideLegend, guideMarks, guideValues, type Guides } from './guides.js';
import {
  areaSwatch,
  COLOURS,
  cycleColour,
  dotSwatch,
  legend,
  lineSwatch,
  strokeOf,
  type Colour,
  type Pen,
} from './pens.js';
import { clipped, extent, renderPlot, scaleOf, type Axis, type Range } from './render.js';

/** A trace. It is broken wherever `y` is NaN. */
export interface Series extends Pen {
  x: ArrayLike<number>;
  y: ArrayLike<number>;
  /** Draws the points alone, unjoined. */
  dots?: boolean;
}

/** A shaded envelope. */
export interface Envelope {
  label?: string;
  colour?: Colour;
  opacity?: number;
  x: ArrayLike<number>;
  low: ArrayLike<number>;
  high: ArrayLike<number>;
}

export interface LinePlot extends Guides {
  title: string;
  x: Axis;
  y: Axis;
  /** The first is drawn on top, but for broken lines and dots. */
  series: Series[];
  envelopes?: Envelope[];
  note?: Content;
}

const ENVELOPE_OPACITY = 0.2;

/** A perfect null is −∞ dB: it should leave the frame, rather than break the trace. */
function within([low, high]: Range, values: ArrayLike<number>): number[] {
  const reach = 10 * (high - low);
  return Array.from(values, (value) => Math.min(high + reach, Math.max(low - reach, value)));
}

/** Where traces coincide, a solid one shows through a broken one, but not the other way round. */
function drawingOrder(series: Series[]): number[] {
  const layer = series.map(({ dash = 'solid', dots }) => (dots || dash !== 'solid' ? 1 : 0));
  return [...series.keys()].sort((a, b) => layer[a] - layer[b] || b - a);
}

/** A captioned figure of traces, with its legend. */
export function linePlot(options: LinePlot): Html {
  const { title, x, y, series, envelopes = [] } = options;
  const xs = [...series, ...envelopes].flatMap((each) => Array.from(each.x));
  const ys = [...series.map((each) => each.y), ...envelopes.flatMap(({ low, high }) => [low, high])];
  const yDomain =
    y.domain ?? extent([...ys.flatMap((each) => Array.from(each)), ...guideValues(options, 'y')], y.log ? 0 : 0.06);

  const areas = envelopes.map(({ x, low, high, label, colour, opacity = ENVELOPE_OPACITY }, index) => {
    const fill = COLOURS[colour ?? cycleColour(index)];
    const edges = { x: Array.from(x), y1: within(yDomain, low), y2: within(yDomain, high) };
    const mark = areaY(edges.x, { ...edges, fill, fillOpacity: opacity, render: clipped });
    return { label, swatch: areaSwatch(fill, opacity), mark };
  });
  const traces = series.map((each, index) => {
    const style = strokeOf(each, index);
    const points = { x: Array.from(each.x), y: within(yDomain, each.y), render: clipped };
    return each.dots
      ? {
          label: each.label,
          swatch: dotSwatch(style.stroke),
          mark: dot(points.x, { ...points, fill: style.stroke, r: 3.5 }),
        }
      : { label: each.label, swatch: lineSwatch(style), mark: line(points.x, { ...points, ...style }) };
  });

  const svg = renderPlot(title, {
    x: scaleOf(x, x.domain ?? extent(xs)),
    y: scaleOf(y, yDomain),
    marks: [
      areas.map(({ mark }) => mark),
      guideMarks(options),
      drawingOrder(series).map((index) => traces[index].mark),
      frame({ stroke: COLOURS.grey }),
    ],
  });
  return figure(title, [svg, legend([...traces, ...areas, ...guideLegend(options)])], options.note);
}
