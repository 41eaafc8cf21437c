import { resolve } from 'node:path';
import { InputError } from '../base/errors.js';
import type { Polygon } from '../base/geometry/types.js';
import type { BoardFile } from '../formats/board-file/schema.js';
import { readDrill } from '../formats/gerber/read-drill.js';
import { readGerber, readOutline } from '../formats/gerber/read-gerber.js';
import { readPads } from '../studies/survey/pads.js';
import type { Drawing } from '../studies/survey/types.js';
import { readText } from './read-text.js';

const MAX_ARTWORK_BYTES = 8 << 20;

type Files = BoardFile['files'];

function textIn(folder: string, file: string): string {
  return readText(resolve(folder, file), MAX_ARTWORK_BYTES);
}

export async function outlineIn(folder: string, { outline }: Files): Promise<Polygon[] | undefined> {
  return outline ? readOutline(textIn(folder, outline), outline) : undefined;
}

/** Reads a board's artwork. The outline only helps to understand the rest, so one that cannot be read is left out. */
export async function readDrawing(folder: string, files: Files): Promise<Drawing> {
  const { topCopper, drill, moreDrills = [] } = files;
  const text = textIn(folder, topCopper);
  const copper = await readGerber(text, topCopper);
  if (copper.length === 0)
    throw new InputError(`${topCopper} draws no copper. Name the top copper layer in files.topCopper.`);
  const holes = [...(drill ? [drill] : []), ...moreDrills].flatMap((file) => readDrill(textIn(folder, file), file));
  const outline = await outlineIn(folder, files).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    return undefined;
  });
  return { copper, holes, pads: holes.length > 0 ? await readPads(text, topCopper) : [], outline };
}
