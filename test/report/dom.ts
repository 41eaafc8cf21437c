import { parseHTML } from 'linkedom/worker';
import type { Html } from '../../src/report/html.js';

export function parse(content: Html | string): Document {
  return parseHTML(typeof content === 'string' ? content : `<html><body>${content.source}</body></html>`).document;
}

export function texts(root: ParentNode, selector: string): string[] {
  return [...root.querySelectorAll(selector)].map((element) => element.textContent);
}

export function rowsOf(root: ParentNode): string[][] {
  return [...root.querySelectorAll('tr')].map((row) => texts(row, 'th, td'));
}

export function pointsOf(path: Element): number[][] {
  return [...path.getAttribute('d').matchAll(/(-?[\d.]+)[, ](-?[\d.]+)/g)].map(([, x, y]) => [Number(x), Number(y)]);
}

/** The points of each trace of `colour`, read back against the tick labels as a reader would. */
export function readTraces(plot: Element, colour: string): number[][][] {
  const [x, y] = ['x', 'y'].map((axis, index) => {
    const [first, last] = [0, -1].map((end) => {
      const label = [...plot.querySelectorAll(`[aria-label="${axis}-axis tick label"] text`)].at(end);
      const at = Number(label.getAttribute('transform').match(/[\d.]+/g)[index]);
      return { at, value: Number(label.textContent.replace('−', '-').replace(',', '')) };
    });
    return (at: number) => first.value + ((at - first.at) * (last.value - first.value)) / (last.at - first.at);
  });
  const paths = [...plot.querySelectorAll(`[aria-label=line][stroke="${colour}"] path`)];
  return paths.map((path) => pointsOf(path).map(([across, down]) => [x(across), y(down)]));
}
