// The package as others get it: installed elsewhere, from a tarball and from a git URL.
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { ROOT, scratch } from '../support/cli.js';
import { QUIETLY, run, tarball } from './support/package.js';

function install(source) {
  const project = scratch();
  writeFileSync(join(project, 'package.json'), '{"type": "module", "private": true}');
  run(project, 'npm', 'install', ...QUIETLY, source);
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
  const project = install(tarball());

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
    'conventional-branch-line',
    '--frequency',
    '2.4GHz',
    '--substrate',
    'ro4350b',
    '--out',
    'by-command',
  );

  for (const file of ['board.json', 'conventional-branch-line-gerber.zip', 'report.html']) {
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
