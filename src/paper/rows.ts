// A board beside the paper: each published value, the nominal one, the drawn one, and why they differ.

import { noneTwice } from '../base/collections.js';
import { formatLength, formatMicrons, formatNumber, rounded } from '../base/format.js';
import type { PaperRow } from '../board/build.js';
import type { Stackup } from '../design/types.js';
import type { Reading, Subject } from './readings.js';

/** The paper rounds its figures, and a drawn bend is a little shorter than its arc: values this near agree. */
const AGREEING_SHARE = 0.005;
/** Values this near are one value, measured twice. */
const SAME_SHARE = 0.0005;
const DECIMALS = 4;

/** What the paper's circuit leaves out, and tuning makes up for. */
const CAUSES: Record<Subject, string> = {
  line: 'The paper’s lines are ideal; these have junctions, and couple to their own folds and to their neighbours.',
  pair: 'The paper’s pair is ideally shorted; this one has the inductance of its vias, and two modes of unequal speed.',
  'pair size': 'It follows from the pair’s tuned impedances.',
  stalk: 'A stalk trims its load, and makes up for the steps between capacitors in stock.',
  patch: 'The patches couple to each other and to their line, which changes their capacitance.',
  capacitor:
    'It keeps to values in stock, and allows for a real part’s ESL, pads and via. Stalks and lines make up the rest.',
  total: 'It is the sum of the tuned lines.',
  size: 'It follows from the tuned lines.',
};

/** A reading's name in `board.json`. */
function keyOf({ place: [own], name }: Reading): string {
  return `${own}: ${name}`;
}

/** What `board.json` keeps of the readings of its untuned board. */
export function valuesOf(readings: Reading[]): Record<string, number> {
  return Object.fromEntries(readings.map((reading) => [keyOf(reading), rounded(reading.value, DECIMALS)]));
}

function isWithin(share: number, value: number, other: number): boolean {
  return Math.abs(value / other - 1) <= share;
}

function nominalReason({ subject, published }: Reading, nominal: number, { er, heightMm, copperMm }: Stackup): string {
  if (isWithin(AGREEING_SHARE, nominal, published)) return '';
  switch (subject) {
    case 'pair size':
      return [er, heightMm, copperMm].every((value, at) => isWithin(AGREEING_SHARE, value, [2.2, 0.787, 0.018][at]))
        ? 'The nominal size is from our line model. The paper does not name its own.'
        : `The nominal size is for ${formatMicrons(copperMm)} of copper on ${formatLength(heightMm)} of εr ` +
            `${formatNumber(er)}, where the paper’s fits 18 µm on 0.787 mm of εr 2.2.`;
    case 'patch':
      return 'The nominal patch is reshaped to fit between its neighbours, and sized with its fringe field to keep the paper’s susceptance.';
    case 'size':
      return `The paper gives no floor plan. The nominal one is our own, and is ${nominal < published ? 'smaller' : 'larger'}.`;
    case 'total':
      return 'The nominal value is the sum of the nominal lines.';
    default:
      return 'The design or its floor plan starts from another value than the paper’s.';
  }
}

function drawnReason({ subject, value }: Reading, nominal: number, isTuned: boolean): string {
  if (isWithin(SAME_SHARE, value, nominal)) return '';
  return isTuned ? `Tuning changed it. ${CAUSES[subject]}` : 'The board is untuned, so its files have been changed.';
}

/** `nominal` is as `valuesOf` gives it. Places that the paper makes alike share a row, unless they are drawn unlike. */
export function paperRows(
  drawn: Reading[],
  nominal: Record<string, number>,
  substrate: Stackup,
  isTuned: boolean,
): PaperRow[] {
  const rows = drawn.map((reading): PaperRow => {
    const { place, name, unit, published, value } = reading;
    const alike = drawn.filter((other) => other.place[1] === place[1] && other.name === name);
    const isShared = alike.every((other) => isWithin(SAME_SHARE, other.value, alike[0].value));
    const before = nominal[keyOf(reading)];
    const why = `${nominalReason(reading, before, substrate)} ${drawnReason(reading, before, isTuned)}`.trim();
    return {
      quantity: `${place[isShared ? 1 : 0]}: ${name}`,
      unit,
      published,
      nominal: before,
      drawn: rounded(value, DECIMALS),
      why: why || 'It agrees with the paper.',
    };
  });
  return rows.filter(noneTwice(({ quantity }) => quantity));
}
