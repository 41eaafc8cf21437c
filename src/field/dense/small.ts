/** A small row-major complex matrix. */
export interface Matrix {
  rows: number;
  columns: number;
  re: Float64Array;
  im: Float64Array;
}

export function zeros(rows: number, columns: number): Matrix {
  return { rows, columns, re: new Float64Array(rows * columns), im: new Float64Array(rows * columns) };
}

/** `b` may be longer than `a`; the rest of it is ignored. */
export function dot(a: Float64Array, b: Float64Array): number {
  // Two sums, so that each addition need not wait for the last.
  let even = a.length % 2 ? a[0] * b[0] : 0;
  let odd = 0;
  for (let i = a.length % 2; i < a.length; i += 2) {
    even += a[i] * b[i];
    odd += a[i + 1] * b[i + 1];
  }
  return even + odd;
}

export function addScaled(to: Float64Array, scale: number, from: Float64Array): void {
  for (let i = 0; i < from.length; i++) to[i] += scale * from[i];
}

function swapRows({ columns, re, im }: Matrix, a: number, b: number): void {
  for (let i = a * columns, j = b * columns; i < (a + 1) * columns; i++, j++) {
    const x = re[i];
    const y = im[i];
    re[i] = re[j];
    im[i] = im[j];
    re[j] = x;
    im[j] = y;
  }
}

/** Subtracts x + iy times `count` entries from `top` from those from `row`. It is small, so the JIT compiles it early. */
function subtractRow(
  re: Float64Array,
  im: Float64Array,
  row: number,
  top: number,
  count: number,
  x: number,
  y: number,
): void {
  for (let j = 0; j < count; j++) {
    const a = re[top + j];
    const b = im[top + j];
    re[row + j] -= x * a - y * b;
    im[row + j] -= x * b + y * a;
  }
}

/**
 * Gaussian elimination of the first `count` unknowns, pivoting among the first `count` rows. Returns the Schur
 * complement D − C·A⁻¹·B of [A B; C D], and overwrites `matrix`.
 */
export function eliminate(matrix: Matrix, count: number): Matrix {
  const { rows, columns, re, im } = matrix;
  const squared = (at: number): number => re[at] * re[at] + im[at] * im[at];
  for (let k = 0; k < count; k++) {
    let best = k;
    for (let i = k + 1; i < count; i++) if (squared(i * columns + k) > squared(best * columns + k)) best = i;
    if (best !== k) swapRows(matrix, k, best);
    const top = k * columns;
    const inverseRe = re[top + k] / squared(top + k);
    const inverseIm = -im[top + k] / squared(top + k);
    for (let row = top + columns; row < rows * columns; row += columns) {
      const x = re[row + k] * inverseRe - im[row + k] * inverseIm;
      const y = re[row + k] * inverseIm + im[row + k] * inverseRe;
      if (x !== 0 || y !== 0) subtractRow(re, im, row + k + 1, top + k + 1, columns - k - 1, x, y);
    }
  }
  const rest = zeros(rows - count, columns - count);
  for (let i = 0; i < rest.rows; i++) {
    for (let j = 0; j < rest.columns; j++) {
      rest.re[i * rest.columns + j] = re[(i + count) * columns + j + count];
      rest.im[i * rest.columns + j] = im[(i + count) * columns + j + count];
    }
  }
  return rest;
}

/** left · A⁻¹ · right for a real A, where `left` holds rows and `right` holds columns. The result is row-major. */
export function inverseProduct(
  left: ArrayLike<number>[],
  a: ArrayLike<number>[],
  right: ArrayLike<number>[],
): Float64Array {
  const augmented = zeros(a.length + left.length, a.length + right.length);
  [...a, ...left].forEach((row, i) => augmented.re.set(row, i * augmented.columns));
  right.forEach((column, j) => {
    for (let i = 0; i < a.length; i++) augmented.re[i * augmented.columns + a.length + j] = -column[i];
  });
  return eliminate(augmented, a.length).re;
}

export function scaled(vector: Float64Array, scale: number): Float64Array {
  const result = new Float64Array(vector.length);
  addScaled(result, scale, vector);
  return result;
}

/** The element-wise product. `b` may be longer than `a`. */
export function times(a: Float64Array, b: Float64Array): Float64Array {
  const result = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) result[i] = a[i] * b[i];
  return result;
}

/** A small real matrix. */
export type Rows = Float64Array[];

export function symmetric(size: number, entryAt: (i: number, j: number) => number): Rows {
  const rows = Array.from({ length: size }, () => new Float64Array(size));
  for (let i = 0; i < size; i++) for (let j = 0; j <= i; j++) rows[i][j] = rows[j][i] = entryAt(i, j);
  return rows;
}

export function identity(size: number): Rows {
  return symmetric(size, (i, j) => (i === j ? 1 : 0));
}

/** A·Bᵀ: the dot product of each row of `a` with each row of `b`. */
export function rowProducts(a: Rows, b: Rows): Rows {
  return a.map((row) => new Float64Array(b.map((other) => dot(row, other))));
}

/** A·B: for each row of `weights`, that combination of `rows`. */
export function combinations(weights: Rows, rows: Rows): Rows {
  return weights.map((shares) => {
    const sum = new Float64Array(rows[0].length);
    shares.forEach((share, index) => addScaled(sum, share, rows[index]));
    return sum;
  });
}
