// Compiles wasm/kernels.ts and embeds it in the library, which then needs no file system to load it.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const SOURCE = 'wasm/kernels.ts';
const TARGET = 'src/field/dense/kernels.generated.ts';
const OPTIONS = { optimizeLevel: 3, noAssert: true, enable: ['simd'], runtime: 'stub', importMemory: true };
const SHARED = { enable: ['simd', 'threads'], sharedMemory: true, maximumMemory: 65_536 };

const source = readFileSync(SOURCE, 'utf8');
const digest = createHash('sha256')
  .update(`${JSON.stringify([OPTIONS, SHARED])}\n${source}`)
  .digest('hex');
const header = `// Written by scripts/generate/kernels.js from source ${digest}.\n`;

async function compile(options) {
  const { default: asc } = await import('assemblyscript/asc');
  const { error, stderr, binary } = await asc.compileString(source, options);
  if (error) throw new Error(`${SOURCE} does not compile:\n${stderr}`);
  return Buffer.from(binary).toString('base64');
}

if (!existsSync(TARGET) || !readFileSync(TARGET, 'utf8').startsWith(header)) {
  const binaries = { own: await compile(OPTIONS), shared: await compile({ ...OPTIONS, ...SHARED }) };
  writeFileSync(TARGET, `${header}export const KERNELS_BASE64 = ${JSON.stringify(binaries)};\n`);
}
