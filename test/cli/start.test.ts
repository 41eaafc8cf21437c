import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@jest/globals';
import semver from 'semver';
import { unsupportedNode } from '../../src/cli/node-version.js';
import { ROOT, scratch, stripsmith } from '../support/cli.js';

const json = (name: string) => JSON.parse(readFileSync(join(ROOT, name), 'utf8'));
const RANGE = json('package.json').engines.node;
const VERSIONS = Array.from({ length: 15 * 30 }, (_, n) => `${16 + Math.floor(n / 30)}.${n % 30}.0`);
const ADMITTED = VERSIONS.filter((version) => semver.satisfies(version, RANGE));

test('every Node that we admit is one that each dependency does, and has process.getBuiltinModule', () => {
  const { packages } = json('package-lock.json');
  const ranges = Object.entries(packages).flatMap(([name, { dev, engines }]) =>
    !dev && engines?.node ? [[name, engines.node]] : [],
  );
  expect(packages[''].engines.node).toBe(RANGE);
  expect(ranges.map(([name]) => name)).toContain('node_modules/yargs');
  const all = [...ranges, ['getBuiltinModule', '^20.16.0 || >=22.3.0']];
  expect(all.filter(([, range]) => ADMITTED.some((version) => !semver.satisfies(version, range)))).toEqual([]);
});

test('the check at the start admits the same', () => {
  expect(VERSIONS.filter((version) => !unsupportedNode(version, RANGE))).toEqual(ADMITTED);
});

test('another Node is told which to install', () => {
  const preload = join(scratch(), 'old.mjs');
  writeFileSync(preload, "Object.defineProperty(process.versions, 'node', { value: '22.2.0' });");
  const env = { ...process.env, NODE_OPTIONS: `--import ${pathToFileURL(preload)}` };
  const { status, stdout, stderr } = stripsmith(['list', '--json'], { env });
  expect([status, stderr]).toEqual([2, `Error: ${JSON.parse(stdout).error}\n`]);
  expect(stderr).toMatch(/cannot run on Node 22.2.0.*22.12 or a later 22/);
});

test.each([
  ['biuld ring --no-tune', 'build'],
  ['fine', 'line'],
  ['plot', undefined],
  ['synth smtt', 'smt'],
  ['build ring --frequncy 1GHz', '--frequency'],
  ['build ring --colour red', undefined],
  ['simulate board.json --mesh fnie', 'fine'],
  ['build ring --connectors u.fl', undefined],
])('"%s" suggests %s', (command, guess) => {
  const { status, stderr } = stripsmith(command.split(' '));
  expect([status, /Did you mean "?([\w-]+)/.exec(stderr)?.[1]]).toEqual([2, guess]);
});
