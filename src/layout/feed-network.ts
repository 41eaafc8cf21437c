import { exp } from '../base/math.js';
import { GROUND, type Element, type NodeName } from '../circuit/elements.js';
import { strip, type Trim } from './network.js';
import type { Fed, Feed } from './place/feed.js';

/** On a board with a terminated port: the node of a port's feed at which a load would begin. */
export function loadNode(port: NodeName): NodeName {
  return `${port} load`;
}

/** The circuit model of a feed, with trims for the junction that it ends in. */
export function feedElements(
  site: Fed,
  portOhms: number,
  { neck, lengthMm, beyondLoadMm }: Feed,
  port: NodeName,
  corner: NodeName,
  trim: Trim,
): Element[] {
  const omega = 2 * Math.PI * site.frequencyHz;
  const [henries, farads] = [(trim('reactance') * portOhms) / omega, trim('susceptance') / portOhms / omega];
  const tip = neck ? `${port} tip` : corner;
  const end = henries === 0 ? tip : `${port} end`;
  const line = (mm: number, from: NodeName, to: NodeName): Element =>
    strip(site, { widthMm: site.feedWidthMm, lengthMm: mm * exp(trim('length')) }, from, to);
  const elements =
    beyondLoadMm === undefined
      ? [line(lengthMm, port, end)]
      : [line(beyondLoadMm, port, loadNode(port)), line(lengthMm - beyondLoadMm, loadNode(port), end)];
  if (neck) elements.push(strip(site, neck, tip, corner));
  if (henries !== 0) elements.push({ kind: 'inductor', nodes: [end, tip], henries });
  if (farads !== 0) elements.push({ kind: 'capacitor', nodes: [corner, GROUND], farads });
  return elements;
}
