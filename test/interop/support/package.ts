import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, scratch } from '../../support/cli.js';

export const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

export const QUIETLY = ['--prefer-offline', '--no-audit', '--no-fund'];

/** The path of what `npm pack` makes. */
export function tarball() {
  const packs = scratch();
  // A copy without its scripts: some versions of npm would otherwise rebuild dist under the other tests.
  const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  cpSync(ROOT, packs, {
    recursive: true,
    filter: (path) => !/^(\.git|node_modules|out|test)$/.test(path.slice(ROOT.length)),
  });
  writeFileSync(join(packs, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  run(packs, 'npm', 'pack');
  return join(packs, `${manifest.name}-${manifest.version}.tgz`);
}
