// The built library as a web application gets it: bundled with no settings, run in Chromium, and judged against Node.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { beforeAll, expect, test } from '@jest/globals';
import { build } from 'esbuild';
import { ROOT, scratch } from '../support/cli.js';
import { servePage } from './support/chromium.js';

const APP = `
import * as stripsmith from 'stripsmith';
export { stripsmith };

export async function make(topology, tune) {
  const build = await stripsmith.buildHybrid(stripsmith.resolveDesign({ topology, frequency: '1GHz' }), { tune, alternatives: false });
  const files = await stripsmith.exportFiles(build, { formats: stripsmith.FORMATS });
  // One character for each byte, which any channel carries.
  const latin1 = (bytes) => Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return { solves: build.tuning?.solves, files: Object.fromEntries(files.map(({ path, bytes }) => [path, latin1(bytes)])) };
}`;
const WORKER = `
import { make } from './app.js';
onmessage = ({ data }) => make(...data).then(postMessage, reportError);`;

const project = scratch();
let bundled, page, complaints;

beforeAll(async () => {
  mkdirSync(join(project, 'node_modules'));
  symlinkSync(ROOT, join(project, 'node_modules/stripsmith'));
  writeFileSync(join(project, 'app.mjs'), APP);
  const { outputFiles, metafile, warnings } = await build({
    entryPoints: [join(project, 'app.mjs')],
    bundle: true,
    platform: 'browser',
    format: 'esm',
    absWorkingDir: ROOT,
    write: false,
    metafile: true,
  });
  expect(warnings).toEqual([]);
  bundled = Object.keys(metafile.inputs);
  ({ page, complaints } = await servePage({ '/app.js': outputFiles[0].text, '/worker.js': WORKER }));
});

function inNode(job) {
  const script = `import { make } from './app.mjs'; console.log(JSON.stringify(await make(...${JSON.stringify(job)})));`;
  const options = { cwd: project, encoding: 'utf8', maxBuffer: 1 << 28 };
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '--eval', script], options));
}

// The page's code is given as text, or Jest would take its `import` for its own.
const inPage = (job) => page.evaluate(`import('/app.js').then(({ make }) => make(...${JSON.stringify(job)}))`);

const inWorker = (job) =>
  page.evaluate(
    (job) =>
      new Promise((resolve, reject) => {
        const worker = new Worker('/worker.js', { type: 'module' });
        worker.onmessage = ({ data }) => resolve(data);
        worker.onerror = ({ message }) => reject(new Error(message));
        worker.postMessage(job);
      }),
    job,
  );

/** A PDF with its streams inflated, and without the lengths and offsets that depend on their compression. */
function inflated(pdf) {
  return pdf
    .replace(/\nstream\n(.*?)\nendstream/gs, (_, stream) =>
      inflateSync(Buffer.from(stream, 'latin1')).toString('latin1'),
    )
    .replace(/\/Length \d+|^\d{10} 00000 n|startxref\n\d+/gm, '');
}

function pdfText(pdf) {
  return execFileSync('pdftotext', ['-', '-'], { input: Buffer.from(pdf, 'latin1'), encoding: 'utf8' });
}

/** The same text but for its numbers and their padding, and those within `tolerance`. */
function expectAlike(found, wanted, tolerance) {
  const number = / *-?\d+(?:\.\d+)?(?:e[+-]?\d+)?/g;
  expect(found.replace(number, '#')).toBe(wanted.replace(number, '#'));
  const [ours, theirs] = [found, wanted].map((text) => text.match(number).map(Number));
  expect(ours.filter((value, index) => Math.abs(value - theirs[index]) > tolerance)).toEqual([]);
}

function expectSameFiles(found, wanted) {
  expect(Object.keys(found)).toEqual(Object.keys(wanted));
  for (const path of Object.keys(wanted)) {
    const both = (read) => [read(found[path]), read(wanted[path])];
    const expectSame = (read) => expect({ [path]: read(found[path]) }).toEqual({ [path]: read(wanted[path]) });
    if (path.endsWith('.pdf')) {
      // PDFKit compresses with zlib in Node, and with fflate elsewhere.
      expectSame(inflated);
      expectSame(pdfText);
    } else if (path === 'report.html') {
      // Plot shifts marks by half a pixel in a window of low pixel density.
      expectSame((html) => html.replace(/<[^>]*>/g, ''));
      expectAlike(...both((html) => html.replace(/ transform="translate[^"]*"/g, '')), 0.2);
    } else {
      expectSame((bytes) => bytes);
    }
  }
}

test('the bundle takes nothing from the development dependencies, which a user does not have', () => {
  const { packages } = JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8'));
  const folders = Object.keys(packages).filter((folder) => packages[folder].dev);
  expect(folders.filter((folder) => bundled.some((path) => path.startsWith(`${folder}/`)))).toEqual([]);
});

test('the licences of what dist/browser holds are beside it', () => {
  const read = (file) => readFileSync(join(ROOT, 'dist/browser', file), 'utf8');
  const names = read('gerber-to-svg.js').match(/(?<=^\/\/ .*node_modules\/)(@[^/]+\/)?[^/]+(?!.*node_modules)/gm);
  const licensed = read('LICENSES.txt').match(/^\S+(?= [\d.]+ \()/gm);
  expect(new Set(licensed)).toEqual(new Set(names));
});

test("a page writes an untuned ring's files as Node does, and is left as it was", async () => {
  const globals = () => page.evaluate(() => Object.getOwnPropertyNames(globalThis));
  const before = await globals();
  const job = ['ring', false];
  expectSameFiles((await inPage(job)).files, inNode(job).files);
  // Zod keeps its settings and its registry on the global object.
  expect((await globals()).filter((name) => !before.includes(name) && !name.startsWith('__zod_'))).toEqual([]);
  expect(complaints).toEqual([]);
});

test('a worker tunes a branch-line, and writes its files as Node does', async () => {
  const job = ['conventional-branch-line', true];
  const { solves, files } = await inWorker(job);
  expect(solves).toBeGreaterThan(1);
  expectSameFiles(files, inNode(job).files);
  expect(complaints).toEqual([]);
});

test("a page checks the paper's results, solves copper and reads a measurement", async () => {
  const found = await page.evaluate(`import('/app.js').then(async ({ stripsmith: s }) => {
    const { board } = await s.buildHybrid(s.templateDesign('conventional-branch-line'), { tune: false });
    const response = (await s.solveField(s.artworkOf(board))).response(s.linearSweep(0.9e9, 1.1e9, 11));
    const [capture] = s.readCaptures([{ name: 'board.s4p', text: s.writeTouchstone(response, []) }], 1e9);
    return { checks: s.paperResults().checks.length, ports: capture.ports, points: capture.frequenciesHz.length };
  })`);
  expect(found).toEqual({ checks: expect.any(Number), ports: 4, points: 11 });
  expect(complaints).toEqual([]);
});
