import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { beforeAll, expect, test } from '@jest/globals';
import { MAIN, ROOT, stripsmith } from '../support/cli.js';
import { startWorkbench } from '../support/workbench.js';

const FOLDER = join(ROOT, 'dist/workbench');
let url;
beforeAll(
  async () => (url = new URL(await startWorkbench(process.execPath, [MAIN, 'workbench', '--port', '0', '--no-open']))),
);

/** Unlike `fetch`, this sends the path as it is given. */
const ask = (path, method = 'GET') =>
  new Promise((resolve, reject) => {
    request({ host: url.hostname, port: url.port, path, method }, async (response) =>
      resolve({ status: response.statusCode, type: response.headers['content-type'], body: await text(response) }),
    )
      .on('error', reject)
      .end();
  });

test('it serves each of its files whole, with its type', async () => {
  for (const name of readdirSync(FOLDER)) {
    const { status, type, body } = await ask(`/${name}`);
    expect([name, status, type, body === readFileSync(join(FOLDER, name), 'utf8')]).toEqual([
      name,
      200,
      expect.stringMatching(/^(text|image)/),
      true,
    ]);
  }
  expect(await ask('/?from=a-link')).toEqual(await ask('/index.html'));
});

test.each([
  '/../index.js',
  '/../../package.json',
  '/%2e%2e/index.js',
  '/..%2findex.js',
  '/..\\index.js',
  '//index.html',
  '/.',
  '/index.html%00',
  '/%',
  '/constructor',
])('it gives nothing for %s', async (path) =>
  expect(await ask(path)).toMatchObject({ status: 404, body: 'Not found.\n' }),
);

test('it takes nothing in', async () => {
  expect((await ask('/index.html', 'PUT')).status).toBe(405);
});

// Linux lists each listening socket with its address in hexadecimal, low byte first.
(existsSync('/proc/net/tcp') ? test : test.skip)('it listens on 127.0.0.1 alone', () => {
  const port = Number(url.port).toString(16).toUpperCase().padStart(4, '0');
  const table = ['tcp', 'tcp6']
    .filter((name) => existsSync(`/proc/net/${name}`))
    .map((name) => readFileSync(`/proc/net/${name}`, 'utf8'));
  expect(table.join('').match(new RegExp(`\\w+(?=:${port} 0+:0000 0A)`, 'g'))).toEqual(['0100007F']);
});

test('a port that is in use, or is none, is refused', () => {
  const refusal = (port) => stripsmith(['workbench', '--no-open', '--port', port], { timeout: 20_000 });
  expect(refusal(url.port)).toMatchObject({ status: 2, stderr: expect.stringMatching(/port \d+: it is in use/) });
  for (const port of ['http', '70000', '1.5'])
    expect(refusal(port)).toMatchObject({ status: 2, stderr: expect.stringContaining('--port') });
});
