import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, parse } from 'node:path';
import { InputError } from '../base/errors.js';
import { fold, unknownName } from '../base/name.js';
import { CAPACITORS, entryFrom, looksLikePath } from '../design/catalog.js';
import {
  DESIGN_FLAGS,
  flagValue,
  limitsFrom,
  SUBSTRATE_FLAGS,
  type DesignArgs,
  type SpecArgs,
  type SubstrateArgs,
} from '../design/flags.js';
import { FILE_LIMITS } from '../design/limits.js';
import type { CapacitorSeries } from '../design/part-types.js';
import { designFrom, substrateOfSource } from '../design/resolve.js';
import type { Source } from '../design/source.js';
import { stockWarning } from '../design/substrate.js';
import { findTemplate, TEMPLATE_NAMES } from '../design/templates.js';
import type { Design, Substrate } from '../design/types.js';
import { readText } from './read-text.js';
import { warn } from './stderr.js';

/** The design of a template or a file, with `args` laid over it. */
export async function loadDesign(templateOrFile: string, args: DesignArgs & SpecArgs = {}): Promise<Design> {
  const template = findTemplate(templateOrFile);
  if (!template && !existsSync(templateOrFile) && !looksLikePath(templateOrFile)) {
    throw new InputError(
      `There is no such file, and it is an ${unknownName('template', templateOrFile, TEMPLATE_NAMES)}`,
    );
  }
  const file = template?.source ?? (await fileReader())(templateOrFile);
  const design = designFrom(file, await flagSource(DESIGN_FLAGS, args), {
    isTemplate: template !== undefined,
    limits: limitsFrom(args),
  });
  // A fab's own list of stack-ups is part of the verdict.
  const warning = !design.fab.laminates?.length && stockWarning(design.substrate);
  if (warning) warn(warning);
  return design;
}

export async function loadSubstrate(args: SubstrateArgs): Promise<Substrate> {
  return substrateOfSource(await flagSource(SUBSTRATE_FLAGS, args));
}

export async function loadCapacitors(capacitors: string): Promise<CapacitorSeries> {
  return entryFrom(CAPACITORS, capacitors, await flagSource(DESIGN_FLAGS, { capacitors }), ['capacitors']);
}

async function flagSource(flags: readonly (keyof DesignArgs)[], args: DesignArgs): Promise<Source> {
  const references = [args.substrate, args.fab, args.capacitors, args.resistors, args.jack];
  // The YAML parser takes a twentieth of a second to load, and a template does not need it.
  const read = references.some((path) => path && existsSync(path)) ? await fileReader() : undefined;
  return {
    data: Object.fromEntries(flags.map((flag) => [flag, flagValue(flag, args[flag])])),
    at: ([key]) => `--${flags.find((flag) => fold(flag) === fold(String(key))) ?? String(key)}`,
    open: (path) => (existsSync(path) ? read?.(path) : undefined),
  };
}

async function fileReader(): Promise<(path: string) => Source> {
  const { readDocument } = await import('../design/document.js');
  const read = (path: string): Source => ({
    ...readDocument(readText(path, FILE_LIMITS.bytes), path),
    stem: parse(path).name,
    open: (reference) => {
      // A design file written on Windows may part its folders with backslashes.
      const spellings = [reference, reference.replaceAll('\\', '/')];
      const found = spellings.map((name) => (isAbsolute(name) ? name : join(dirname(path), name))).find(existsSync);
      return found === undefined ? undefined : read(found);
    },
  });
  return read;
}
