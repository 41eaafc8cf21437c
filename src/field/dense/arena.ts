import { KERNELS_BASE64 } from './kernels.generated.js';

export const TILE = 64;
export const TILE_FLOATS = TILE * TILE;
const PAGE_BYTES = 65_536;

interface Kernels {
  multiplyAdd(c: number, a: number, aRow: number, aColumn: number, b: number, rowBytes: number, sign: number): void;
}

/** One solve's WebAssembly memory. Places in it are counted in floats. */
export interface Arena {
  floats: Float32Array;
  take(count: number): number;
  /** C += sign · A · B, where A is a tile, and B and C are 64 rows of `columns`, a multiple of 8. */
  multiplyAdd(c: number, a: number, transposeA: boolean, b: number, columns: number, sign: 1 | -1): void;
}

let compiled: Promise<WebAssembly.Module> | undefined;

export async function createArena(floatCount: number): Promise<Arena> {
  compiled ??= WebAssembly.compile(Uint8Array.from(atob(KERNELS_BASE64), (letter) => letter.charCodeAt(0)));
  const memory = new WebAssembly.Memory({ initial: Math.ceil((4 * floatCount) / PAGE_BYTES) });
  const instance = await WebAssembly.instantiate(await compiled, { env: { memory } });
  const { multiplyAdd } = instance.exports as unknown as Kernels;
  let used = 0;
  return {
    floats: new Float32Array(memory.buffer),
    take(count) {
      used += count;
      if (used > floatCount) throw new RangeError('The arena is full.');
      return used - count;
    },
    multiplyAdd(c, a, transposeA, b, columns, sign) {
      multiplyAdd(4 * c, 4 * a, transposeA ? 4 : 4 * TILE, transposeA ? 4 * TILE : 4, 4 * b, 4 * columns, sign);
    },
  };
}
