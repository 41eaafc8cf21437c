import {
  eliminate,
  magnitude,
  minus,
  ONE,
  over,
  plus,
  reciprocal,
  scaled,
  squareRoot,
  times,
  ZERO,
  type Complex,
} from '../../base/complex.js';
import { emptySParameters, entry, portIndices, type Reference, type SParameters } from '../s-parameters.js';

/** Against a complex impedance, S has three definitions in use: HFSS's, Marks and Williams's, and Kurokawa's. */
export type Waves = 'traveling' | 'pseudo' | 'power';

/** A port's voltage is `va`·a + `vb`·b, and its current is `i`·(a − b). */
function scalesOf(waves: Waves, z: Complex): { va: Complex; vb: Complex; i: Complex } {
  if (waves === 'traveling') return { va: squareRoot(z), vb: squareRoot(z), i: reciprocal(squareRoot(z)) };
  const unit = scaled(ONE, 1 / Math.sqrt(z.re));
  if (waves === 'power') return { va: times(unit, { re: z.re, im: -z.im }), vb: times(unit, z), i: unit };
  const v = scaled(unit, magnitude(z));
  return { va: v, vb: v, i: over(v, z) };
}

/**
 * `s`, whose ports have the impedances `impedances[k]` at its `k`th frequency, against real and fixed ones.
 * Driving each port in turn gives every port's V and I. From those come the new waves A and B, and S = B·A⁻¹.
 */
export function againstResistances(
  s: SParameters<Reference>,
  impedances: Complex[][],
  waves: Waves,
  referenceOhms: number[],
): SParameters<number[]> {
  const result = emptySParameters(s.ports, referenceOhms, s.frequenciesHz);
  const ports = portIndices(s.ports);
  impedances.forEach((atPoint, k) => {
    const scales = atPoint.map((z) => scalesOf(waves, z));
    const wavesOf = (driven: number, sign: number): Complex[] =>
      scales.map(({ va, vb, i }, port) => {
        const [a, b, ohms] = [port === driven ? ONE : ZERO, entry(s, k, port, driven), referenceOhms[port]];
        const [voltage, current] = [plus(times(va, a), times(vb, b)), times(i, minus(a, b))];
        return scaled(plus(voltage, scaled(current, sign * ohms)), 1 / Math.sqrt(ohms));
      });
    eliminate(ports.map((driven) => [...wavesOf(driven, 1), ...wavesOf(driven, -1)])).forEach((solved, column) => {
      for (const row of ports) {
        const at = (k * s.ports + row) * s.ports + column;
        ({ re: result.re[at], im: result.im[at] } = solved[s.ports + row]);
      }
    });
  });
  return result;
}
