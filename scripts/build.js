// Runs every generator in scripts/generate, then compiles src to dist. Types are checked by `npm run typecheck`.
import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync } from 'node:fs';

for (const generator of readdirSync('scripts/generate').sort()) await import(`./generate/${generator}`);

const { status } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '--noCheck'], { stdio: ['ignore', 2, 2] });
if (status !== 0) process.exit(status ?? 1);
chmodSync('dist/cli/main.js', 0o755);
