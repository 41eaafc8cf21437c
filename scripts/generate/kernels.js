// The field solver's dense kernels, for a memory of their own and for one that threads share.
import { readdirSync } from 'node:fs';
import { embedWasm } from '../embed-wasm.js';

// Warning 112 is about passing vectors to JavaScript, which only the entry's exports could do.
const own = { enable: ['simd'], importMemory: true, disableWarning: 112 };
const shared = { ...own, enable: ['simd', 'threads'], sharedMemory: true, maximumMemory: 65_536 };
const files = readdirSync('wasm').filter((name) => name.endsWith('.ts'));

await embedWasm({
  entry: 'wasm/kernels.ts',
  sources: [...files.sort().map((name) => `wasm/${name}`), 'src/field/kernel/record.ts'],
  variants: { own, shared },
  target: 'src/field/dense/kernels.generated.ts',
  name: 'KERNELS_BASE64',
});
