// What the user has asked for: the flags of `stripsmith build`, by name. The form, the address and the design file are all
// made from these.

import { failureText } from '../base/errors.js';
import { fold } from '../base/name.js';
import { DESIGN_FLAGS, flagValue, SPEC_FLAGS } from '../design/flags.js';
import { isPinKey, NO_PINS } from '../design/pins.js';
import { designFrom } from '../design/resolve.js';
import type { Path } from '../design/source.js';
import type { Design } from '../design/types.js';

export type Flag = (typeof DESIGN_FLAGS)[number] | keyof typeof SPEC_FLAGS;
export type Settings = Partial<Record<Flag, string>>;

export const FLAGS: Flag[] = [...DESIGN_FLAGS, ...(Object.keys(SPEC_FLAGS) as Flag[])];

/** Why there is no board, the field that is at fault if one is, and a change that was checked. */
export interface Refusal {
  message: string;
  flag?: Flag;
  wayOut?: Settings;
}

export function flagCalled(name: string): Flag | undefined {
  return FLAGS.find((flag) => fold(flag) === fold(name));
}

export function entriesOfSettings(settings: Settings): [Flag, string][] {
  return Object.entries(settings) as [Flag, string][];
}

/** An empty value takes a setting away. */
export function changed(settings: Settings, changes: Settings): Settings {
  const isSet = ([flag, value]: [Flag, string]): boolean =>
    value.trim() !== '' && !(value === NO_PINS && isPinKey(flag));
  return Object.fromEntries(entriesOfSettings({ ...settings, ...changes }).filter(isSet));
}

/** The settings that some words of a command line give. A flag without a value is a switch. */
export function settingsOfFlags(words: string[]): Settings {
  const flagIn = (word = ''): Flag | undefined => (word.startsWith('--') ? flagCalled(word) : undefined);
  const entries = words.flatMap((word, index) => {
    const [flag, next] = [flagIn(word), words.at(index + 1)];
    return flag ? [[flag, next === undefined || flagIn(next) ? 'true' : next]] : [];
  });
  return Object.fromEntries(entries) as Settings;
}

/** Where a design file has a flag's value. */
export function pathOfFlag(flag: Flag): string[] {
  const key = flag.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  return Object.hasOwn(SPEC_FLAGS, flag) ? ['spec', key] : [key];
}

/** What a design file would hold. */
export function dataOf(settings: Settings): Record<string, unknown> {
  const data: Record<string, unknown> = {};
  for (const [flag, text] of entriesOfSettings(settings)) {
    const [key, inner] = pathOfFlag(flag);
    const value = flagValue(flag, text);
    data[key] = inner ? { ...(data[key] as object), [inner]: value } : value;
  }
  return data;
}

export function designOf(settings: Settings): Design {
  const at = ([key, inner]: Path): string => {
    const flag = flagCalled(String(key === 'spec' ? inner : key));
    return `--${flag ?? (settings.topology ? 'band' : 'topology')}`;
  };
  return designFrom({ data: dataOf(settings), at });
}

/** An error that begins with a flag, as the command line's do, belongs to that field. */
export function refusalOf(error: unknown): Refusal {
  const text = failureText(error);
  const [, name, message] = /^--([\w-]+): (.*)/s.exec(text) ?? [];
  const flag = name && flagCalled(name);
  return flag ? { flag, message } : { message: text };
}

/** What is wrong with the settings, as far as can be told without laying out a board. */
export function faultIn(settings: Settings): Refusal | undefined {
  if (!settings.band && !settings.frequency)
    return { flag: 'band', message: 'Give a band, such as 902-928MHz, or one frequency.' };
  try {
    designOf(settings);
    return undefined;
  } catch (error) {
    return refusalOf(error);
  }
}
