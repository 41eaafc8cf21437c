import { embedWasm } from '../embed-wasm.js';

await embedWasm({
  entry: 'wasm/math/elementary.ts',
  variants: { plain: {} },
  target: 'src/base/math.generated.ts',
  name: 'MATH_BASE64',
});
