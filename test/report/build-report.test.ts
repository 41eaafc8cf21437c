import { describe, expect, test } from '@jest/globals';
import type { Build } from '../../src/board/build.js';
import { judged } from '../../src/optimise/verdict.js';
import { buildReport } from '../../src/report/build-report.js';
import { COLOURS } from '../../src/report/plots/pens.js';
import { asTuned, AWKWARD_NAME, named, templateBuild } from './builds.js';
import { parse, readTraces, rowsOf, texts } from './dom.js';

const branchLine = templateBuild('branch-line');
const reportOf = (build: Build) => parse(buildReport(build));
const bannerOf = (page: Document) => page.querySelector('.verdict');
const plotOf = (page: Document, title: string) =>
  [...page.querySelectorAll('svg.plot')].find((svg) => svg.querySelector('title').textContent.startsWith(title));
const valueAt = (trace: number[][], x: number) => trace.find((point) => Math.abs(point[0] - x) < 1e-3)[1];

describe('an untuned report', () => {
  const page = reportOf(branchLine);

  test('opens with a verdict that says so, and passes nothing against the spec', () => {
    expect([...page.querySelector('main').children].slice(1, 3).map(({ className }) => className)).toEqual([
      'verdict caution',
      'key-figures',
    ]);
    expect(bannerOf(page).textContent).toMatch(/Untuned.*circuit model/);
    expect(page.querySelector('.key-figures .pass')).toBeNull();
  });

  test('has its sections in order', () => {
    expect(texts(page, 'h2')).toEqual([
      'Board',
      'Arms',
      'Response',
      'Dimensions, nominal',
      'Against the paper',
      'What was chosen, and why',
      'Rule checks',
    ]);
  });

  test('marks the ports, and the board’s size', () => {
    const { right, left } = branchLine.board.outline;
    expect(texts(page, 'svg.board text')).toEqual(
      expect.arrayContaining(['1', '2', '3', '4', 'A', ((right - left) / 1e6).toFixed(2)]),
    );
  });

  test('plots the conventional hybrid beside it: nulled, equal and in quadrature at 1 GHz', () => {
    const atCentre = (title: string) => readTraces(plotOf(page, title), COLOURS.grey).map((trace) => valueAt(trace, 1));
    expect(Math.max(...atCentre('Match'), ...atCentre('Isolation'))).toBeLessThan(-50);
    expect(atCentre('Outputs')).toEqual([expect.closeTo(-3.01, 1), expect.closeTo(-3.01, 1)]);
    expect([...atCentre('Split'), ...atCentre('Phase')]).toEqual([expect.closeTo(0, 2), expect.closeTo(0, 2)]);
  });

  test('plots the S11 and S41 of the response', () => {
    const { re, im, frequenciesHz } = branchLine.response.s;
    const k = frequenciesHz.indexOf(0.8e9);
    for (const [title, index] of [
      ['Match', 16 * k],
      ['Isolation', 16 * k + 12],
    ] as const) {
      const [trace] = readTraces(plotOf(page, title), COLOURS.blue);
      expect(valueAt(trace, 0.8)).toBeCloseTo(20 * Math.log10(Math.hypot(re[index], im[index])), 1);
    }
  });

  test('gives every decision with its reason, and every rule', () => {
    expect(texts(page, '.decisions dd')).toEqual(branchLine.decisions.map(({ value, why }) => value + why));
    expect(page.querySelectorAll('section:last-of-type .mark.pass')).toHaveLength(branchLine.checks.length);
  });

  test('gives the area against the conventional hybrid', () => {
    const board = { ...branchLine.board, occupied: { left: 0, bottom: 0, right: 10e6, top: 20e6 } };
    const report = reportOf({ ...branchLine, board, conventional: { ...branchLine.conventional, sizeMm: [40, 50] } });
    expect(report.body.textContent).toMatch(/200 mm².*2000 mm².*has 10% of that area/);
  });
});

describe('a tuned report', () => {
  test('passes, and shows the response before and after', () => {
    const page = reportOf(asTuned(branchLine));
    expect(bannerOf(page).className).toBe('verdict pass');
    expect(bannerOf(page).textContent).toMatch(/field solver.*not measured/);
    expect(rowsOf(page)).toContainEqual(['Figure', 'Tuned', 'With jacks', 'Before tuning', 'Conventional']);
    expect(valueAt(readTraces(plotOf(page, 'Split'), COLOURS.orange)[0], 1)).toBeCloseTo(
      branchLine.response.figures.splitDb,
      2,
    );
  });

  test('gives each dimension as nominal and as tuned', () => {
    const sections = [
      {
        arms: '4–3',
        section: 'coupled pair',
        nominal: { widthMm: 0.755, gapMm: 0.17, lengthMm: 16, ohms: 125.39, oddOhms: 55.73, deg: 25 },
        tuned: { widthMm: 0.755, gapMm: 0.18, lengthMm: 15.5, ohms: 125.39, oddOhms: 56.5, deg: 24.2 },
      },
      { arms: '4–3', section: 'capacitor', nominal: { farads: 5e-12 }, tuned: { farads: 4.3e-12 } },
    ];
    const tables = reportOf({ ...asTuned(branchLine), sections }).querySelectorAll('section')[3];
    expect(rowsOf(tables).slice(1, 5)).toEqual([
      ['Arm 4–3'],
      ['Coupled pair (even Ω)', '125.39', '25.00 → 24.20', '0.755', '16.000 → 15.500'],
      ['Its gap (odd Ω)', '55.73 → 56.50', '', '0.170 → 0.180', ''],
      ['Capacitor, 5 pF → 4.3 pF', '', '', '', ''],
    ]);
  });

  test('says by how much the spec is missed', () => {
    const spec = [{ figure: 'match', unit: 'dB', limit: 25, value: 23.5, shortfall: 1.5 }];
    const banner = bannerOf(reportOf(judged({ ...asTuned(branchLine), spec })));
    expect(banner.className).toBe('verdict fail');
    expect(banner.textContent).toContain('match is 23.5 dB, which misses 25 dB by 1.5 dB.');
  });

  test('fails if a rule does, and names the place', () => {
    const checks = [
      { rule: 'gap', violations: [{ message: 'A 0.05 mm gap at (3, 4).', atMm: [3, 4] as [number, number] }] },
    ];
    const page = reportOf({ ...asTuned(branchLine), checks });
    expect(bannerOf(page).className).toBe('verdict fail');
    expect(texts(page, 'li')).toContain('A 0.05 mm gap at (3, 4).');
  });
});

test.each(['ring', 'branch-line', 'conventional-ring', 'conventional-branch-line'])(
  'the report of %s repeats, and has no broken number',
  (name) => {
    const build = templateBuild(name);
    const report = buildReport(build);
    expect(report).not.toMatch(/NaN|Infinity|undefined|\[object/);
    expect(buildReport(build)).toBe(report);
    expect(parse(report).querySelectorAll('svg.schematic')).toHaveLength(name.endsWith('ring') ? 3 : 2);
  },
);

test('a name and a warning stay text', () => {
  const page = reportOf({ ...named(branchLine, AWKWARD_NAME), warnings: [AWKWARD_NAME] });
  expect(texts(page, 'h1, .verdict li')).toEqual([AWKWARD_NAME, AWKWARD_NAME]);
  expect(page.querySelector('script')).toBeNull();
});
