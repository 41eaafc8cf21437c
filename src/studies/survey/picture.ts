import { counted } from '../../base/format.js';
import { boundsOf, growBox, insetMm, sizeMmOf } from '../../base/geometry/boxes.js';
import { pointAt, toNm, type Box, type Point, type Polygon } from '../../base/geometry/types.js';
import { clamp } from '../../base/number.js';
import { INWARD } from '../../field/inward.js';
import type { PortEntry } from '../../formats/board-file/schema.js';
import { project, type Projection } from '../../report/views/projection.js';
import {
  along,
  box,
  circle,
  closed,
  INK,
  polyline,
  type Paint,
  type Shape,
  type Spot,
} from '../../report/views/scene.js';
import { sceneSvg } from '../../report/views/svg.js';
import { axesOf } from './axes.js';
import { extentMm } from './islands.js';
import type { Hole, Survey } from './types.js';

const WIDTH = 960;
const MARGIN = { left: 70, right: 24, top: 50, bottom: 76 };
/** Room round the board for the ports' tags. */
const TAG_ROOM = 46;
const OUTSIDE = 8;
const TALLEST = 640;
const LEGEND = { columns: 3, row: 26 };
const [RED, GREEN, BLUE] = ['#c81e1e', '#15803d', '#1d4ed8'];

const PAINTS = {
  laminate: { fill: '#f3efe2', stroke: '#8a8571', width: 1 },
  copper: { fill: '#d9a066' },
  floating: { fill: '#c9b3ea', stroke: '#6d28d9', width: 1 },
  cleared: { fill: '#ffffff', stroke: '#8a8571', width: 1, dash: [3, 3] },
  via: { fill: INK },
  pin: { fill: '#ffffff', stroke: BLUE, width: 2 },
  unplaced: { stroke: RED, width: 2 },
  proposed: { stroke: GREEN, width: 2 },
  part: { stroke: '#0f766e', width: 5 },
} satisfies Record<string, Paint>;

/** One kind of thing: its shapes on the board, and its line in the legend. */
interface Layer {
  label: string;
  shapes: Shape[];
  sample(at: Spot): Shape[];
}

function areas(label: string, polygons: Polygon[], paint: Paint, view: Projection): Layer {
  const sample = ([x, y]: Spot): Shape[] => [{ d: box([x - 9, y - 7], [x + 9, y + 7]), ...paint }];
  return { label, shapes: polygons.length > 0 ? [{ d: view.polygons(polygons), ...paint }] : [], sample };
}

function holes(label: string, list: Hole[], paint: Paint, view: Projection): Layer {
  const least = paint.fill === INK ? 1.5 : 4;
  const shapes = list.map(({ at, drillMm }) => ({
    d: circle(view.spot(at), Math.max(least, (view.scale * drillMm) / 2)),
    ...paint,
  }));
  return { label, shapes, sample: (at) => [{ d: circle(at, 5), ...paint }] };
}

function tag(at: Spot, text: string, colour: string): Shape[] {
  return [
    { d: circle(at, 10), fill: colour },
    { text, at, size: 12, bold: true, fill: '#ffffff' },
  ];
}

/** Each is a bar across its feed, and an arrow from its number along `inward`. `aside` keeps two kinds' tags apart. */
function ports(label: string, entries: PortEntry[], colour: string, view: Projection, aside = 0): Layer {
  const shapes = entries.flatMap(({ number, xMm, yMm, widthMm, inward }) => {
    const [at, { x, y }] = [view.spot(pointAt(xMm, yMm)), INWARD[inward]];
    const [forward, across]: Spot[] = [
      [x, -y],
      [y, x],
    ];
    const sides = (from: Spot, half: number): Spot[] => [along(from, across, -half), along(from, across, half)];
    const tail = along(along(at, forward, -30), across, aside);
    return [
      {
        d: polyline(...sides(at, (view.scale * widthMm) / 2)) + polyline(tail, along(at, forward, -8)),
        stroke: colour,
        width: 2.5,
      },
      { d: closed(along(at, forward, -1), ...sides(along(at, forward, -11), 5)), fill: colour },
      ...tag(tail, String(number), colour),
    ];
  });
  return { label, shapes, sample: (at) => tag(at, String(entries[0].number), colour) };
}

function parts({ parts: list }: Survey, view: Projection): Layer {
  const shapes = list.flatMap(({ ref, pads }): Shape[] => {
    const [a, b] = pads.map((pad) => view.spot(pad));
    const at: Spot = [Math.max(a[0], b[0]) + 6, Math.min(a[1], b[1]) - 10];
    return [
      { d: polyline(a, b), ...PAINTS.part },
      { text: ref.slice(0, 12), at, size: 12, anchor: 'start', bold: true },
    ];
  });
  return {
    label: counted(list.length, 'part'),
    shapes,
    sample: ([x, y]) => [{ d: polyline([x - 7, y], [x + 7, y]), ...PAINTS.part }],
  };
}

function layersOf(survey: Survey, view: Projection, window: Box): Layer[] {
  const { outline = [], floating, vias, unplaced } = survey;
  const [sound, refused] = [false, true].map((wanted) =>
    survey.ports.flatMap(({ entry, isRefused }) => (isRefused === wanted ? [entry] : [])),
  );
  const beyond = (places: Point[]): string => {
    const count = places.filter((at) => insetMm(window, at) < 0).length;
    return count > 0 ? ` (${count} far off)` : '';
  };
  return [
    areas('Board outline', outline, PAINTS.laminate, view),
    areas('Top copper', survey.copper, PAINTS.copper, view),
    areas(`${counted(floating.length, 'piece')} of floating copper`, floating, PAINTS.floating, view),
    areas('Ground left out behind a port', survey.cleared, PAINTS.cleared, view),
    holes(`${counted(vias.length, 'via')} to ground`, vias, PAINTS.via, view),
    holes(`${counted(survey.pins.length, "connector's pin")}, left out`, survey.pins, PAINTS.pin, view),
    holes(
      `${counted(unplaced.length, 'hole')} on no copper${beyond(unplaced.map(({ at }) => at))}`,
      unplaced,
      PAINTS.unplaced,
      view,
    ),
    holes('Holes, placed as suggested', survey.proposedHoles, PAINTS.proposed, view),
    parts(survey, view),
    ports('Port, pointing inward', sound, BLUE, view),
    ports(`Refused port${beyond(refused.map(({ xMm, yMm }) => pointAt(xMm, yMm)))}`, refused, RED, view),
    ports('Possible port', survey.proposedPorts, GREEN, view, refused.length > 0 ? 24 : 0),
  ].filter(({ shapes }) => shapes.length > 0);
}

/** The board, with the holes and ports that lie near it. Those far off would leave it too small to see. */
function windowOf({ copper, outline = [], unplaced, ports: entries }: Survey): Box {
  const board = [...copper, ...outline];
  const reach = growBox(boundsOf(board), extentMm(board) / 2);
  const places = [...unplaced.map(({ at }) => at), ...entries.map(({ entry }) => pointAt(entry.xMm, entry.yMm))];
  return growBox(boundsOf([...board, { outer: places.filter((at) => insetMm(reach, at) > 0), holes: [] }]), 0.5);
}

/** The view, with what lies outside the window drawn just outside it, on the side where it is. */
function clampedTo({ left, bottom, right, top }: Box, view: Projection): Projection {
  const beyond = toNm(OUTSIDE / view.scale);
  const spot = ({ x, y }: Point): Spot =>
    view.spot({ x: clamp(x, left - beyond, right + beyond), y: clamp(y, bottom - beyond, top + beyond) });
  return { ...view, spot };
}

/** An SVG file of what is understood of a board, in the Gerber file's coordinates. */
export function surveyPicture(survey: Survey, title: string): string {
  const content = windowOf(survey);
  const [widthMm, heightMm] = sizeMmOf(content);
  const plotWidth = WIDTH - MARGIN.left - MARGIN.right;
  const scale = Math.min((plotWidth - 2 * TAG_ROOM) / widthMm, TALLEST / heightMm);
  const view = project(content, [MARGIN.left + (plotWidth - scale * widthMm) / 2, MARGIN.top + TAG_ROOM], scale);
  const plotBottom = MARGIN.top + scale * heightMm + 2 * TAG_ROOM;

  const layers = layersOf(survey, clampedTo(content, view), content);
  const legend = layers.flatMap(({ label, sample }, index): Shape[] => {
    const x = MARGIN.left + 10 + ((index % LEGEND.columns) * plotWidth) / LEGEND.columns;
    const y = plotBottom + MARGIN.bottom + LEGEND.row * Math.floor(index / LEGEND.columns);
    return [...sample([x, y]), { text: label, at: [x + 18, y], size: 14, anchor: 'start' }];
  });
  const height = Math.ceil(plotBottom + MARGIN.bottom + LEGEND.row * Math.ceil(layers.length / LEGEND.columns));
  const shapes: Shape[] = [
    { d: box([0, 0], [WIDTH, height]), fill: '#ffffff' },
    { text: title.slice(0, 90), at: [MARGIN.left, MARGIN.top / 2], size: 17, anchor: 'start', bold: true },
    ...axesOf(view, [MARGIN.left, MARGIN.top], [WIDTH - MARGIN.right, plotBottom]),
    ...layers.flatMap((layer) => layer.shapes),
    ...legend,
  ];
  const { source } = sceneSvg({ width: WIDTH, height, shapes }, 'survey', title);
  const root = `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" font-family="sans-serif"`;
  return `<?xml version="1.0" encoding="UTF-8"?>\n${source.replace('<svg', root)}\n`;
}
