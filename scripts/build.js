// Runs every generator in scripts/generate, compiles src to dist, and bundles the command line and, for browsers,
// gerber-to-svg. Types are checked by `npm run typecheck`.
import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync } from 'node:fs';
import { writeLicences } from './licences.js';

for (const generator of readdirSync('scripts/generate').sort()) await import(`./generate/${generator}`);

const { status } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '--noCheck'], {
  stdio: ['ignore', 2, 2],
});
if (status !== 0) process.exit(status ?? 1);
// The compiled-in mathematics is AssemblyScript's.
writeLicences('dist/base', { inputs: { 'node_modules/assemblyscript/std': {} } });
await import('./bundle.js');
await import('./bundle-gerber-to-svg.js');
chmodSync('dist/bin/stripsmith.js', 0o755);
