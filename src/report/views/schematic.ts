import { formatDegrees, formatNumber } from '../../base/format.js';
import type { Equivalent, Section } from '../../synthesis/types.js';
import { balloon } from './annotations.js';
import { box, circle, INK, polyline, type Scene, type Shape, type Spot } from './scene.js';

/** Sections that stand `times` over, one after another. */
export interface Run {
  sections: Section[];
  times: number;
}

const EM = 13;
const LEAST_WIDTH = 480;
const HEIGHT = 134;
const AXIS_Y = 64;
const TERMINAL_WIDTH = 24;
const WIDTHS: Record<Section['kind'], number> = { line: 68, shunt: 30, pair: 170 };
const STRIP = { halfHeight: 6, fill: '#f0cfa0' };

function captionOf(section: Section): string[] {
  if (section.kind === 'shunt') return [`${formatNumber(section.siemens * 1e3)} mS`];
  const ohms = section.kind === 'pair' ? [section.evenOhms, section.oddOhms] : [section.ohms];
  return [`${ohms.map((each) => formatNumber(each)).join(' / ')} Ω`, `${formatDegrees(section.deg)}`];
}

/** Folds a ladder's repeated cells, a shunt and a line each, so that an arm of any N fits one row. */
export function runsOf(sections: Section[]): Run[] {
  const cellAt = (index: number): string => String(sections.slice(index, index + 2).map(captionOf));
  const runs: Run[] = [];
  for (let index = 0; index < sections.length;) {
    let times = 1;
    while (index + 2 * times + 1 < sections.length && cellAt(index + 2 * times) === cellAt(index)) times++;
    const length = times > 1 ? 2 : 1;
    runs.push({ sections: sections.slice(index, index + length), times });
    index += length * times;
  }
  return runs;
}

function wire(...spots: Spot[]): Shape {
  return { d: polyline(...spots), stroke: INK, width: 1.3 };
}

/** Pointing down, or up if `sign` is −1. */
function ground([x, y]: Spot, sign = 1): Shape[] {
  return [7, 4.5, 2].map((half, step) => wire([x - half, y + 3.2 * sign * step], [x + half, y + 3.2 * sign * step]));
}

function strip(left: number, right: number, y: number): Shape {
  return {
    d: box([left, y - STRIP.halfHeight], [right, y + STRIP.halfHeight]),
    fill: STRIP.fill,
    stroke: INK,
    width: 1.3,
  };
}

function caption(section: Section, x: number, lastY: number): Shape[] {
  return captionOf(section)
    .reverse()
    .map((text, row) => ({ text, at: [x, lastY - 1.2 * EM * row], size: EM }));
}

function shunt(x: number): Shape[] {
  const plates = [AXIS_Y + 17, AXIS_Y + 22];
  return [
    { d: circle([x, AXIS_Y], 2.4), fill: INK },
    wire([x, AXIS_Y], [x, plates[0]]),
    ...plates.map((y) => wire([x - 9, y], [x + 9, y])),
    wire([x, plates[1]], [x, AXIS_Y + 34]),
    ...ground([x, AXIS_Y + 34]),
  ];
}

/** In at the upper strip's left end and out at the lower one's right; the other two ends are grounded. */
function pair(left: number, right: number): Shape[] {
  const [from, to, upper, lower] = [left + 36, right - 36, AXIS_Y - 9, AXIS_Y + 9];
  return [
    wire([left, AXIS_Y], [left + 12, AXIS_Y], [left + 12, upper], [to + 14, upper], [to + 14, upper - 9]),
    wire([right, AXIS_Y], [right - 12, AXIS_Y], [right - 12, lower], [from - 14, lower], [from - 14, lower + 9]),
    ...ground([to + 14, upper - 9], -1),
    ...ground([from - 14, lower + 9]),
    strip(from, to, upper),
    strip(from, to, lower),
  ];
}

function symbol(section: Section, left: number): Shape[] {
  const right = left + WIDTHS[section.kind];
  const middle = (left + right) / 2;
  const through = wire([left, AXIS_Y], [right, AXIS_Y]);
  switch (section.kind) {
    case 'line':
      return [through, strip(left + 9, right - 9, AXIS_Y), ...caption(section, middle, AXIS_Y - 17)];
    case 'shunt':
      return [through, ...shunt(middle), ...caption(section, middle, AXIS_Y + 53)];
    case 'pair':
      return [...pair(left, right), ...caption(section, middle, AXIS_Y - 27)];
  }
}

function bracket(left: number, right: number, times: number): Shape[] {
  const top = AXIS_Y - 44;
  return [
    {
      d: polyline([left, AXIS_Y + 26], [left, top], [right, top], [right, AXIS_Y + 26]),
      stroke: '#66707c',
      width: 1,
      dash: [3, 3],
    },
    { text: `${times} times`, at: [(left + right) / 2, top - 10], size: EM, bold: true },
  ];
}

/** An arm as synthesised, with the ports that it joins, if it joins two. */
export function schematic({ sections }: Equivalent, [from, to]: (number | string)[] = []): Scene {
  const runs = runsOf(sections);
  const span = runs.flatMap((run) => run.sections).reduce((sum, { kind }) => sum + WIDTHS[kind], 0);
  const width = Math.max(LEAST_WIDTH, span + 2 * TERMINAL_WIDTH);
  const start = (width - span) / 2;
  const shapes: Shape[] = [];
  let x = start;
  for (const run of runs) {
    const left = x;
    for (const section of run.sections) {
      shapes.push(...symbol(section, x));
      x += WIDTHS[section.kind];
    }
    if (run.times > 1) shapes.push(...bracket(left, x, run.times));
  }
  const terminal = (edge: number, end: number, port?: number | string): Shape[] => [
    wire([edge, AXIS_Y], [end, AXIS_Y]),
    ...(port === undefined ? [] : balloon([end, AXIS_Y], String(port), EM, true)),
  ];
  const inset = TERMINAL_WIDTH / 2;
  return {
    width,
    height: HEIGHT,
    shapes: [...shapes, ...terminal(start, inset, from), ...terminal(x, width - inset, to)],
  };
}
