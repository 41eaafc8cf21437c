import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { scratch, stripsmith } from '../support/cli.js';

test('an untuned build prints its dimensions, warns that it is untuned, and writes every file that board.json names', () => {
  const cwd = scratch();
  const { status, stdout } = stripsmith(['build', 'ring', '--no-tune', '--copper', '18um'], { cwd });
  expect(status).toBe(0);
  expect(stdout).toMatch(/coupled pair +125\.4\/55\.7 +20\.00 +0\.7[56]\d +0\.1[67]\d/);
  expect(stdout).toMatch(/Not tuned/);
  expect(stdout).toMatch(/"Against the paper" in out.ring.report.html, or run: stripsmith paper out.ring.board.json/);
  const board = JSON.parse(readFileSync(join(cwd, 'out/ring/board.json'), 'utf8'));
  expect(board).toMatchObject({ format: 1, name: 'ring', topology: 'ring', tuned: false, frequencyHz: 1e9 });
  expect(Object.keys(board.files).length).toBeGreaterThanOrEqual(19);
  for (const file of Object.values(board.files)) expect(existsSync(join(cwd, 'out/ring', file))).toBe(true);
});

test('a hostile name stays inside the output folder', () => {
  const cwd = scratch();
  writeFileSync(
    join(cwd, 'design.json'),
    JSON.stringify({ topology: 'branch-line', frequency: '1GHz', name: '=../../"a" <b>*%' }),
  );
  expect(stripsmith(['build', 'design.json', '--no-tune'], { cwd }).status).toBe(0);
  expect(readdirSync(cwd).sort()).toEqual(['design.json', 'out']);
  expect(readdirSync(join(cwd, 'out'))).toEqual([expect.stringMatching(/^[\w-]+$/)]);
});

test.each([
  [['rign'], 2, /ring/],
  [['ring', '--frequency', '2.4'], 2, /unit/],
  [['ring', '--formats', 'jpeg'], 2, /no format called/],
  [['ring', '--out', ''], 2, /--out/],
  [['ring', '--z0', '100', '--height', '0.127mm', '--no-tune'], 1, /minimum of 0\.127 mm/],
])('build %j exits %i with its cause, as JSON too, and writes nothing', (args, code, cause) => {
  const cwd = scratch();
  const { status, stdout, stderr } = stripsmith(['build', ...args, '--json'], { cwd });
  expect([status, JSON.parse(stdout).error]).toEqual([code, expect.stringMatching(cause)]);
  expect(stderr).not.toMatch(/\n\s+at /);
  expect(readdirSync(cwd)).toEqual([]);
});
