// A study's page is about one board. When a build replaces that board, the page is marked, and nothing is moved or
// deleted. The mark holds the board's fingerprint, so it comes off if that board is built again.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { textFile, textOf, type OutputFile } from '../../formats/file.js';
import { digestOf, inspect } from './paths.js';
import type { Plan } from './plan.js';
import { readRecord, recordFile, RECORD_PATH } from './record.js';

export const BOARD_FILE = 'board.json';
const STUDY_FOLDERS = ['verify', 'verify-launch', 'tolerance', 'compare'];
/** The files that a study reads. Which others a build writes makes no other board. */
const STUDIED_ROLES = ['topCopper', 'drill', 'outline'];
const MARK = /<!--outdated (\w+)-->.*?<!--\/outdated-->/s;
const UNKNOWN_BOARD = 'unknown';

function markFor(fingerprint: string): string {
  return (
    `<!--outdated ${fingerprint}--><style>.verdict:not(#outdated), .mark { --tone: #566170; --tint: #f4f6f8; }</style>` +
    '<div id="outdated" class="verdict fail"><strong>Out of date: this page is about an earlier board.</strong>' +
    '<p>A later build has replaced that board. The files beside this page are the earlier board’s too. ' +
    'Run the command again for the present one.</p></div><!--/outdated-->'
  );
}

function fingerprintOf(description: string, digests: { path: string; sha256: string }[]): string {
  try {
    const { files, ...board } = JSON.parse(description) as { files: Record<string, string> };
    const artwork = STUDIED_ROLES.map((role) => digests.find(({ path }) => path === files[role])?.sha256);
    return digestOf(new TextEncoder().encode(JSON.stringify([board, artwork])));
  } catch {
    return digestOf(new TextEncoder().encode(description));
  }
}

/** The fingerprints of the board that a folder holds, and of the one that replaces it. */
export interface Rebuild {
  before: string;
  after: string;
}

/** To be asked before a build's `files` are written. */
export function rebuildOf(folder: string, files: OutputFile[]): Rebuild {
  const description = files.find(({ path }) => path === BOARD_FILE);
  const digests = files.map(({ path, bytes }) => ({ path, sha256: digestOf(bytes) }));
  const isThere = inspect(folder, BOARD_FILE).kind === 'file';
  return {
    before: isThere ? fingerprintOf(readFileSync(join(folder, BOARD_FILE), 'utf8'), readRecord(folder)) : UNKNOWN_BOARD,
    after: fingerprintOf(description ? textOf(description) : '', digests),
  };
}

export function studyFoldersIn(folder: string): string[] {
  const written = STUDY_FOLDERS.filter((name) => inspect(folder, `${name}/${RECORD_PATH}`).kind === 'file');
  return written.map((name) => join(folder, name));
}

/** The pages in a study's folder that are of another board now, and how to mark them. An edited one is left as it is. */
export function planMarks(folder: string, { before, after }: Rebuild): { outdated: string[]; plan?: Plan } {
  const record = readRecord(folder);
  const outdated: string[] = [];
  const changed = record.flatMap(({ path, sha256 }) => {
    const found = path.endsWith('.html') ? inspect(folder, path) : undefined;
    if (found?.kind !== 'file') return [];
    const page = readFileSync(join(folder, path), 'utf8');
    const [own, bare] = [MARK.exec(page)?.[1] ?? before, page.replace(MARK, '')];
    if (own !== after) outdated.push(join(folder, path));
    const marked = own === after ? bare : bare.replace('<main>', `<main>${markFor(own)}`);
    return marked !== page && found.digest === sha256 ? [textFile(path, marked)] : [];
  });
  if (changed.length === 0) return { outdated };

  const updated = record.map((written) => {
    const file = changed.find(({ path }) => path === written.path);
    return file ? { ...written, sha256: digestOf(file.bytes) } : written;
  });
  const outgoing = [...changed.map(({ path }) => path), RECORD_PATH];
  return { outdated, plan: { outgoing, incoming: [recordFile(updated), ...changed] } };
}
