// What a measurement lacks, or has wrong, for a pass. Each function gives a sentence or two for each reason.
import { pairsOf } from '../../base/collections.js';
import { dB, magnitude } from '../../base/complex.js';
import { fixed, formatBand, formatFrequency, formatNumber } from '../../base/format.js';
import { hypot } from '../../base/math.js';
import { clamp } from '../../base/number.js';
import { entriesIn, goalsOfKind, type Goal, type Target } from '../../circuit/goals.js';
import {
  entry,
  entryName,
  interpolate,
  portIndices,
  type Entry,
  type SParameters,
} from '../../circuit/s-parameters.js';
import type { Spec } from '../../design/types.js';
import { entriesOf, type Capture } from './captures.js';
import { lackedBy, type Coverage } from './figures.js';
import { numbersAt } from './fillers.js';
import type { Assembled } from './fixture.js';

/** Connectors and a lossy laminate cost some tenths of a decibel more than predicted. This much is a fault. */
const MOST_EXTRA_LOSS_DB = 2;
/** What noise and a fair calibration can add to the power that a passive board gives out. */
const MOST_GAIN_DB = 0.3;
/** Files that repeat an entry should agree this well; loads of 30 dB return loss allow it. */
const MOST_DISAGREEMENT = 0.03;
/** Shares of the frequency. A step of `fine` does for any band, and none may be over `coarsest`. */
const STEP = { fine: 0.01, coarsest: 0.04 };
/** A straight line between two points whose phases differ by this is 0.3 dB short at its middle. */
const MOST_TURN_DEG = 30;

/** Each path once, since a board is reciprocal. */
function namesOf(entries: Entry[]): string[] {
  return [...new Set(entries.map((place) => entryName(Math.max(...place), Math.min(...place))))].sort();
}

export function unmeasured(goals: Goal[], coverage: Coverage): string[] {
  const lacked = (ofPhase: boolean): string[] =>
    namesOf(goals.filter(({ kind }) => (kind === 'phase') === ofPhase).flatMap((goal) => lackedBy(goal, coverage)));
  const absent = lacked(false);
  const phaseless = lacked(true).filter((name) => !absent.includes(name));
  return [
    absent.length > 0 &&
      `Not measured, though the spec limits them: ${absent.join(', ')}. Measure every pair of ports, and with a one-path analyser drive every port once.`,
    phaseless.length > 0 && `The spec limits the phase of ${phaseless.join(', ')}. Save it as well as the magnitude.`,
  ].filter((reason) => reason !== false);
}

/** A band needs its edges and its middle at least, and one frequency a point near it. Long cables need finer steps. */
export function sparseSweeps(captures: Capture[], { frequencyHz, bandsHz }: Target, delaysS: number[]): string[] {
  const turningHz = MOST_TURN_DEG / 360 / (2 * Math.max(...delaysS.map(Math.abs)));
  return (bandsHz ?? [[frequencyHz, frequencyHz]]).flatMap(([lowHz, highHz]) => {
    const ownHz = clamp(bandsHz ? (highHz - lowHz) / 2 : Infinity, STEP.fine * lowHz, STEP.coarsest * lowHz);
    const wantedHz = Math.min(ownHz, turningHz);
    const isSparse = ({ frequenciesHz: sweep }: Capture): boolean =>
      bandsHz
        ? sweep.some((hz, k) => hz > lowHz && sweep[k - 1] < highHz && hz - sweep[k - 1] > wantedHz * (1 + 1e-9))
        : sweep.every((hz) => Math.abs(hz - frequencyHz) > wantedHz / 2);
    const names = captures.filter(isSparse).map(({ name }) => name);
    if (names.length === 0) return [];
    const where = bandsHz ? `across ${formatBand([lowHz, highHz])}` : `near ${formatFrequency(frequencyHz)}`;
    return [
      `There are too few points ${where} in ${names.join(', ')}. Sweep in steps of ${formatFrequency(wantedHz, 2)} or less.`,
    ];
  });
}

/** Two sweeps never agree in every digit, and one that is given twice makes a perfect balance. */
export function copies(captures: Capture[]): string[] {
  const numbers = new Map(
    captures.map((capture) => [
      capture,
      entriesOf(capture)
        .map(({ place }) => numbersAt(capture, place))
        .join(),
    ]),
  );
  const same = pairsOf(captures).filter(([first, second]) => numbers.get(first) === numbers.get(second));
  return same
    .filter(([, copy], index) => same.findIndex(([, other]) => other === copy) === index)
    .map(
      ([first, copy]) => `${copy.name} holds the same numbers as ${first.name}. Measure each pair of ports by itself.`,
    );
}

export function disagreements({ disagreement: { size, name, row, column } }: Assembled): string[] {
  if (size <= MOST_DISAGREEMENT) return [];
  return [
    `The files disagree on ${entryName(row, column)}: ${name} is ${formatNumber(size, 2)} from their mean. Check its ports, and the loads on the idle ones.`,
  ];
}

/** The power in some entries together, at each frequency, in dB. */
function levelsDb(s: SParameters, entries: Entry[]): number[] {
  return s.frequenciesHz.map((_, k) =>
    dB({ re: hypot(...entries.map((place) => magnitude(entry(s, k, ...place)))), im: 0 }),
  );
}

/** A match and an isolation are easily had by losing the signal, so the outputs are checked whatever the spec limits. */
export function excessLoss(
  measured: SParameters,
  predicted: SParameters,
  { known }: Coverage,
  { target, spec }: { target: Target; spec: Spec },
): string[] {
  const [found, expected] = [measured, predicted].map((s) => interpolate(s, target.heldHz));
  const reasons = goalsOfKind(target.goals, 'ratio').flatMap((ratio) => {
    const outputs = entriesIn(ratio).filter(([row, column]) => known[row * measured.ports + column]);
    if (outputs.length === 0 || (outputs.length === 2 && spec.lossDb !== undefined)) return [];
    const [foundDb, expectedDb] = [found, expected].map((s) => levelsDb(s, outputs));
    const lackDb = foundDb.map((db, k) => expectedDb[k] - db);
    const k = lackDb.indexOf(Math.max(...lackDb));
    if (lackDb[k] <= MOST_EXTRA_LOSS_DB) return [];
    return [
      `The power in ${outputs.map((place) => entryName(...place)).join(' and ')} is ${fixed(foundDb[k], 1)} dB at ${formatFrequency(target.heldHz[k], 4)}, ` +
        `where ${fixed(expectedDb[k], 1)} dB is predicted, and no working board is over ${MOST_EXTRA_LOSS_DB} dB short. ` +
        'Check the calibration, any attenuator in the path, the port numbers and the soldering.',
    ];
  });
  return reasons.slice(0, 1);
}

export function gain(measured: SParameters, { known }: Coverage, { heldHz }: Target): string[] {
  const [held, ports] = [interpolate(measured, heldHz), portIndices(measured.ports)];
  const gainsDb = ports.map((input) => {
    const outputs = ports.filter((row) => known[row * ports.length + input]).map((row): Entry => [row, input]);
    return Math.max(...levelsDb(held, outputs));
  });
  const mostDb = Math.max(...gainsDb);
  if (mostDb <= MOST_GAIN_DB) return [];
  return [
    `The ports give out ${fixed(mostDb, 1)} dB more than goes into port ${gainsDb.indexOf(mostDb) + 1}, which no passive board can. Calibrate again.`,
  ];
}
