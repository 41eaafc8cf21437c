import { capitalised, fixed, formatFarads, formatHenries, formatOhms } from '../../base/format.js';
import type { Board, Part } from '../../board/board.js';
import type { Build, SectionRow, SectionSize } from '../../board/build.js';
import { parasiticsOf, partsByOrderLine, ratingOf, seriesOf } from '../../board/parts.js';
import { isStocked } from '../../board/stock.js';
import { note, subheading, table } from '../blocks.js';
import { Html, markup, type Content } from '../html.js';
import { section } from '../page.js';

function sizeCell({ nominal, tuned = nominal }: SectionRow, key: keyof SectionSize): Content {
  const text = (value?: number): string =>
    key === 'farads' ? formatFarads(value ?? NaN) : fixed(value, key.endsWith('Mm') ? 3 : 2);
  if (nominal[key] === undefined && tuned[key] === undefined) return '';
  const [before, after] = [text(nominal[key]), text(tuned[key])];
  return before === after ? before : markup`<span class="was">${before} →</span> <b>${after}</b>`;
}

/** A capacitor's value and the pair's gap have no columns of their own, so that the table fits a phone. */
function cellsOf(row: SectionRow): Content[][] {
  const cell = (key: keyof SectionSize): Content => sizeCell(row, key);
  const [farads, gap] = [cell('farads'), cell('gapMm')];
  const name = [capitalised(row.section), farads && [', ', farads], gap && ' (even Ω)'];
  const cells = [name, cell('ohms'), cell('deg'), cell('widthMm'), cell('lengthMm')];
  return gap ? [cells, ['Its gap (odd Ω)', cell('oddOhms'), '', gap, '']] : [cells];
}

function groupName(arms: string): string {
  if (!/^\d/.test(arms)) return capitalised(arms);
  return `${arms.includes(',') ? 'Arms' : 'Arm'} ${arms}`;
}

function sectionTable(rows: SectionRow[]): Html {
  return table(
    ['Section', 'Ω', 'Deg', 'Width, mm', 'Length, mm'],
    rows.flatMap((row, index) => [
      ...(row.arms === rows[index - 1]?.arms ? [] : [groupName(row.arms)]),
      ...cellsOf(row),
    ]),
  );
}

function modelText(board: Board, part: Part): string {
  const { eslHenries, esrOhms } = parasiticsOf(board, part);
  const esr = part.kind === 'capacitor' ? ` and ${formatOhms(esrOhms, 3)} of ESR` : '';
  return `${formatHenries(eslHenries)} of ESL${esr}`;
}

/** The parts of one kind, with a row for each part number. */
function partTable(board: Board, kind: Part['kind']): Content {
  const lines = partsByOrderLine(board.parts.filter((part) => part.kind === kind));
  const rows = lines.map((alike) => {
    const [part] = alike;
    const { value, tolerance } = ratingOf(part);
    const scarce = part.kind === 'capacitor' && !isStocked(part.value) && ', not known to be stocked';
    return [
      alike.map(({ ref }) => ref).join(', '),
      markup`${value} ±${tolerance}${scarce}<small>${part.grade.partNumber}</small>`,
    ];
  });
  const models = lines.map(([part]) => modelText(board, part));
  const modelled =
    new Set(models).size === 1
      ? models[0]
      : models.map((text, line) => `${text} at ${ratingOf(lines[line][0]).value}`).join('; ');
  return [
    subheading(`${capitalised(kind)}s`),
    table(['Parts', 'Value and part number'], rows),
    note(
      `Modelled as ${seriesOf(board, lines[0][0]).title}, with ${modelled}.`,
      ' They are numbered from the top of the board down, and from left to right.',
    ),
  ];
}

export function dimensionsSection({ sections, board }: Build): Html {
  return section(
    board.tuned ? 'Dimensions, nominal → tuned' : 'Dimensions, nominal',
    sectionTable(sections),
    note(
      'Ohms and degrees are those of the sizes beside them, as straight lines at the design frequency. A series line is one cell’s.',
      board.tuned && ' A figure that stands alone is both the nominal and the tuned one.',
    ),
    [...new Set(board.parts.map(({ kind }) => kind))].map((kind) => partTable(board, kind)),
  );
}
