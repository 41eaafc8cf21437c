// A chip resistor on its vias is inductive: Z₀ + jX. A plate before it, as a shunt C, cancels most of that while X is
// small. A neck before the plate adds a second X, which makes a low-pass T of impedance Z₀, and so cancels it all.

import { leastBy } from '../../base/collections.js';
import { dB } from '../../base/complex.js';
import { DesignError } from '../../base/errors.js';
import { fixed } from '../../base/format.js';
import { leastSquares } from '../../base/least-squares.js';
import type { Resistor } from '../../board/board.js';
import { resistorNear } from '../../board/resistors.js';
import { pointsAcross } from '../../circuit/goals.js';
import { sweep } from '../../circuit/network.js';
import type { SParameters } from '../../circuit/s-parameters.js';
import { resistorsOf } from '../../design/catalog.js';
import { knob, turn, type Knob } from '../../layout/knobs.js';
import { leastClearanceMm } from '../../layout/sizing/mount.js';
import { loadSeatOf, type Loaded } from '../../layout/sizing/termination.js';
import { etchedLeastMm } from '../../layout/sizing/track.js';
import type { Track } from '../../layout/sizing/types.js';
import { loadElements } from './network.js';

export interface Load {
  resistor: Pick<Resistor, 'value' | 'grade'>;
  neck?: Track;
  plateWidthMm: number;
}

/** A simpler load is kept if it has this return loss. */
const GOOD_ENOUGH_DB = 32;
/** Isolation is 6 dB more than the load's return loss. An uneven split, and a device that is tuned against it, may make that this much. */
const MOST_ISOLATION_GAIN_DB = 14;
/** The values that are tried, as shares of the ports' impedance, if the one nearest to it cannot be matched. */
const OTHER_VALUES = [0.6, 0.7, 0.8, 0.9, 0.95, 1.05, 1.1, 1.2, 1.35, 1.5];
/** A neck is this share of the feed's width, where the fab allows: wider would add little, and narrower varies with the etch. */
const NECK_SHARE = 0.2;
/** Of a size's whole range. */
const STRIDE_SHARE = 0.1;
/** What a stride counts against a reflection of 1. Of loads that match alike, it picks the smallest. */
const STRIDE_WEIGHT = 2e-4;
/** Between the frequencies at which a load is sized, as a share. */
const SIZING_STEP = 0.2;

export function loadKnobs(site: Loaded, { neck, plateWidthMm }: Load): Knob<Load>[] {
  const { widestPlateMm, longestNeckMm } = loadSeatOf(site);
  const within = (mm: number, leastMm: number, mostMm: number, set: Knob<Load>['set']): Knob<Load> =>
    knob(mm, [STRIDE_SHARE * (mostMm - leastMm), leastMm, mostMm], set);
  const plate = within(plateWidthMm, resistorsOf(site).land.padWidthMm, widestPlateMm, (load, mm) => ({
    ...load,
    plateWidthMm: mm,
  }));
  if (!neck) return [plate];
  return [
    plate,
    within(neck.lengthMm, leastClearanceMm(site), longestNeckMm, (load, lengthMm) => ({
      ...load,
      neck: { ...neck, lengthMm },
    })),
  ];
}

/** By the circuit model, where the spec holds. */
function reflectionOf(site: Loaded, load: Load): SParameters {
  const { bandsHz, frequencyHz, portOhms } = site;
  const network = { elements: loadElements(site, load, 'end', () => 0), ports: ['end'], referenceOhms: portOhms };
  return sweep(network, bandsHz?.length ? pointsAcross(bandsHz, SIZING_STEP) : [frequencyHz]);
}

export function returnLossDb(site: Loaded, load: Load): number {
  const { re, im } = reflectionOf(site, load);
  return -Math.max(...re.map((part, k) => dB({ re: part, im: im[k] })));
}

function matched(site: Loaded, start: Load): Load {
  const knobs = loadKnobs(site, start);
  const residualsAt = (strides: number[]): number[] => {
    const { re, im } = reflectionOf(site, turn(start, knobs, strides));
    return [...re, ...im, ...strides.map((stride) => STRIDE_WEIGHT * stride)];
  };
  const zeros = knobs.map(() => 0);
  return turn(start, knobs, leastSquares(residualsAt, zeros, knobs).x);
}

/** The simplest load that is good enough, or else the best. Refuses if even that cannot isolate the outputs. */
export function sizeLoad(site: Loaded): Load {
  const { portOhms, feedWidthMm, spec } = site;
  const series = resistorsOf(site);
  const neckMm = Math.max(NECK_SHARE * feedWidthMm, 1.2 * etchedLeastMm(site, 'trackMm'));
  const necks = neckMm < feedWidthMm ? [undefined, { widthMm: neckMm, lengthMm: leastClearanceMm(site) }] : [undefined];
  const plateWidthMm = Math.max(feedWidthMm, series.land.padWidthMm);
  const loadsOf = (share: number): Load[] =>
    necks.map((neck) => matched(site, { resistor: resistorNear(series, share * portOhms), neck, plateWidthMm }));
  const plain = loadsOf(1);
  const best =
    plain.find((load) => returnLossDb(site, load) >= GOOD_ENOUGH_DB) ??
    leastBy([...plain, ...OTHER_VALUES.flatMap(loadsOf)], (load) => -returnLossDb(site, load));
  const matchDb = returnLossDb(site, best);
  if (matchDb + MOST_ISOLATION_GAIN_DB >= spec.isolationDb) return best;
  throw new DesignError(
    `A ${series.package} load can be matched here to only ${fixed(matchDb, 1)} dB of return loss. The outputs’ isolation is ` +
      `about 6 dB more than that, and must be ${spec.isolationDb} dB.`,
    'Use smaller resistors or another thickness of laminate, ease --isolation, or add --terminate none and fit a load to the jack.',
  );
}
