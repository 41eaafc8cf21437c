import { existsSync } from 'node:fs';
import { dirname, extname, join, parse, relative, sep } from 'node:path';
import { InputError } from '../base/errors.js';
import type { BoardFile } from '../formats/board-file/schema.js';
import { draftBoard, type Draft } from '../studies/survey/draft.js';
import { changesIn, type BoardArgs } from './board-flags.js';
import { findLayers, layerAt, type Layers } from './find-layers.js';
import { MAX_DESCRIPTION_BYTES } from './load-board.js';
import { readDrawing } from './read-drawing.js';
import { isFolder, readText } from './read-text.js';
import { createFile } from './save-file.js';

export interface Described {
  /** Of board.json. */
  path: string;
  topCopper: string;
  /** If it has just been written. */
  draft?: Draft;
  warnings: string[];
}

/** Whether the inputs are Gerber and drill files, or a folder of them, and not a board.json. */
export function isArtwork([first, ...more]: string[]): boolean {
  if (more.length > 0) return true;
  return isFolder(first) ? !existsSync(join(first, 'board.json')) : layerAt(first) !== 'other';
}

function filesFrom(folder: string, { topCopper, drills, outline }: Layers): BoardFile['files'] {
  const from = (path: string): string => relative(folder, path).replaceAll(sep, '/');
  const [drill, ...moreDrills] = drills.map(from);
  return {
    topCopper: from(topCopper),
    drill,
    ...(moreDrills.length > 0 && { moreDrills }),
    outline: outline && from(outline),
  };
}

/** Whether a file that is already there describes the same copper and holes, however its other values stand. */
function describes(path: string, layers: Layers): boolean {
  const pathsOf = ({ topCopper, drill, moreDrills = [] }: BoardFile['files']): string =>
    JSON.stringify([topCopper, ...(drill ? [drill] : []), ...moreDrills].map((file) => join(file)).sort());
  try {
    const { files } = JSON.parse(readText(path, MAX_DESCRIPTION_BYTES)) as BoardFile;
    return pathsOf(files) === pathsOf(filesFrom(dirname(path), layers));
  } catch {
    return false;
  }
}

/** Finds the board.json of some Gerber and drill files, or else writes one. `wanted` is its path, if the user gave one. */
export async function describeArtwork(inputs: string[], args: BoardArgs, wanted?: string): Promise<Described> {
  const json = inputs.find((input) => extname(input).toLowerCase() === '.json');
  if (json) throw new InputError(`Give either ${json} alone, or Gerber and drill files without it.`);
  if (wanted !== undefined && extname(wanted).toLowerCase() !== '.json')
    throw new InputError('--describe must name a .json file.');
  const layers = findLayers(inputs);
  const { topCopper } = layers;
  const { dir, name } = parse(topCopper);
  const home = inputs.length === 1 && isFolder(inputs[0]) ? inputs[0] : dir;
  const paths = wanted === undefined ? [join(home, 'board.json'), join(home, `${name}.board.json`)] : [wanted];

  // A build keeps its board.json above its Gerber files.
  const above = wanted === undefined ? [join(home, '..', 'board.json')] : [];
  const earlier = [...paths, ...above].find((path) => describes(path, layers));
  if (earlier)
    return {
      path: earlier,
      topCopper,
      warnings: [`${earlier} already describes these files, so it is used and left as it is.`],
    };
  const path = paths.find((choice) => !existsSync(choice));
  if (!path) {
    throw new InputError(
      `${paths.at(-1)} is there already, and does not describe these files. Move it, or name a new file with --describe.`,
    );
  }
  const files = filesFrom(dirname(path), layers);
  const drawing = readDrawing('.', filesFrom('.', layers));
  const draft = draftBoard(drawing, drawing.outline ? files : { ...files, outline: undefined }, await changesIn(args));
  createFile(path, draft.text);
  const unread =
    files.outline && !drawing.outline ? [`${layers.outline} cannot be read as an outline, and is left out.`] : [];
  return { path, topCopper, draft, warnings: [...layers.warnings, ...unread, ...draft.doubts] };
}
