// The parts' references on a view. The silkscreen has room for only some of them.

import { sizeMmOf } from '../../base/geometry/boxes.js';
import { hypot } from '../../base/math.js';
import type { Board } from '../../board/board.js';
import { bodyBox, placementOf } from '../../board/parts.js';
import { hairline } from './annotations.js';
import type { Disc, SpotFinder } from './clear-spot.js';
import type { Projection } from './projection.js';
import { along, box, circle, INK, polyline, type Shape, type Spot } from './scene.js';

/** In ems: the lettering's size, the width of its widest character, and the margin round it. */
const TAG = { text: 0.85, character: 0.55, margin: 0.14 };
/** The gaps between a part and its tag that are tried, in ems. The longer ones lead out of a crowd. */
const GAPS_EMS = [0.2, 0.8, 1.5, 2.3, 3.2, 4.2, 5.5, 7];

/** The room that each part's body takes, which no label may cover. */
export function partDiscs(board: Board, view: Projection): Disc[] {
  return board.parts.map((part) => ({
    at: view.spot(placementOf(part).at),
    radius: (view.scale * Math.max(...sizeMmOf(bodyBox(board, part)))) / 2,
  }));
}

/** Each part's reference in a box, with a leader that ends in a dot on its body. */
export function partTags(board: Board, view: Projection, findSpot: SpotFinder, em: number): Shape[] {
  const bodies = partDiscs(board, view);
  const tags = bodies.map((body, index) => {
    const text = board.parts[index].ref;
    const half: Spot = [((TAG.character * text.length) / 2 + TAG.margin) * em, (TAG.text / 2 + TAG.margin) * em];
    const radius = hypot(...half);
    const reaches = GAPS_EMS.map((ems) => body.radius + radius + ems * em);
    const rivals = bodies.toSpliced(index, 1).map(({ at }) => at);
    return { text, half, target: body.at, at: findSpot(body.at, radius, reaches, rivals) };
  });
  return [
    ...tags.flatMap(({ at, target }) => [
      hairline(polyline(at, target), em),
      // Solid, so that it is not taken for a hole, and rimmed to show on a dark body.
      { d: circle(target, 0.14 * em), fill: INK, stroke: '#ffffff', width: em / 18 },
    ]),
    ...tags.flatMap(({ text, half, at }) => [
      { ...hairline(box(along(at, half, -1), along(at, half, 1)), em), fill: '#ffffff' },
      { text, at, size: TAG.text * em, bold: true },
    ]),
  ];
}
