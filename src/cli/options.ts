import type { Options } from 'yargs';
import type { DesignArgs, SpecArgs, SubstrateArgs } from '../design/flags.js';
import { AIMS, FINISHES, TOPOLOGY_NAMES, type Substrate } from '../design/types.js';

/** Quantities are strings, so that their units and decimal commas reach our own parsers. `nargs` lets one be negative. */
export function valued(describe: string, group: string): { type: 'string'; nargs: 1; describe: string; group: string } {
  return { type: 'string', nargs: 1, describe, group };
}

/** For `yargs.options(…)`. */
export const substrateOptions = {
  substrate: valued('A laminate from "stripsmith list", or a file (rt5880 by default)', 'Laminate:'),
  er: valued('Relative permittivity, such as 3.66', 'Laminate:'),
  height: valued('Dielectric thickness, such as 0.762mm or 30mil', 'Laminate:'),
  copper: valued('Finished copper, such as 35um or 1oz; 0mm is an ideal sheet', 'Laminate:'),
  'tan-d': valued('Loss tangent, such as 0.0037', 'Laminate:'),
  finish: valued(`One of ${FINISHES.join(', ')}`, 'Laminate:'),
  roughness: valued("The copper's RMS roughness, such as 2um", 'Laminate:'),
} as const satisfies Record<keyof SubstrateArgs, Options>;

const LIMITS = 'Limits:';

/** For `yargs.options(…)`. Each replaces the design's or the board's own. */
export const limitOptions = {
  band: valued('Where the limits hold, such as 902-928MHz. Repeat it for several', LIMITS),
  match: valued('Least return loss at every port, in dB', LIMITS),
  isolation: valued('Least isolation, in dB', LIMITS),
  imbalance: valued('Greatest error in the split, in dB', LIMITS),
  phase: valued('Greatest phase error, in degrees', LIMITS),
  bandwidth: valued('Least band with 15 dB of match and isolation, such as 15%', LIMITS),
  loss: valued('Most power that reaches neither output, in dB', LIMITS),
} as const satisfies Record<Exclude<keyof SpecArgs, 'yield'> | 'band', Options>;

export const yieldOption = valued('Least share of boards that meet the other limits, such as 95%', LIMITS);

/** For `yargs.options(…)`. Each overrides the design file's key of the same name, so none has a default. */
export const designOptions = {
  topology: valued(`One of ${TOPOLOGY_NAMES.join(', ')}`, 'Design:'),
  frequency: valued('Design frequency, such as 2.4GHz (the middle of the band by default)', 'Design:'),
  z0: valued('Port impedance, 25 to 100 ohms', 'Design:'),
  split: valued('How much more power reaches port 2 than the other output, -6 to 6 dB', 'Design:'),
  sections: valued('1 to 3, of a branch-line or a Wilkinson (the band decides by default)', 'Design:'),
  optimize: valued(`One of ${AIMS.join(', ')}`, 'Design:'),
  'max-size': valued('Greatest size without feeds and connectors, such as 40x40mm', 'Design:'),
  'max-arms': valued("Greatest size of the arms' lines alone", 'Design:'),
  arms: valued('Choices for the 90° arms, such as circuit=smt,cells=2; or auto', 'Choices:'),
  through: valued('The same for the arms along the board alone', 'Choices:'),
  cross: valued('The same for the arms across it alone', 'Choices:'),
  pair: valued("Choices for the ring's coupled pair, such as angle=18deg,load=stub; or auto", 'Choices:'),
  name: valued('Names the output files', 'Design:'),
  ...limitOptions,
  yield: yieldOption,
  ...substrateOptions,
  fab: valued('Rules from "stripsmith list", or a file (generic by default)', 'Board:'),
  capacitors: valued('A series from "stripsmith list", or a file (0603 by default)', 'Board:'),
  esl: valued("The capacitors' series inductance, such as 0.5nH", 'Board:'),
  esr: valued("The capacitors' series resistance, such as 0.3ohm", 'Board:'),
  resistors: valued('A series from "stripsmith list", or a file (of the capacitors\' package by default)', 'Board:'),
  power: valued('What the board must carry, such as 10W or 40dBm. Parts are chosen for it', 'Board:'),
  'soldered-parts': {
    type: 'boolean',
    describe: '--no-soldered-parts uses stubs in place of capacitors',
    group: 'Board:',
  },
  connectors: valued('sma or none', 'Board:'),
  jack: valued('A jack from "stripsmith list", or a file (chosen by thickness by default)', 'Board:'),
  terminate: valued('A port that gets a load in place of its jack: its number, or isolated', 'Board:'),
  'mounting-holes': { type: 'boolean', describe: 'Add mounting holes', group: 'Board:' },
} as const satisfies Record<keyof (DesignArgs & SpecArgs), Options>;

/** The laminate that `substrateOptions` describe. The readers are loaded only now, to keep every start quick. */
export async function stackupFrom(args: SubstrateArgs): Promise<Substrate> {
  const { loadSubstrate } = await import('../node/load-design.js');
  return loadSubstrate(args);
}
