import { mapValues } from '../../base/collections.js';
import { fixed } from '../../base/format.js';
import { boundsOf, growBox, sizeMmOf } from '../../base/geometry/boxes.js';
import { rectangle } from '../../base/geometry/shapes.js';
import type { Board } from '../../board/board.js';
import { bodyBox } from '../../board/parts.js';
import { balloon, BALLOON_EMS, dimension, leader } from './annotations.js';
import { calloutMm, criticalCallouts } from './callouts.js';
import { spotFinder } from './clear-spot.js';
import { partDiscs, partTags } from './part-tags.js';
import { project, type Projection } from './projection.js';
import { circle, INK, midway, polyline, type PathShape, type Scene, type Shape, type Spot } from './scene.js';

export interface Palette {
  mask: string;
  laminate: string;
  copper: string;
  silk: string;
  /** The parts' bodies; without it they are drawn in outline. */
  parts?: string;
}

export const PAGE_PALETTE = {
  mask: '#cfe3d5',
  laminate: '#fbf6e9',
  copper: '#c98536',
  silk: '#6f8c79',
  parts: '#33302e',
};

export type ArtworkLayer = 'mask' | 'copper' | 'silk' | 'holes' | 'parts' | 'outline';

/** The room round the board for its ports and dimensions. */
const MARGIN_EMS = { x: 4.2, y: 2.8 };

/** Round each stroke of the silkscreen. It closes the gaps between letters, so that a word is avoided as a whole. */
const LETTERING_ROOM_MM = 0.3;

/** The largest scale at which the view fits in `width` by `height`. */
export function scaleToFit(board: Board, [width, height]: Spot, em: number): number {
  const [widthMm, heightMm] = sizeMmOf(board.outline);
  return Math.min((width - 2 * MARGIN_EMS.x * em) / widthMm, (height - 2 * MARGIN_EMS.y * em) / heightMm);
}

/** The board's layers, from the bottom up. */
export function artworkLayers(
  board: Board,
  view: Projection,
  palette: Palette,
  em: number,
): Record<ArtworkLayer, Shape[]> {
  const drills = [...board.vias, ...board.holes].map(({ at, drillMm }) =>
    circle(view.spot(at), (view.scale * drillMm) / 2),
  );
  const silk = [...new Set(board.silk.map(({ widthMm }) => widthMm))].map((widthMm) => ({
    d: board.silk.flatMap((line) => (line.widthMm === widthMm ? polyline(...line.path.map(view.spot)) : [])).join(''),
    stroke: palette.silk,
    width: view.scale * widthMm,
  }));
  const bodies = board.parts.map((part) => view.box(bodyBox(board, part))).join('');
  const layers = {
    mask: [
      { d: view.box(board.outline), fill: palette.mask },
      { d: view.polygons(board.topMask), fill: palette.laminate },
    ],
    copper: [{ d: view.polygons(board.topCopper), fill: palette.copper }],
    silk,
    holes: [{ d: drills.join(''), fill: '#ffffff', stroke: INK, width: em / 30 }],
    parts: [palette.parts ? { d: bodies, fill: palette.parts } : { d: bodies, stroke: INK, width: em / 18 }],
    outline: [{ d: view.box(board.outline), stroke: INK, width: em / 10 }],
  };
  return mapValues<ArtworkLayer, PathShape[], Shape[]>(layers, (shapes) => shapes.filter(({ d }) => d));
}

/** The outline is measured below and to the left, and the floor plan's overall sizes above and to the right. */
export function dimensionShapes(board: Board, view: Projection, em: number): Shape[] {
  const [left, top] = view.spot({ x: board.outline.left, y: board.outline.top });
  const [right, bottom] = view.spot({ x: board.outline.right, y: board.outline.bottom });
  const [widthMm, heightMm] = sizeMmOf(board.outline);
  const overall = board.callouts.filter(({ critical }) => !critical);
  return [
    ...dimension([left, bottom], [right, bottom], bottom + 1.2 * em, fixed(widthMm, 2), em),
    ...dimension([left, top], [left, bottom], left - 2.6 * em, fixed(heightMm, 2), em),
    ...overall.flatMap((callout) => {
      const line = callout.from.y === callout.to.y ? top - 1.2 * em : right + 2.6 * em;
      return dimension(view.spot(callout.from), view.spot(callout.to), line, fixed(calloutMm(callout), 2), em);
    }),
  ];
}

/** The ports' numbers, the parts' references and the critical dimensions' letters. */
export function labelShapes(board: Board, view: Projection, em: number): Shape[] {
  const radius = 1.1 * BALLOON_EMS * em;
  const ports = board.ports.map(({ number, at, inward }) => {
    const edge = inward === '+x' ? board.outline.left : board.outline.right;
    const [x, y] = view.spot({ x: edge, y: at.y });
    return { text: String(number), at: [x + (inward === '+x' ? -1.1 : 1.1) * em, y] as Spot, radius };
  });
  const callouts = criticalCallouts(board).map(({ letter, from, to }) => ({
    letter,
    at: midway(view.spot(from), view.spot(to)),
    radius: 0.4 * em,
  }));
  const lettering = board.silk.map(({ path }) =>
    rectangle(growBox(boundsOf([{ outer: path, holes: [] }]), LETTERING_ROOM_MM)),
  );
  const findSpot = spotFinder(
    view,
    board.outline,
    [...board.topCopper, ...lettering],
    [...ports, ...callouts, ...partDiscs(board, view)],
  );
  const reaches = [1.7, 2.5, 3.4, 4.5].map((ems) => ems * em);
  const placed = callouts.map(({ letter, at }) => ({ letter, target: at, at: findSpot(at, radius, reaches) }));
  return [
    ...ports.flatMap(({ at, text }) => balloon(at, text, em, true)),
    ...placed.flatMap(({ at, target }) => leader(at, target, em)),
    ...partTags(board, view, findSpot, em),
    ...placed.flatMap(({ at, letter }) => balloon(at, letter, em)),
  ];
}

/** The board from above, with its ports numbered, its parts named, its sizes in millimetres and its critical dimensions lettered. */
export function boardView(board: Board, scale: number, em: number, palette: Palette): Scene {
  const [widthMm, heightMm] = sizeMmOf(board.outline);
  const margin: Spot = [MARGIN_EMS.x * em, MARGIN_EMS.y * em];
  const view = project(board.outline, margin, scale);
  return {
    width: scale * widthMm + 2 * margin[0],
    height: scale * heightMm + 2 * margin[1],
    shapes: [
      ...Object.values(artworkLayers(board, view, palette, em)).flat(),
      ...dimensionShapes(board, view, em),
      ...labelShapes(board, view, em),
    ],
  };
}
