import { InputError } from '../base/errors.js';

/** What can be asked for by name. board.json and the gerber folder, which it points into, are always written. */
export const FORMATS = [
  'gerber',
  'dxf',
  'svg',
  'touchstone',
  'report',
  'kicad',
  'drawing',
  'assembly',
  'model',
] as const;
export type Format = (typeof FORMATS)[number];

/** The names of the files themselves, which people reach for too. */
const OTHER_NAMES: Partial<Record<Format, string[]>> = {
  gerber: ['gerbers', 'zip'],
  touchstone: ['s3p', 's4p'],
  report: ['html'],
  drawing: ['pdf'],
  assembly: ['bom', 'placement', 'csv'],
  model: ['stl', '3d'],
};

const CHOICES = `Choose from ${FORMATS.join(', ')} or all, with commas between them.`;

function formatsCalled(name: string): readonly Format[] {
  const lower = name.toLowerCase();
  if (lower === 'all') return FORMATS;
  const found = FORMATS.filter((format) => format === lower || OTHER_NAMES[format]?.includes(lower));
  if (found.length === 0) throw new InputError(`There is no format called ${JSON.stringify(name)}. ${CHOICES}`);
  return found;
}

/** Reads a list such as `gerber, KiCad`. With no list at all, every format is wanted. */
export function parseFormats(list?: string | readonly string[]): Format[] {
  if (list === undefined) return [...FORMATS];
  const names = [list].flat().flatMap((item) => String(item).match(/[^\s,;]+/g) ?? []);
  if (names.length === 0) throw new InputError(`The list of formats is empty. ${CHOICES}`);
  const wanted = new Set(names.flatMap(formatsCalled));
  return FORMATS.filter((format) => wanted.has(format));
}
