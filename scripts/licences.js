// The licences of the packages in a bundle, which must travel with it.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

function notices(inputs) {
  const packages = new Set(
    Object.keys(inputs).flatMap((path) => path.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []),
  );
  return [...packages]
    .filter(existsSync)
    .sort()
    .map((folder) => {
      const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
      const texts = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
      return [`${name} ${version} (${license})`, ...texts.map((file) => readFileSync(join(folder, file), 'utf8'))].join(
        '\n\n',
      );
    });
}

/** The functions of src/base/math.ts are AssemblyScript's. */
export const COMPILED_IN = { inputs: { 'node_modules/assemblyscript/std': {} } };

/** Writes LICENSES.txt in `folder`, for the bundle that esbuild's `metafile` describes, and for the bundles that it took in. */
export function writeLicences(folder, metafile, bundles = []) {
  const taken = bundles.map((bundle) => readFileSync(join(bundle, 'LICENSES.txt'), 'utf8'));
  writeFileSync(join(folder, 'LICENSES.txt'), [...notices(metafile.inputs), ...taken].join('\n\n----\n\n'));
}
