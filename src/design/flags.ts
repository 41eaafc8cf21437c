// The flags that override a design file's keys of the same names.

import { parseDecibels, parseDegrees, parsePercent, type Parser } from '../base/quantity.js';
import { isPinKey, parsePins, PIN_KEYS } from './pins.js';
import { limitsIn } from './spec.js';
import type { Spec } from './types.js';

export const SUBSTRATE_FLAGS = ['substrate', 'er', 'height', 'copper', 'tan-d', 'finish', 'roughness'] as const;
export const SWITCHES = ['soldered-parts', 'mounting-holes'] as const;
const VALUED_FLAGS = [
  ...([
    'topology',
    'frequency',
    'band',
    'z0',
    'split',
    'sections',
    'optimize',
    'max-size',
    'max-arms',
    'name',
  ] as const),
  ...PIN_KEYS,
  ...SUBSTRATE_FLAGS,
  ...(['fab', 'capacitors', 'esl', 'esr', 'resistors', 'power', 'connectors', 'jack', 'terminate'] as const),
];
export const DESIGN_FLAGS = [...VALUED_FLAGS, ...SWITCHES];

export type SubstrateArgs = Partial<Record<(typeof SUBSTRATE_FLAGS)[number], string>>;
export type DesignArgs = Partial<
  Record<(typeof VALUED_FLAGS)[number], string> & Record<(typeof SWITCHES)[number], boolean>
>;

// People write a match of 20 dB as −20 dB just as often.
const level: Parser = (text, what) => Math.abs(parseDecibels(text, what));

export const SPEC_FLAGS = {
  match: ['matchDb', level],
  isolation: ['isolationDb', level],
  imbalance: ['imbalanceDb', parseDecibels],
  phase: ['phaseDeg', parseDegrees],
  bandwidth: ['bandwidthPercent', parsePercent],
  loss: ['lossDb', level],
  yield: ['yieldPercent', parsePercent],
} as const satisfies Record<string, [keyof Spec, Parser]>;

export type SpecArgs = Partial<Record<keyof typeof SPEC_FLAGS, string>>;
export type LimitArgs = SpecArgs & Pick<DesignArgs, 'band'>;

/** The limits that the flags give. */
export function limitsFrom(args: SpecArgs): Partial<Spec> {
  const limits = Object.entries(SPEC_FLAGS).map(([flag, [key, parse]]) => {
    const text = args[flag as keyof SpecArgs];
    return [key, text === undefined ? undefined : parse(text, `--${flag}`)];
  });
  return limitsIn(Object.fromEntries(limits) as Partial<Spec>);
}

/** What a design file would hold for a flag's value. */
export function flagValue(flag: string, value: string | boolean | undefined): unknown {
  return typeof value === 'string' && isPinKey(flag) ? parsePins(value, `--${flag}`) : value;
}
