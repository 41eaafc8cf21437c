// What the hand-off formats add to a build, whole process against whole process.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const TARGET_S = 1.5;
const RUNS = 5;
const BASIC = 'gerber,dxf,svg,touchstone,report';

function seconds(template, formats) {
  const folder = mkdtempSync(join(tmpdir(), 'stripsmith-'));
  try {
    const start = performance.now();
    const args = ['dist/cli/main.js', 'build', template, '--no-tune', '--formats', formats, '--out', folder];
    execFileSync(process.execPath, args, { stdio: 'pipe' });
    return (performance.now() - start) / 1000;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

for (const template of ['ring', 'branch-line']) {
  const added = Array.from({ length: RUNS }, () => seconds(template, 'all') - seconds(template, BASIC));
  const median = added.sort((a, b) => a - b)[Math.floor(RUNS / 2)];
  console.log(`${template}: KiCad, drawings, assembly and 3D add ${median.toFixed(2)} s (at most ${TARGET_S} s)`);
  if (median > TARGET_S) process.exitCode = 1;
}
