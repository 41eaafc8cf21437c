// Times whole runs of the command line.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error("peak kB",process.resourceUsage().maxRSS))';

/** Runs `stripsmith build` into a folder that is then removed: its seconds, peak megabytes and JSON result. */
export function timeBuild(args) {
  const folder = mkdtempSync(join(tmpdir(), 'stripsmith-'));
  try {
    const command = ['--import', REPORT_MEMORY, 'dist/bin/stripsmith.js', 'build', ...args, '--json', '--out', folder];
    const start = performance.now();
    const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' });
    const seconds = (performance.now() - start) / 1000;
    if (status !== 0) throw new Error(stderr);
    return {
      seconds,
      megabytes: Number([...stderr.matchAll(/peak kB (\d+)/g)].at(-1)[1]) / 1024,
      result: JSON.parse(stdout),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}
