import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { sizeMmOf } from '../../src/base/geometry/boxes.js';
import { artworkOf } from '../../src/board/artwork.js';
import { templateDesign } from '../../src/design/resolve.js';
import { choose, searchFor } from '../../src/optimise/choose.js';
import { nominalBuild } from '../../src/optimise/nominal.js';
import { nextStep } from '../../src/optimise/tune/trial.js';
import { measureBranchLine, measureRing } from '../../src/paper/measure.js';
import { buildReport } from '../../src/report/build-report.js';
import { templateBuild } from '../report/builds.js';
import { ROOT, scratch, stripsmith } from '../support/cli.js';

const STORED = join(ROOT, 'test/fixtures/format-1/ring');

const rowsOf = (folder) => JSON.parse(stripsmith(['paper', join(folder, 'board.json'), '--json']).stdout).rows;
const rowOf = (rows, pattern) => rows.find(({ quantity }) => pattern.test(quantity));

function written(...args) {
  const folder = scratch();
  expect(
    stripsmith(['build', ...args, '--no-tune', '--no-alternatives', '--formats', 'report', '--out', folder]).status,
  ).toBe(0);
  return folder;
}

describe('a stored ring', () => {
  const rows = rowsOf(STORED);

  test('has the pair that its Gerber file’s own coordinates give', () => {
    const points = [...readFileSync(join(STORED, 'gerber/ring-F_Cu.gtl'), 'utf8').matchAll(/X(\d+)Y(\d+)D0[12]/g)];
    // The pair's four edges are the lowest level ones that cross the middle of the 41 mm board.
    const ys = points
      .slice(1)
      .filter(
        ([command, x, y], at) =>
          command.endsWith('1') && y === points[at][2] && (x - 20.5e6) * (points[at][1] - 20.5e6) < 0,
      )
      .map(([, , y]) => y / 1e6)
      .sort((a, b) => a - b);
    const [low, gapLow, gapHigh, high] = ys;
    expect(rowOf(rows, /width w/).drawn).toBeCloseTo((high - gapHigh + gapLow - low) / 2, 4);
    expect(rowOf(rows, /gap s/).drawn).toBeCloseTo(gapHigh - gapLow, 4);
  });

  test.each([
    [/width w/, 0.7548, 0.76, 0.57, 2],
    [/Z0e/, 125.39, 125.4, 145.7, 1],
    [/Z0o/, 55.73, 55.7, 60, 0],
    [/ΘsC/, 20, 20, 16.9, 1],
    [/capacitor/, 5, 5, 3.9, 6],
  ])('has %s beside the paper’s, with the reason', (pattern, published, nominal, drawn, digits) => {
    expect(rowOf(rows, pattern)).toMatchObject({
      published,
      nominal: expect.closeTo(nominal, digits),
      drawn: expect.closeTo(drawn, digits),
      why: expect.stringMatching(/Tuning changed it\. \w/),
    });
  });
});

describe.each([
  ['ring', [0.7548, 0.1704, 125.39, 55.73, -8.3, 20, 120, 5, 127, 16.97, 1.95, 18, 2.2, 183]],
  ['branch-line', [130, 14.24, 21.4, 120, 5, 3, 2.2, 24.2, 31.4, 111, 9.04, 10.38]],
])('the untuned %s', (name, published) => {
  const folder = written(name);
  const rows = rowsOf(folder);

  test('has every published value, and departs only from those that it says why', () => {
    expect(rows.map((row) => row.published)).toEqual(expect.arrayContaining(published));
    for (const { quantity, published, nominal, drawn, why } of rows) {
      const isOwn = /width w|gap s|patch|size/.test(quantity);
      expect([quantity, drawn, Math.abs(drawn / published - 1) > 0.005, /agrees/.test(why)]).toEqual([
        quantity,
        nominal,
        isOwn,
        !isOwn,
      ]);
    }
  });

  test('has the same rows in its report, and on a page of their own', () => {
    expect(templateBuild(name).paper.rows).toEqual(rows);
    expect(stripsmith(['paper', folder, '--out', join(folder, 'paper')]).status).toBe(0);
    for (const page of ['report.html', 'paper/paper.html']) {
      const html = readFileSync(join(folder, page), 'utf8');
      expect(rows.filter(({ quantity, why }) => !html.includes(quantity) || !html.includes(why))).toEqual([]);
    }
  });
});

test('what is drawn comes from the files, and not from what the build recorded', () => {
  const [folder, other] = [written('ring'), written('ring', '--pair', 'coupling=-8.6dB')];
  cpSync(join(other, 'gerber'), join(folder, 'gerber'), { recursive: true });
  const { paperNominal } = JSON.parse(readFileSync(join(folder, 'board.json'), 'utf8'));
  const description = JSON.parse(readFileSync(join(other, 'board.json'), 'utf8'));
  writeFileSync(join(folder, 'board.json'), JSON.stringify({ ...description, paperNominal }));
  expect(rowOf(rowsOf(folder), /coupling/)).toMatchObject({
    nominal: expect.closeTo(-8.3, 2),
    drawn: expect.closeTo(-8.6, 2),
  });
  expect(rowOf(rowsOf(other), /coupling/).why).toMatch(/starts from another value/);
});

test.each([
  [['ring-wideband'], /three pairs of stubs/],
  [['branch-line-mini'], /4 capacitors, and the paper’s has 8/],
  [['conventional-ring'], /topology is conventional-ring/],
  [['branch-line', '--frequency', '915MHz'], /915 MHz/],
  [['branch-line', '--substrate', 'fr4', '--arms', 'circuit=smt,cells=2,lead=0deg,load=capacitor'], /modified Ts/],
])('%j is refused as another circuit, and its report has no such table', (args, cause) => {
  const folder = written(...args);
  expect(stripsmith(['paper', folder])).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(cause) });
  expect(readFileSync(join(folder, 'report.html'), 'utf8')).not.toContain('Against the paper');
});

test.each([
  { terminate: 'isolated' },
  { terminate: 1 },
  { connectors: 'none' },
  { capacitors: '0402' },
  { mountingHoles: true },
])('both circuits are measured with %j', (change) => {
  for (const [name, totalDeg] of [
    ['ring', 183],
    ['branch-line', 111],
  ]) {
    const build = nominalBuild(templateDesign(name, change));
    expect(rowOf(build.paper.rows, /total length/).drawn).toBeCloseTo(totalDeg, 0);
    expect(buildReport(build)).toContain('Against the paper');
  }
});

describe('wherever tuning takes it, the copper measures as its floor plan was drawn', () => {
  /** Chords shorten a bend by 0.4%, and a taper hides some of one. */
  const near = ({ widthMm, lengthMm }) => ({
    widthMm: expect.closeTo(widthMm, 3),
    lengthMm: expect.closeTo(lengthMm, 1),
  });

  function forAnyTuning(name, check) {
    const problem = choose(searchFor(templateDesign(name))).problem();
    const strides = problem.knobs.map(({ least, most, stock }) =>
      stock ? fc.constant(0) : fc.integer({ min: -150, max: 150 }).map((n) => Math.min(most, Math.max(least, n / 100))),
    );
    const origin = strides.map(() => 0);
    fc.assert(
      fc.property(fc.tuple(...strides), (proposed) => {
        const step = nextStep(problem, origin, proposed);
        fc.pre(step !== undefined);
        check(artworkOf(step.board), step.layout, step.board);
      }),
      { seed: 21, numRuns: 30 },
    );
  }

  test('the ring', () =>
    forAnyTuning('ring', (artwork, { dimensions: { through, cross, back }, skew }) => {
      const { arms, pair } = measureRing(artwork);
      const smt = ({ series, loads: { inner } }) => ({
        series: near(series),
        stalk: near(inner.stalk),
        patch: near(inner.patch),
      });
      expect(arms.slice(0, 2)).toEqual([smt(cross), smt(through)]);
      expect(pair).toMatchObject({
        series: near(back.series),
        gapMm: expect.closeTo(back.gapMm, 4),
        leads: [-1, 1].map((side) => near({ ...back.lead, lengthMm: back.lead.lengthMm + side * skew.pairMm })),
        loads: [back.loads.end, back.loads.inner].map(({ stalk }) => ({ stalk: near(stalk) })),
      });
    }));

  test('the branch-line', () =>
    forAnyTuning('branch-line', (artwork, { dimensions: { through, cross } }, board) => {
      const pi = ({ series, lead, loads: { end } }) => ({
        series: near(series),
        leads: Array(2).fill(near(lead)),
        loads: Array(2).fill({ farads: end.value.farads, stalk: near(end.stalk) }),
      });
      expect(measureBranchLine(artwork)).toEqual({
        arms: [through, cross, through, cross].map(pi),
        sizeMm: sizeMmOf(board.arms).map((mm) => expect.closeTo(mm, 3)),
      });
    }));
});
