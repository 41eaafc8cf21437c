import { plot, type PlotOptions, type RenderFunction } from '@observablehq/plot';
// The same DOM as `linkedom`, in one file, which loads several times faster.
import { parseHTML } from 'linkedom/worker';
import { Html } from '../html.js';
import { PLOT_HEIGHT, PLOT_MARGINS, PLOT_WIDTH } from './size.js';

const SVG = 'http://www.w3.org/2000/svg';
const { document } = parseHTML('<html><body></body></html>') as unknown as { document: Document };

export type Range = [from: number, to: number];

export interface Axis {
  /** With its unit, such as `Frequency, GHz`. */
  label: string;
  /** By default, that of the data. What lies outside is cut off. */
  domain?: Range;
  log?: boolean;
}

/** Cuts a mark off at the frame. Plot's own `clip` numbers its ids by a global counter, so pages would not repeat. */
export const clipped: RenderFunction = (index, scales, values, dimensions, context, next) => {
  const { width, height, marginLeft: x, marginTop: y, marginRight, marginBottom } = dimensions;
  const window = { x, y, width: width - x - marginRight, height: height - y - marginBottom };
  const svg = context.document.createElementNS(SVG, 'svg');
  for (const [name, value] of Object.entries(window)) svg.setAttribute(name, String(value));
  svg.setAttribute('viewBox', Object.values(window).join(' '));
  const mark = next?.(index, scales, values, dimensions, context);
  if (mark) svg.append(mark);
  return svg;
};

/** The least range that holds the finite `values`, widened by `margin` of itself, and never empty. */
export function extent(values: Iterable<number>, margin = 0): Range {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (Number.isFinite(value)) [low, high] = [Math.min(low, value), Math.max(high, value)];
  }
  if (low > high) return [0, 1];
  const size = Math.max(Math.abs(low), Math.abs(high));
  const room = high - low > 1e-9 * size ? margin * (high - low) : 0.05 * size || 1;
  return [low - room, high + room];
}

export function scaleOf({ label, log }: Axis, domain: Range): NonNullable<PlotOptions['x']> {
  const ticks = log ? { type: 'log' as const } : { ticks: 6 };
  return { label, domain, labelAnchor: 'center', labelArrow: 'none', tickSize: 4, grid: true, ...ticks };
}

/** Static SVG, which the page's style sheet sizes. */
export function renderPlot(description: string, options: PlotOptions): Html {
  const svg = plot({
    document,
    width: PLOT_WIDTH,
    height: PLOT_HEIGHT,
    className: 'plot',
    ...PLOT_MARGINS,
    ...options,
  });
  svg.querySelector('style')?.remove();
  svg.setAttribute('font-size', '13');
  svg.setAttribute('role', 'img');
  // Plot labels each mark with its kind, which is only noise to a screen reader.
  for (const mark of svg.querySelectorAll('[aria-label]')) mark.setAttribute('aria-hidden', 'true');
  const title = document.createElementNS(SVG, 'title');
  title.textContent = description;
  svg.prepend(title);
  const shortened = svg.outerHTML.replace(
    / (?:d|transform|[xy][12]?|c[xy]|width|height)="[^"]*"(?=[^<>]*>)/g,
    (attribute) => attribute.replace(/(\.\d\d)\d+(?![\de])/g, '$1'),
  );
  return new Html(shortened);
}
