import { exp, log } from '../base/math.js';

/**
 * The x between `low` and `high` at which `f`, falling, passes through 0; or the nearer end if it does not.
 * Regula falsi on ln x with the Anderson–Björck step, so it keeps its bracket and takes about eight evaluations.
 */
export function fallingRoot(f: (x: number) => number, low: number, high: number): number {
  let [a, fa] = [log(low), f(low)];
  if (fa <= 0) return low;
  let [b, fb] = [log(high), f(high)];
  if (fb >= 0) return high;
  for (let step = 0; step < 100 && Math.abs(fb) > 1e-13 && Math.abs(b - a) > 1e-14; step++) {
    const c = b - (fb * (b - a)) / (fb - fa);
    const fc = f(exp(c));
    if (fc > 0 === fb > 0) fa *= fc / fb < 1 ? 1 - fc / fb : 0.5;
    else [a, fa] = [b, fb];
    [b, fb] = [c, fc];
  }
  return exp(b);
}
