import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { scratch, stripsmith } from '../support/cli.js';
import { build, expectWithin, simulated } from './tuned.js';

test.each([
  [
    'branch-line --frequency 2.4GHz --substrate ro4350b --split 3 --z0 75 --no-soldered-parts --arms circuit=smt,cells=2',
    3,
  ],
  ['conventional-ring --frequency 2.4GHz --substrate fr4 --split -2', -2],
])('%s meets the default spec', (command, splitDb) => {
  const figures = simulated(build(command.split(' ')));
  expectWithin(figures, 22, 0.4, 3);
  expect(Math.abs(figures.splitDb - splitDb)).toBeLessThan(0.4);
});

// The pair couples to one side more than the other, which tuning cannot undo while the ring stays symmetric.
// The circuit model is a poor guide there, so it also takes probes.
test('a ring on a thick substrate gives up its symmetry, and is ready without buying that with slope', () => {
  const pins = '--arms circuit=smt,cells=1,load=stub,track=0.26mm --pair angle=26deg,load=stub';
  const ring = build(`ring --band 2400-2483.5MHz --substrate fr4 --fab jlcpcb ${pins}`.split(' '));
  const figures = simulated(ring);
  expectWithin(figures, 20, 0.6, 4);
  expect(ring.result.verdict).toBe('ready');
  expect(ring.result.sections.map(({ section }) => section)).toContain('extra feed');
  // The textbook ring holds its split within 1 dB over 31%.
  expect(figures.bands.split.percent).toBeGreaterThan(31 / 2);
});

// A board of 6.5 × 16.4 mm is known to do. As tuned, the smallest layout yields 84%.
test('centring makes the smallest layout of a lossy branch-line ready', () => {
  const { result } = build('branch-line --band 528-544MHz --substrate fr4 --fab oshpark --capacitors 0402'.split(' '));
  expect(result.verdict).toBe('ready');
  expect(0.85 * result.alternatives[0].areaMm2).toBeLessThan(6.5 * 16.4);
});

describe('a spec that cannot be met', () => {
  const design = join(scratch(), 'strict.yaml');
  writeFileSync(
    design,
    'topology: conventional-branch-line\nfrequency: 2GHz\nsubstrate: fr4\nspec: {bandwidth: 60%}\narms: {folds: 0}\n',
  );

  test('is refused with the shortfall, and nothing is written', () => {
    const folder = join(scratch(), 'out');
    const { status, stderr } = stripsmith(['build', design, '--out', folder]);
    expect(status).toBe(1);
    expect(stderr).toMatch(/bandwidth is [\d.]+%, which misses 60% by [\d.]+%.*--keep/);
    expect(existsSync(folder)).toBe(false);
  });

  test('is written with --keep, and says so', () => {
    const { result } = build([design, '--keep']);
    expect(result.meetsSpec).toBe(false);
    expect(result.warnings.join()).toMatch(/misses its spec/);
  });
});

test('tuning keeps a pinned capacitor', () => {
  const design = join(scratch(), 'pinned.yaml');
  writeFileSync(
    design,
    'topology: branch-line\nfrequency: 1GHz\narms: {circuit: smpi, cells: 1, lead: 120ohm 5deg, series: 130ohm}\ncross: {capacitor: 2.2pF}\n',
  );
  const { parts } = build([design]).board;
  expect(parts.filter(({ farads }) => Math.abs(farads - 2.2e-12) < 1e-16).length).toBeGreaterThanOrEqual(4);
});
