import { isRing } from '../../design/types.js';
import { sizeMmOf } from '../../geometry/shapes.js';
import type { Board } from '../../layout/board.js';
import { grid, note, table } from '../blocks.js';
import { micronsText } from '../describe.js';
import { brief, capitalised, fixed, sizeText } from '../format.js';
import { markup, type Html } from '../html.js';
import { section } from '../page.js';
import { boardView, scaleToFit, type Palette } from '../views/board-view.js';
import { criticalCallouts } from '../views/callouts.js';
import { sceneSvg } from '../views/svg.js';

const PALETTE: Palette = { mask: '#cfe3d5', laminate: '#fbf6e9', copper: '#c98536', silk: '#6f8c79', parts: '#33302e' };
const EM = 15;

function portRows({ topology }: Board): string[][] {
  const roles = isRing(topology)
    ? ['Sum input', 'Output', 'Difference input', 'Output']
    : ['Input', 'Through output', 'Coupled output', 'Isolated'];
  return roles.map((role, index) => [String(index + 1), role]);
}

function sizeRows(board: Board): string[][] {
  return [
    ...criticalCallouts(board).map(({ letter, label, sizeMm }) => [
      letter,
      capitalised(label),
      `${fixed(sizeMm, 3)} mm`,
    ]),
    ['', 'Arms', sizeText(sizeMmOf(board.arms))],
    ['', 'With stubs, parts and vias', sizeText(sizeMmOf(board.occupied))],
    ['', 'Board', sizeText(sizeMmOf(board.outline))],
  ];
}

export function boardSection(board: Board): Html {
  const view = boardView(board, scaleToFit(board, [500, 520], EM), EM, PALETTE);
  const { title, er, tanD, heightMm, copperMm } = board.substrate;
  return section(
    'Board',
    grid(
      markup`<figure>${sceneSvg(view, 'board', 'The board from above, with its ports and dimensions')}
        ${note('From above, in millimetres. Solder mask is green; the back is solid ground.')}</figure>`,
      markup`<div>${table(['Port', 'Role'], portRows(board), 2)}${table(['Mark', 'Dimension', 'Size'], sizeRows(board), 2)}
        ${note(`${title}: εr ${brief(er)}, tan δ ${brief(tanD)}, ${brief(heightMm)} mm of dielectric, ${micronsText(copperMm)} of finished copper.`)}</div>`,
    ),
  );
}
