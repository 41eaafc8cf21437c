// A quick estimate of yield from the circuit model. It steers tuning and ranks layouts, and is never reported.

import { hypot } from '../../base/math.js';
import { memoised } from '../../base/memo.js';
import { boardTolerances } from '../../board/tolerances.js';
import type { Element, Network } from '../../circuit/elements.js';
import { allowanceOf, errorOf, type Goal } from '../../circuit/goals.js';
import { sweep } from '../../circuit/network.js';
import type { SParameters } from '../../circuit/s-parameters.js';
import type { Design, Spec } from '../../design/types.js';
import { drawer, samplingOf, SIGMAS } from './draws.js';

/** Trials of an estimate: enough to tell 90% from 95%. */
const TRIALS = 600;
/** An error with this many standard deviations to spare fails none of them. */
const SAFE_SIGMAS = 4;

/** For each trial, how far each of so many variables is towards its limit. */
const trialsOf = memoised((variables: number): number[][] => {
  const draw = drawer(samplingOf({}));
  return Array.from({ length: TRIALS }, () => Array.from({ length: variables }, draw));
});

/** For each goal at each frequency in turn: how its error moves with each thing that varies, at that thing's limit. */
export type Slopes = number[][][];

function etched(element: Element, etchMm: number): Element {
  if (element.kind === 'microstrip') return { ...element, widthMm: element.widthMm + etchMm };
  if (element.kind !== 'microstrip-pair') return element;
  return { ...element, widthMm: element.widthMm + etchMm, gapMm: element.gapMm - etchMm };
}

/** The circuit once for each thing that varies, with that thing `share` of the way to its limit. */
function variedNetworks(design: Design, networkOn: (design: Design) => Network, share: number): Network[] {
  const { etchMm, ...laminate } = boardTolerances(design);
  const nominal = networkOn(design);
  const { elements } = nominal;
  const ofLaminate = (['er', 'heightMm', 'copperMm'] as const).map((key) =>
    networkOn({ ...design, substrate: { ...design.substrate, [key]: design.substrate[key] + share * laminate[key] } }),
  );
  const ofParts = elements.flatMap((part, index) => {
    if (part.kind !== 'capacitor' || part.toleranceFarads === undefined) return [];
    const changes = [
      { farads: part.farads + share * part.toleranceFarads },
      { henries: (part.henries ?? 0) + share * design.capacitors.eslToleranceHenries },
    ];
    return changes.map((change) => elements.with(index, { ...part, ...change }));
  });
  const ofEtch = elements.map((element) => etched(element, share * etchMm));
  return [...ofLaminate, ...[ofEtch, ...ofParts].map((changed) => ({ ...nominal, elements: changed }))];
}

/** Each goal's error at each frequency of `s` in turn. */
export function errorsIn(goals: Goal[], s: SParameters): number[][] {
  return s.frequenciesHz.flatMap((_, k) => goals.map((goal) => errorOf(goal, s, k)));
}

/** `networkOn` gives the circuit of one piece of copper on any design's laminate. */
export function slopesOf(
  design: Design,
  goals: Goal[],
  networkOn: (design: Design) => Network,
  frequenciesHz: number[],
): Slopes {
  const step = 0.1;
  const [nominal, ...varied] = [networkOn(design), ...variedNetworks(design, networkOn, step)].map((network) =>
    errorsIn(goals, sweep(network, frequenciesHz)),
  );
  return nominal.map((error, row) => varied.map((errors) => error.map((part, at) => (errors[row][at] - part) / step)));
}

/** Each error's standard deviation from board to board. */
export function deviationsOf(slopes: Slopes): number[] {
  return slopes.map((row) => hypot(...row.flat()) / SIGMAS);
}

/** The percentage of boards whose `errors` stay within their limits, if they move in proportion to what varies. */
export function screenedYield(goals: Goal[], spec: Spec, errors: number[][], slopes: Slopes): number {
  const allowances = goals.map((goal) => allowanceOf(goal, spec));
  const deviations = deviationsOf(slopes);
  const atRisk = errors
    .map((error, row) => ({ error, row, allowance: allowances[row % goals.length] }))
    .filter(({ error, row, allowance }) => hypot(...error) + SAFE_SIGMAS * deviations[row] > allowance);
  const holds = (shares: number[]): boolean =>
    atRisk.every(({ error, row, allowance }) => {
      let [first, second] = [error[0], error[1] ?? 0];
      for (let at = 0; at < shares.length; at++) {
        first += shares[at] * slopes[row][at][0];
        if (error.length > 1) second += shares[at] * slopes[row][at][1];
      }
      return first * first + second * second <= allowance * allowance;
    });
  return (100 * trialsOf(slopes[0].length).filter(holds).length) / TRIALS;
}
