// `stripsmith paper BOARD.json`: a written board beside the paper's.

import { DesignError, InputError } from '../../base/errors.js';
import { artworkOf } from '../../board/artwork.js';
import type { PaperRow } from '../../board/build.js';
import { templateDesign, type DesignInput } from '../../design/resolve.js';
import { template } from '../../design/templates.js';
import type { Artwork } from '../../field/types.js';
import type { BoardFile } from '../../formats/board-file/schema.js';
import { nominalBuild } from '../../optimise/nominal.js';
import { paperReadings, type Reading } from '../../paper/readings.js';
import { paperRows, valuesOf } from '../../paper/rows.js';

/** For a board.json that does not record its nominal board: the template's, on the same laminate and rules. */
function templateReadings({ topology = 'ring', substrate, rules = {} }: BoardFile): Reading[] {
  const inMm = (mm?: number): string | undefined => (mm === undefined ? undefined : `${mm}mm`);
  const { prefer } = template(topology).source.data as DesignInput;
  const design = templateDesign(topology, {
    substrate: { er: substrate.er, height: inMm(substrate.heightMm), copper: inMm(substrate.copperMm) },
    fab: { track: inMm(rules.trackMm), gap: inMm(rules.gapMm) },
    prefer: { ...prefer, for: {} },
  });
  const { board } = nominalBuild(design);
  return paperReadings(board, artworkOf(board));
}

/** Measures `artwork`, which is what the description's files hold. Refuses a board of any other circuit than the paper's. */
export function boardAgainstPaper(description: BoardFile, artwork: Artwork): PaperRow[] {
  const { tuned = true, paperNominal } = description;
  let drawn: Reading[];
  try {
    drawn = paperReadings(description, artwork);
  } catch (error) {
    if (!(error instanceof DesignError)) throw error;
    throw new InputError(
      `This board is not one of the paper’s two circuits. ${error.message} "stripsmith build ring" and "stripsmith build branch-line" write those.`,
    );
  }
  const isRecorded = paperNominal && Object.keys(valuesOf(drawn)).every((key) => key in paperNominal);
  const nominal = isRecorded ? paperNominal : valuesOf(tuned ? templateReadings(description) : drawn);
  return paperRows(drawn, nominal, artwork.substrate, tuned);
}
