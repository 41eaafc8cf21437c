// Runs the benchmarks named on the command line (`npm run bench -- build field`), or all of them.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';

const available = readdirSync('bench')
  .filter((file) => file.endsWith('.bench.js'))
  .map((file) => file.replace('.bench.js', ''));
const wanted = process.argv.length > 2 ? process.argv.slice(2) : available;
const unknown = wanted.filter((name) => !available.includes(name));
if (unknown.length > 0) {
  console.error(`No benchmark is called ${unknown.join(' or ')}. There are: ${available.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}`);
for (const name of wanted) {
  console.log(`\n== ${name}`);
  if (spawnSync(process.execPath, [`bench/${name}.bench.js`], { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
