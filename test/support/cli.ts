import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from '@jest/globals';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const MAIN = join(ROOT, 'dist/bin/stripsmith.js');

/** A search makes much short-lived garbage, and collects it less often with this. */
const ROOMY_HEAP = '--max-semi-space-size=64';

/** Runs the compiled command line. */
export function stripsmith(args, options = {}) {
  return spawnSync(process.execPath, [ROOMY_HEAP, MAIN, ...args], { encoding: 'utf8', maxBuffer: 1 << 28, ...options });
}

const folders = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** An empty folder that is removed after the file's tests. */
export function scratch() {
  folders.push(mkdtempSync(join(tmpdir(), 'stripsmith-')));
  return folders.at(-1);
}
