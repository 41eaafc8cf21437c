import { formatHenries, formatNumber } from '../base/format.js';
import { toMm } from '../base/geometry/types.js';
import type { Board, Part } from '../board/board.js';
import { shimsOf } from '../board/launch/shims.js';
import {
  asOneWord,
  parasiticsOf,
  partsByOrderLine,
  placementOf,
  ratedText,
  ratingOf,
  seriesOf,
} from '../board/parts.js';
import { JLCPCB_LIST_DATE, jlcpcbListing } from '../design/jlcpcb-stock.js';
import { csv } from './csv.js';

/** One line of a bill of materials. */
interface Item {
  refs: string[];
  manufacturer: string;
  partNumber: string;
  description: string;
  footprint: string;
  mounting: 'SMD' | 'Hand-soldered';
  note: string;
}

const BY_REF = new Intl.Collator('en', { numeric: true });

function inOrder<Named extends { ref: string }>(parts: Named[]): Named[] {
  return parts.toSorted((a, b) => BY_REF.compare(a.ref, b.ref));
}

/** The board was tuned with these figures, and its yield counted with their tolerances. */
function substituteText(board: Board, part: Part): string {
  const series = seriesOf(board, part);
  const { eslHenries, esrOhms } = parasiticsOf(board, part);
  const rated = ratedText(series);
  const needs = [
    ...(part.kind === 'capacitor' ? ['C0G (NP0)'] : []),
    `size ${series.package}`,
    'the same value',
    'as tight a tolerance',
    ...(rated ? [`a rating of at least ${rated}`] : []),
    `ESL of ${formatHenries(eslHenries, 2)} +/-${formatHenries(series.eslToleranceHenries, 2)}`,
    ...(part.kind === 'capacitor' ? [`ESR of at most ${formatNumber(esrOhms, 2)} ohm`] : []),
  ];
  return `Tuned RF part. A substitute must have: ${needs.join('; ')}.`;
}

function partItems(board: Board): Item[] {
  return partsByOrderLine(inOrder(board.parts)).map((alike) => {
    const [part] = alike;
    const series = seriesOf(board, part);
    const { value, tolerance } = ratingOf(part, 4);
    return {
      refs: alike.map(({ ref }) => ref),
      manufacturer: series.manufacturer,
      partNumber: part.grade.partNumber,
      description: `${asOneWord(value)} +/-${asOneWord(tolerance)}`,
      footprint: series.package,
      mounting: 'SMD',
      note: substituteText(board, part),
    };
  });
}

function jackItems(board: Board): Item[] {
  if (!board.launch) return [];
  const { manufacturer, partNumber, title } = board.launch.jack;
  const jacks: Item = {
    refs: inOrder(board.connectors).map(({ ref }) => ref),
    manufacturer,
    partNumber,
    description: title,
    footprint: 'SMA edge launch',
    mounting: 'Hand-soldered',
    note: 'Hand-soldered after reflow, on both sides. Not in the placement file or the paste layer.',
  };
  const shims = shimsOf(board);
  if (!shims) return [jacks];
  const { count, size, note } = shims;
  const refs = Array.from({ length: count }, (_, index) => `MP${index + 1}`);
  const description = `Copper shim, ${size}`;
  return [jacks, { ...jacks, refs, manufacturer: '', partNumber: '', description, footprint: '', note }];
}

function stockText(count?: number): string {
  return count === undefined
    ? `No JLCPCB number is known from its list of ${JLCPCB_LIST_DATE}.`
    : `JLCPCB had ${count} on ${JLCPCB_LIST_DATE}.`;
}

/**
 * The maker's part number is in the comment too, which JLCPCB matches where it is given no number of its own.
 * The jacks and their shims are left out: its upload refuses a designator that is not in the placement file.
 */
export function jlcpcbBom(board: Board): string {
  return csv([
    [
      'Comment',
      'Designator',
      'Footprint',
      'JLCPCB Part #',
      'Manufacturer',
      'Manufacturer Part Number',
      'Quantity',
      'Notes',
    ],
    ...partItems(board).map(({ refs, manufacturer, partNumber, description, footprint, note }) => [
      `${description} ${partNumber}`,
      refs.join(','),
      footprint,
      jlcpcbListing(partNumber)?.code ?? '',
      manufacturer,
      partNumber,
      refs.length,
      `${note} ${stockText(jlcpcbListing(partNumber)?.count)}`,
    ]),
  ]);
}

export function pcbwayBom(board: Board): string {
  return csv([
    [
      'Item #',
      'Designator',
      'Qty',
      'Manufacturer',
      'Mfg Part #',
      'Description / Value',
      'Package/Footprint',
      'Type',
      'Your Instructions / Notes',
    ],
    ...[...partItems(board), ...jackItems(board)].map(
      ({ refs, manufacturer, partNumber, description, footprint, mounting, note }, index) => [
        index + 1,
        refs.join(','),
        refs.length,
        manufacturer,
        partNumber,
        description,
        footprint,
        mounting,
        note,
      ],
    ),
  ]);
}

/** The parts that a machine places, in millimetres, in the Gerber files' coordinates. */
export function placementList({ parts }: Board): string {
  return csv([
    ['Designator', 'Mid X', 'Mid Y', 'Layer', 'Rotation'],
    ...inOrder(parts).map((part) => {
      const { at, deg } = placementOf(part);
      return [part.ref, toMm(at.x), toMm(at.y), 'Top', deg];
    }),
  ]);
}
