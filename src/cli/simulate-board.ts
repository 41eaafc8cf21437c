// What `simulate` does before it solves: it finds or writes the board.json, and draws what it understood.

import { basename, extname, join, parse } from 'node:path';
import { InputError } from '../base/errors.js';
import { formatLength } from '../base/format.js';
import type { PortEntry } from '../formats/board-file/schema.js';
import type { BoardArgs } from '../node/board-flags.js';
import { describeArtwork, isArtwork } from '../node/draft-board.js';
import { readBoard, type LoadedBoard } from '../node/load-board.js';
import { checkReplaceable, saveFile } from '../node/save-file.js';
import { warn } from '../node/stderr.js';
import type { Survey } from '../studies/survey/types.js';
import { table } from './print.js';

export interface OpenArgs extends BoardArgs {
  board: string;
  files?: string[];
  describe?: string;
  picture?: string;
  force?: boolean;
}

export interface Opened {
  /** Absent if the board.json that was written has values to fill in. */
  board?: LoadedBoard;
  missing: string[];
  /** For --json. */
  data: { board?: string; picture?: string; ports?: PortEntry[] };
  paragraphs: string[];
  /** Those that the solver will not repeat. They have been printed. */
  warnings: string[];
}

async function draw(survey: Survey, title: string, path: string, force?: boolean): Promise<void> {
  const { surveyPicture } = await import('../studies/survey/picture.js');
  saveFile(path, surveyPicture(survey, title), force);
}

function portsText(ports: PortEntry[]): string {
  if (ports.length === 0) return "No feed was found at the board's edge.";
  const rows = ports.map(({ number, inward, xMm, yMm, widthMm }) => [number, inward, xMm, yMm, widthMm].map(String));
  return table([['Port', 'inward', 'xMm', 'yMm', 'widthMm'], ...rows], 2);
}

export async function openBoard(args: OpenArgs): Promise<Opened> {
  const inputs = [args.board, ...(args.files ?? [])];
  if (args.picture !== undefined) {
    if (extname(args.picture).toLowerCase() !== '.svg') throw new InputError('--picture must name a .svg file.');
    checkReplaceable(args.picture, args.force);
  }
  const described = isArtwork(inputs) ? await describeArtwork(inputs, args, args.describe) : undefined;
  if (!described && args.describe !== undefined)
    throw new InputError(`--describe is for Gerber files, and ${args.board} is described already.`);
  const { draft, warnings = [] } = described ?? {};
  const { board, survey } = draft?.missing.length
    ? { board: undefined, survey: draft.survey }
    : await readBoard(described?.path ?? args.board, args);
  const path = board?.path ?? described?.path ?? args.board;
  if (board && args.substrate !== undefined && args.height === undefined) {
    const height = formatLength(board.artwork.substrate.heightMm);
    warnings.push(`The height is taken as ${height}, from ${args.substrate}. Give --height if the board's is another.`);
  }

  let picture = args.picture;
  if (described || survey.faults.length > 0) picture ??= join(parse(path).dir, `${parse(path).name}-picture.svg`);
  const shown = { ...survey, proposedPorts: (draft?.survey ?? survey).proposedPorts };
  try {
    if (picture)
      await draw(
        shown,
        basename(described?.topCopper ?? board?.description.files.topCopper ?? path),
        picture,
        args.force && picture === args.picture,
      );
  } catch (error) {
    // A picture that was not asked for must not hide the result.
    if (args.picture !== undefined || !(error instanceof InputError)) throw error;
    warnings.push(
      `There is no picture. ${error.message.replace(/ Name another.*/, '')} Name a file for it with --picture.`,
    );
    picture = undefined;
  }
  if (!board) warnings.push(...survey.warnings);
  warnings.forEach(warn);
  const written = [
    draft && `Wrote ${path}. Add any soldered parts to it: Gerber files do not show them.`,
    picture && `Picture: ${picture}`,
  ].filter((line) => typeof line === 'string');
  if (survey.faults.length > 0) throw new InputError([...survey.faults, ...written].join('\n'));
  const ports = draft && survey.ports.map(({ entry }) => entry);
  return {
    board,
    missing: draft?.missing ?? [],
    data: { board: described?.path, picture, ports },
    paragraphs: [...(ports ? [portsText(ports)] : []), ...(written.length > 0 ? [written.join('\n')] : [])],
    warnings,
  };
}
