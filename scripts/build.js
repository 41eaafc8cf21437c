// Runs every generator in scripts/generate, compiles src to dist, and bundles the command line and, for browsers,
// gerber-to-svg and the workbench. Types are checked by `npm run typecheck`.
import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync } from 'node:fs';
import { COMPILED_IN, writeLicences } from './licences.js';

for (const generator of readdirSync('scripts/generate').sort()) await import(`./generate/${generator}`);

const { status } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '--noCheck'], {
  stdio: ['ignore', 2, 2],
});
if (status !== 0) process.exit(status ?? 1);
writeLicences('dist/base', COMPILED_IN);
await import('./bundle.js');
await import('./bundle-gerber-to-svg.js');
await import('./bundle-workbench.js');
chmodSync('dist/bin/stripsmith.js', 0o755);
