import { resolve } from 'node:path';
import { ifReadable, InputError } from '../base/errors.js';
import type { Polygon } from '../base/geometry/types.js';
import type { BoardFile } from '../formats/board-file/schema.js';
import { readDrill, type Via } from '../formats/gerber/read-drill.js';
import { readOutline, readPlot, readProfile } from '../formats/gerber/read-gerber.js';
import { padsOf } from '../studies/survey/pads.js';
import { withoutProfile } from '../studies/survey/profile.js';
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

export function viasIn(folder: string, file: string): Via[] {
  return readDrill(textIn(folder, file), file);
}

/** Reads a board's artwork. The outline only helps to understand the rest, so one that cannot be read is left out. */
export function readDrawing(folder: string, files: Files): Drawing {
  const { topCopper, drill, moreDrills = [], outline } = files;
  const profile = outline ? ifReadable(() => readProfile(textIn(folder, outline), outline)) : undefined;
  const { image, marks, omitted } = readPlot(textIn(folder, topCopper), topCopper, {
    select: profile && ((graphics) => withoutProfile(graphics, profile.paths)),
  });
  if (image.length === 0)
    throw new InputError(`${topCopper} draws no copper. Name the top copper layer in files.topCopper.`);
  const holes = [...(drill ? [drill] : []), ...moreDrills].flatMap((file) => viasIn(folder, file));
  return {
    copper: image,
    holes,
    pads: padsOf(marks),
    outline: profile?.area,
    profile: profile?.paths,
    warnings: omitted > 0 ? [`${topCopper} also draws the board's outline. That line is not taken as copper.`] : [],
  };
}
