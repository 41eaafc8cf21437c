// Each figure that Ahn and Nam (2013) publish of their two boards, read off a board of the same circuit.

import { sum } from '../base/collections.js';
import { DesignError } from '../base/errors.js';
import { formatDecibels, formatFrequency, formatOhms } from '../base/format.js';
import { log10 } from '../base/math.js';
import type { Job } from '../design/types.js';
import type { Artwork } from '../field/types.js';
import { lineOf, pairOf } from '../layout/sizing/track.js';
import type { Track } from '../layout/sizing/types.js';
import { measureBranchLine, measureRing, type PiSize } from './measure.js';

export const DESIGN_HZ = 1e9;
export const PORT_OHMS = 50;

/** What a reading is of, which decides why it may differ from the paper's. */
export type Subject = 'line' | 'pair' | 'pair size' | 'stalk' | 'patch' | 'capacitor' | 'total' | 'size';

/** Where a reading is taken, and the name of all the places that the paper makes alike. */
type Place = [own: string, alike: string];

export interface Reading {
  place: Place;
  name: string;
  subject: Subject;
  unit: string;
  published: number;
  value: number;
}

type Published = [ohms: number, deg: number];
type Figure = [name: string, unit: string, published: number, value: number];

const LEAD: Published = [120, 5];
const STALK_OHMS = 120;

function readings(place: Place, subject: Subject, ...figures: Figure[]): Reading[] {
  return figures.map(([name, unit, published, value]) => ({ place, name, subject, unit, published, value }));
}

function lineFigures(artwork: Artwork, name: string, symbol: string, [ohms, deg]: Published, track: Track): Figure[] {
  if (![track.widthMm, track.lengthMm].every((mm) => mm > 0 && mm < Infinity))
    throw new DesignError(`Its copper does not show a ${name} where the paper’s has one.`);
  const line = lineOf(artwork, track);
  return [
    [`${name} impedance Z${symbol}`, 'Ω', ohms, line.ohms],
    [`${name} length Θ${symbol}`, '°', deg, line.deg],
  ];
}

/** The paper does not print the length of a capacitor's stalk, so `stalkDeg` is the one that its equation gives. */
function endReadings(
  artwork: Artwork,
  place: Place,
  { leads, loads }: PiSize,
  end: number,
  picofarads: number,
  stalkDeg: number,
): Reading[] {
  const [ohms, [name, ...deg]] = lineFigures(artwork, 'stalk', 'd1', [STALK_OHMS, stalkDeg], loads[end].stalk);
  return [
    ...readings(place, 'line', ...lineFigures(artwork, 'lead', 'a', LEAD, leads[end])),
    ...readings(place, 'capacitor', ['capacitor', 'pF', picofarads, loads[end].farads * 1e12]),
    ...readings(place, 'stalk', ohms, [`${name}, by eq. 15a`, ...deg]),
  ];
}

function totalDeg(artwork: Artwork, tracks: Track[]): number {
  return sum(tracks.map((track) => lineOf(artwork, track).deg));
}

/** Table VI and Section IV-B. */
function ringReadings(artwork: Artwork): Reading[] {
  const { arms, pair } = measureRing(artwork);
  const { ohms, oddOhms, deg } = pairOf(artwork, pair.series, pair.gapMm);
  const places: [Place, number][] = [
    [['Arm 1–2', 'Arm 1–2'], 1],
    [['Arm 1–4', 'Arms 1–4 and 2–3'], 0],
    [['Arm 2–3', 'Arms 1–4 and 2–3'], 2],
  ];
  const [back, whole]: Place[] = [
    ['Arm 4–3', 'Arm 4–3'],
    ['The ring', 'The ring'],
  ];
  const linesDeg =
    3 *
      totalDeg(
        artwork,
        arms.map(({ series }) => series),
      ) +
    totalDeg(artwork, pair.leads);
  return [
    ...readings(
      back,
      'pair size',
      ['pair width w', 'mm', 0.7548, pair.series.widthMm],
      ['pair gap s', 'mm', 0.1704, pair.gapMm],
    ),
    ...readings(
      back,
      'pair',
      ['pair even-mode impedance Z0e', 'Ω', 125.39, ohms],
      ['pair odd-mode impedance Z0o', 'Ω', 55.73, oddOhms],
      ['pair coupling C', 'dB', -8.3, 20 * log10((ohms - oddOhms) / (ohms + oddOhms))],
      ['pair length ΘsC', '°', 20, deg],
    ),
    ...endReadings(artwork, ['Arm 4–3 at port 4', back[0]], pair, 1, 5, 0.564),
    ...endReadings(artwork, ['Arm 4–3 at port 3', back[0]], pair, 0, 5, 0.564),
    ...places.flatMap(([place, at]) => [
      ...readings(place, 'line', ...lineFigures(artwork, 'series line', 'sT', [127, 16.97], arms[at].series)),
      ...readings(place, 'stalk', ...lineFigures(artwork, 'stalk', 'd1', [STALK_OHMS, 1.95], arms[at].stalk)),
      ...readings(place, 'patch', ...lineFigures(artwork, 'patch', 'd2', [18, 2.2], arms[at].patch)),
    ]),
    ...readings(whole, 'total', ['total length', '°', 183, linesDeg + deg]),
  ];
}

/** Section V and Table I. */
function branchLineReadings(artwork: Artwork): Reading[] {
  const { arms, sizeMm } = measureBranchLine(artwork);
  const kinds = [
    { alike: 'Arms 1–2 and 4–3', seriesDeg: 14.24, picofarads: 3, stalkDeg: 1.52, wholeDeg: 24.2 },
    { alike: 'Arms 1–4 and 2–3', seriesDeg: 21.4, picofarads: 2.2, stalkDeg: 1.149, wholeDeg: 31.4 },
  ];
  const ports = [
    [1, 2],
    [2, 3],
    [3, 4],
    [4, 1],
  ];
  const armDeg = ({ series, leads }: PiSize): number => totalDeg(artwork, [series, ...leads]);
  const whole: Place = ['The branch-line', 'The branch-line'];
  return [
    ...[0, 2, 3, 1].flatMap((at) => {
      const { alike, seriesDeg, picofarads, stalkDeg, wholeDeg } = kinds[at % 2];
      const place: Place = [`Arm ${(at < 2 ? ports[at] : ports[at].toReversed()).join('–')}`, alike];
      return [
        ...readings(place, 'line', ...lineFigures(artwork, 'series line', 'sΠ', [130, seriesDeg], arms[at].series)),
        ...ports[at].flatMap((port, end) =>
          endReadings(artwork, [`${place[0]} at port ${port}`, alike], arms[at], end, picofarads, stalkDeg),
        ),
        ...readings(place, 'total', ['arm length', '°', wholeDeg, armDeg(arms[at])]),
      ];
    }),
    ...readings(whole, 'total', ['total length', '°', 111, sum(arms.map(armDeg))]),
    ...readings(
      whole,
      'size',
      ['size of the arms, short side', 'mm', 9.04, Math.min(...sizeMm)],
      ['size of the arms, long side', 'mm', 10.38, Math.max(...sizeMm)],
    ),
  ];
}

/** Throws `DesignError`, with what differs, for a board that is not one of the paper's two circuits. */
export function paperReadings(
  { topology, splitDb = 0 }: Partial<Pick<Job, 'topology' | 'splitDb'>>,
  artwork: Artwork,
): Reading[] {
  const { frequencyHz, portOhms } = artwork;
  if (topology !== 'ring' && topology !== 'branch-line')
    throw new DesignError(`Its topology is ${topology ?? 'not given'}, and the paper’s are ring and branch-line.`);
  if (frequencyHz !== DESIGN_HZ || portOhms !== PORT_OHMS || splitDb !== 0) {
    const job = `${formatFrequency(frequencyHz)}, ${formatOhms(portOhms)} and a split of ${formatDecibels(splitDb)}`;
    throw new DesignError(`It is for ${job}, and the paper’s are for 1 GHz, 50 Ω and an equal split.`);
  }
  return topology === 'ring' ? ringReadings(artwork) : branchLineReadings(artwork);
}
