import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { scratch, stripsmith } from '../support/cli.js';

function build(args) {
  const folder = scratch();
  const { stdout } = stripsmith(['build', ...args, '--out', folder, '--json', '--formats', 'report']);
  const result = JSON.parse(stdout);
  const [widthMm, heightMm] = result.size.occupiedMm;
  const { parts } = JSON.parse(readFileSync(join(folder, 'board.json'), 'utf8'));
  return {
    ...result,
    parts: parts.length,
    areaMm2: widthMm * heightMm,
    report: readFileSync(join(folder, 'report.html'), 'utf8'),
  };
}

describe('a branch-line for 435 MHz on JLCPCB’s FR-4', () => {
  const JOB = 'branch-line --frequency 435MHz --substrate fr4 --fab jlcpcb'.split(' ');
  let built;
  beforeAll(() => (built = build(JOB)));

  test('is ready in at most 220 mm², is near square, and tuning only trims its lines', () => {
    expect(built.verdict).toBe('ready');
    expect(built.areaMm2).toBeLessThanOrEqual(220);
    expect(Math.max(...built.size.occupiedMm) / Math.min(...built.size.occupiedMm)).toBeLessThan(1.6);
    for (const { nominal, tuned } of built.sections.filter(({ section }) => section === 'series line'))
      expect(Math.abs(tuned.lengthMm / nominal.lengthMm - 1)).toBeLessThan(0.1);
  });

  test('comes first among boards that each beat it in something', () => {
    const [own, ...others] = built.alternatives;
    expect(own).toMatchObject({ basis: 'solved', flags: [], areaMm2: expect.closeTo(built.areaMm2, 0) });
    expect(others.length).toBeGreaterThanOrEqual(3);
    expect(others.some(({ lossDb }) => lossDb < 0.7 * own.lossDb)).toBe(true);
    expect(others.some(({ parts, topology }) => parts === 0 && topology === 'branch-line')).toBe(true);
    for (const { areaMm2, yieldPercent, basis } of others.filter((each) => each.areaMm2 < own.areaMm2))
      expect([areaMm2, basis, yieldPercent < 90]).toEqual([areaMm2, expect.any(String), true]);
  });

  test('has flags that draw the conventional board, and the one of least loss, at the sizes that it gives', () => {
    const estimated = built.alternatives.filter(({ basis }) => basis === 'estimated');
    const conventional = estimated.find(({ topology }) => topology === 'conventional-branch-line');
    const [quietest] = estimated.filter((each) => each !== conventional).sort((a, b) => a.lossDb - b.lossDb);
    for (const { flags, areaMm2, topology, parts } of [conventional, quietest]) {
      const again = build([...JOB, ...flags, '--no-tune', '--no-alternatives']);
      expect([again.topology, again.parts]).toEqual([topology, parts]);
      expect(again.areaMm2 / areaMm2).toBeCloseTo(1, 1);
    }
  });

  test('is plotted with them in the report, and drawn at one scale', () => {
    expect(built.report).toMatch(/Loss against area[^]*Yield against area[^]*--topology conventional-branch-line/);
    const widths = [...built.report.matchAll(/<span style="width: ([\d.]+)px">/g)].map(([, px]) => Number(px));
    const scales = built.alternatives.map(({ sizeMm }, index) => widths[index] / (sizeMm[0] + 2));
    for (const scale of scales) expect(scale).toBeCloseTo(scales[0], 1);
  });
});

test('a ring is compared with the racetrack that would be drawn', () => {
  const [ring, racetrack] = ['ring', 'conventional-ring'].map((name) => build([name, '--no-tune']));
  expect(ring.alternatives[1].areaMm2).toBeCloseTo(racetrack.areaMm2, 0);
  expect(ring.report).toContain(`(${racetrack.areaMm2.toFixed(0)} mm²). This one has`);
});

describe('where loads save no room', () => {
  const JOB = '--frequency 24.125GHz --substrate ro4350b --height 0.254mm --no-tune'.split(' ');

  test('a compact board passes the rules, and says that the conventional one is smaller', () => {
    expect(build(['branch-line', ...JOB]).warnings.join()).toMatch(
      /This compact board .* is smaller .*--topology conventional-branch-line/,
    );
  });

  test('its family gives the conventional board, and elsewhere the compact one', () => {
    expect(build(['branch-line', '--topology', 'quadrature', ...JOB]).topology).toBe('conventional-branch-line');
    expect(build(['branch-line', '--topology', 'quadrature', '--no-tune', '--no-alternatives']).topology).toBe(
      'branch-line',
    );
  });
});
