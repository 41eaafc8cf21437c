// Compiles AssemblyScript and embeds it in the library, which then needs no file system to load it.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

async function compile(entry, options) {
  const { default: asc } = await import('assemblyscript/asc');
  const flags = Object.entries({ optimizeLevel: 3, noAssert: true, runtime: 'stub', ...options }).flatMap(
    ([key, value]) => (value === true ? [`--${key}`] : [`--${key}`, `${value}`]),
  );
  let binary;
  const { error, stderr } = await asc.main([entry, '--outFile', 'binary', ...flags], {
    writeFile: (_, contents) => (binary = contents),
  });
  if (error) throw new Error(`${entry} does not compile:\n${stderr}`);
  return Buffer.from(binary).toString('base64');
}

/** Writes `target`, which exports `name`: a module in base 64 for each of `variants`' options. It is kept while its sources are unchanged. */
export async function embedWasm({ entry, sources = [entry], variants, target, name }) {
  const source = sources.map((path) => readFileSync(path, 'utf8')).join('\n');
  const digest = createHash('sha256')
    .update(`${JSON.stringify(variants)}\n${source}`)
    .digest('hex');
  const header = `// Compiled from ${entry}, source ${digest}.\n`;
  if (existsSync(target) && readFileSync(target, 'utf8').startsWith(header)) return;
  const binaries = {};
  for (const [variant, options] of Object.entries(variants)) binaries[variant] = await compile(entry, options);
  writeFileSync(target, `${header}export const ${name} = ${JSON.stringify(binaries)};\n`);
}
