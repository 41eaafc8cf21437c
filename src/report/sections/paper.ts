import { fixed, withTrueMinus } from '../../base/format.js';
import type { PaperRow } from '../../board/build.js';
import { note, table } from '../blocks.js';
import { markup, type Content } from '../html.js';
import { section } from '../page.js';

export const PAPER_HEADING = 'Against the paper';

export const PAPER_NOTE =
  'Nominal is the board before tuning, and drawn is the copper that is written. Both are measured between the copper’s ' +
  'edges, along centre lines from corner to corner. Ohms and degrees are those of straight lines of these sizes, in our ' +
  'line models at 1 GHz. Ports have the paper’s numbers.';

/** The table, with its headings first. Many rows share a reason, so each ends in the number of one of `reasons`. */
export function paperTable(rows: PaperRow[]): { cells: string[][]; reasons: string[] } {
  const reasons = [...new Set(rows.map(({ why }) => why))];
  const cells = rows.map(({ quantity, unit, published, nominal, drawn, why }) => [
    `${quantity} (${unit})`,
    withTrueMinus(String(published)),
    ...[nominal, drawn].map((value) => fixed(value, unit === 'mm' ? 4 : 2)),
    String(reasons.indexOf(why) + 1),
  ]);
  return { cells: [['Quantity', 'Published', 'Nominal', 'Drawn', 'Why'], ...cells], reasons };
}

export function paperSection(rows?: PaperRow[]): Content {
  if (!rows) return '';
  const { cells, reasons } = paperTable(rows);
  const notes = markup`<ol class="note">${reasons.map((reason) => markup`<li>${reason}</li>`)}</ol>`;
  return section(PAPER_HEADING, table(cells[0], cells.slice(1)), notes, note(PAPER_NOTE));
}
