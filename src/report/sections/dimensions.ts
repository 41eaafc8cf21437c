import type { Build, SectionRow, SectionSize } from '../../build/types.js';
import type { Board } from '../../layout/board.js';
import { note, subheading, table } from '../blocks.js';
import { brief, capitalised, fixed, picofaradsText } from '../format.js';
import { markup, type Content, type Html } from '../html.js';
import { section } from '../page.js';

const SIZES: [heading: string, key: keyof SectionSize, text: (value: number) => string][] = [
  ['Width, mm', 'widthMm', (mm) => fixed(mm, 3)],
  ['Gap, mm', 'gapMm', (mm) => fixed(mm, 3)],
  ['Length, mm', 'lengthMm', (mm) => fixed(mm, 3)],
  ['pF', 'farads', (farads) => brief(farads * 1e12, 3)],
];

function sizeCell({ nominal, tuned }: SectionRow, [, key, text]: (typeof SIZES)[number]): Content {
  const [before, after] = [nominal, tuned ?? nominal].map(({ [key]: value }) =>
    value === undefined ? '–' : text(value),
  );
  if (before === after) return before === '–' ? '' : before;
  return markup`<span class="was">${before} →</span> <b>${after}</b>`;
}

function sectionTable(rows: SectionRow[]): Html {
  const sizes = SIZES.filter(([, key]) =>
    rows.some(({ nominal, tuned }) => (nominal[key] ?? tuned?.[key]) !== undefined),
  );
  const cells = rows.map((row, index) => [
    row.arms !== rows[index - 1]?.arms && markup`<span class="whole">${row.arms}</span>`,
    capitalised(row.section),
    [row.ohms, row.oddOhms].flatMap((ohms) => (ohms === undefined ? [] : fixed(ohms, 2))).join(' / '),
    row.deg !== undefined && fixed(row.deg, 2),
    ...sizes.map((size) => sizeCell(row, size)),
  ]);
  return table(['Arms', 'Section', 'Ω', 'Degrees', ...sizes.map(([heading]) => heading)], cells, 2);
}

function capacitorTable({ parts, capacitors }: Board): Content {
  const kinds = parts.filter(
    (part, index) => parts.findIndex(({ grade }) => grade.partNumber === part.grade.partNumber) === index,
  );
  const rows = kinds.map(({ value, grade }) => [
    parts.flatMap((part) => (part.grade.partNumber === grade.partNumber ? part.ref : [])).join(', '),
    grade.partNumber,
    picofaradsText(value.farads),
    `±${picofaradsText(grade.toleranceFarads)}`,
  ]);
  return [
    subheading('Capacitors'),
    table(['Parts', 'Part number', 'Value', 'Tolerance'], rows, 2),
    note(
      `${capacitors.title}, modelled with ${brief(capacitors.eslHenries * 1e9)} nH of ESL and ${brief(capacitors.esrOhms)} Ω of ESR.`,
      ' They are numbered from the top of the board down, and from left to right.',
    ),
  ];
}

export function dimensionsSection({ sections, board }: Build): Html {
  return section(
    board.tuned ? 'Dimensions, nominal → tuned' : 'Dimensions, nominal',
    sectionTable(sections),
    note(
      'Ohms and degrees are as synthesised.',
      board.tuned && ' A size that stands alone is both the nominal and the tuned one.',
    ),
    board.parts.length > 0 && capacitorTable(board),
  );
}
