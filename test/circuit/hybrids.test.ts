import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { dB, phaseDeg, wrapDeg } from '../../src/base/complex.js';
import type { Figures } from '../../src/circuit/figures.js';
import { idealNetwork } from '../../src/circuit/ideal.js';
import { sweep } from '../../src/circuit/network.js';
import { entry, linearSweep } from '../../src/circuit/s-parameters.js';
import { bandwidthPercent, checkSpec } from '../../src/circuit/spec.js';
import { TOPOLOGIES } from '../../src/design/types.js';
import { conventionalHybrid } from '../../src/devices/hybrids.js';
import { figuresOfMerit } from '../../src/released.js';
import { paperBranchLine, paperRing } from '../../src/studies/paper/designs.js';
import type { Hybrid } from '../../src/synthesis/types.js';
import { between, losslessError, SEEDED } from './support.js';

const HYBRIDS = { ring: paperRing(), 'branch-line': paperBranchLine() };
const WIDE = linearSweep(0.5e9, 1.5e9, 1001);
const swept = (hybrid: Hybrid, frequenciesHz: number[], designHz = 1e9) =>
  sweep(idealNetwork(hybrid, designHz), frequenciesHz);
const target = ({ topology }: Hybrid) => ({ topology, frequencyHz: 1e9, splitDb: 0 });

test.each([
  [
    'ring',
    0.8,
    [
      [-15.81, -5.6],
      [-3.13, -66.3],
      [-18.32, -179.1],
      [-3.26, -47.6],
    ],
  ],
  ['ring', 1, [null, [-3.01, -90], null, [-3.01, -90]]],
  [
    'ring',
    1.2,
    [
      [-16.02, 10.5],
      [-2.92, -115.8],
      [-19.01, -159.5],
      [-3.45, -132.2],
    ],
  ],
  [
    'branch-line',
    0.8,
    [
      [-7.67, 123],
      [-5.84, -53.1],
      [-3.32, -131.9],
      [-9.89, -116.4],
    ],
  ],
  ['branch-line', 1, [null, [-3.01, -90], [-3.01, 180], null]],
  [
    'branch-line',
    1.2,
    [
      [-8.77, -120.8],
      [-4.82, -128.3],
      [-3.63, 133.1],
      [-9.82, -59.4],
    ],
  ],
] as const)('the ideal %s at %d GHz agrees with an independent calculation', (name, gigahertz, column) => {
  const s = swept(HYBRIDS[name], [gigahertz * 1e9]);
  column.forEach((expected, row) => {
    const value = entry(s, 0, row, 0);
    if (!expected) return expect(dB(value)).toBeLessThan(-200);
    expect(dB(value)).toBeCloseTo(expected[0], 2);
    expect(wrapDeg(phaseDeg(value) - expected[1])).toBeCloseTo(0, 1);
  });
});

test('every hybrid stays lossless through 0 Hz and its harmonics', () => {
  for (const hybrid of [
    ...Object.values(HYBRIDS),
    conventionalHybrid('ring', 50, 0),
    conventionalHybrid('branch-line', 50, 0),
  ]) {
    const s = swept(hybrid, linearSweep(0, 4e9, 25));
    expect(Math.max(...s.frequenciesHz.map((_, k) => losslessError(s, k)))).toBeLessThan(1e-9);
  }
});

test('the arms for any impedance and split make a perfect hybrid, judged from one point', () => {
  const property = fc.property(
    fc.constantFrom(...TOPOLOGIES.filter((name) => !name.endsWith('wilkinson'))),
    between(25, 100),
    between(-6, 6),
    (topology, ohms, splitDb) => {
      const figures = figuresOfMerit(swept(conventionalHybrid(topology, ohms, splitDb), [1e9]), {
        topology,
        frequencyHz: 1e9,
        splitDb,
      });
      expect(Math.min(figures.matchDb, figures.isolationDb)).toBeGreaterThan(200);
      expect(figures.splitDb).toBeCloseTo(splitDb, 9);
      expect(Math.max(figures.imbalanceDb, figures.phaseErrorDeg, Math.abs(figures.lossDb))).toBeLessThan(1e-9);
      expect(figures).toMatchObject({ centreHz: 1e9, bands: { match: { percent: 0, clipped: true } } });
    },
  );
  fc.assert(property, SEEDED);
});

describe('figures of merit', () => {
  test.each([
    ['ring', 0.786e9, 1.216e9],
    ['branch-line', 0.916e9, 1.09e9],
  ] as const)(
    'the %s’s match band holds the same points of a 2 MHz grid as an independent calculation',
    (name, fromHz, toHz) => {
      const band = figuresOfMerit(swept(HYBRIDS[name], WIDE), target(HYBRIDS[name])).bands.match!;
      expect([Math.ceil(band.fromHz / 2e6) * 2e6, Math.floor(band.toHz / 2e6) * 2e6, band.clipped]).toEqual([
        fromHz,
        toHz,
        false,
      ]);
    },
  );

  test('each band ends at its limit', () => {
    const hybrid = HYBRIDS['branch-line'];
    const { match, isolation, split, phase } = figuresOfMerit(swept(hybrid, WIDE), target(hybrid)).bands;
    const at = (frequencyHz: number) =>
      figuresOfMerit(swept(hybrid, [frequencyHz]), { ...target(hybrid), frequencyHz });
    for (const end of ['fromHz', 'toHz'] as const) {
      expect(at(match![end]).matchDb).toBeCloseTo(15, 3);
      expect(at(isolation![end]).isolationDb).toBeCloseTo(15, 3);
      expect(at(split![end]).imbalanceDb).toBeCloseTo(1, 3);
      expect(at(phase![end]).phaseErrorDeg).toBeCloseTo(5, 3);
    }
  });

  test('the centre is found between points, and not at a harmonic', () => {
    const hybrid = conventionalHybrid('branch-line', 50, 0);
    const { centreHz, bands } = figuresOfMerit(
      swept(hybrid, linearSweep(0.5e9, 3.702e9, 321), 1.234e9),
      target(hybrid),
    );
    expect(Math.abs(centreHz - 1.234e9)).toBeLessThan(2e5);
    expect(bands.match).toBeUndefined();
  });

  test('a fault away from port 1 counts', () => {
    const s = swept(HYBRIDS.ring, [1e9]);
    const set = (row: number, column: number, re: number, im: number) =>
      ([s.re[4 * row + column], s.im[4 * row + column]] = [re, im]);
    set(3, 3, 0.1, 0);
    set(3, 1, 0, 0.01);
    set(1, 2, 0.5, -0.5);
    const figures = figuresOfMerit(s, target(HYBRIDS.ring));
    expect([figures.matchDb, figures.isolationDb, figures.phaseErrorDeg]).toEqual(
      [20, 40, 45].map((value) => expect.closeTo(value, 9)),
    );
  });

  test('a sweep that leaves out the design frequency is refused', () => {
    expect(() => figuresOfMerit(swept(HYBRIDS.ring, [2e9, 3e9]), target(HYBRIDS.ring))).toThrow(
      /2000 to 3000 MHz and leaves out 1000 MHz/,
    );
  });
});

test('a spec gives each shortfall, and its bandwidth is the overlap of two bands', () => {
  const band = (fromHz: number, toHz: number) => ({ fromHz, toHz, percent: (toHz - fromHz) / 1e7, clipped: false });
  const bands = { match: band(0.8e9, 1.1e9), isolation: band(0.9e9, 1.4e9) };
  const figures: Figures = {
    centreHz: 1e9,
    matchDb: 23,
    isolationDb: 30,
    splitDb: 0.5,
    imbalanceDb: 0.5,
    phaseErrorDeg: 1,
    lossDb: 0,
    bands,
  };
  const spec = { matchDb: 25, isolationDb: 25, imbalanceDb: 0.25, phaseDeg: 2 };
  expect(checkSpec(figures, spec).map(({ shortfall }) => shortfall)).toEqual([2, 0, 0.25, 0]);
  expect(checkSpec(figures, { ...spec, bandwidthPercent: 50 })[4]).toMatchObject({ value: 20, shortfall: 30 });
  expect(bandwidthPercent({ bands: { match: bands.match } })).toBe(0);
});
