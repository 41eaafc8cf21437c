import { formatNumber } from '../../base/format.js';
import { hypot, tan } from '../../base/math.js';
import { figure } from '../blocks.js';
import { Html, markup, type Content } from '../html.js';
import { circle } from '../views/scene.js';
import { COLOURS, legend, lineSwatch, strokeOf, type Pen } from './pens.js';
import { renderPlot } from './render.js';
import { PLOT_WIDTH } from './size.js';
import { dot, line, text } from '@observablehq/plot';

/** A locus of reflection coefficients. */
export interface SmithTrace extends Pen {
  re: ArrayLike<number>;
  im: ArrayLike<number>;
  /** Points to mark, such as the design frequency. Each label has its own symbol, and is named in the legend. */
  marks?: { index: number; label?: string }[];
}

export interface SmithChart {
  title: string;
  /** The first is drawn on top. */
  traces: SmithTrace[];
  note?: Content;
}

type Gamma = [re: number, im: number];

const GRID = [0.2, 0.5, 1, 2, 5];
const STEPS = 60;
const HEIGHT = 380;
const RIM = 24;
/** Plot's name for each, and its outline in the legend. */
const SYMBOLS = [
  { name: 'circle', d: circle([16, 5], 4) },
  { name: 'square', d: 'M12 1h8v8h-8z' },
  { name: 'triangle', d: 'M11 9h10l-5-9z' },
  { name: 'diamond', d: 'M16 0l4 5-4 5-4-5z' },
] as const;

/** Γ = (z − 1)/(z + 1), for z = r + jx. */
export function reflectionOf(r: number, x: number): Gamma {
  const size = (r + 1) ** 2 + x ** 2;
  return [(r ** 2 + x ** 2 - 1) / size, (2 * x) / size];
}

/** The tangents space the points evenly along each circle. */
function gridLines(): Gamma[] {
  const along = (point: (fraction: number) => Gamma): Gamma[] => [
    ...Array.from({ length: STEPS + 1 }, (_, step) => point(step / STEPS)),
    [NaN, NaN],
  ];
  const resistances = [0, ...GRID].flatMap((r) => along((t) => reflectionOf(r, (r + 1) * tan(Math.PI * (t - 0.5)))));
  const reactances = [0, ...GRID, ...GRID.map((x) => -x)].flatMap((x) =>
    along((t) => reflectionOf(hypot(1, x) * tan((Math.PI / 2) * t), x)),
  );
  return [...resistances, ...reactances];
}

function gridLabels(): { at: Gamma; label: string }[] {
  const reactances = GRID.flatMap((x) => [x, -x]).map((x) => ({
    at: reflectionOf(0, x).map((part) => 1.09 * part) as Gamma,
    label: `${x > 0 ? '+' : '−'}j${formatNumber(Math.abs(x))}`,
  }));
  const resistances = GRID.map((r) => ({
    at: [reflectionOf(r, 0)[0] - 0.055, -0.05] as Gamma,
    label: formatNumber(r),
  }));
  return [...reactances, ...resistances];
}

/** An impedance chart, normalised to the traces' reference impedance. */
export function smithChart({ title, traces, note }: SmithChart): Html {
  const labels = gridLabels();
  const names = [...new Set(traces.flatMap(({ marks = [] }) => marks.map(({ label }) => label)))];
  const symbolOf = (label?: string): (typeof SYMBOLS)[number] => SYMBOLS[names.indexOf(label) % SYMBOLS.length];
  const loci = traces.map(({ re, im, marks = [], ...pen }, index) => {
    const style = strokeOf(pen, index);
    const points = Array.from(re, (value, k): Gamma => [value, im[k]]);
    return [
      line(points, style),
      marks.map((mark) => dot([points[mark.index]], { r: 4, fill: style.stroke, symbol: symbolOf(mark.label).name })),
    ];
  });
  const side = (PLOT_WIDTH - HEIGHT) / 2 + RIM;
  const svg = renderPlot(title, {
    height: HEIGHT,
    marginLeft: side,
    marginRight: side,
    marginTop: RIM,
    marginBottom: RIM,
    x: { domain: [-1, 1], axis: null },
    y: { domain: [-1, 1], axis: null },
    marks: [
      line(gridLines(), { stroke: '#b9c0c9', strokeWidth: 0.7 }),
      text(
        labels.map(({ at }) => at),
        { text: labels.map(({ label }) => label), fill: COLOURS.grey, fontSize: 11 },
      ),
      loci.reverse(),
    ],
  });
  const entries = traces.map((trace, index) => ({ label: trace.label, swatch: lineSwatch(strokeOf(trace, index)) }));
  const keys = names.map((label) => ({
    label,
    swatch: markup`<path d="${symbolOf(label).d}" fill="${COLOURS.black}" />`,
  }));
  return figure(title, [svg, legend([...entries, ...keys])], note);
}
