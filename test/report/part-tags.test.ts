import { expect, test } from '@jest/globals';
import { randomDesigns } from '../../bench/designs.js';
import { pairsOf } from '../../src/base/collections.js';
import { orRefusal } from '../../src/base/errors.js';
import { sizeMmOf } from '../../src/base/geometry/boxes.js';
import { toMm } from '../../src/base/geometry/types.js';
import { placementOf } from '../../src/board/parts.js';
import { builtInSubstrate, SUBSTRATE_NAMES } from '../../src/design/catalog.js';
import { partsBlocks } from '../../src/report/drawing/parts-block.js';
import { statedScale } from '../../src/report/drawing/scale.js';
import { boardView, scaleToFit } from '../../src/report/views/board-view.js';
import { polyline } from '../../src/report/views/scene.js';
import { designBuild, templateBuild } from './builds.js';

const substrates = SUBSTRATE_NAMES.map((name) => builtInSubstrate(name));
const CROWDED = {
  topology: 'branch-line',
  frequency: '600MHz',
  arms: { circuit: 'smt', cells: 3, load: 'capacitor', loadSide: 'both' },
};
const seeded = randomDesigns({ seed: 5, count: 20, range: 'usual', substrates }).filter(
  ({ topology, solderedParts }) => solderedParts && !topology.startsWith('conventional'),
);
const boards = [CROWDED, ...seeded]
  .map((input) => orRefusal([], () => designBuild(input).board))
  .filter((board) => board?.parts.length > 0);

test.each([
  ['report', 15, (board) => scaleToFit(board, [500, 520], 15)],
  ['drawing', 2.6, (board) => statedScale(scaleToFit(board, [146, 151], 2.6))],
])('at the size of the %s, every part of a sweep has a legible reference that leads to it', (_, em, scaleOf) => {
  expect(boards.length).toBeGreaterThanOrEqual(6);
  for (const board of boards) {
    const scale = scaleOf(board);
    const { shapes, width, height } = boardView(board, scale, em, { mask: 'a', laminate: 'b', copper: 'c', silk: 'd' });
    const [widthMm, heightMm] = sizeMmOf(board.outline);
    const centres = board.parts.map((part) => {
      const { x, y } = placementOf(part).at;
      return [
        (width - scale * widthMm) / 2 + scale * toMm(x - board.outline.left),
        (height - scale * heightMm) / 2 + scale * toMm(board.outline.top - y),
      ];
    });
    const tags = board.parts.map(({ ref }) => shapes.find(({ text }) => text === ref));
    const covers = (tag, [x, y], times) =>
      Math.abs(tag.at[0] - x) < times * 0.33 * tag.text.length * tag.size &&
      Math.abs(tag.at[1] - y) < times * 0.6 * tag.size;
    tags.forEach((tag, index) => {
      const leader = shapes.find(({ d }) => d?.startsWith(`${polyline(tag.at)}L`));
      const end = leader.d.split('L')[1].split(' ').map(Number);
      expect(end).toEqual(centres[index].map((each) => expect.closeTo(each, 2)));
      expect(centres.filter((centre) => covers(tag, centre, 1))).toEqual([]);
    });
    expect(pairsOf(tags).filter(([first, second]) => covers(first, second.at, 2))).toEqual([]);
  }
});

test('the drawing’s table has each part once, beside its value and number, and is left out without parts', () => {
  expect(partsBlocks(templateBuild('branch-line').board)[0].rows).toEqual([
    ['C1, C2, C7, C8', '3 pF ±0.25 pF', '0603', 'GRM1885C1H3R0CA01D'],
    ['C3, C4, C5, C6', '2.2 pF ±0.1 pF', '0603', 'GCM1885C2A2R2BA16D'],
    ['J1, J2, J3, J4', 'Jack, by hand', 'SMA', '142-0701-881'],
  ]);
  expect(partsBlocks({ ...templateBuild('conventional-ring').board, launch: undefined })).toEqual([]);
});
