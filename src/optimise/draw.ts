import type { Board } from '../board/board.js';
import { finishBoard } from '../board/finish/finish.js';
import { checkRules } from '../board/rules/check.js';
import type { RuleCheck } from '../board/rules/types.js';
import { withoutSteps } from '../board/steps.js';
import type { Design } from '../design/types.js';
import type { Device } from '../devices/device.js';

/** A layout as a finished board, with the outcome of every rule. */
export interface Checked<Layout> {
  layout: Layout;
  board: Board;
  checks: RuleCheck[];
}

export function drawBoard<Layout>(
  device: Device<Layout>,
  design: Design,
  layout: Layout,
  tuned: boolean,
): Checked<Layout> {
  const { name, topology, frequencyHz, bandsHz, portOhms, splitDb, terminate, substrate, fab, capacitors } = design;
  const drawn = device.draw(design, layout);
  const bare = {
    ...{ name, topology, frequencyHz, bandsHz, portOhms, splitDb, terminate, tuned, substrate, fab, capacitors },
    device: { title: device.title, noun: device.noun, ports: device.ports },
    ...drawn,
    topCopper: withoutSteps(drawn.topCopper),
  };
  const board = finishBoard(bare, design);
  return { layout, board, checks: checkRules(board) };
}
