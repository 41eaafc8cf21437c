import { leastBy } from '../../base/collections.js';
import { RAD_PER_DEG } from '../../base/constants.js';
import { DesignError } from '../../base/errors.js';
import { formatFarads } from '../../base/format.js';
import { atan, log } from '../../base/math.js';
import { clamp } from '../../base/number.js';
import { isStocked, valuesAround } from '../../board/stock.js';
import type { CapacitorValue } from '../../design/part-types.js';
import type { LoadChoices } from '../../design/types.js';
import { patchFarads } from '../../microstrip/discontinuities.js';
import { siemensAtStalkEnd, stalkDegForCapacitor } from '../../synthesis/index.js';
import { leastStalkMm, mountHenries } from './mount.js';
import { etchableWidthMm, lineOf, trackFor } from './track.js';
import type { Load, Process, Track } from './types.js';

/** A stalk starts this far above its least length, so that tuning can move it either way. */
const STALK_SLACK_MM = 0.25;
/** A stalk starts at most this far above its least length. Any longer, and a larger part takes less room. */
const STALK_START_REACH_MM = 2;
/** What a millimetre of stalk away from its usual length counts against a load's error, which the lines must make up. */
const ERROR_PER_STALK_MM = 0.03;
/** A load further than this share from the one wanted is more than tuning can make up for. */
const WORST_LOAD_ERROR = 0.12;

type CapacitorLoad = Extract<Load, { kind: 'capacitor' }>;

export function padFarads({ substrate, capacitors: { land } }: Process): number {
  return patchFarads(substrate, land.padWidthMm, land.padLengthMm);
}

export function nearestValue(values: CapacitorValue[], farads: number): CapacitorValue {
  return leastBy(values, (value) => Math.abs(log(value.farads / farads)));
}

function notMade({ capacitors: { values, title } }: Process, farads: number): DesignError {
  return new DesignError(
    `${title} has no ${formatFarads(farads)} capacitor; the nearest is ${formatFarads(nearestValue(values, farads).farads)}.`,
    'Use a stock value, another capacitor series, or stubs.',
  );
}

/** The part that gives `siemens` through `stalk`, once its pad, ESL and via are counted. */
function faradsFor(process: Process, siemens: number, stalk: Track): number {
  const omega = 2 * Math.PI * process.frequencyHz;
  const partSiemens = siemensAtStalkEnd(siemens, lineOf(process, stalk)) - omega * padFarads(process);
  if (partSiemens <= 0) {
    throw new DesignError(
      'A capacitor’s stalk and pad alone exceed the susceptance needed.',
      'Use fewer cells, or stubs.',
    );
  }
  const withEslOf = (farads: number): number => 1 / (omega / partSiemens + omega ** 2 * mountHenries(process, farads));
  // ESL changes so slowly with the value that two rounds settle it.
  return withEslOf(withEslOf(partSiemens / omega));
}

/** The stalk through which `value` gives `siemens`, with the same parasitics. */
function stalkMmFor(process: Process, siemens: number, widthMm: number, value: CapacitorValue): number {
  const omega = 2 * Math.PI * process.frequencyHz;
  const end =
    omega * padFarads(process) + 1 / (1 / (omega * value.farads) - omega * mountHenries(process, value.farads));
  const { ohms, deg } = lineOf(process, { widthMm, lengthMm: 1 });
  return (atan(siemens * ohms) - atan(end * ohms)) / RAD_PER_DEG / deg;
}

/** The best load that one of `values` makes, on the `usual` stalk or one that suits it better, if any is near enough. */
function loadFrom(
  process: Process,
  values: CapacitorValue[],
  siemens: number,
  usual: Track,
  isStalkFixed: boolean,
): CapacitorLoad | undefined {
  const leastMm = leastStalkMm(process, 'capacitor');
  const options = valuesAround(values, faradsFor(process, siemens, usual)).flatMap((value) => {
    const exactMm = stalkMmFor(process, siemens, usual.widthMm, value);
    const stalk = isStalkFixed
      ? usual
      : { ...usual, lengthMm: clamp(exactMm, leastMm, leastMm + STALK_START_REACH_MM) };
    const error = Math.abs(value.farads / faradsFor(process, siemens, stalk) - 1);
    const cost = error + ERROR_PER_STALK_MM * Math.abs(stalk.lengthMm - usual.lengthMm);
    return error <= WORST_LOAD_ERROR ? [{ value, stalk, cost }] : [];
  });
  if (options.length === 0) return undefined;
  const { value, stalk } = leastBy(options, ({ cost }) => cost);
  return { kind: 'capacitor', value, stalk };
}

/**
 * A capacitor on a stalk, the paper's Fig. 13(a). A given value gets the stalk of eq. 15a, which takes the part as
 * ideal. Otherwise the value is a stocked one, and its stalk makes up the difference, parasitics included. Only where
 * none is near enough is it one that is merely made.
 */
export function capacitorLoad(process: Process, siemens: number, choices: LoadChoices): Load {
  const { land, values } = process.capacitors;
  const widthMm =
    choices.stalkOhms === undefined
      ? Math.max(process.fab.trackMm, 0.6 * Math.min(land.padWidthMm, land.padLengthMm))
      : etchableWidthMm(process, choices.stalkOhms);
  const { ohms } = lineOf(process, { widthMm, lengthMm: 1 });
  const given = choices.stalkDeg === undefined ? undefined : trackFor(process, { ohms, deg: choices.stalkDeg });

  if (choices.capacitorFarads !== undefined) {
    const value = nearestValue(values, choices.capacitorFarads);
    if (Math.abs(value.farads / choices.capacitorFarads - 1) > 1e-6) throw notMade(process, choices.capacitorFarads);
    const stalk =
      given ?? trackFor(process, { ohms, deg: stalkDegForCapacitor(siemens, ohms, value.farads, process.frequencyHz) });
    return { kind: 'capacitor', value, stalk };
  }
  const usual = given ?? { widthMm, lengthMm: leastStalkMm(process, 'capacitor') + STALK_SLACK_MM };
  const from = (some: CapacitorValue[]): Load | undefined =>
    loadFrom(process, some, siemens, usual, given !== undefined);
  const load = from(values.filter(isStocked)) ?? from(values);
  if (!load) throw notMade(process, faradsFor(process, siemens, usual));
  return load;
}
