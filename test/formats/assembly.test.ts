import { expect, test } from '@jest/globals';
import type { Connector } from '../../src/board/board.js';
import { jlcpcbBom, pcbwayBom, placementList } from '../../src/formats/assembly.js';
import { csv } from '../../src/formats/csv.js';
import { buildReport } from '../../src/report/build-report.js';
import { partsBlocks } from '../../src/report/drawing/parts-block.js';
import { designBuild, templateBuild } from '../report/builds.js';
import { sampleBoard } from '../support/sample-board.js';

const { launch } = templateBuild('branch-line').board;
const board = sampleBoard({ launch, connectors: [{ ref: 'J2' }, { ref: 'J1' }] as Connector[] });
const rowsOf = (text: string) => text.trimEnd().split('\r\n');

test("JLCPCB's BOM has a line for each part number, with its tolerance, and none for the jacks", () => {
  expect(rowsOf(jlcpcbBom(board))).toEqual([
    expect.stringMatching(/^Comment,Designator,Footprint,/),
    expect.stringContaining('3pF +/-0.1pF GRM1885C1H3R0BA01D,C1,0603,,Murata,GRM1885C1H3R0BA01D,1,'),
    expect.stringContaining('2.2pF +/-0.1pF GRM1885C1H2R2BA01D,"C2,C10",0603,,Murata,GRM1885C1H2R2BA01D,2,'),
  ]);
});

test("JLCPCB's BOM has its own number for each part in its list, with the list's date, and what a substitute needs", () => {
  // As jlcparts had them on that day.
  const [, three, two] = rowsOf(jlcpcbBom(templateBuild('branch-line').board));
  expect(three).toMatch(/,0603,C162223,Murata,GRM1885C1H3R0CA01D,4,.*JLCPCB had 2403 on 2026-05-21/);
  expect(two).toMatch(/,0603,C1864703,Murata,GCM1885C2A2R2BA16D,4,/);
  expect(two).toMatch(/must have: C0G.*0603.*tolerance.*50 V.*ESL of 0.49 nH \+\/-0.1 nH.*ESR of at most 0.35/);
  expect(rowsOf(jlcpcbBom(board))[1]).toMatch(/No JLCPCB number is known/);
});

test('a thin board’s shims are in the BOM, the drawing and the report, with their thickness', () => {
  const thin = designBuild({
    topology: 'conventional-branch-line',
    frequency: '2GHz',
    substrate: 'ro4350b',
    height: '0.508mm',
  });
  const textsOf = (build) => [pcbwayBom(build.board), JSON.stringify(partsBlocks(build.board)), buildReport(build)];
  // The slot is 0.94 mm, and the board 0.578 ±0.038 mm.
  expect(textsOf(thin)).toEqual(Array(3).fill(expect.stringMatching(/shim.*\b0\.25 mm thick/i)));
  expect(rowsOf(pcbwayBom(thin.board)).at(-1)).toMatch(/MP8",8,/);
  expect(textsOf(templateBuild('branch-line')).join()).not.toMatch(/shim/i);
});

test("PCBWay's BOM has the same parts in its own columns, and the jacks", () => {
  expect(rowsOf(pcbwayBom(board))).toEqual([
    'Item #,Designator,Qty,Manufacturer,Mfg Part #,Description / Value,Package/Footprint,Type,Your Instructions / Notes',
    expect.stringContaining('1,C1,1,Murata,GRM1885C1H3R0BA01D,3pF +/-0.1pF,0603,SMD,'),
    expect.stringContaining('2,"C2,C10",2,Murata,GRM1885C1H2R2BA01D,2.2pF +/-0.1pF,0603,SMD,'),
    expect.stringMatching(/^3,"J1,J2",2,.*,Hand-soldered,/),
  ]);
});

test('each capacitor is placed midway between its pads, turned anticlockwise', () => {
  expect(rowsOf(placementList(board))).toEqual([
    'Designator,Mid X,Mid Y,Layer,Rotation',
    'C1,1,-6.25,Top,270',
    'C2,-2,6.25,Top,90',
    'C10,6.25,2,Top,0',
  ]);
});

test('a board with nothing to solder has headings only', () => {
  for (const write of [jlcpcbBom, pcbwayBom, placementList]) {
    expect(rowsOf(write(sampleBoard({ parts: [] })))).toHaveLength(1);
  }
});

test('text stays text in a spreadsheet, and numbers stay numbers', () => {
  expect(csv([['=1+1', ' @a', '-b', '\t+c', 'say "x", twice', 'two\r\nlines', -1.5]])).toBe(
    `'=1+1,' @a,'-b,' +c,"say ""x"", twice",two lines,-1.5\r\n`,
  );
});
