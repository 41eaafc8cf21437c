import { expect, test } from '@jest/globals';
import { fill, union } from '../../../src/base/geometry/boolean.js';
import { pointAt } from '../../../src/base/geometry/types.js';
import { templateDesign } from '../../../src/design/resolve.js';
import { textOf } from '../../../src/formats/file.js';
import { fabFiles } from '../../../src/formats/gerber/index.js';
import { readGerber } from '../../../src/formats/gerber/read-gerber.js';
import { conductorOutline } from '../../../src/formats/kicad/conductor.js';
import { itemTable } from '../../../src/formats/kicad/item-table.js';
import { nominalBuild } from '../../../src/optimise/nominal.js';
import { block, sampleBoard } from '../../support/sample-board.js';
import { strayMm2 } from '../../support/stray.js';

test('each item has its pad number, and its place with Y down', () => {
  expect(itemTable(sampleBoard()).split('\r\n')).toEqual(
    expect.arrayContaining([
      'Item,Pad,Layer,Shape,X (mm),Y (mm),Width (mm),Height (mm),Drill (mm),Corners',
      'Port 1,1,F.Cu,rectangle,-13.5,-3,2,2,,',
      'Port 2,2,F.Cu,rectangle,13.5,3,2,2,,',
      'C2 pad 1 (2.2 pF),5,F.Cu,rectangle,-2,-5.5,1,1,,',
      'C2 pad 2 (2.2 pF),3,F.Cu,rectangle,-2,-7,1,1,,',
      expect.stringContaining('Ground copper,3,F.Cu,polygon,7.5,-2,2,1,,('),
      'Via,3,F.Cu B.Cu,circle,1,8,0.7,0.7,0.3,',
      'Unplated hole,,,circle,12,-7,3.2,3.2,3.2,',
    ]),
  );
});

test('drawn round the DXF’s conductor, the items make the copper and the masks of the Gerber files', async () => {
  const { board } = nominalBuild(templateDesign('ring', { terminate: 'isolated', mountingHoles: true }));
  const rows = itemTable(board).trim().split('\r\n');
  const drawnOn = (layer: string) =>
    rows.flatMap((row) => {
      const [, , layers, shape, x, y, width, height, , corners] = row.split(',');
      if (!layers.includes(layer) || shape === 'circle') return [];
      if (shape === 'rectangle') return block(+x, -y, +width, +height);
      return fill([[...corners.matchAll(/\((\S+) (\S+)\)/g)].map(([, x, y]) => pointAt(+x, -y))]);
    });
  const files = fabFiles(board, 'ours');
  for (const [drawn, file] of [
    [[...drawnOn('F.Cu'), ...fill([conductorOutline(board)])], files.topCopper],
    [drawnOn('F.Mask'), files.topMask],
    [drawnOn('B.Mask'), files.bottomMask],
  ] as const) {
    expect(strayMm2(union([...drawn]), await readGerber(textOf(file), file.path), 0.001)).toBe(0);
  }
});
