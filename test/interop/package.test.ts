// The package as others get it: installed elsewhere, from a tarball and from a git URL.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { ROOT, scratch } from '../support/cli.js';

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

function install(source) {
  const project = scratch();
  writeFileSync(join(project, 'package.json'), '{"type": "module", "private": true}');
  run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source);
  return project;
}

/** The sources as a repository of their own, whatever the state of this checkout. */
function repository() {
  const folder = scratch();
  cpSync(ROOT, folder, {
    recursive: true,
    filter: (path) => !/^(\.git|node_modules|dist|out|test)$/.test(path.slice(ROOT.length)),
  });
  run(folder, 'git', 'init', '-q');
  run(folder, 'git', 'add', '-A');
  run(folder, 'git', '-c', 'user.name=test', '-c', 'user.email=test@localhost', 'commit', '-qm', 'Snapshot');
  return folder;
}

test('from a tarball, the typed library of the docs writes what the command line does', () => {
  const packs = scratch();
  // A copy without its scripts: some versions of npm would otherwise rebuild dist under the other tests.
  const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const { name, version } = manifest;
  cpSync(ROOT, packs, {
    recursive: true,
    filter: (path) => !/^(\.git|node_modules|out|test)$/.test(path.slice(ROOT.length)),
  });
  writeFileSync(join(packs, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  run(packs, 'npm', 'pack');
  const project = install(join(packs, `${name}-${version}.tgz`));

  const [, example] = readFileSync(join(ROOT, 'docs/library.md'), 'utf8').match(/```ts\n(.*?)```/s);
  writeFileSync(join(project, 'example.ts'), example);
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  run(project, process.execPath, tsc, '--strict', '--module', 'nodenext', '--target', 'es2023', 'example.ts');
  run(project, process.execPath, 'example.js');
  run(
    project,
    'npx',
    'stripsmith',
    'build',
    'branch-line',
    '--frequency',
    '2.4GHz',
    '--substrate',
    'ro4350b',
    '--out',
    'by-command',
  );

  for (const file of ['board.json', 'branch-line-gerber.zip', 'report.html']) {
    expect(readFileSync(join(project, 'by-command', file)).equals(readFileSync(join(project, 'out/wifi', file)))).toBe(
      true,
    );
  }
});

test('from a git URL, it builds itself and then a board', () => {
  const project = install(`git+file://${repository()}`);
  run(project, 'npx', 'stripsmith', 'build', 'ring', '--no-tune');
  expect(existsSync(join(project, 'out/ring/ring-gerber.zip'))).toBe(true);
});
