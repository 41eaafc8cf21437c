// Rewrites stock/jlcpcb.json from a copy of the jlcparts project's list. See docs/parts.md.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { BUILT_IN } from '../dist/design/built-in.generated.js';
import { builtInResistors, RESISTOR_NAMES } from '../dist/design/catalog.js';
import { LEAST_STOCK } from '../dist/design/jlcpcb-stock.js';
import { resolveDesign } from '../dist/design/resolve.js';

const CATEGORIES = [/MLCC.*SMD/i, /^Chip Resistor.*Surface Mount/i];
const SOURCE = "JLCPCB's parts list, as github.com/yaqwsx/jlcparts copies it";

/** A shard is JSON lines. Its first says which column holds what. */
function* partsIn(path) {
  const [columns, ...rows] = gunzipSync(readFileSync(path))
    .toString()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  if (!['mfr', 'lcsc', 'stock'].every((name) => name in columns)) throw new Error(`${path} has no mfr, lcsc or stock.`);
  for (const row of rows) yield { partNumber: row[columns.mfr], code: row[columns.lcsc], count: row[columns.stock] };
}

/** Every number that a part of each built-in series may be ordered by. */
function partNumbersBySeries() {
  const capacitors = Object.values(BUILT_IN.capacitors).map(({ partNumber, equivalent = partNumber, values }) =>
    [partNumber, equivalent]
      .map((pattern) =>
        resolveDesign({ topology: 'ring', frequency: '1GHz', capacitors: { partNumber: pattern, values } }),
      )
      .flatMap((design) => design.capacitors.values.flatMap(({ grades }) => grades)),
  );
  const resistors = RESISTOR_NAMES.map((name) => builtInResistors(name).values);
  return [...capacitors, ...resistors].map((parts) => parts.map(({ partNumber }) => partNumber));
}

function refresh(folder, target) {
  const { created, categories = [] } = JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8'));
  const shards = CATEGORIES.flatMap((name) => {
    const found = categories.filter(({ subcategory }) => name.test(subcategory));
    if (found.length === 0) throw new Error(`manifest.json has no category that matches ${name}.`);
    return found.flatMap((category) => category.shards);
  });
  const series = partNumbersBySeries();
  const ours = new Set(series.flat());

  // A part that is listed twice is ordered by the number with more stock.
  const listed = new Map();
  for (const shard of shards) {
    for (const { partNumber, code, count } of partsIn(join(folder, shard))) {
      if (ours.has(partNumber) && count > (listed.get(partNumber)?.[1] ?? -1)) listed.set(partNumber, [code, count]);
    }
  }
  const absent = series.find(
    (partNumbers) => !partNumbers.some((partNumber) => listed.get(partNumber)?.[1] >= LEAST_STOCK),
  );
  if (absent) throw new Error(`the list has no stock of the series of ${absent[0]}.`);

  const date = new Date(created).toISOString().slice(0, 10);
  const rows = [...listed.keys()].sort().map((key) => `    "${key}": ${JSON.stringify(listed.get(key))}`);
  writeFileSync(
    target,
    `{\n  "source": "${SOURCE}",\n  "date": "${date}",\n  "parts": {\n${rows.join(',\n')}\n  }\n}\n`,
  );
  console.log(`Wrote ${listed.size} parts, as listed on ${date}, to ${target}. Run "npm run build" to use them.`);
}

const [folder, target = fileURLToPath(new URL('../stock/jlcpcb.json', import.meta.url))] = process.argv.slice(2);
try {
  if (!folder) throw new Error('name the folder that holds the list’s manifest.json.');
  refresh(folder, target);
} catch (error) {
  console.error(`Nothing was changed: ${error.message}`);
  process.exitCode = 2;
}
