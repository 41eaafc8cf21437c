import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { ribbon, union } from '../../src/base/geometry/boolean.js';
import { indexEdges } from '../../src/base/geometry/edges.js';
import { findNarrows, findTips } from '../../src/base/geometry/narrows.js';
import { areaMm2 } from '../../src/base/geometry/shapes.js';
import { pointAt, toNm } from '../../src/base/geometry/types.js';
import { sweep } from '../../src/circuit/network.js';
import { resolveDesign } from '../../src/design/resolve.js';
import { solveField } from '../../src/field/solve.js';
import { drawArm } from '../../src/layout/draw/arm.js';
import { drawFeed } from '../../src/layout/draw/feed.js';
import { block } from '../../src/layout/draw/sketch.js';
import { leastRoom, placeArm, STRAIGHT } from '../../src/layout/place/arm.js';
import { diagonalApproach, feedsFrom } from '../../src/layout/place/feed.js';
import { armOptions } from '../../src/layout/plan/arm-options.js';
import { mutualMm } from '../../src/microstrip/mutual.js';
import { analyseLine } from '../../src/microstrip/single.js';

const design = resolveDesign({ topology: 'ring', frequency: '200MHz', substrate: 'fr4', fab: 'jlcpcb' });
const between = (min, max) => fc.double({ min, max, noNaN: true });

/** The series impedance of a symmetric two-port, from its odd mode. */
function seriesOhms({ re, im }) {
  const [a, b] = [re[0] - re[1], im[0] - im[1]];
  const size = (1 - a) ** 2 + b * b;
  return { re: (100 * (1 - a * a - b * b)) / size, im: (200 * b) / size };
}

test('the mutual inductance of two filaments is Neumann’s integral, less that with the image', () => {
  const filament = fc.record({ from: between(-4, 4), to: between(-4, 4), at: between(0.4, 3) });
  fc.assert(
    fc.property(filament, filament, between(0.3, 2), (a, { from, to, at }, heightMm) => {
      const steps = Array.from({ length: 60 }, (_, index) => (index + 0.5) / 60);
      let integral = 0;
      for (const s of steps) {
        for (const t of steps) {
          const direct = Math.hypot(a.from + s * (a.to - a.from) - from - t * (to - from), a.at + at);
          integral += (1 / direct - 1 / Math.hypot(direct, 2 * heightMm)) / steps.length ** 2;
        }
      }
      expect(mutualMm(a, { from, to, at: -at }, heightMm)).toBeCloseTo(
        (integral * (a.to - a.from) * (to - from)) / 2,
        2,
      );
    }),
    { seed: 1, numRuns: 25 },
  );
});

test.each([1, -1])('two coupled inductors in series have L1 + L2 + 2M, with M of sign %i', (sign) => {
  const [first, second, mutual, hz] = [10e-9, 20e-9, sign * 0.4e-9, 3e8];
  const elements = [
    { kind: 'inductor', nodes: ['a', 'm'], henries: first },
    { kind: 'inductor', nodes: ['m', 'b'], henries: second },
    { kind: 'mutual', nodes: ['a', 'm', 'm', 'b'], henries: mutual, selfHenries: [first, second] },
  ];
  const henries = seriesOhms(sweep({ elements, ports: ['a', 'b'], referenceOhms: 50 }, [hz])).im / (2 * Math.PI * hz);
  expect((henries - first - second) / (2 * mutual)).toBeCloseTo(1, 1);
});

test('a short line in a layout has all of its copper’s resistance in series', () => {
  const stackup = { er: 2.2, tanD: 0, heightMm: 0.8, copperMm: 0.035 };
  const { ohms, lossDbPerM } = analyseLine(stackup, 0.15, 1e8);
  const line = { kind: 'microstrip', nodes: ['a', 'b'], stackup, widthMm: 0.15, lengthMm: 20, delayShare: 0.7 };
  // α = R / 2Z₀.
  const resistance = 2 * ohms * ((lossDbPerM * Math.LN10) / 20) * 0.02;
  expect(
    seriesOhms(sweep({ elements: [line], ports: ['a', 'b'], referenceOhms: 50 }, [1e8])).re / resistance,
  ).toBeCloseTo(1, 2);
});

test('a folded line is drawn long enough to have the inductance of the straight one, in the field solver', async () => {
  const series = { widthMm: 0.13, lengthMm: 30 };
  const shape = { circuit: 'line', cells: 1, series, loads: {}, twin: false };
  const request = { shapes: [shape], isShapePinned: false, mayGrow: true, choices: { folds: 3 } };
  const [{ size, placed }] = armOptions(design, request, 0, leastRoom(design), { most: Infinity });
  const reactanceOf = async (lines, spanMm) => {
    const ends = [-1, 1].map((side) => [
      pointAt((side * spanMm) / 2 - side * 0.01, 0),
      pointAt(side * (spanMm / 2 + 6), 0),
    ]);
    const ports = ends.map(([, at], index) => ({ number: index + 1, at, widthMm: 0.13, inward: index ? '-x' : '+x' }));
    const copper = union([...lines, ...ends.flatMap((path) => ribbon(path, 0.13))]);
    const model = await solveField({ ...design, copper, ports, vias: [], parts: [] });
    return seriesOhms(model.response([1e8])).im;
  };
  const folded = await reactanceOf(drawArm(design, placed, 0).lines, placed.spanMm);
  const straight = await reactanceOf(ribbon([pointAt(-15, 0), pointAt(15, 0)], 0.13), 30);
  expect(size.series.lengthMm).toBeGreaterThan(1.25 * series.lengthMm);
  expect(Math.abs(folded / straight - 1)).toBeLessThan(0.06);
});

describe('a folded pair', () => {
  test.each([1, 2, 3])('with %i hairpins has two strips of the same length, and its gap all along', (pairFolds) => {
    const [series, gapMm] = [{ widthMm: 0.2, lengthMm: 70 }, 0.15];
    const size = {
      circuit: 'scpi',
      cells: 1,
      series,
      gapMm,
      pairFolds,
      lead: { widthMm: 0.3, lengthMm: 3 },
      loads: {},
      twin: false,
    };
    const placed = placeArm(design, size, STRAIGHT, 0.1, leastRoom(design));
    const pair = placed.pieces.filter(({ kind }) => kind === 'pair');
    const strips = drawArm(design, { ...placed, pieces: pair }, 0).lines;
    expect(placed.crowdingMm).toBe(0);
    expect(placed.spanMm).toBeLessThan(45);
    expect(strips.map((strip) => areaMm2([strip]) / series.widthMm)).toEqual(Array(2).fill(expect.closeTo(70, 0)));
    expect(findNarrows(indexEdges(strips), 'outside', 0.01, 1).leastMm).toBeCloseTo(gapMm, 3);
  });
});

test('a diagonal feed leaves no acute notch, however wide the arms that it meets', () => {
  fc.assert(
    fc.property(
      between(0.1, 3),
      between(0.1, 3),
      between(0.2, 3),
      fc.boolean(),
      (alongMm, acrossMm, feedWidthMm, hasLoad) => {
        const site = { ...design, feedWidthMm };
        const junction = { alongMm, widestAlongMm: alongMm, acrossMm, overhangsMm: hasLoad ? [0.4] : [] };
        const [feed] = feedsFrom(site, [diagonalApproach(site, junction, 7, 0)], 5, 0);
        const arms = [
          block({ u0: -5, u1: acrossMm / 2, v0: -alongMm / 2, v1: alongMm / 2 }),
          block({ u0: -acrossMm / 2, u1: acrossMm / 2, v0: -5, v1: 0 }),
        ];
        const copper = union([...arms, ...drawFeed(feed, toNm(feed.portMm[0]))]);
        expect(copper).toHaveLength(1);
        expect(findTips(indexEdges(copper), 'outside', 0.05)).toEqual([]);
      },
    ),
    { seed: 2, numRuns: 200 },
  );
});
