// Bundles the compiled workbench into dist/workbench, a flat folder of static files. What only some visitors need, such as
// the PDF writer, is loaded when it is first used.
import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'esbuild';
import { STYLE } from '../dist/report/style.js';
import { englishOnly } from './english-only.js';
import { COMPILED_IN, writeLicences } from './licences.js';

const FOLDER = 'dist/workbench';

/** See src/web/engine/any-ascii.ts. */
const lazyLetters = {
  name: 'lazy-letters',
  setup(bundler) {
    bundler.onResolve({ filter: /^any-ascii$/ }, ({ kind }) =>
      kind === 'import-statement' ? { path: resolve('dist/web/engine/any-ascii.js') } : undefined,
    );
  },
};

rmSync(FOLDER, { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: { page: 'dist/web/page.js', worker: 'dist/web/engine/worker.js', workbench: 'src/web/workbench.css' },
  outdir: FOLDER,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'browser',
  minify: true,
  plugins: [englishOnly, lazyLetters],
  metafile: true,
  logLevel: 'error',
});
for (const file of ['index.html', 'icon.svg']) copyFileSync(`src/web/${file}`, `${FOLDER}/${file}`);
writeFileSync(`${FOLDER}/report.css`, STYLE);
writeLicences(FOLDER, { inputs: { ...metafile.inputs, ...COMPILED_IN.inputs } }, ['dist/browser']);
