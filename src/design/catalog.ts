import type * as z from 'zod';
import { InputError } from '../base/errors.js';
import { remembered } from '../base/memo.js';
import { fold, quote, unknownName } from '../base/name.js';
import { capacitorsFrom } from './capacitors.js';
import { fabFrom } from './fab.js';
import { jackFrom } from './jack.js';
import type { CapacitorSeries, ResistorSeries } from './part-types.js';
import { resistorsFrom } from './resistors.js';
import { capacitorsSchema, type CapacitorFields } from './schema/capacitors.js';
import { check } from './schema/check.js';
import { fabSchema, type FabFields } from './schema/fab.js';
import { jackSchema, type JackFields } from './schema/jack.js';
import { resistorsSchema, type ResistorFields } from './schema/resistors.js';
import { substrateSchema, type SubstrateFields } from './schema/substrate.js';
import { objectSource, type Path, type Source } from './source.js';
import { substrateFrom } from './substrate.js';
import type { Design, FabRules, Jack, Sourced, Substrate } from './types.js';
import { BUILT_IN } from './built-in.generated.js';

type Described = Partial<Sourced> & { base?: string };

/** One kind of data file. */
export interface Kind<Fields extends Described, Entry> {
  noun: string;
  builtIn: Record<string, { title: string }>;
  schema: z.ZodType<Fields>;
  /** The built-in entry that fills the gaps of one that names no base. */
  fallback?(fields: Fields): string | undefined;
  /** Changes a built-in entry, before the user's own fields are laid over it. */
  adapt?(entry: Entry): Entry;
  /** Throws `InputError` for what is missing, without saying where. */
  complete(fields: Fields, about: Sourced, base?: Entry): Entry;
}

export const SUBSTRATES: Kind<SubstrateFields, Substrate> = {
  noun: 'substrate',
  builtIn: BUILT_IN.substrates,
  schema: substrateSchema,
  complete: substrateFrom,
};

export const FABS: Kind<FabFields, FabRules> = {
  noun: 'fab',
  builtIn: BUILT_IN.fabs,
  schema: fabSchema,
  fallback: () => 'generic',
  complete: fabFrom,
};

export const CAPACITORS: Kind<CapacitorFields, CapacitorSeries> = {
  noun: 'capacitor series',
  builtIn: BUILT_IN.capacitors,
  schema: capacitorsSchema,
  fallback: (fields) => builtInName(CAPACITORS, fields.package ?? '0603'),
  complete: capacitorsFrom,
};

export const RESISTORS: Kind<ResistorFields, ResistorSeries> = {
  noun: 'resistor series',
  builtIn: BUILT_IN.resistors,
  schema: resistorsSchema,
  fallback: (fields) => builtInName(RESISTORS, fields.package ?? '0603'),
  complete: resistorsFrom,
};

export const JACKS: Kind<JackFields, Jack> = {
  noun: 'jack',
  builtIn: BUILT_IN.jacks,
  schema: jackSchema,
  complete: jackFrom,
};

const FILE_NAME = /^\.|[/\\]|\.(ya?ml|json)$/i;

/** Whether a word that names nothing built in was meant as a path. */
export function looksLikePath(word: string): boolean {
  return FILE_NAME.test(word);
}

export function namesOf(kind: { builtIn: object }): string[] {
  return Object.keys(kind.builtIn).sort();
}

/** Finds an entry by its name or title: `fr4`, `FR-4`, `RT/duroid 5880`. A size code may have lost its first zero. */
function builtInName(kind: Pick<Kind<Described, unknown>, 'builtIn'>, word: string): string | undefined {
  if (/^[./\\]/.test(word)) return undefined;
  const typed = fold(word);
  return namesOf(kind).find((name) => {
    const { title } = kind.builtIn[name];
    return [name, name.replace(/^0/, ''), title, title.replace(/^Rogers /, '')].map(fold).includes(typed);
  });
}

function builtIn<Fields extends Described, Entry>(kind: Kind<Fields, Entry>, word: string, place?: string): Entry {
  const name = builtInName(kind, word);
  if (!name) throw new InputError(`${place ?? kind.noun}: ${unknownName(kind.noun, word, namesOf(kind))}`);
  const fields = check(kind.schema, objectSource(kind.builtIn[name], name));
  const entry = kind.complete(fields, { name, title: fields.title ?? name, source: fields.source ?? '' });
  return kind.adapt?.(entry) ?? entry;
}

/** The entry that `source` names, refers to by path, or spells out at `path`. */
export function entryFrom<Fields extends Described, Entry extends Sourced>(
  kind: Kind<Fields, Entry>,
  value: string | Fields,
  source: Source,
  path: Path,
): Entry {
  if (typeof value !== 'string') return ownEntry(kind, value, source, path);
  if (!builtInName(kind, value)) {
    const file = source.open?.(value);
    if (file) return ownEntry(kind, check(kind.schema, file), file, []);
    if (looksLikePath(value)) {
      const cause = source.open
        ? `there is no file ${quote(value)}. A path in a design file is relative to that file.`
        : `${quote(value)} is a path, and no files can be read here. Give the data itself.`;
      throw new InputError(`${source.at(path)}: ${cause} Built in are ${namesOf(kind).join(', ')}.`);
    }
  }
  return builtIn(kind, value, source.at(path));
}

function ownEntry<Fields extends Described, Entry extends Sourced>(
  kind: Kind<Fields, Entry>,
  fields: Fields,
  source: Source,
  path: Path,
): Entry {
  const baseName = fields.base ?? (fields.name === undefined ? undefined : builtInName(kind, fields.name));
  const base = baseName === undefined ? undefined : builtIn(kind, baseName, source.at([...path, 'base']));
  const fallback = base ? undefined : kind.fallback?.(fields);
  const name = fields.name ?? (path.length === 0 ? source.stem : undefined) ?? base?.name ?? 'custom';
  const about = {
    name,
    title: fields.title ?? base?.title ?? name,
    source: fields.source ?? (base ? `The user's changes to ${base.name}. ${base.source}` : 'Given by the user.'),
  };
  try {
    return kind.complete(fields, about, fallback ? builtIn(kind, fallback) : base);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${source.at(path)}: ${error.message}`) : error;
  }
}

export function builtInSubstrate(name: string): Substrate {
  return builtIn(SUBSTRATES, name);
}

export function builtInFab(name: string): FabRules {
  return builtIn(FABS, name);
}

export function builtInCapacitors(name: string): CapacitorSeries {
  return builtIn(CAPACITORS, name);
}

export const builtInResistors = remembered((name: string): ResistorSeries => builtIn(RESISTORS, name));

/** The built-in resistors of an inch size code, if there are any. */
export function resistorsOfSize(size: string): ResistorSeries | undefined {
  return Object.hasOwn(RESISTORS.builtIn, size) ? builtInResistors(size) : undefined;
}

/** A design's own resistors, or else those of its capacitors' package, or else 0603. */
export function resistorsOf({ resistors, capacitors }: Pick<Design, 'resistors' | 'capacitors'>): ResistorSeries {
  return resistors ?? resistorsOfSize(capacitors.package) ?? builtInResistors('0603');
}

export function builtInJack(name: string): Jack {
  return builtIn(JACKS, name);
}

export const SUBSTRATE_NAMES = namesOf(SUBSTRATES);
export const FAB_NAMES = namesOf(FABS);
export const CAPACITOR_NAMES = namesOf(CAPACITORS);
export const RESISTOR_NAMES = namesOf(RESISTORS);
export const JACK_NAMES = namesOf(JACKS);
