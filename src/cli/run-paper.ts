import { join } from 'node:path';
import type { PaperRow } from '../board/build.js';
import { textFile } from '../formats/file.js';
import { loadBoard } from '../node/load-board.js';
import { writeOutput } from '../node/output.js';
import { PAPER_NOTE, paperTable } from '../report/sections/paper.js';
import { boardAgainstPaper } from '../studies/paper/board.js';
import { BY_DIGITS, quantityText, UNTUNED_NOTE } from '../studies/paper/check.js';
import { paperResults } from '../studies/paper/results.js';
import type { PaperCheck, PaperResults } from '../studies/paper/types.js';
import { printResult, table } from './print.js';

type Pages = typeof import('../studies/paper/page.js');

const PAGE = 'paper.html';

function rowOf(check: PaperCheck): string[] {
  const { source, unit, published, computed, decimals, tolerance, kind, ok } = check;
  const allowed = kind === 'upper-limit' ? 'at most' : `±${tolerance}`;
  return [
    source,
    quantityText(check),
    unit,
    published.toFixed(decimals),
    computed.toFixed(decimals + 2),
    allowed,
    ok ? 'ok' : 'FAILED',
  ];
}

function textOf({ checks, comparisons }: PaperResults): string {
  const heading = ['Source', 'Quantity', 'Unit', 'Published', 'Computed', 'Tolerance', 'Verdict'];
  const exceptions = checks.filter(({ reason }) => reason !== BY_DIGITS);
  const failures = checks.filter(({ ok }) => !ok).length;
  return [
    table([heading, ...checks.map(rowOf)], 3),
    [
      `Each tolerance is ${BY_DIGITS}. These are the exceptions:`,
      ...exceptions.map(({ quantity, reason }) => `  ${quantity}: ${reason}.`),
    ].join('\n'),
    UNTUNED_NOTE,
    ...comparisons.map(
      ({ title, note, columns, rows }) => `${title}, for comparison only\n${table([columns, ...rows])}\n${note}`,
    ),
    failures === 0
      ? `All ${checks.length} checks agree with the paper.`
      : `${failures} of ${checks.length} checks FAILED.`,
  ].join('\n\n');
}

function rowsText(rows: PaperRow[]): string {
  const { cells, reasons } = paperTable(rows);
  const notes = reasons.map((reason, index) => `${String(index + 1).padStart(2)}. ${reason}`);
  return [table(cells), notes.join('\n'), PAPER_NOTE].join('\n\n');
}

/** The plotting library is loaded only for a page. */
async function writePage(folder: string | undefined, write: (pages: Pages) => string): Promise<string | undefined> {
  if (folder === undefined) return undefined;
  await writeOutput(folder, [textFile(PAGE, write(await import('../studies/paper/page.js')))]);
  return join(folder, PAGE);
}

export async function runPaper({ board, out, json }: { board?: string; out?: string; json: boolean }): Promise<void> {
  const wrote = (page?: string): string => (page ? `\nWrote ${page}` : '');
  if (board !== undefined) {
    const { description, whole } = await loadBoard(board);
    const rows = boardAgainstPaper(description, whole);
    const page = await writePage(out, ({ boardPage }) => boardPage(description.name ?? 'Board', rows));
    return printResult(json, { rows, page }, () => rowsText(rows) + wrote(page));
  }
  const results = paperResults();
  const { checks, comparisons } = results;
  const ok = checks.every((check) => check.ok);
  const page = await writePage(out, ({ paperPage }) => paperPage(results));
  printResult(json, { ok, checks, comparisons, page }, () => textOf(results) + wrote(page));
  if (!ok) process.exitCode = 1;
}
