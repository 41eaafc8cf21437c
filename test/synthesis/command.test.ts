import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { scratch, stripsmith } from '../support/cli.js';

const SMT = 'smt --impedance 70.71 --cells 3 --series-impedance 127';
const synth = (line: string, ...more: string[]) => stripsmith(['synth', ...line.split(' '), ...more]);
const json = (line: string) => JSON.parse(synth(line, '--json').stdout);

test('each circuit gives the paper’s values', () => {
  expect(json('sitl --impedance 50 --angle 140 --lead-impedance 75 --lead-angle 50').zb).toBeCloseTo(0.9554, 4);
  expect(json(SMT).series.deg).toBeCloseTo(16.97, 2);
  expect(json('smpi --impedance 35.35 --cells 2 --series-angle 30').series.ohms).toBeCloseTo(49.9924, 4);
  const pair = 'scpi --impedance 70.71 --lead-impedance 120 --lead-angle 5 --coupling -8.3 --even 125.39';
  expect(json(pair).pair.deg).toBeCloseTo(20, 2);
  const stub = 'susceptance --reactance 410 --stalk-impedance 120 --stalk-angle 1.95 --patch-impedance 18';
  expect(json(stub).patch.deg).toBeCloseTo(2.2, 2);
});

test('a CVT’s response is against its two terminations', () => {
  const { response } = json('cvt --ratio 2 --second-impedance 50 --second-angle 25 --from 0 --to 1GHz --points 2');
  expect(response.points[0].s22Db).toBeCloseTo(20 * Math.log10(1 / 3), 9);
  expect(response.points[1].s22Db).toBeLessThan(-200);
});

test('--out writes a Touchstone file', () => {
  const path = join(scratch(), 'arm.s2p');
  expect(synth(SMT, '--out', path).stdout).toMatch(/ZsT, ΘsT\) +127 Ω, 16.97°/);
  expect(readFileSync(path, 'utf8').match(/^\d/gm)).toHaveLength(201);
});

test.each([
  ['smt --impedance 70.71 --series-impedance 60', 1, /above Z2 = 70.71 Ω/],
  ['smt --impedance 70.71', 2, /either --series-impedance or --series-angle/],
  [`${SMT} --lead-angle 5`, 2, /--lead-impedance is missing/],
  [`${SMT} --points 1e9`, 2, /from 2 to 100001/],
  ['cvt --ratio 2 --first-angle 5', 2, /one whole line/],
  ['susceptance --stalk-impedance 120 --capacitor 5pF', 2, /Give two of/],
])('"%s" exits with %d', (line, status, message) => {
  expect(synth(line)).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(message) });
});
