import { describe, expect, test } from '@jest/globals';
import { barChart } from '../../src/report/plots/bar-chart.js';
import { histogram } from '../../src/report/plots/histogram.js';
import { linePlot, type LinePlot } from '../../src/report/plots/line-plot.js';
import { COLOURS } from '../../src/report/plots/pens.js';
import { reflectionOf, smithChart } from '../../src/report/plots/smith-chart.js';
import { parse, pointsOf, readTraces, texts } from './dom.js';

const plotOf = (y: number[], more: Partial<LinePlot> = {}) =>
  linePlot({ title: 't', x: { label: 'x' }, y: { label: 'y' }, series: [{ x: [1, 2, 3], y }], ...more });
const sizes = (page: Document, name: string) =>
  [...page.querySelectorAll('svg.plot rect[y]')]
    .filter((rect) => rect.getAttribute('aria-label') !== 'frame')
    .map((rect) => Number(rect.getAttribute(name)));

describe('a line plot', () => {
  test('reads back as its data', () => {
    const [trace] = readTraces(parse(plotOf([-20, 5, -3])).querySelector('svg'), COLOURS.blue);
    expect(trace.flat()).toEqual([1, -20, 2, 5, 3, -3].map((value) => expect.closeTo(value, 2)));
  });

  test.each([[[1, 1, 1]], [[0, 0, 0]], [[-3, -Infinity, -3]], [[NaN, NaN, NaN]]])(
    'of %p has finite coordinates',
    (y) => {
      expect(plotOf(y).source).not.toMatch(/NaN|Infinity/);
    },
  );

  test('is the same each time, and has no ids to collide on a page', () => {
    expect(plotOf([1, 2, 3]).source).toBe(plotOf([1, 2, 3]).source);
    expect(plotOf([1, 2, 3]).source).not.toContain(' id=');
  });

  test('takes in its envelopes and limits, and names them once', () => {
    const envelopes = [{ label: 'spread', x: [1, 2, 3], low: [-10, -10, -10], high: [4, 4, 4] }];
    const page = parse(
      plotOf([1, 2, 3], {
        envelopes,
        limits: [
          { y: 20, label: 'limit' },
          { y: 15, label: 'limit' },
        ],
      }),
    );
    expect(texts(page, '[aria-label="y-axis tick label"] text')).toEqual(expect.arrayContaining(['−10', '20']));
    expect(texts(page, '.legend li')).toEqual(['spread', 'limit']);
  });

  test('leaves its labels as they were written', () => {
    const label = '</text><b> x="1.23456" & more>';
    const page = parse(plotOf([1, 2, 3], { title: label, x: { label } }));
    expect(texts(page, 'figcaption, [aria-label="x-axis label"] text')).toEqual([label, label]);
    expect(page.querySelector('b')).toBeNull();
  });
});

test('bars are in proportion, and keep their order when labels repeat', () => {
  const bars = [6, 3, 1.5].map((value) => ({ label: 'same', value }));
  const [a, b, c] = sizes(parse(barChart({ title: 't', x: { label: 'x' }, bars })), 'width');
  expect([a / b, b / c]).toEqual([expect.closeTo(2, 2), expect.closeTo(2, 2)]);
});

test('a histogram counts what lies beyond its axis in the end bins', () => {
  const page = parse(histogram({ title: 't', x: { label: 'x', domain: [0, 2] }, values: [-5, 0.2, 0.7, 9], bins: 2 }));
  const [low, high] = sizes(page, 'height');
  expect(low / high).toBeCloseTo(3, 2);
});

describe('a Smith chart', () => {
  test('has the short, the match and an inductor in their places', () => {
    expect([reflectionOf(0, 0), reflectionOf(1, 0), reflectionOf(0, 1), reflectionOf(1, 2)]).toEqual([
      [-1, 0],
      [0, 0],
      [0, 1],
      [0.5, 0.5],
    ]);
  });

  test('is round, with inductive reflections above the axis', () => {
    const page = parse(smithChart({ title: 't', traces: [{ re: [0, 1, 0], im: [0, 0, 1] }] }));
    const [centre, open, inductor] = pointsOf(page.querySelector(`[aria-label=line][stroke="${COLOURS.blue}"] path`));
    expect(open[0] - centre[0]).toBeGreaterThan(100);
    expect(centre[1] - inductor[1]).toBeCloseTo(open[0] - centre[0], 1);
  });
});
