import { describe, expect, test } from '@jest/globals';
import { gradeFor } from '../../src/board/grade.js';
import { lumpedPartOf, parasiticsAt } from '../../src/board/parts.js';
import { passesRules } from '../../src/board/rules/check.js';
import { isStocked, stockWarnings } from '../../src/board/stock.js';
import { builtInCapacitors, CAPACITOR_NAMES } from '../../src/design/catalog.js';
import { resolveDesign } from '../../src/design/resolve.js';
import { describeBoard } from '../../src/formats/board-file/write.js';
import { choose, searchFor } from '../../src/optimise/choose.js';
import { dimensionsSection } from '../../src/report/sections/dimensions.js';
import { designBuild, templateBuild } from '../report/builds.js';

const JOB = { topology: 'branch-line', frequency: '1GHz' };
const designWith = (capacitors, more = {}) => resolveDesign({ ...JOB, capacitors, ...more });
const valueOf = ({ capacitors }, farads) => capacitors.values.find((value) => value.farads === farads);

describe('stock', () => {
  test('is listed by value or by grade', () => {
    const design = designWith({
      base: '0603',
      stock: ['1pF', { tolerance: '0.1pF', values: ['2.2pF'] }, { tolerance: '5%', values: ['33pF'] }],
    });
    const stocked = design.capacitors.values.flatMap((value) => value.stocked.map(({ partNumber }) => partNumber));
    expect(stocked.map((number) => number.slice(10, 14))).toEqual(['1R0W', '1R0B', '1R0C', '2R2B', '330J']);
  });

  test.each([{ values: ['2.1pF'] }, { base: '0603' }, { land: { gap: '0.6mm' } }])(
    'is everything, with one ESL and ESR, for a file without the keys: %j',
    (file) => {
      const { capacitors } = designWith(file);
      expect(capacitors.values.every(isStocked)).toBe(true);
      expect(parasiticsAt(capacitors, 22e-12)).toEqual({ eslHenries: 0.5e-9, esrOhms: 0.3 });
    },
  );

  test('decides the grade, whatever the design could stand', () => {
    const gradeOf = (farads, match) => {
      const design = designWith('0603', { spec: { match } });
      return gradeFor(design, valueOf(design, farads), 1).partNumber[13];
    };
    expect([gradeOf(3.3e-12, '50dB'), gradeOf(3.3e-12, '15dB'), gradeOf(2.2e-12, '15dB')]).toEqual(['B', 'C', 'B']);
    expect(gradeOf(2.1e-12, '50dB')).toBe('W');
  });

  test('is warned of once for each value that lacks it, and marked in the report', () => {
    const build = templateBuild('ring');
    expect(stockWarnings(build.board)).toEqual([
      expect.stringMatching(/^5 pF \(C1, C2\) is not known to be stocked.*GRM1885C1H5R0.*4.7 pF and 5.1 pF/),
    ]);
    expect(dimensionsSection(build).source).toMatch(/not known to be stocked/);
    expect(stockWarnings(templateBuild('branch-line').board)).toEqual([]);
  });

  test('adds nothing to the grades in board.json', () => {
    const [{ grades }] = JSON.parse(describeBoard(templateBuild('branch-line'), {})).parts;
    expect(grades.map(Object.keys)).toEqual(Array(3).fill(['partNumber', 'toleranceFarads']));
  });
});

describe('ESL and ESR by value', () => {
  const parasitics = [
    { value: '16pF', esl: '1.6nH' },
    { value: '1pF', esl: '0.8nH', esr: '1ohm' },
    { value: '4pF', esr: '2ohm' },
  ];

  test.each([
    [0.5, 0.8, 1],
    [2, 1, 1.5],
    [4, 1.2, 2],
    [50, 1.6, 2],
  ])('%d pF has %d nH and %d Ω', (pF, nH, ohms) => {
    const { eslHenries, esrOhms } = parasiticsAt(designWith({ parasitics }).capacitors, pF * 1e-12);
    expect([eslHenries * 1e9, esrOhms]).toEqual([expect.closeTo(nH, 9), expect.closeTo(ohms, 9)]);
  });

  test('give way to the design’s own, each by itself', () => {
    const at = (own) => parasiticsAt(designWith({ parasitics }, own).capacitors, 50e-12);
    expect(at({ esl: '0nH' })).toEqual({ eslHenries: 0, esrOhms: 2 });
    expect(at({ esr: '0ohm' })).toEqual({ eslHenries: 1.6e-9, esrOhms: 0 });
  });

  test('reach sizing, both solvers and the report as that one figure would', () => {
    const flat = { esl: '0.9nH', esr: '1ohm' };
    const [byValue, plain] = [{ parasitics: [{ value: '1pF', ...flat }] }, flat].map((capacitors) => {
      const input = {
        ...JOB,
        capacitors,
        arms: { load: 'capacitor', circuit: 'smt', cells: 1, lead: '0deg', track: '0.3mm' },
      };
      const build = designBuild(input);
      const layout = choose(searchFor(build.design)).problem().nominal;
      const { board, response } = build;
      const lumped = board.parts.map((part) => lumpedPartOf(board, part));
      return { layout, lumped, s: response.s, page: dimensionsSection(build).source };
    });
    expect(byValue).toEqual(plain);
    expect(byValue.page).toContain('0.9 nH of ESL and 1 Ω of ESR');
  });
});

test('a rated voltage is the series’ own, and does not pass to other parts', () => {
  expect(CAPACITOR_NAMES.map((name) => builtInCapacitors(name).ratedVolts)).toEqual([50, 50, 250, 250]);
  const files = [{ base: '0805' }, { base: '0805', values: ['1pF'] }, { voltage: '100 V' }];
  expect(files.map((file) => designWith(file).capacitors.ratedVolts)).toEqual([250, undefined, 100]);
});

test.each(['ring', 'branch-line'])('a %s with 0805 parts passes the rules', (topology) => {
  const { board, checks } = designBuild({
    topology,
    frequency: '600MHz',
    capacitors: '0805',
    arms: { load: 'capacitor' },
  });
  expect(passesRules(checks)).toBe(true);
  expect(board.parts[0].grade.partNumber).toMatch(/^GQM2195C2E.{4}B12D$/);
});

test.each([
  [{ stock: [] }, /"stock" holds no capacitor/],
  [{ stock: ['2.25pF'] }, /2.25 pF, which is not among the "values"/],
  [{ stock: [{ tolerance: '1pF', values: ['2pF'] }] }, /2 pF ±1 pF, and that value is made in ±0.05 pF, /],
  [{ stock: [{ tolerance: '0.1pF' }] }, /a list of "values"/],
  [{ parasitics: [{ esl: '1nH' }] }, /needs a "value"/],
  [{ parasitics: [{ value: '1pF' }] }, /its "esl", its "esr" or both/],
  [{ parasitics: Array(2).fill({ value: '1pF', esr: 1 }) }, /"esr" of 1 pF twice/],
  [{ voltage: '0V' }, /voltage/],
])('%j is refused', (file, message) => {
  expect(() => designWith(file)).toThrow(message);
});
