// Bundles the compiled command line into dist/bin. Loading its hundreds of modules one by one would take a third of an
// untuned build's time. The library stays unbundled.
import { readFileSync, rmSync } from 'node:fs';
import { relative } from 'node:path';
import { build } from 'esbuild';
import { englishOnly } from './english-only.js';
import { writeLicences } from './licences.js';

const FOLDER = 'dist/bin';

/** Keeps `import.meta.url` at the module's own file, beside which it finds its workers and data. */
const keepPlaces = {
  name: 'keep-places',
  setup(bundler) {
    bundler.onLoad({ filter: /(dist[\\/](cli|node)[\\/].*\.js|platform-shims[\\/]esm\.mjs)$/ }, ({ path }) => {
      const place = JSON.stringify(relative(FOLDER, path).replaceAll('\\', '/'));
      return {
        contents: readFileSync(path, 'utf8').replaceAll('import.meta.url', `new URL(${place}, import.meta.url).href`),
      };
    });
  },
};

rmSync(FOLDER, { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: { stripsmith: 'dist/cli/main.js' },
  outdir: FOLDER,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  minifyWhitespace: true,
  minifySyntax: true,
  // Each reads files from its own folder.
  external: ['pdfkit', 'open'],
  banner: { js: "const require = process.getBuiltinModule?.('node:module').createRequire(import.meta.url);" },
  plugins: [keepPlaces, englishOnly],
  metafile: true,
  logLevel: 'error',
});
writeLicences(FOLDER, metafile);
