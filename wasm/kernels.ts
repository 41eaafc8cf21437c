// AssemblyScript: the field solver's inner loops, in 128-bit SIMD. Pointers and strides are in bytes.
// There is no fused multiply-add, so every machine gives the same bits.

function addScaled(at: usize, low: v128, high: v128, scale: v128): void {
  v128.store(at, f32x4.add(v128.load(at), f32x4.mul(low, scale)));
  v128.store(at, f32x4.add(v128.load(at, 16), f32x4.mul(high, scale)), 16);
}

/**
 * C += sign · A · B, where A is 64 × 64 with the given strides, and B and C have 64 rows of `rowBytes`,
 * a multiple of 32. Each 4 × 8 block of C stays in registers.
 */
export function multiplyAdd(
  c: usize,
  a: usize,
  aRow: usize,
  aColumn: usize,
  b: usize,
  rowBytes: usize,
  sign: f32,
): void {
  const scale = f32x4.splat(sign);
  const zero = f32x4.splat(0);
  for (let row: usize = 0; row < 64; row += 4) {
    for (let column: usize = 0; column < rowBytes; column += 32) {
      let c00 = zero,
        c01 = zero,
        c10 = zero,
        c11 = zero,
        c20 = zero,
        c21 = zero,
        c30 = zero,
        c31 = zero;
      let from = a + row * aRow;
      const end = b + column + 64 * rowBytes;
      for (let at = b + column; at < end; at += rowBytes, from += aColumn) {
        const low = v128.load(at);
        const high = v128.load(at, 16);
        let factor = v128.load32_splat(from);
        c00 = f32x4.add(c00, f32x4.mul(factor, low));
        c01 = f32x4.add(c01, f32x4.mul(factor, high));
        factor = v128.load32_splat(from + aRow);
        c10 = f32x4.add(c10, f32x4.mul(factor, low));
        c11 = f32x4.add(c11, f32x4.mul(factor, high));
        factor = v128.load32_splat(from + 2 * aRow);
        c20 = f32x4.add(c20, f32x4.mul(factor, low));
        c21 = f32x4.add(c21, f32x4.mul(factor, high));
        factor = v128.load32_splat(from + 3 * aRow);
        c30 = f32x4.add(c30, f32x4.mul(factor, low));
        c31 = f32x4.add(c31, f32x4.mul(factor, high));
      }
      const to = c + row * rowBytes + column;
      addScaled(to, c00, c01, scale);
      addScaled(to + rowBytes, c10, c11, scale);
      addScaled(to + 2 * rowBytes, c20, c21, scale);
      addScaled(to + 3 * rowBytes, c30, c31, scale);
    }
  }
}
