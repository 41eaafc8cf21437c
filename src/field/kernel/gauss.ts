import { cos } from '../../base/math.js';

/** A quadrature rule: its abscissae and weights on [0, 1]. */
export interface Rule {
  places: number[];
  weights: number[];
}

const rules: Rule[] = [];

/** Gauss–Legendre, by Newton's method on the Legendre polynomial. */
export function gauss(order: number): Rule {
  if (rules[order]) return rules[order];
  const rule: Rule = { places: [], weights: [] };
  for (let root = 0; root < order; root++) {
    let x = cos((Math.PI * (root + 0.75)) / (order + 0.5));
    let slope = 1;
    for (let step = 0; step < 6; step++) {
      let [value, before] = [1, 0];
      for (let n = 1; n <= order; n++) {
        const next = ((2 * n - 1) * x * value - (n - 1) * before) / n;
        before = value;
        value = next;
      }
      slope = (order * (x * value - before)) / (x * x - 1);
      x -= value / slope;
    }
    rule.places.push((1 - x) / 2);
    rule.weights.push(1 / ((1 - x * x) * slope * slope));
  }
  return (rules[order] = rule);
}
