import { interpolate } from '../circuit/s-parameters.js';
import type { SParameters } from '../circuit/types.js';
import type { Network } from './touchstone/read.js';

const { abs, cos, floor, sin, sqrt, PI } = Math;

export function networkOf(s: SParameters): Network {
  return { ...s, referenceOhms: new Array<number>(s.ports).fill(s.referenceOhms) };
}

/** For a network whose ports all have one reference. */
export function sParametersOf(network: Network): SParameters {
  const { ports, frequenciesHz, re, im } = network;
  return { ports, referenceOhms: network.referenceOhms[0], frequenciesHz, re, im };
}

export function resampled(network: Network, frequenciesHz: number[]): Network {
  return { ...interpolate(sParametersOf(network), frequenciesHz), referenceOhms: network.referenceOhms };
}

/** What is seen at `ports`, counted from 0, when the others end in their reference impedance. */
export function seenAt(network: Network, ports: number[]): Network {
  const { frequenciesHz } = network;
  const places = ports.flatMap((row) => ports.map((column) => row * network.ports + column));
  const pick = (values: Float64Array): Float64Array => {
    const picked = new Float64Array(frequenciesHz.length * places.length);
    for (let index = 0, start = 0; index < picked.length; start += network.ports ** 2) {
      for (const place of places) picked[index++] = values[start + place];
    }
    return picked;
  };
  const referenceOhms = ports.map((port) => network.referenceOhms[port]);
  return { ports: ports.length, referenceOhms, frequenciesHz, re: pick(network.re), im: pick(network.im) };
}

/** With a matched line of `seconds` at each port, and `gain` on every entry. Negative times take the lines away. */
export function delayed(network: Network, seconds: number[], gain = 1): Network {
  const { ports, frequenciesHz } = network;
  const [re, im] = [network.re.slice(), network.im.slice()];
  frequenciesHz.forEach((hz, k) => {
    const cosines = seconds.map((delay) => cos(2 * PI * hz * delay));
    const sines = seconds.map((delay) => -sin(2 * PI * hz * delay));
    for (let row = 0, index = k * ports ** 2; row < ports; row++) {
      for (let column = 0; column < ports; column++, index++) {
        const c = gain * (cosines[row] * cosines[column] - sines[row] * sines[column]);
        const s = gain * (sines[row] * cosines[column] + cosines[row] * sines[column]);
        re[index] = network.re[index] * c - network.im[index] * s;
        im[index] = network.re[index] * s + network.im[index] * c;
      }
    }
  });
  return { ...network, re, im };
}

/**
 * The same network against other real references. Changing port p's by the reflection Γ, with τ² = 1 − Γ² and
 * D = 1 − Γ·Spp, gives S′pp = (Spp − Γ)/D, S′ip = τ·Sip/D, S′pj = τ·Spj/D and S′ij = Sij + Γ·Sip·Spj/D.
 */
export function renormalised(network: Network, ohms: number | number[]): Network {
  const { ports } = network;
  const referenceOhms = network.referenceOhms.map((_, port) => (typeof ohms === 'number' ? ohms : ohms[port]));
  if (referenceOhms.every((to, port) => to === network.referenceOhms[port])) return network;
  const [re, im] = [network.re.slice(), network.im.slice()];
  const multiply = (index: number, byRe: number, byIm: number): void => {
    const was = re[index];
    re[index] = was * byRe - im[index] * byIm;
    im[index] = was * byIm + im[index] * byRe;
  };
  network.referenceOhms.forEach((from, p) => {
    const gamma = (referenceOhms[p] - from) / (referenceOhms[p] + from);
    const tau = sqrt(1 - gamma ** 2);
    const others = [...referenceOhms.keys()].filter((port) => port !== p);
    for (let start = 0; start < re.length; start += ports ** 2) {
      const pp = start + p * ports + p;
      const norm = (1 - gamma * re[pp]) ** 2 + (gamma * im[pp]) ** 2;
      const [overRe, overIm] = [(1 - gamma * re[pp]) / norm, (gamma * im[pp]) / norm];
      for (const i of others) {
        const ip = start + i * ports + p;
        multiply(ip, tau * overRe, tau * overIm);
        for (const j of others) {
          const pj = start + p * ports + j;
          re[start + i * ports + j] += (gamma / tau) * (re[ip] * re[pj] - im[ip] * im[pj]);
          im[start + i * ports + j] += (gamma / tau) * (re[ip] * im[pj] + im[ip] * re[pj]);
        }
      }
      for (const j of others) multiply(start + p * ports + j, tau * overRe, tau * overIm);
      re[pp] -= gamma;
      multiply(pp, overRe, overIm);
    }
  });
  return { ...network, referenceOhms, re, im };
}

/** The sum of sweeps at the same frequencies, each times its weight. */
export function weightedSum(sweeps: SParameters[], weights: number[]): SParameters {
  const sum = (part: 're' | 'im'): Float64Array =>
    sweeps[0][part].map((_, index) => sweeps.reduce((total, s, which) => total + weights[which] * s[part][index], 0));
  return { ...sweeps[0], re: sum('re'), im: sum('im') };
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

/** Evenly picks at most `most` items, the first and last among them. */
export function thinned<Item>(items: Item[], most: number): Item[] {
  if (items.length <= most) return items;
  return Array.from({ length: most }, (_, index) => items[Math.round((index * (items.length - 1)) / (most - 1))]);
}
