import { describe, expect, test } from '@jest/globals';
import { bandwidthPercent } from '../../src/circuit/spec.js';
import { analysePair } from '../../src/microstrip/coupled.js';
import { analyseLine } from '../../src/microstrip/single.js';
import { stripsmith } from '../support/cli.js';
import { build, expectWithin, simulated } from './tuned.js';

/** Terman's flat strip, 0.8 mm wide, less Grover's mutual inductance with its image. It is good to 5% when so short. */
function strapNh([[x0, y0], [x1, y1]], { heightMm }) {
  const [l, w, d] = [Math.hypot(x1 - x0, y1 - y0), 0.8, 2 * heightMm];
  const self = 0.2 * l * (Math.log((2 * l) / w) + 0.5 + (0.2235 * w) / l);
  return self - 0.2 * (l * Math.asinh(l / d) - Math.hypot(l, d) + d);
}

/** The electrical length of a line as drawn, or the mean of a pair's two modes. */
function degreesOf({ widthMm, lengthMm, gapMm }, { substrate, frequencyHz }) {
  const degreesIn = (erEff) => (360 * lengthMm * frequencyHz * Math.sqrt(erEff)) / 299_792_458e3;
  if (gapMm === undefined) return degreesIn(analyseLine(substrate, widthMm, frequencyHz).erEff);
  const { evenErEff, oddErEff } = analysePair(substrate, widthMm, gapMm, frequencyHz);
  return (degreesIn(evenErEff) + degreesIn(oddErEff)) / 2;
}

/** The table that is measured in the written Gerber file has the ohms and degrees of the tuned millimetres. */
function expectPaperTable({ folder, board, result }) {
  const { rows } = JSON.parse(stripsmith(['paper', folder, '--json']).stdout);
  const lines = result.sections.filter(({ section }) => /^(series line|coupled pair|lead)$/.test(section));
  expect(lines.length).toBeGreaterThanOrEqual(4);
  for (const { arms, section, ohms, deg, tuned } of lines) {
    const [drawnOhms, drawnDeg] = ['impedance', 'length'].map(
      (what) =>
        rows.find(({ quantity }) =>
          new RegExp(`${arms.replace(', ', ' and ')}: ${section.replace('coupled ', '')} .*${what}`).test(quantity),
        ).drawn,
    );
    expect(deg).toBeCloseTo(degreesOf(tuned, board), 1);
    expect([drawnOhms, drawnDeg]).toEqual([expect.closeTo(ohms, 2), expect.closeTo(deg, 1)]);
  }
}

describe('the templates', () => {
  test('branch-line is tuned within the paper’s size, with capacitors that are sold', () => {
    const first = build(['branch-line']);
    expectWithin(simulated(first), 25, 0.3, 2);
    const { size, parts, tuned } = first.board;
    expect([tuned, first.result.verdict]).toEqual([true, 'ready']);
    expect(first.board).toMatchObject({ spec: { matchDb: 22, isolationDb: 22 }, substrate: { copperMm: 0.035 } });
    expect(first.result.aim.map(({ limit }) => limit)).toEqual([25, 25, 0.3, 2]);
    expectPaperTable(first);
    expect(size.armsMm[0]).toBeLessThanOrEqual(9.04);
    expect(size.armsMm[1]).toBeLessThanOrEqual(10.38);
    expect(parts).toHaveLength(8);
    for (const { partNumber, farads, henries, padsMm } of parts) {
      // The board that met the spec above has the 0.49 nH of the series' small values in each part, of which the strap is most.
      expect(Math.abs((henries * 1e9 + strapNh(padsMm, first.board.substrate)) / 0.49 - 1)).toBeLessThan(0.05);
      expect(partNumber).toMatch(/^(GRM1885C1H(2R[07]B|3R0C|3R3B)|GCM1885C2A2R2B)/);
      expect(partNumber).toMatch(new RegExp(`^.{10}${(farads * 1e12).toFixed(1).replace('.', 'R')}[WBC]`));
    }
  });

  test('ring is ready within 40 × 40 mm, keeps its band and clears the fab’s gap by the etch, and its feeds stay alike', () => {
    const ring = build(['ring']);
    const figures = simulated(ring);
    expectWithin(figures, 25, 0.3, 2);
    // The paper's ideal circuit has 43%, and the conventional ring 40%.
    expect(figures.bands.match.percent).toBeGreaterThanOrEqual(42);
    expect(ring.result.verdict).toBe('ready');
    expect(ring.result.sections.find(({ section }) => section === 'coupled pair').tuned.gapMm).toBeGreaterThan(
      0.127 + 0.025,
    );
    expect(Math.max(...ring.board.size.occupiedMm)).toBeLessThanOrEqual(40);
    expect(ring.result.sections.map(({ section }) => section)).not.toContain('extra feed');
    expectPaperTable(ring);
  });

  test.each([
    ['ring', 2],
    ['branch-line', 8],
  ])('the order that is suggested for %s is ready, and is still the paper’s circuit', (name, parts) => {
    const { flags } = build([name, '--no-tune'], '').result.order.nearest;
    const sold = build([name, ...flags]);
    expect(sold.result).toMatchObject({ verdict: 'ready', order: { standing: 'sold' } });
    expect(sold.board.parts).toHaveLength(parts);
    expectPaperTable(sold);
  });

  test('branch-line-mini is ready in less than the paper’s 93.8 mm², all included', () => {
    const mini = build(['branch-line-mini']);
    expect(mini.result.verdict).toBe('ready');
    expectWithin(simulated(mini), 22, 0.4, 3);
    expect(mini.board.size.occupiedMm[0] * mini.board.size.occupiedMm[1]).toBeLessThan(93.8);
  });

  test('ring-mini is ready in at most 240 mm²', () => {
    const built = build(['ring-mini']);
    expectWithin(simulated(built), 22, 0.4, 3);
    expect(built.result.verdict).toBe('ready');
    expect(built.result.alternatives[0].areaMm2).toBeLessThanOrEqual(240);
  });

  test('ring-mini is laid out in at most 240 mm²', () => {
    const [widthMm, heightMm] = build(['ring-mini', '--no-tune'], '').board.size.occupiedMm;
    expect(widthMm * heightMm).toBeLessThanOrEqual(240);
  });

  test.each([
    ['gnss-quadrature', 900, [20, 0.6, 4]],
    ['wilkinson', 100, [20, 0.6, 4]],
    ['wilkinson-wideband', 300, [20, 0.6, 4]],
  ])('%s is ready in at most %i mm², and holds the default limits wherever its spec does', (name, mostMm2, limits) => {
    const built = build([name]);
    expectWithin(simulated(built), ...limits);
    expect(built.result.verdict).toBe('ready');
    expect(built.board.size.occupiedMm[0] * built.board.size.occupiedMm[1]).toBeLessThanOrEqual(mostMm2);
  });

  test('ring-wideband has over 50% of bandwidth in at most 183° of line', () => {
    const wide = build(['ring-wideband']);
    const figures = simulated(wide);
    expectWithin(figures, 22, 0.4, 3);
    expect(bandwidthPercent(figures)).toBeGreaterThan(50);
    // A row gives one cell's line or one of two leads, and stands for each arm that it names.
    const perArm = { 'series line': 3, 'coupled pair': 1, lead: 2 };
    const lines = wide.result.sections
      .filter(({ section }) => Object.hasOwn(perArm, section))
      .flatMap(({ arms, section, tuned }) => Array(arms.split(',').length * perArm[section]).fill(tuned));
    expect(lines).toHaveLength(9 + 1 + 2);
    expect(lines.reduce((sum, line) => sum + degreesOf(line, wide.board), 0)).toBeLessThanOrEqual(183);
  });
});
