import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '../base/errors.js';
import type { OutputFile } from '../formats/file.js';
import { startWatchdog, withSignalsHeld } from './output/guard.js';
import { BOARD_FILE, planMarks, rebuildOf, studyFoldersIn, type Rebuild } from './output/outdated.js';
import { makeFolder, staysInside } from './output/paths.js';
import { planReplacement, type Plan } from './output/plan.js';
import { RECORD_PATH } from './output/record.js';
import { settle, stage, swap } from './output/swap.js';
import { takeTurn } from './output/turn.js';
import { causeOf } from './read-text.js';
import { warn } from './stderr.js';

/** Where the cause of a failed write is not that of a failed read. */
const WRITE_CAUSES: Record<string, string> = {
  EBUSY: 'a file is open in another program',
  ENOENT: 'no folder can be made there',
  ENOTDIR: 'that path, or part of it, is not a folder',
};

function explained(error: unknown, folder: string): unknown {
  const { code } = error as NodeJS.ErrnoException;
  if (!code) return error;
  const cause = WRITE_CAUSES[code] ?? causeOf(error);
  return new InputError(`Cannot write into ${folder}: ${cause}. Choose another place with --out.`);
}

function assertSound(files: OutputFile[]): void {
  const taken = new Set([RECORD_PATH]);
  for (const { path } of files) {
    if (!staysInside(path)) throw new InputError(`${JSON.stringify(path)} is not a path inside the output folder.`);
    if (taken.has(path.toLowerCase())) throw new InputError(`Two output files would both be called ${path}.`);
    taken.add(path.toLowerCase());
  }
}

async function inTurn(folder: string, task: (root: string, work: string) => void | Promise<void>): Promise<void> {
  try {
    const root = resolve(folder);
    makeFolder(root);
    const work = await takeTurn(root);
    try {
      await task(root, work);
    } finally {
      settle(root, work);
    }
  } catch (error) {
    throw explained(error, folder);
  }
}

function carryOut(root: string, work: string, plan: Plan): Promise<void> {
  return withSignalsHeld(async (interrupted) => {
    const callOff = startWatchdog(root, work);
    try {
      await stage(work, plan);
      if (interrupted()) throw new Error('Interrupted, so nothing was written.');
      swap(root, work, plan);
    } finally {
      settle(root, work);
      callOff();
    }
  });
}

/** The build is in place by now, so a page that cannot be marked is only warned of. */
async function markStudies(folder: string, rebuild: Rebuild): Promise<void> {
  const pages: string[] = [];
  for (const study of studyFoldersIn(folder)) {
    try {
      await inTurn(study, async (root, work) => {
        const { outdated, plan } = planMarks(study, rebuild);
        if (plan) await carryOut(root, work, plan);
        pages.push(...outdated);
      });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (rebuild.before !== rebuild.after) pages.push(study);
    }
  }
  if (pages.length > 0) {
    warn(
      `Out of date, since the board has changed: ${pages.join(', ')}. Nothing there was deleted. Run each command again.`,
    );
  }
}

/**
 * Puts `files` into `folder` in place of all that `owner` wrote there before: all of them, or none.
 * Refuses if that would lose a file that is anyone else's, or that has been edited since.
 * By default an output is known by its first file, such as a build's board.json. A build of another board marks the
 * earlier one's verify, tolerance and compare pages as out of date.
 */
export async function writeOutput(folder: string, files: OutputFile[], owner = files[0]?.path ?? ''): Promise<void> {
  assertSound(files);
  let rebuild: Rebuild | undefined;
  await inTurn(folder, (root, work) => {
    const plan = planReplacement(root, files, owner);
    if (owner === BOARD_FILE) rebuild = rebuildOf(root, files);
    return carryOut(root, work, plan);
  });
  if (rebuild) await markStudies(folder, rebuild);
}

/** Refuses now, before a long computation, if `owner`'s earlier output could not be replaced after it. */
export async function checkOutput(folder: string, owner = BOARD_FILE): Promise<void> {
  if (existsSync(folder)) await inTurn(folder, (root) => void planReplacement(root, [], owner));
}
