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

/** The published, the nominal and the drawn value. */
export function paperCells({ unit, published, nominal, drawn }: PaperRow): string[] {
  return [withTrueMinus(String(published)), ...[nominal, drawn].map((value) => fixed(value, unit === 'mm' ? 4 : 2))];
}

export function paperSection(rows?: PaperRow[]): Content {
  if (!rows) return '';
  const cells = rows.map((row) => [markup`${row.quantity} (${row.unit})<small>${row.why}</small>`, ...paperCells(row)]);
  return section(
    PAPER_HEADING,
    table(['Quantity, and why it differs', 'Published', 'Nominal', 'Drawn'], cells),
    note(PAPER_NOTE),
  );
}
