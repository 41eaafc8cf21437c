import { describe, expect, test } from '@jest/globals';
import { pointAt } from '../../src/base/geometry/types.js';
import { textOf } from '../../src/formats/file.js';
import { fabFiles } from '../../src/formats/gerber/index.js';
import { sampleBoard } from '../support/sample-board.js';

const files = fabFiles(sampleBoard(), 'sample');
const flashesIn = (text: string) => text.match(/^X.*D03\*$/gm) ?? [];

describe('Gerber', () => {
  test.each([
    ['topCopper', 'Copper,L1,Top'],
    ['bottomCopper', 'Copper,L2,Bot'],
    ['topMask', 'Soldermask,Top'],
    ['bottomMask', 'Soldermask,Bot'],
    ['topPaste', 'Paste,Top'],
    ['topSilk', 'Legend,Top'],
    ['outline', 'Profile,NP'],
  ] as const)('%s says what it is, and keeps to the plainest commands', (layer, fileFunction) => {
    const text = textOf(files[layer]);
    expect(text).toContain(`G04 #@! TF.FileFunction,${fileFunction}*\n`);
    expect(text.includes('TF.FilePolarity,Negative')).toBe(layer.endsWith('Mask'));
    expect(text.endsWith('\nM02*\n')).toBe(true);
    const plain =
      /^(G04 [^*%]*\*|%(FSLAX46Y46|MOMM|LPD|ADD\d+[CR],[\d.X]+)\*%|(G01|G36|G37|M02|D\d\d+|X-?\d+Y-?\d+D0[123])\*)$/;
    expect(
      text
        .trim()
        .split('\n')
        .filter((line) => !plain.test(line)),
    ).toEqual([]);
  });

  test('every region, and the outline, ends where it began', () => {
    const chains = [...textOf(files.topCopper).match(/G36\*[^]*?G37\*/g)!, textOf(files.outline)];
    expect(chains).toHaveLength(2 + 3 + 1);
    for (const chain of chains) {
      const points = chain.match(/X-?\d+Y-?\d+(?=D0)/g)!;
      expect(points.at(-1)).toBe(points[0]);
      expect(new Set(points).size).toBe(points.length - 1);
    }
  });

  test('pads and via lands are flashes with their function', () => {
    const text = textOf(files.topCopper);
    expect(text).toMatch(/AperFunction,SMDPad,CuDef\*\n%ADD\d+R,1.000000X1.000000\*%/);
    expect(text).toMatch(/AperFunction,ViaPad\*\n%ADD\d+C,0.700000\*%/);
    expect(flashesIn(text)).toHaveLength(6 + 3);
    expect(flashesIn(text)).toEqual(expect.arrayContaining(flashesIn(textOf(files.topPaste))));
    expect(flashesIn(textOf(files.topPaste))).toHaveLength(6);
  });

  test('a flash never adds copper to the checked polygons', () => {
    const board = sampleBoard({ vias: [{ at: pointAt(8, 2), drillMm: 0.3, padMm: 1.2 }] });
    expect(flashesIn(textOf(fabFiles(board, 'sample').topCopper))).toHaveLength(6);
  });
});

describe('Excellon', () => {
  test('has its units, a tool for each size and a decimal point in every number', () => {
    const vias = [
      { at: pointAt(12, 0), drillMm: 0.4, padMm: 0.8 },
      { at: pointAt(-0.000001, 1.23456), drillMm: 0.3, padMm: 0.7 },
    ];
    const lines = textOf(fabFiles(sampleBoard({ vias }), 'sample').drill).split('\n');
    expect(lines.filter((line) => !line.startsWith(';')).join(' ')).toBe(
      'M48 FMAT,2 METRIC,TZ T1C0.300 T2C0.400 % G90 G05 T1 X-0.000001Y1.23456 T2 X12.000Y0.000 M30 ',
    );
  });

  test('unplated holes have a file of their own, if there are any', () => {
    expect(textOf(files.unplatedDrill!)).toMatch(/NonPlated,1,2,NPTH[^]*T1C3.200[^]*X12.000Y7.000/);
    expect(textOf(files.drill)).not.toContain('X12.000');
    expect(fabFiles(sampleBoard({ holes: [] }), 'sample')).not.toHaveProperty('unplatedDrill');
  });
});

test('the job file gives the size, the stack-up and every Gerber file', () => {
  const job = JSON.parse(textOf(files.job));
  expect(job.GeneralSpecs).toMatchObject({ Size: { X: 30, Y: 20 }, LayerNumber: 2, BoardThickness: 0.823 });
  expect(job.MaterialStackup).toContainEqual(
    expect.objectContaining({ Type: 'Dielectric', Thickness: 0.787, DielectricConstant: 2.2 }),
  );
  const listed = job.FilesAttributes.map(({ Path }: { Path: string }) => Path);
  expect(listed).toEqual(Object.values(files).flatMap((file) => (/%FSLA/.test(textOf(file)) ? file.path : [])));
});
