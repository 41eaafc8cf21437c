import type { Board } from '../../board/board.js';
import { shimsOf } from '../../board/launch/shims.js';
import { partsByOrderLine, ratingOf, seriesOf } from '../../board/parts.js';
import type { Block } from './typeset.js';

/** What goes where, for the assembler. A board without parts has no such table. */
export function partsBlocks(board: Board): Block[] {
  const rows = partsByOrderLine(board.parts).map((alike) => {
    const [part] = alike;
    const { value, tolerance } = ratingOf(part);
    const refs = alike.map(({ ref }) => ref).join(', ');
    return [refs, `${value} ±${tolerance}`, seriesOf(board, part).package, part.grade.partNumber];
  });
  const { launch, connectors } = board;
  const jackRefs = connectors.map(({ ref }) => ref).sort();
  if (launch) rows.push([jackRefs.join(', '), 'Jack, by hand', 'SMA', launch.jack.partNumber]);
  const shims = shimsOf(board);
  if (shims) rows.push([`${shims.count} under the jacks`, 'Copper shim', '', shims.size]);
  const columns = ['Reference', 'Value', 'Size', 'Part number'];
  return rows.length > 0 ? [{ heading: 'Parts, top side', shares: [0.26, 0.25, 0.1, 0.39], columns, rows }] : [];
}
