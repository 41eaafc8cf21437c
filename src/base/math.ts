// The language leaves the last bit of Math.sin, Math.exp, `**` and their like to each engine, and Node and Chromium differ in
// nearly all of them. Tuning would carry that into the copper. These give the same bits everywhere, and the linter insists on them.

import { MATH_BASE64 } from './math.generated.js';
import { bytesOfBase64 } from './base64.js';

type Unary =
  'acos' | 'asin' | 'asinh' | 'atan' | 'cos' | 'exp' | 'expm1' | 'log' | 'log10' | 'log1p' | 'sin' | 'tan' | 'tanh';
type Elementary = Record<Unary, (x: number) => number> & Record<'atan2' | 'pow', (a: number, b: number) => number>;

const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytesOfBase64(MATH_BASE64.plain)));

export const { acos, asin, asinh, atan, atan2, cos, exp, expm1, log, log10, log1p, pow, sin, tan, tanh } =
  exports as unknown as Elementary;

/** The square root is exact in every engine. Nothing here is large enough for its square to overflow. */
export function hypot(...sides: number[]): number {
  let sum = 0;
  for (let i = 0; i < sides.length; i++) sum += sides[i] * sides[i];
  return Math.sqrt(sum);
}
