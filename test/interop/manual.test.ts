// Follows the manual as a reader would: its commands in one folder, in the order of the README's links, and its links.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { MAIN, ROOT, scratch, stripsmith } from '../support/cli.js';
import { startWorkbench } from '../support/workbench.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const linksIn = (text) =>
  [...text.matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)].map(([, path, anchor]) => ({ path, anchor }));
const PAGES = [...new Set(['README.md', ...linksIn(read('README.md')).map(({ path }) => path)])].filter((path) =>
  path.endsWith('.md'),
);

/** Each line of a shell block, and each command with arguments that stands in the text. */
function commandsIn(text) {
  const found = [...text.matchAll(/```sh\n(.*?)```|`((?:stripsmith \w+|npm|npx|node) [^`]+)`/gs)];
  return found
    .flatMap(([, block, inline]) => block?.trim().split('\n') ?? inline)
    .map((line) => line.replace(/\s+#.*/, '').replace(/^npx /, ''));
}

const COMMANDS = [...new Set(PAGES.flatMap((page) => commandsIn(read(page))))].filter((line) => line !== 'stripsmith');
const isOurs = (line) => line.startsWith('stripsmith ');

const folder = scratch();

/** The files that the reader is taken to have. A measurement is the prediction with jacks, which scikit-rf cuts into pairs. */
function supply(line) {
  if (line.includes(' gerbers '))
    cpSync(join(folder, 'out/conventional-ring/gerber'), join(folder, 'gerbers'), { recursive: true });
  if (!line.includes(' compare ') || existsSync(join(folder, 'measured.s4p'))) return;
  cpSync(join(folder, 'out/lora/simulation/lora-with-jacks.s4p'), join(folder, 'measured.s4p'));
  const script = `import debian_skrf, skrf
whole = skrf.Network('measured.s4p')
for port in (1, 2, 3):
    skrf.Network(frequency=whole.frequency, s=whole.s[:, [0, port]][:, :, [0, port]]).write_touchstone(f'P1P{port + 1}.s2p')`;
  const env = { ...process.env, PYTHONPATH: join(ROOT, 'test/interop/support') };
  expect(spawnSync('/usr/bin/python3', ['-c', script], { cwd: folder, env, encoding: 'utf8' })).toMatchObject({
    status: 0,
  });
}

test.each(COMMANDS.filter((line) => isOurs(line) && !line.startsWith('stripsmith workbench')))('%s', (line) => {
  supply(line);
  const [, ...args] = line.split(' ');
  const isLong = args[0] === 'verify' && !/--launch|--export-only/.test(line);
  const { status, stdout, stderr } = stripsmith([...args, ...(isLong ? ['--export-only'] : [])], { cwd: folder });
  expect([status, status === 0 ? '' : stderr]).toEqual([0, '']);
  if (args[0] === 'build') expect(stdout).toMatch(/^Ready\./m);
});

test('stripsmith workbench prints its address, and gives it to the browser', async () => {
  expect(COMMANDS.filter((line) => line.startsWith('stripsmith workbench'))).toEqual(['stripsmith workbench']);
  const [browser, told] = [join(folder, 'browser'), join(folder, 'told')];
  writeFileSync(browser, `#!/bin/sh\necho "$1" > ${told}.new && mv ${told}.new ${told}\n`, { mode: 0o755 });
  const url = await startWorkbench(process.execPath, [MAIN, 'workbench'], {
    env: { PATH: process.env.PATH, BROWSER: browser },
  });
  while (!existsSync(told)) await setTimeout(100);
  expect(readFileSync(told, 'utf8').trim()).toBe(url);
  expect(await (await fetch(url)).text()).toContain('stripsmith workbench');
}, 30_000);

test('the files that the walk-through names are there', () => {
  const names = read('docs/walk-through.md').match(
    /(?<=`|--substrate )(out\/lora\/)?([\w-]+\/)*[\w-]+(\.(html|zip|pdf|yaml|pretty|kicad_\w+)|\/)(?=`)/g,
  );
  const isThere = (name) => ['', 'out/lora', 'out/lora/kicad'].some((place) => existsSync(join(folder, place, name)));
  expect(names.length).toBeGreaterThan(8);
  expect(names.filter((name) => !isThere(name))).toEqual([]);
});

test('each other command is run by CI, by another test or by the build, or names a benchmark', () => {
  const { name, version, scripts } = JSON.parse(read('package.json'));
  // By support/package.ts and workbench.test.ts; templates.test.ts builds what `npm start` does; and CI runs the rest in two parts.
  const tested = [
    'npm pack',
    `npm install --global ${name}-${version}.tgz`,
    'npm start',
    'npm run build',
    'npm run test:tuned',
    'npm run test:interop',
  ];
  const isRun = (line) => {
    const [, benchmarks] = /^npm run bench(?: -- (.*))?$/.exec(line) ?? [];
    if (line.startsWith('npm run bench'))
      return (
        scripts.bench &&
        (benchmarks?.split(' ') ?? []).every((each) => existsSync(join(ROOT, `bench/${each}.bench.js`)))
      );
    return (
      tested.includes(line) ||
      read('.ci/run').includes(`\n${line}`) ||
      (line.startsWith('node ') && existsSync(join(ROOT, line.split(' ')[1])))
    );
  };
  expect(COMMANDS.filter((line) => !isOurs(line) && !isRun(line))).toEqual([]);
});

test('the README leads to every page, and every link leads to a file and a heading', () => {
  const all = readdirSync(join(ROOT, 'docs'), { recursive: true }).filter((path) => path.endsWith('.md'));
  expect(all.filter((path) => !PAGES.includes(`docs/${path}`))).toEqual([]);
  const anchorsIn = (text) =>
    text.match(/(?<=^#+ ).*/gm).map((heading) =>
      heading
        .toLowerCase()
        .replace(/[^\p{L}\d -]/gu, '')
        .replaceAll(' ', '-'),
    );
  const broken = PAGES.flatMap((page) =>
    linksIn(read(page))
      .map(({ path, anchor }) => ({ page, target: path ? join(dirname(page), path) : page, anchor }))
      .filter(
        ({ target, anchor }) =>
          !existsSync(join(ROOT, target)) || (anchor && !anchorsIn(read(target)).includes(anchor)),
      ),
  );
  expect(broken).toEqual([]);
});
