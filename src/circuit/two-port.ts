import { entry, type Complex } from './s-parameters.js';
import type { SParameters } from './types.js';

/** A reciprocal two-port at one frequency. */
export interface TwoPort {
  s11: Complex;
  s21: Complex;
  s22: Complex;
}

function times(a: Complex, b: Complex): Complex {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

function over(a: Complex, b: Complex): Complex {
  const power = b.re ** 2 + b.im ** 2;
  return times(a, { re: b.re / power, im: -b.im / power });
}

/** a + k·b */
function plus(a: Complex | number, k: number, b: Complex): Complex {
  const { re, im } = typeof a === 'number' ? { re: a, im: 0 } : a;
  return { re: re + k * b.re, im: im + k * b.im };
}

/** A reciprocal two-port's sweep with each port referred to a resistance of its own, as a transformer is judged. */
export function betweenOhms(s: SParameters, portOhms: [number, number]): TwoPort[] {
  const [g1, g2] = portOhms.map((ohms) => (ohms - s.referenceOhms) / (ohms + s.referenceOhms));
  return s.frequenciesHz.map((_, k) => {
    const [s11, s21, s22] = [entry(s, k, 0, 0), entry(s, k, 1, 0), entry(s, k, 1, 1)];
    const [loop, near, far] = [times(s21, s21), plus(1, -g1, s11), plus(1, -g2, s22)];
    const determinant = plus(times(near, far), -g1 * g2, loop);
    return {
      s11: over(plus(times(plus(-g1, 1, s11), far), g2, loop), determinant),
      s21: over(plus(0, Math.sqrt((1 - g1 ** 2) * (1 - g2 ** 2)), s21), determinant),
      s22: over(plus(times(plus(-g2, 1, s22), near), g1, loop), determinant),
    };
  });
}
