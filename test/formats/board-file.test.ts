import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { InputError } from '../../src/base/errors.js';
import { templateDesign } from '../../src/design/resolve.js';
import { artworkFrom, parseBoardFile } from '../../src/formats/board-file/read.js';
import { describeBoard } from '../../src/formats/board-file/write.js';
import { nominalBuild } from '../../src/optimise/nominal.js';
import { dividerDesign } from '../support/divider.js';

const FILES = { topCopper: 'gerber/top.gtl', drill: 'gerber/holes.drl', report: 'report.html' };
const PADS = [
  [1, 2],
  [1, 3.4],
];
const CAPACITOR = { ref: 'C1', kind: 'capacitor', farads: 2.2e-12, padsMm: PADS };
const RESISTOR = { ref: 'R1', kind: 'resistor', ohms: 100, padsMm: PADS };
const LEAST = {
  frequencyHz: 1e9,
  portOhms: 50,
  substrate: { er: 2.2, heightMm: 0.787 },
  ports: [{ number: 1, xMm: 0, yMm: 0, widthMm: 2.4, inward: '+x' }],
  files: FILES,
};
const parsed = (changes) => parseBoardFile(JSON.stringify({ ...LEAST, ...changes }), 'mine.json');

describe('what is written', () => {
  test.each(['branch-line', 'ring'])('for the %s is read back unchanged', (name) => {
    const text = describeBoard(nominalBuild(templateDesign(name)), FILES);
    const read = parseBoardFile(text, 'board.json');
    expect(read).toStrictEqual(JSON.parse(text));
    expect(read).toMatchObject({ topology: name, frequencyHz: 1e9, portOhms: 50, files: FILES });
    expect([...new Set(read.parts.map(({ kind }) => kind))]).toEqual(['capacitor']);
  });

  test('for a resistor has ohms and henries but no farads, and is read back unchanged', () => {
    const { board, design } = nominalBuild(dividerDesign());
    // The schema knows only the released topologies.
    const text = describeBoard({ board: { ...board, topology: undefined }, design }, FILES);
    const written = JSON.parse(text);
    expect(written.parts).toMatchObject([
      { kind: 'resistor', ohms: 100, toleranceOhms: 1, henries: expect.any(Number) },
    ]);
    expect(Object.keys(written.parts[0]).filter((key) => /farads/i.test(key))).toEqual([]);
    expect(parseBoardFile(text, 'board.json')).toStrictEqual(written);
  });
});

describe('what is read', () => {
  test('keeps unknown fields, at every level', () => {
    fc.assert(
      fc.property(
        fc.stringMatching(/^x-[a-z]{1,8}$/),
        fc.oneof(fc.integer(), fc.string(), fc.array(fc.boolean())),
        (key, value) => {
          const more = { [key]: value };
          const grades = [{ partNumber: 'A', toleranceFarads: 1e-13, ...more }];
          const description = {
            ...more,
            ...{ rules: more, spec: more, tolerances: more, size: more },
            substrate: { ...LEAST.substrate, ...more },
            ports: [{ ...LEAST.ports[0], ...more }],
            parts: [
              { ...CAPACITOR, grades, ...more },
              { ...RESISTOR, ...more },
            ],
            files: { ...FILES, [key]: 'notes.txt' },
          };
          expect(parsed(description)).toMatchObject(description);
        },
      ),
      { seed: 1, numRuns: 20 },
    );
  });

  test('takes a part with no kind as a capacitor, and an ideal one unless it says otherwise', () => {
    expect(parsed({ parts: [{ ...CAPACITOR, kind: undefined }] }).parts).toEqual([
      { ...CAPACITOR, henries: 0, ohms: 0 },
    ]);
  });

  test('takes a part with ohms and no farads as a resistor', () => {
    expect(parsed({ parts: [{ ...RESISTOR, kind: undefined }] }).parts).toEqual([{ ...RESISTOR, henries: 0 }]);
  });

  test('gives the solver a resistor that passes DC, and each part’s own values', () => {
    const parts = [
      { ...RESISTOR, henries: 1e-10 },
      { ...CAPACITOR, henries: 2e-10, ohms: 0.3 },
    ];
    expect(artworkFrom(parsed({ parts }), [], []).parts).toMatchObject([
      { ref: 'R1', ohms: 100, henries: 1e-10, farads: Infinity },
      { ref: 'C1', ohms: 0.3, henries: 2e-10, farads: 2.2e-12 },
    ]);
  });

  test.each([
    ['a capacitor with no value', 'farads: missing', { ...CAPACITOR, farads: undefined }],
    ['a capacitor of nothing', 'farads', { ...CAPACITOR, farads: 0 }],
    ['a value in words', 'farads', { ...CAPACITOR, farads: '2.2pF' }],
    ['a capacitor with only its ESR', 'farads: missing', { ref: 'C2', ohms: 0.3, padsMm: PADS }],
    ['a misspelt value', 'farads: missing', { ref: 'X1', farad: 1e-12, ohms: 0.3, padsMm: PADS }],
    ['a resistor with no value', 'ohms: missing', { ...RESISTOR, ohms: undefined }],
    ['a negative resistor', 'ohms', { ...RESISTOR, ohms: -100 }],
    ['nanohenries given as henries', 'henries', { ...CAPACITOR, henries: 0.5 }],
    ['an unknown kind', 'kind', { ...CAPACITOR, kind: 'inductor' }],
    ['a part with one pad', 'padsMm', { ...RESISTOR, padsMm: [PADS[0]] }],
    ['a part with no reference', 'ref: missing', { ...CAPACITOR, ref: undefined }],
    ['a negative tolerance', 'toleranceOhms', { ...RESISTOR, toleranceOhms: -1 }],
  ])('refuses %s, and names the file, the part and the field', (_, field, part) => {
    const read = () => parsed({ parts: [CAPACITOR, part] });
    expect(read).toThrow(InputError);
    expect(read).toThrow(new RegExp(`^mine\\.json [^]*parts\\[1\\]\\.${field}`));
  });
});
