// Bands and yield from the command line, judged by the files that it wrote.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { dB, phaseDeg, wrapDeg } from '../../src/base/complex.js';
import { entry } from '../../src/circuit/s-parameters.js';
import { readTouchstone } from '../../src/circuit/touchstone/read.js';
import { scratch, stripsmith } from '../support/cli.js';

const FR4 = ['--substrate', 'fr4', '--fab', 'jlcpcb'];
const json = (args) => JSON.parse(stripsmith([...args, '--json']).stdout);

function build(args) {
  const folder = scratch();
  const result = json(['build', ...args, '--no-alternatives', '--out', folder, '--formats', 'report,touchstone']);
  const textOf = (path) => readFileSync(join(folder, path), 'utf8');
  return { ...result, folder, textOf, board: JSON.parse(textOf('board.json')) };
}

/** A quadrature hybrid's worst figures, worked out by hand from a sweep of its Gerber files. */
function worstOver({ folder }, fromHz, toHz) {
  const file = join(folder, 'band.s4p');
  stripsmith(['simulate', folder, '--from', `${fromHz}Hz`, '--to', `${toHz}Hz`, '--points', '27', '--out', file]);
  const s = readTouchstone(readFileSync(file, 'utf8'), 'band.s4p');
  // An input, and its through, coupled and isolated ports.
  const roles = [
    [0, 1, 2, 3],
    [1, 0, 3, 2],
    [2, 3, 0, 1],
    [3, 2, 1, 0],
  ];
  const waves = s.frequenciesHz.flatMap((_, k) => roles.map((ports) => ports.map((to) => entry(s, k, to, ports[0]))));
  const most = (of) => Math.max(...waves.map(of));
  return {
    matchDb: -most(([back]) => dB(back)),
    isolationDb: -most(([, , , leak]) => dB(leak)),
    imbalanceDb: most(([, a, b]) => Math.abs(dB(a) - dB(b))),
    phaseErrorDeg: most(([, a, b]) => Math.abs(wrapDeg(phaseDeg(a) - phaseDeg(b) - 90))),
    worstLossDb: most(([, a, b]) => -10 * Math.log10(10 ** (dB(a) / 10) + 10 ** (dB(b) / 10))),
  };
}

describe('a branch-line for 902–928 MHz on FR-4', () => {
  let built;
  beforeAll(() => (built = build(['branch-line', '--band', '902-928MHz', ...FR4])));

  test('is ready, and its figures are the worst over the band from every input', () => {
    expect(built).toMatchObject({ verdict: 'ready', frequencyHz: 915e6, board: { bandsHz: [[902e6, 928e6]] } });
    for (const [name, value] of Object.entries(worstOver(built, 902e6, 928e6)))
      expect([name, built.figures[name]]).toEqual([name, expect.closeTo(value, 1)]);
  });

  test('headlines the band at whose edges a limit is just reached', () => {
    const { fromHz, toHz } = built.usableBand;
    const { matchDb, isolationDb, imbalanceDb, phaseErrorDeg } = worstOver(built, fromHz, toHz);
    const shares = [10 ** (1 - matchDb / 20), 10 ** (1 - isolationDb / 20), imbalanceDb / 0.6, phaseErrorDeg / 4];
    expect(Math.max(...shares)).toBeCloseTo(1, 1);
    expect(built.textOf('report.html')).toMatch(/meets its spec over 902–928 MHz[^]*Yield[^]*Band within every limit/);
  });

  test('has the current on its copper in the report', () => {
    expect(built.textOf('report.html')).toMatch(/Current density[^]*from port 1 at 915 MHz[^]*fill="rgb[^]*A\/mm/);
  });

  test('states a yield of 90% or more, which `tolerance` repeats with other draws', () => {
    const { confidencePercent, bandsHz } = json(['tolerance', built.folder, '--seed', '7', '--trials', '2000']);
    expect(bandsHz).toEqual([[902e6, 928e6]]);
    expect(built.yieldPercent).toBeGreaterThanOrEqual(Math.max(90, confidencePercent[0]));
    expect(built.yieldPercent).toBeLessThanOrEqual(confidencePercent[1]);
    expect(built.alternatives[0]).toMatchObject({ yieldPercent: built.yieldPercent, parts: built.board.parts.length });
  });

  test('loses a fifth less when loss is the aim, and is the least lossy of those tuned that have the yield', () => {
    const { figures, alternatives } = build(['branch-line', '--band', '902-928MHz', '--optimize', 'loss', ...FR4]);
    const rivals = alternatives.filter(({ yieldPercent, basis }) => basis === 'solved' && yieldPercent >= 90);
    expect(figures.worstLossDb).toBe(Math.min(...rivals.map(({ lossDb }) => lossDb)));
    expect(figures.worstLossDb).toBeLessThan(0.8 * built.figures.worstLossDb);
  });

  test('yields more when yield is the aim', () => {
    const { yieldPercent } = build(['branch-line', '--band', '902-928MHz', '--optimize', 'yield', ...FR4]);
    expect(yieldPercent).toBeGreaterThanOrEqual(Math.max(99.5, built.yieldPercent));
  });

  test('is judged over another band, or by other limits, by `simulate` and `compare`', () => {
    const measured = join(built.folder, built.board.files.touchstoneWithJacks);
    for (const command of [
      ['simulate', built.folder],
      ['compare', built.folder, measured],
    ]) {
      expect(json([...command, '--band', '800-810MHz', '--band', '902-928MHz']).meetsSpec).toBe(false);
      expect(
        json([...command, '--band', '800-810MHz', '--match=5', '--isolation=5', '--imbalance=3', '--phase=20'])
          .meetsSpec,
      ).toBe(true);
    }
    expect(json(['simulate', built.folder, '--loss', '0.05']).meetsSpec).toBe(false);
    expect(json(['simulate', built.folder, '--band', '2400-2500MHz']).error).toMatch(
      /over 50% from this board’s 915 MHz/,
    );
  });
});

describe('a board whose band leaves its tolerances no room', () => {
  const JOB = ['conventional-branch-line', '--band', '875-955MHz', '--sections', '1', ...FR4];
  let built;
  beforeAll(() => (built = build(JOB)));

  test('is marginal, with the cause, the rival that was tuned, and limits that it does reach', () => {
    expect(built).toMatchObject({ verdict: 'marginal', meetsSpec: true });
    expect(built.yieldPercent).toBeLessThan(90);
    const [reason] = built.reasons;
    expect(reason).toMatch(
      /^Its yield is [\d.]+%, under 90%. The main cause is the .*A branch-line of .* was tuned too/,
    );
    expect(built.textOf('report.html')).toMatch(/verdict caution"><strong>Marginal[^]*Its yield is/);
    expect(built.alternatives.map(({ topology }) => topology)).toContain('branch-line');

    const [, flags, percent] = /Held to (.*), this board yields ([\d.]+)%/.exec(reason);
    const again = json(['tolerance', built.folder, '--trials', '2000', ...flags.split(' ')]);
    expect(again.yieldPercent).toBeGreaterThanOrEqual(90);
    expect(Math.abs(again.yieldPercent - percent)).toBeLessThan(1);
  });

  test('is refused if the yield is stated', () => {
    const folder = join(scratch(), 'out');
    const { status, stderr } = stripsmith(['build', ...JOB, '--yield', '95%', '--out', folder, '--no-alternatives']);
    expect([status, existsSync(folder)]).toEqual([1, false]);
    expect(stderr).toMatch(/yield is [\d.]+%, which misses 95%.*main cause/);
  });
});
