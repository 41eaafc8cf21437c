import { toMm } from '../base/geometry/types.js';
import type { Board } from '../board/board.js';
import { asOneWord, placementOf, ratedText, ratingOf, seriesOf } from '../board/parts.js';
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

function partItems(board: Board): Item[] {
  const items = new Map<string, Item>();
  for (const part of inOrder(board.parts)) {
    const series = seriesOf(board, part);
    const { value, tolerance } = ratingOf(part, 4);
    const description = `${asOneWord(value)} +/-${asOneWord(tolerance)}`;
    const rated = ratedText(series);
    const key = `${part.grade.partNumber} ${description}`;
    items.set(key, {
      refs: [...(items.get(key)?.refs ?? []), part.ref],
      manufacturer: series.manufacturer,
      partNumber: part.grade.partNumber,
      description,
      footprint: series.package,
      mounting: 'SMD',
      note: `Tuned RF part (${series.title}). Do not substitute another value or series or a looser tolerance.${rated && ` Rated ${rated}.`}`,
    });
  }
  return [...items.values()];
}

function jackItems({ launch, connectors }: Board): Item[] {
  if (!launch) return [];
  const { manufacturer, partNumber, title } = launch.jack;
  return [
    {
      ...{ refs: inOrder(connectors).map(({ ref }) => ref), manufacturer, partNumber, description: title },
      footprint: 'SMA edge launch',
      mounting: 'Hand-soldered',
      note: 'Hand-soldered after reflow, on both sides. Not in the placement file or the paste layer.',
    },
  ];
}

/**
 * The part number is in the comment too, which is the one column of these that JLCPCB's matching is sure to read.
 * The jacks are left out: its upload refuses a designator that is not in the placement file.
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
      '',
      manufacturer,
      partNumber,
      refs.length,
      note,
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
