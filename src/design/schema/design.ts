import * as z from 'zod';
import { InputError } from '../../base/errors.js';
import { quote } from '../../base/name.js';
import {
  areBandEdges,
  isBand,
  parseBand,
  parseBands,
  parseDecibels,
  parseDegrees,
  parseFrequency,
  parseLength,
  parseLine,
  parseOhms,
  parsePercent,
  parseSize,
  parseWatts,
  type BandHz,
  type Parser,
  type Quantity,
} from '../../base/quantity.js';
import { merged } from '../band.js';
import { MAX_CELLS, MAX_FOLDS, MAX_SECTIONS } from '../limits.js';
import { AIMS, TOPOLOGY_NAMES } from '../types.js';
import { capacitance, capacitorsSchema, parasiticFields } from './capacitors.js';
import { fabSchema } from './fab.js';
import {
  block,
  count,
  fileHeader,
  oneOf,
  ranged,
  refusing,
  scalar,
  text,
  within,
  yesOrNo,
  type Field,
} from './fields.js';
import { jackSchema } from './jack.js';
import { resistorsSchema } from './resistors.js';
import { stackupFields, substrateSchema } from './substrate.js';
import { BUILT_IN } from '../built-in.generated.js';

const MAX_PATH_CHARACTERS = 4096;

function aboveZero(parse: Parser): Parser {
  return (quantity) => {
    const value = parse(quantity);
    if (value <= 0) throw new InputError(`${quote(String(quantity))} must be more than 0.`);
    return value;
  };
}

/** For levels that people write with either sign: a match of 25 dB is an S11 of −25 dB. */
function level(least: Quantity, most: Quantity): Parser {
  return within((quantity) => Math.abs(parseDecibels(quantity)), least, most);
}

function line(leastDeg: number): Field<{ ohms?: number; deg?: number }> {
  return scalar((quantity) => {
    const { ohms, deg } = parseLine(quantity);
    if (ohms !== undefined) within(parseOhms, '1ohm', '1000ohm')(`${ohms}ohm`);
    if (deg !== undefined) within(parseDegrees, `${leastDeg}deg`, '180deg')(`${deg}deg`);
    return { ohms, deg };
  });
}

const size = scalar((quantity) => {
  const sides = parseSize(quantity);
  if (Math.min(...sides) <= 0) throw new InputError(`${quote(String(quantity))} must be more than 0 both ways.`);
  return sides;
});

/** A built-in name or a path, or the data itself. */
function entry<Fields, Input>(builtIn: object, inline: Field<Fields, Input>): Field<string | Fields, Quantity | Input> {
  const reference = scalar((value) => {
    const trimmed = String(value).trim();
    if (trimmed !== '' && trimmed.length <= MAX_PATH_CHARACTERS) return trimmed;
    throw new InputError(`${quote(trimmed)} is neither a name nor a path.`);
  });
  return z.union([reference, inline]).meta({ suggestions: Object.keys(builtIn).sort() });
}

const loadFields = {
  load: oneOf('load', ['capacitor', 'stub']).describe('What makes each shunt susceptance.'),
  capacitor: capacitance.describe('The value of each capacitor, such as 2.2pF.'),
  stalk: line(0.01).describe('The short line to the capacitor or patch (Zd1, Θd1), such as 120ohm or 120ohm 2deg.'),
  patch: ranged(parseOhms, '1ohm', '1000ohm').describe("The impedance of a stub's open patch (Zd2), such as 18ohm."),
  loadSide: oneOf('side', ['inside', 'outside', 'both']).describe('Which side of the loop the loads stand on.'),
};
const lead = line(0).describe('The line at either end (Za, Θa), such as 120ohm 5deg. 0deg leaves it out.');

const arm = block({
  circuit: oneOf('circuit', ['smt', 'smpi'], { smπ: 'smpi' }).describe('Modified T or modified Π cells.'),
  cells: count(1, MAX_CELLS).describe(`N, the number of cells: 1 to ${MAX_CELLS}.`),
  lead,
  series: line(0.01).describe("Each cell's series line: its impedance or its angle, such as 127ohm."),
  track: ranged(parseLength, '0.02mm', '100mm').describe('In place of series: the width of the lines, such as 0.2mm.'),
  folds: count(0, MAX_FOLDS).describe('Hairpins in each series line. 0 keeps it straight.'),
  ...loadFields,
});

const pair = block({
  lead,
  coupling: scalar((quantity) => -level('0.1dB', '40dB')(quantity)).describe('Such as -8.3dB.'),
  angle: ranged(parseDegrees, '0.1deg', '90deg').describe('The length of the coupled lines, such as 20deg.'),
  folds: count(0, MAX_FOLDS).describe('Hairpins in the coupled lines. 0 keeps them straight.'),
  ...loadFields,
});

const spec = block({
  match: scalar(level('1dB', '80dB')).describe('Least return loss at every port, such as 22dB.'),
  isolation: scalar(level('1dB', '80dB')).describe('Least isolation, such as 22dB.'),
  imbalance: ranged(parseDecibels, '0.01dB', '10dB').describe('Greatest error of the split, such as 0.4dB.'),
  phase: ranged(parseDegrees, '0.05deg', '90deg').describe('Greatest phase error, such as 3deg.'),
  bandwidth: ranged(parsePercent, '1%', '200%').describe('Least band with 15 dB of match and isolation, such as 20%.'),
  loss: scalar(level('0.01dB', '20dB')).describe('Most power that reaches neither output, such as 0.5dB.'),
  yield: ranged(parsePercent, '1%', '100%').describe('Least share of boards that meet the other limits, such as 95%.'),
});

const band = z
  .union([
    z.string(),
    z.number(),
    z.array(z.union([z.string(), z.number()])).min(1, 'is an empty list. Give a band, or leave the key out.'),
  ])
  .transform(
    refusing((value) => {
      const items = [value].flat();
      return merged(areBandEdges(items) ? [parseBand(items.join(' to '))] : items.flatMap((item) => parseBands(item)));
    }),
  );

const frequency = scalar((quantity): number | BandHz[] => {
  if (isBand(quantity)) return merged(parseBands(quantity));
  return aboveZero(parseFrequency)(quantity);
});

const terminated = z.union([z.boolean(), z.string(), z.number()]).transform(
  refusing((value): number | 'isolated' | 'none' => {
    const word = String(value).trim().toLowerCase();
    if (/^(isolated|iso|true|yes)$/.test(word)) return 'isolated';
    if (/^(none|false|no)$/.test(word)) return 'none';
    const [, port] = /^(?:p(?:ort)?\s*)?([1-4])$/.exec(word) ?? [];
    if (port) return Number(port);
    throw new InputError(`${quote(String(value))} is not a port. Give 1 to 4, isolated or none.`);
  }),
);

const choiceFields = {
  arms: arm.describe('Choices for both kinds of 90° arm.'),
  through: arm.describe("Choices for arm 1–2, and the branch-line's arm 4–3. They override those in arms."),
  cross: arm.describe('Choices for arms 1–4 and 2–3. They override those in arms.'),
  pair: pair.describe("Choices for the ring's coupled arm 4–3."),
  maxSize: size.describe('The greatest size of arms, loads and vias together, such as 40mm x 40mm.'),
  maxArms: size.describe("The greatest size of the arms' lines alone."),
  spec: spec.describe('The limits that the tuned board must meet.'),
};

const jobFields = {
  topology: oneOf('topology', TOPOLOGY_NAMES, { ratrace: 'ring', conventionalratrace: 'conventional-ring' }).describe(
    'The kind of device, or a family from which the build chooses.',
  ),
  frequency: frequency.describe(
    'The design frequency with its unit, such as 2.4GHz. The middle of the band by default.',
  ),
  band: band.describe('Where the spec holds, such as 902-928MHz, or a list of such bands.'),
  substrate: entry(BUILT_IN.substrates, substrateSchema).describe('A built-in laminate, a file, or the data itself.'),
  z0: scalar(aboveZero(parseOhms)).describe('The port impedance: 25 to 100 ohms.'),
  split: scalar(parseDecibels).describe('How much more power reaches port 2 than the other output: -6 to 6 dB.'),
  sections: count(1, MAX_SECTIONS).describe('Of a branch-line or a Wilkinson. The band decides by default.'),
  optimize: oneOf('goal', AIMS).describe('What the automatic choices aim for.'),
};

export const designSchema = block({
  ...fileHeader,
  name: text().describe("Names the output files. The file's own name by default."),
  ...jobFields,
  ...stackupFields,
  fab: entry(BUILT_IN.fabs, fabSchema).describe("A built-in fab's rules, a file, or the rules themselves."),
  capacitors: entry(BUILT_IN.capacitors, capacitorsSchema).describe('A built-in series, a file, or the data itself.'),
  ...parasiticFields,
  resistors: entry(BUILT_IN.resistors, resistorsSchema).describe(
    "A built-in series, a file, or the data itself. By default the capacitors' package decides.",
  ),
  power: ranged(parseWatts, '0.001mW', '10kW').describe('What the board must carry, such as 10W, 500mW or 40dBm.'),
  solderedParts: yesOrNo.describe('false makes every load a stub, so that there are no capacitors.'),
  connectors: oneOf('connector', ['sma', 'none'], { false: 'none', no: 'none' }).describe('Edge-launch landings.'),
  jack: entry(BUILT_IN.jacks, jackSchema).describe(
    "A built-in jack, a file, or the data itself. By default the board's thickness decides.",
  ),
  terminate: terminated.describe(
    'The port that gets a resistor to ground in place of its jack: its number, isolated or none.',
  ),
  mountingHoles: yesOrNo.describe('Whether the board has mounting holes.'),
  ...choiceFields,
  prefer: block({
    for: block(jobFields).describe('The job that the preferences suit. What is left out is as in this file.'),
    ...choiceFields,
  }).describe('Choices that are tried first, and dropped if they cannot be built or the job changes.'),
});

/** What a design file holds. */
export type DesignInput = z.input<typeof designSchema>;
export type DesignFields = z.output<typeof designSchema>;
export type ChoiceFields = Pick<DesignFields, keyof typeof choiceFields>;
export type ArmFields = z.output<typeof arm>;
export type PairFields = z.output<typeof pair>;
