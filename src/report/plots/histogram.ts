import { binX, frame, rectY } from '@observablehq/plot';
import { figure } from '../blocks.js';
import type { Content, Html } from '../html.js';
import { guideLegend, guideMarks, guideValues, type Guides } from './guides.js';
import { COLOURS, legend } from './pens.js';
import { extent, renderPlot, scaleOf, type Axis } from './render.js';

export interface Histogram extends Guides {
  title: string;
  x: Axis;
  /** By default `Share, %`. */
  yLabel?: string;
  values: ArrayLike<number>;
  bins?: number;
  note?: Content;
}

/** The share of `values` in each of equal bins. Those outside the axis count in its end bins. */
export function histogram(options: Histogram): Html {
  const { title, x, yLabel = 'Share, %', bins = 40 } = options;
  const values = Array.from(options.values);
  const [low, high] = x.domain ?? extent([...values, ...guideValues(options, 'x')], 0.03);
  const step = (high - low) / bins;
  const thresholds = Array.from({ length: bins + 1 }, (_, index) => low + index * step);
  const inside = values.map((value) => Math.min(high - step / 2, Math.max(low + step / 2, value)));
  const svg = renderPlot(title, {
    height: 220,
    x: scaleOf(x, [low, high]),
    y: { ...scaleOf({ label: yLabel }, [0, 1]), domain: undefined, zero: true, nice: true, percent: true },
    marks: [
      rectY(inside, { ...binX({ y: 'proportion' }, { thresholds, domain: [low, high] }), fill: COLOURS.blue }),
      guideMarks(options),
      frame({ stroke: COLOURS.grey }),
    ],
  });
  return figure(title, [svg, legend(guideLegend(options))], options.note);
}
