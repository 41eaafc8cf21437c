import { magnitude, type Complex } from '../circuit/s-parameters.js';

export function plus(a: Complex, b: Complex, scale = 1): Complex {
  return { re: a.re + scale * b.re, im: a.im + scale * b.im };
}

export function times(a: Complex, b: Complex): Complex {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

export function scaled({ re, im }: Complex, scale: number): Complex {
  return { re: re * scale, im: im * scale };
}

/** Combines the rows until the first columns, as many as there are rows, are the identity. They must dominate on the diagonal. */
export function eliminate(matrix: Complex[][]): Complex[][] {
  return matrix.reduce((rows, _, pivot) => {
    const lead = rows[pivot][pivot];
    const inverse = scaled({ re: lead.re, im: -lead.im }, magnitude(lead) ** -2);
    const unit = rows[pivot].map((value) => times(value, inverse));
    return rows.map((row, index) =>
      index === pivot ? unit : row.map((value, column) => plus(value, times(row[pivot], unit[column]), -1)),
    );
  }, matrix);
}
