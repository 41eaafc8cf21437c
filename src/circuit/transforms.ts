import { minus, ONE, plus, reciprocal, scaled, times, type Complex } from '../base/complex.js';
import { cos, hypot, sin } from '../base/math.js';
import { emptySParameters, portIndices, type Reference, type SParameters } from './s-parameters.js';
import { twoPortsOf, type TwoPort } from './two-port.js';

const { abs, floor, sqrt, PI } = Math;

function referenceAt(ohms: Reference, port: number): number {
  return typeof ohms === 'number' ? ohms : ohms[port];
}

/** What is seen at `ports`, counted from 0, when the others end in their reference impedance. */
export function seenAt(s: SParameters, ports: number[]): SParameters {
  const { frequenciesHz } = s;
  const places = ports.flatMap((row) => ports.map((column) => row * s.ports + column));
  const pick = (values: Float64Array): Float64Array => {
    const picked = new Float64Array(frequenciesHz.length * places.length);
    for (let index = 0, start = 0; index < picked.length; start += s.ports ** 2) {
      for (const place of places) picked[index++] = values[start + place];
    }
    return picked;
  };
  return { ...s, ports: ports.length, re: pick(s.re), im: pick(s.im) };
}

/** With a matched line of `seconds` at each port, and `gain` on every entry. Negative times take the lines away. */
export function delayed(s: SParameters, seconds: number[], gain = 1): SParameters {
  const { ports, frequenciesHz } = s;
  const [re, im] = [s.re.slice(), s.im.slice()];
  frequenciesHz.forEach((hz, k) => {
    const cosines = seconds.map((delay) => cos(2 * PI * hz * delay));
    const sines = seconds.map((delay) => -sin(2 * PI * hz * delay));
    for (let row = 0, index = k * ports ** 2; row < ports; row++) {
      for (let column = 0; column < ports; column++, index++) {
        const cosine = gain * (cosines[row] * cosines[column] - sines[row] * sines[column]);
        const sine = gain * (sines[row] * cosines[column] + cosines[row] * sines[column]);
        re[index] = s.re[index] * cosine - s.im[index] * sine;
        im[index] = s.re[index] * sine + s.im[index] * cosine;
      }
    }
  });
  return { ...s, re, im };
}

/**
 * `s` behind a reciprocal two-port at each port, whose port 2 faces it. With D = 1 − T22·Spp, one at port p gives
 * S′pp = T11 + T21²·Spp/D, S′ip = T21·Sip/D, S′pj = T21·Spj/D and S′ij = Sij + T22·Sip·Spj/D.
 */
function cascaded(
  s: SParameters<Reference>,
  twoPortAt: (k: number, port: number) => TwoPort,
): Pick<SParameters, 're' | 'im'> {
  const { ports } = s;
  const [re, im] = [s.re.slice(), s.im.slice()];
  const get = (index: number): Complex => ({ re: re[index], im: im[index] });
  const set = (index: number, value: Complex): void => void ({ re: re[index], im: im[index] } = value);
  for (const p of portIndices(ports)) {
    const others = portIndices(ports).filter((port) => port !== p);
    s.frequenciesHz.forEach((_, k) => {
      const at = (row: number, column: number): number => (k * ports + row) * ports + column;
      const { s11, s21, s22 } = twoPortAt(k, p);
      const overD = reciprocal(minus(ONE, times(s22, get(at(p, p)))));
      const [through, back] = [times(s21, overD), times(s22, overD)];
      for (const i of others) {
        const returned = times(back, get(at(i, p)));
        for (const j of others) set(at(i, j), plus(get(at(i, j)), times(returned, get(at(p, j)))));
      }
      for (const i of others) for (const index of [at(i, p), at(p, i)]) set(index, times(through, get(index)));
      set(at(p, p), plus(s11, times(times(s21, through), get(at(p, p)))));
    });
  }
  return { re, im };
}

/** The same network against other real references: each step in impedance is a two-port that reflects by Γ. */
export function renormalised<Ohms extends Reference>(
  s: SParameters<Reference>,
  referenceOhms: Ohms,
): SParameters<Ohms> {
  const { ports, frequenciesHz } = s;
  const steps = portIndices(ports).map((port): TwoPort => {
    const [from, to] = [referenceAt(s.referenceOhms, port), referenceAt(referenceOhms, port)];
    const gamma = (to - from) / (to + from);
    return { s11: scaled(ONE, -gamma), s21: scaled(ONE, sqrt(1 - gamma ** 2)), s22: scaled(ONE, gamma) };
  });
  const { re, im } = steps.every(({ s22 }) => s22.re === 0) ? s : cascaded(s, (_, port) => steps[port]);
  return { ports, referenceOhms, frequenciesHz, re, im };
}

/** With the same two-port at every port, swept at the same frequencies. Its port 1 is the outer one. */
export function embedded(s: SParameters, twoPort: SParameters): SParameters {
  const points = twoPortsOf(twoPort);
  return { ...s, ...cascaded(s, (k) => points[k]) };
}

/** Undoes `embedded`. */
export function deEmbedded(s: SParameters, twoPort: SParameters): SParameters {
  const inverses = twoPortsOf(twoPort).map(({ s11, s21, s22 }): TwoPort => {
    const scale = reciprocal(minus(times(s11, s22), times(s21, s21)));
    return { s11: times(s11, scale), s21: scaled(times(s21, scale), -1), s22: times(s22, scale) };
  });
  return { ...s, ...cascaded(s, (k) => inverses[k]) };
}

/** A reciprocal two-port's sweep with each port referred to a resistance of its own, as a transformer is judged. */
export function betweenOhms(s: SParameters, portOhms: [number, number]): TwoPort[] {
  return twoPortsOf(renormalised(s, portOhms));
}

/** Adds `scale` times `s` to `sum`, in place. */
export function accumulate({ re, im }: SParameters, scale: number, s: SParameters): void {
  if (scale === 0) return;
  for (let i = 0; i < re.length; i++) {
    re[i] += scale * s.re[i];
    im[i] += scale * s.im[i];
  }
}

/** The sum of sweeps at the same frequencies, each times its weight. */
export function weightedSum(sweeps: SParameters[], weights: number[]): SParameters {
  const sum = emptySParameters(sweeps[0].ports, sweeps[0].referenceOhms, sweeps[0].frequenciesHz);
  sweeps.forEach((s, index) => accumulate(sum, weights[index], s));
  return sum;
}

export function difference(a: SParameters, b: SParameters): SParameters {
  return weightedSum([a, b], [1, -1]);
}

/** Each point's mean over the points within `halfWidthHz` of it. */
export function smoothed(s: SParameters, halfWidthHz: number): SParameters {
  const size = s.ports ** 2;
  const near = s.frequenciesHz.map((hz) =>
    s.frequenciesHz.flatMap((other, k) => (abs(other - hz) <= halfWidthHz ? [k] : [])),
  );
  const smooth = (values: Float64Array): Float64Array =>
    values.map((_, index) => {
      const points = near[floor(index / size)];
      return points.reduce((sum, k) => sum + values[k * size + (index % size)], 0) / points.length;
    });
  return { ...s, re: smooth(s.re), im: smooth(s.im) };
}

/** The greatest difference in any entry. */
export function distanceBetween(a: SParameters, b: SParameters): number {
  return a.re.reduce((most, re, i) => Math.max(most, hypot(re - b.re[i], a.im[i] - b.im[i])), 0);
}
