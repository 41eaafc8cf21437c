import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import { builtInCapacitors, builtInResistors, CAPACITOR_NAMES, RESISTOR_NAMES } from '../../src/design/catalog.js';
import { ROOT, scratch } from '../support/cli.js';

const { parts } = JSON.parse(readFileSync(join(ROOT, 'stock/jlcpcb.json'), 'utf8'));

test('a built-in part is stocked just if JLCPCB’s list has 100 of it', () => {
  const all = [
    ...CAPACITOR_NAMES.flatMap((name) => builtInCapacitors(name).values).flatMap(({ grades, stocked }) =>
      grades.map((grade) => ({ ...grade, isStocked: stocked.includes(grade) })),
    ),
    ...RESISTOR_NAMES.flatMap((name) => builtInResistors(name).values),
  ];
  expect(all.filter(({ partNumber, isStocked }) => isStocked !== parts[partNumber]?.[1] >= 100)).toEqual([]);
  // The list had six of these.
  expect(all.find(({ partNumber }) => partNumber === 'GRM1885C1H1R3WA01D').isStocked).toBe(false);
});

test('an equivalent stands in only for a part that is not stocked', () => {
  const numberOf = (farads) =>
    builtInCapacitors('0603').values.find((value) => value.farads === farads).stocked[0].partNumber;
  expect([2.2e-12, 2.7e-12].map(numberOf)).toEqual(['GCM1885C2A2R2BA16D', 'GRM1885C1H2R7BA01D']);
});

function refreshed(rows) {
  const folder = scratch();
  const categories = [
    { subcategory: 'Multilayer Ceramic Capacitors MLCC - SMD/SMT', shards: ['c.jsonl.gz'] },
    { subcategory: 'Chip Resistor - Surface Mount', shards: ['r.jsonl.gz'] },
  ];
  writeFileSync(join(folder, 'manifest.json'), JSON.stringify({ created: '2027-02-03T04:05:06+00:00', categories }));
  const shard = (some) =>
    gzipSync([{ stock: 0, mfr: 1, lcsc: 2 }, ...some].map((row) => JSON.stringify(row)).join('\n'));
  writeFileSync(join(folder, 'c.jsonl.gz'), shard(rows.filter(([, number]) => number[0] !== 'R')));
  writeFileSync(join(folder, 'r.jsonl.gz'), shard(rows.filter(([, number]) => number[0] === 'R')));
  const target = join(folder, 'new.json');
  const run = spawnSync(process.execPath, [join(ROOT, 'scripts/refresh-stock.js'), folder, target], {
    encoding: 'utf8',
  });
  return { ...run, list: existsSync(target) && JSON.parse(readFileSync(target, 'utf8')) };
}

const ROWS = Object.entries(parts).map(([number, [code, count]]) => [count, number, code]);

test('the script keeps our parts of a downloaded list, with its date, and of two numbers the better stocked', () => {
  const { list } = refreshed([
    [5, 'GRM1885C1H2R2BA01D', 'C1'],
    ...ROWS,
    [9e6, 'OTHER', 'C2'],
    [700, 'GRM1885C1H2R2BA01D', 'C3'],
  ]);
  expect(list).toMatchObject({ date: '2027-02-03' });
  expect(list.parts).toEqual({ ...parts, GRM1885C1H2R2BA01D: ['C3', 700] });
});

test('a list that lacks a whole series changes nothing', () => {
  expect(refreshed(ROWS.filter(([, number]) => !number.startsWith('RC0402')))).toMatchObject({
    status: 2,
    list: false,
    stderr: expect.stringMatching(/Nothing was changed.*RC0402/),
  });
});
