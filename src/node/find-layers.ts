import { closeSync, openSync, readdirSync, readSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ifReadable, InputError } from '../base/errors.js';
import { listed } from '../base/format.js';
import { isGerber, layerOf, type Layer } from '../formats/gerber/layer-of.js';
import { platingOfFile } from '../formats/gerber/read-holes/plating.js';
import { viasIn } from './read-drawing.js';
import { causeOf, isFolder } from './read-text.js';

const HEAD_BYTES = 100_000;
/** Eagle and Altium put the Gerber and the drill files into folders side by side. */
const FOLDER_DEPTH = 2;
const MAX_FILES = 500;
const MOST_LISTED = 6;
/** Allegro's routed paths. Their tools are in a side file. */
const ROUTES = /\.rou$/i;

export interface Layers {
  topCopper: string;
  drills: string[];
  outline?: string;
  warnings: string[];
}

/** Which layer a file is, and whether it is a Gerber file at all. A pipe is left unread. */
export function layerAt(path: string): Layer | 'other Gerber' {
  try {
    if (!statSync(path).isFile()) return 'other';
    const [head, descriptor] = [Buffer.alloc(HEAD_BYTES), openSync(path, 'r')];
    try {
      // Without its zero bytes, UTF-16 reads as ASCII.
      const text = head
        .toString('latin1', 0, readSync(descriptor, head))
        .replace(/[\0\xef\xbb\xbf\xfe\xff]/g, '')
        .replace(/\r\n?/g, '\n');
      const layer = layerOf(text, path);
      return layer === 'other' && isGerber(text) ? 'other Gerber' : layer;
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    throw new InputError(`Cannot read ${path}: ${causeOf(error)}.`);
  }
}

function filesUnder(folder: string, depth: number): string[] {
  let entries;
  try {
    entries = readdirSync(folder, { withFileTypes: true }).filter(
      ({ name }) => !/^(\.|__MACOSX$|node_modules$)/.test(name),
    );
  } catch (error) {
    throw new InputError(`Cannot read ${folder}: ${causeOf(error)}.`);
  }
  return entries.flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return depth > 0 ? filesUnder(path, depth - 1) : [];
    return statSync(path, { throwIfNoEntry: false })?.isFile() ? [path] : [];
  });
}

function someOf(paths: string[]): string {
  const more = paths.length - MOST_LISTED;
  return listed(more > 0 ? [...paths.slice(0, MOST_LISTED), `${more} more`] : paths);
}

/** A file that is named as unplated is passed over, unless it says otherwise itself. */
function mayHaveVias(path: string): boolean {
  return platingOfFile([], path) || Boolean(ifReadable(() => viasIn('.', path))?.length);
}

/** Picks the top copper, the plated drill files and the outline out of some files and folders. */
export function findLayers(inputs: string[]): Layers {
  const paths = [
    ...new Set(inputs.flatMap((input) => (isFolder(input) ? filesUnder(input, FOLDER_DEPTH).sort() : [input]))),
  ];
  if (paths.length > MAX_FILES)
    throw new InputError(
      `${someOf(inputs)} holds more than ${MAX_FILES} files. Name the top copper and the drill files.`,
    );
  const layers = new Map(paths.map((path) => [path, layerAt(path)]));
  const all = (...wanted: string[]): string[] => paths.filter((path) => wanted.includes(layers.get(path) ?? ''));

  const gerbers = all('top-copper', 'bottom-copper', 'inner-copper', 'unknown Gerber', 'other Gerber');
  const named = gerbers.filter((path) => inputs.includes(path));
  const tops = [named.length === 1 ? named : [], all('top-copper'), gerbers.length === 1 ? all('unknown Gerber') : []];
  const [topCopper, ...rivals] = tops.find((choice) => choice.length > 0) ?? [];
  if (topCopper === undefined || rivals.length > 0) {
    const found = topCopper === undefined ? gerbers : [topCopper, ...rivals];
    throw new InputError(
      found.length > 0
        ? `${rivals.length > 0 ? 'More than one' : 'None'} of these looks like the top copper: ${someOf(found)}. Name that file alone, with its drill files and outline.`
        : `There is no board.json and no Gerber file of copper in ${someOf(inputs)}. Unpack a zip file first.`,
    );
  }
  const unread = all('drill').filter((path) => ROUTES.test(path) && !ifReadable(() => viasIn('.', path)));
  const drills = all('drill').filter((path) => !unread.includes(path) && mayHaveVias(path));
  const outlines = all('outline');
  const warnings = [
    !['top-copper', 'unknown Gerber'].includes(layers.get(topCopper) ?? '') &&
      `${topCopper} does not look like the top copper, but is taken as that.`,
    unread.length > 0 && `The routed slots of ${someOf(unread)} cannot be read, and are taken as not plated.`,
    all('inner-copper').length > 0 &&
      'The board has inner layers. The height must be that from the top copper to the ground under it, and every plated hole is taken to reach that ground.',
    ...all('other')
      .filter((path) => inputs.includes(path))
      .map((path) => `${path} is neither a Gerber nor a drill file, and is left out.`),
  ].filter((warning) => typeof warning === 'string');
  return { topCopper, drills, outline: outlines[0], warnings };
}
