import { DesignError } from '../../base/errors.js';
import { indexEdges } from '../../base/geometry/edges.js';
import type { Board } from '../board.js';
import { checkConnectivity } from './connectivity.js';
import { checkAnnularRing, checkDrill, checkEdge, checkHoleToHole, type CopperLayer } from './holes.js';
import { checkPartOverlap } from './parts.js';
import { checkMaskSliver, checkPadsOpen, checkSilkscreen } from './surface.js';
import type { RuleCheck } from './types.js';
import { checkTips, checkWidth } from './widths.js';

const MOST_LISTED = 3;

/** Every rule's outcome on the board's final polygons, passed or not. */
export function checkRules(board: Board): RuleCheck[] {
  const { trackMm, gapMm } = board.fab;
  const top: CopperLayer = { name: 'top copper', polygons: board.topCopper, index: indexEdges(board.topCopper) };
  const copper = [top, { name: 'bottom copper', polygons: board.bottomCopper, index: indexEdges(board.bottomCopper) }];
  return [
    checkWidth('track', copper, 'inside', trackMm),
    checkWidth('gap', copper, 'outside', gapMm),
    checkTips('copper sliver', copper, 'inside', trackMm),
    checkTips('acute notch', copper, 'outside', gapMm),
    checkDrill(board),
    checkAnnularRing(board, copper),
    checkHoleToHole(board),
    checkEdge(board, copper),
    checkMaskSliver(board),
    checkPadsOpen(board),
    checkSilkscreen(board),
    checkPartOverlap(board),
    checkConnectivity(board, top.index),
  ];
}

export function passesRules(checks: RuleCheck[]): boolean {
  return checks.every(({ violations }) => violations.length === 0);
}

/** Stops the build if any rule is broken, and names the worst places for each. */
export function assertRules(checks: RuleCheck[]): void {
  const lines = checks.flatMap(({ rule, violations }) => [
    ...violations.slice(0, MOST_LISTED).map(({ message }) => `  ${rule}: ${message}`),
    ...(violations.length > MOST_LISTED ? [`  ${rule}: and ${violations.length - MOST_LISTED} more.`] : []),
  ]);
  if (lines.length === 0) return;
  const wayOut =
    'Choose a fab with finer rules or a thicker substrate, or pin fewer choices so that the layout has more room.';
  throw new DesignError(['The board breaks the design rules.', ...lines].join('\n'), wayOut);
}
