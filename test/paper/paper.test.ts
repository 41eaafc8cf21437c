import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { grow } from '../../src/base/geometry/boolean.js';
import { mapPoints } from '../../src/base/geometry/shapes.js';
import type { Point } from '../../src/base/geometry/types.js';
import { artworkOf } from '../../src/board/artwork.js';
import { templateDesign } from '../../src/design/resolve.js';
import { nominalBuild } from '../../src/optimise/nominal.js';
import { check, upperLimit } from '../../src/studies/paper/check.js';
import { paperCurves } from '../../src/studies/paper/curves.js';
import { figure5Cvt } from '../../src/studies/paper/designs.js';
import { physicalChecks } from '../../src/studies/paper/physical.js';
import type { PaperCheck } from '../../src/studies/paper/types.js';
import { scratch, stripsmith } from '../support/cli.js';

test('`paper` confirms over 80 numbers, and writes its page', () => {
  const folder = scratch();
  const { status, stdout } = stripsmith(['paper', '--json', '--out', folder]);
  const checks: PaperCheck[] = JSON.parse(stdout).checks;
  expect(checks.filter(({ ok }) => !ok)).toEqual([]);
  expect(status).toBe(0);
  expect(checks.map(({ untuned = false }) => untuned)).toEqual(checks.map(({ quantity }) => /as drawn/.test(quantity)));
  expect(stripsmith(['paper']).stdout).toMatch(/gap as drawn, untuned board +mm +0.1704/);
  expect(new Set(checks.map(({ source, quantity }) => source + quantity)).size).toBeGreaterThan(80);
  expect(checks.map(({ published }) => published)).toEqual(
    expect.arrayContaining([183, 190, 111, 0.7548, 0.1704, 9.04, 10.38]),
  );
  expect(readFileSync(join(folder, 'paper.html'), 'utf8')).toContain('Fig. 15(c)');
});

test('a tolerance follows from the printed digits', () => {
  expect(
    ['183', '0.43', '-0.333', '0.1009', '251.000'].map((printed) => check('', '', '', printed, 0).tolerance),
  ).toEqual([0.5, 0.005, 0.0005, 0.0001, 0.001]);
  expect([182.6, 182.4, NaN].map((computed) => check('', '', '', '183', computed).ok)).toEqual([true, false, false]);
  expect([8, 9.05, NaN].map((computed) => upperLimit('', '', '', '9.04', computed).ok)).toEqual([true, false, false]);
});

describe('the physical checks read the copper', () => {
  const [ring, branchLine] = ['ring', 'branch-line'].map((name) =>
    artworkOf(nominalBuild(templateDesign(name, { copper: '18um' })).board),
  );
  const failures = (a, b) => physicalChecks(a, b).flatMap(({ ok, published }) => (ok ? [] : [published]));

  test('copper 15 µm too fat fails', () => {
    const fat = (artwork) => ({ ...artwork, copper: grow(artwork.copper, 0.015, 'mitre') });
    expect(failures(fat(ring), branchLine)).toEqual([0.7548, 0.7548, 0.1704, 127]);
    expect(failures(ring, fat(branchLine))).toEqual(expect.arrayContaining([130]));
  });

  test('a branch-line a quarter too large fails', () => {
    const scale = ({ x, y }: Point): Point => ({ x: Math.round(x * 1.25), y: Math.round(y * 1.25) });
    const parts = branchLine.parts.map((part) => ({ ...part, pads: part.pads.map(scale) }));
    const large = { ...branchLine, copper: mapPoints(branchLine.copper, scale), parts };
    expect(failures(ring, large)).toEqual(expect.arrayContaining([9.04, 10.38]));
  });

  test('a closed gap, or a missing short, is named', () => {
    expect(() => physicalChecks({ ...ring, copper: grow(ring.copper, 0.1) }, branchLine)).toThrow(
      /does not show the gap/,
    );
    expect(() => physicalChecks({ ...ring, vias: [] }, branchLine)).toThrow(/shorted by 0 vias/);
  });
});

describe('the curves say what the paper’s text says of them', () => {
  const curves = paperCurves();
  const seriesOf = (figure: string) => curves.find((curve) => curve.figure === figure)!.series;
  const widths = (figure: string) => seriesOf(figure).map(({ y }) => y.filter((db) => db < -15).length);

  test('every figure is there, and finite', () => {
    expect([...new Set(curves.map(({ figure }) => Number(/\d+/.exec(figure))))]).toEqual([2, 3, 5, 8, 9, 10, 11, 15]);
    expect(curves.flatMap(({ series }) => series.flatMap(({ x, y }) => [...x, ...y])).every(Number.isFinite)).toBe(
      true,
    );
  });

  test('Fig. 3: za = 1.5 is the widest, 2.3 the narrowest, and 0.5 and 2 are alike', () => {
    const [half, widest, two, narrowest] = widths('Fig. 3');
    expect([widest > half, half === two, two > narrowest]).toEqual([true, true, true]);
  });

  test('Fig. 5: the effective length falls as Θb grows, and is never 90°', () => {
    const lengths = [90, ...[10, 15, 20, 25].map((deg) => figure5Cvt(deg).effectiveDeg)];
    expect(lengths.every((deg, index) => index === 0 || deg < lengths[index - 1])).toBe(true);
  });

  test('Fig. 9: the band grows with the coupling, and the phase is 270° at 1 GHz', () => {
    const [tight, , middle, , loose] = widths('Fig. 9(a)');
    expect([tight > middle, middle > loose]).toEqual([true, true]);
    for (const { x, y } of seriesOf('Fig. 9(b)')) {
      expect(y[x.indexOf(1)]).toBeCloseTo(-270, 6);
      expect(y.at(-1)).toBeLessThan(-270);
    }
  });

  test('Figs. 10 and 15(b): the SMT has a line’s band, and the SMΠ far more than a Π as short', () => {
    const [[smt, line], [smpi, shortPi]] = [widths('Fig. 10(a)'), widths('Fig. 15(b)')];
    expect(smt / line).toBeGreaterThan(0.95);
    expect(smpi / shortPi).toBeGreaterThan(1.5);
  });
});
