import { dirname, join } from 'node:path';
import { InputError } from '../base/errors.js';
import { boundsOf, insetMm } from '../base/geometry/boxes.js';
import type { Polygon } from '../base/geometry/types.js';
import type { JackSizes, Launch } from '../board/launch/launch.js';
import { behindLandings } from '../board/launch/planes.js';
import { wavenumber } from '../field/mesh/density.js';
import type { Artwork } from '../field/types.js';
import type { LoadedArtwork } from '../field/validity.js';
import { artworkFrom, launchOf, parseBoardFile } from '../formats/board-file/read.js';
import type { BoardFile, PartEntry } from '../formats/board-file/schema.js';
import { describePort } from '../formats/board-file/write.js';
import { surveyHoles } from '../studies/survey/holes.js';
import { surveyBoard } from '../studies/survey/survey.js';
import type { Stated, Survey } from '../studies/survey/types.js';
import { changesIn, withLimits, type BoardArgs } from './board-flags.js';
import { outlineIn, readDrawing } from './read-drawing.js';
import { isFolder, readText } from './read-text.js';

export const MAX_DESCRIPTION_BYTES = 1 << 20;

/** A resistor has no `farads`. It is typed `never` there, so that a program that knows only capacitors still compiles. */
type LoadedPart = PartEntry & ({ kind: 'capacitor' } | { kind: 'resistor'; farads: never });

export interface LoadedBoard {
  /** Of board.json, and of its folder. */
  path: string;
  folder: string;
  description: { [Key in keyof BoardFile]: Key extends 'parts' ? LoadedPart[] : BoardFile[Key] };
  /** What is solved: with a `jack` in the description, the part behind the landings. */
  artwork: LoadedArtwork;
  whole: Artwork;
  launch?: Launch<JackSizes>;
  /** Reads the board's profile, if the description names one. */
  readOutline(): Promise<Polygon[] | undefined>;
}

function statedOf({ ports, parts, substrate, frequencyHz }: Artwork, description: BoardFile): Stated {
  const pinOf = (number: number): boolean | undefined => description.ports.find((port) => port.number === number)?.pin;
  return {
    ports: ports.map((port) => ({ ...describePort(port), pin: pinOf(port.number) })),
    partPads: parts.flatMap(({ pads }) => pads),
    heightMm: substrate.heightMm,
    wavelengthMm: (2 * Math.PI) / wavenumber(frequencyHz) / Math.sqrt(substrate.er),
  };
}

/** As `loadBoard`, but a board whose holes or ports are at fault is returned too, with the survey that says so. */
export async function readBoard(
  fileOrFolder: string,
  args: BoardArgs,
): Promise<{ board: LoadedBoard; survey: Survey }> {
  const path = isFolder(fileOrFolder) ? join(fileOrFolder, 'board.json') : fileOrFolder;
  const folder = dirname(path);
  const description = withLimits(
    parseBoardFile(readText(path, MAX_DESCRIPTION_BYTES), path, await changesIn(args)),
    args,
  );
  const drawing = readDrawing(folder, description.files);
  const holes = surveyHoles(drawing, description);
  const whole = artworkFrom(description, holes.copper, holes.vias);

  const readOutline = (): Promise<Polygon[] | undefined> => outlineIn(folder, description.files);
  const { landingMm, landing } = description.jack ?? {};
  const edgeMm = async (): Promise<number> => {
    const profile = landing?.edgeMm === undefined && (await readOutline());
    return profile ? Math.max(0, insetMm(boundsOf(profile), whole.ports[0].at)) : (landing?.edgeMm ?? 0);
  };
  const part = landingMm === undefined ? whole : behindLandings(whole, await edgeMm(), landingMm);
  const { survey, solved } = surveyBoard(holes, statedOf(part, description), part);
  const { warnings } = survey;
  return {
    board: {
      ...{ path, folder, whole, readOutline },
      description: description as LoadedBoard['description'],
      artwork: { ...part, ...solved, ...(warnings.length > 0 && { warnings }) },
      launch: launchOf(description),
    },
    survey: { ...survey, outline: drawing.outline, parts: whole.parts },
  };
}

/**
 * Reads a board.json, or the one in a folder, with the copper and the holes of the files that it names. Refuses a board
 * whose holes are out of place, or whose ports cannot be solved.
 */
export async function loadBoard(fileOrFolder: string, overrides: BoardArgs = {}): Promise<LoadedBoard> {
  const { board, survey } = await readBoard(fileOrFolder, overrides);
  if (survey.faults.length === 0) return board;
  throw new InputError([...survey.faults, '"stripsmith simulate" draws a picture of this board.'].join('\n'));
}
