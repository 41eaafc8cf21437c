import { capitalised, fixed, formatMicrons, formatNumber, formatSize } from '../../base/format.js';
import { sizeMmOf } from '../../base/geometry/boxes.js';
import type { Board } from '../../board/board.js';
import { orderOf } from '../../design/order.js';
import { grid, note, table } from '../blocks.js';
import { Html, markup } from '../html.js';
import { section } from '../page.js';
import { boardView, PAGE_PALETTE, scaleToFit } from '../views/board-view.js';
import { criticalCallouts } from '../views/callouts.js';
import { sceneSvg } from '../views/svg.js';

const EM = 15;

function portRows({ device }: Board): string[][] {
  return device.ports.map(({ role }, index) => [String(index + 1), role]);
}

function sizeRows(board: Board): string[][] {
  return [
    ...criticalCallouts(board).map(({ letter, label, sizeMm }) => [
      letter,
      capitalised(label),
      `${fixed(sizeMm, 3)} mm`,
    ]),
    ['', 'Arms', formatSize(sizeMmOf(board.arms), 2)],
    [
      '',
      `With stubs, parts and vias${board.terminate ? ', less the load' : ''}`,
      formatSize(sizeMmOf(board.occupied), 2),
    ],
    ['', 'Board', formatSize(sizeMmOf(board.outline), 2)],
  ];
}

/** The ports, the lettered dimensions, the laminate and the jacks. */
export function boardFacts(board: Board): Html {
  const { title, er, tanD, heightMm, copperMm, roughnessMm } = board.substrate;
  const { finish } = orderOf(board);
  const surface = [finish && `, ${finish}`, roughnessMm && `, ${formatMicrons(roughnessMm)} rough`]
    .filter(Boolean)
    .join('');
  const jack = board.launch?.jack;
  return markup`<div>${table(['Port', 'Role'], portRows(board), 2)}${table(['Mark', 'Dimension', 'Size'], sizeRows(board), 2)}
        ${note(`${title}: εr ${formatNumber(er)}, tan δ ${formatNumber(tanD)}, ${formatNumber(heightMm)} mm of dielectric, ${formatMicrons(copperMm)} of finished copper${surface}.`)}
        ${jack && note(`Jacks: ${jack.manufacturer} ${jack.partNumber}, ${jack.title}.`)}</div>`;
}

export function boardSection(board: Board): Html {
  const view = boardView(board, scaleToFit(board, [500, 520], EM), EM, PAGE_PALETTE);
  return section(
    'Board',
    grid(
      markup`<figure>${sceneSvg(view, 'board', 'The board from above, with its ports and dimensions')}
        ${note('From above, in millimetres. Solder mask is green; the back is solid ground.')}</figure>`,
      boardFacts(board),
    ),
  );
}
