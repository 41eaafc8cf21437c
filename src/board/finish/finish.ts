import { DesignError } from '../../base/errors.js';
import { subtract } from '../../base/geometry/boolean.js';
import { growBox } from '../../base/geometry/boxes.js';
import { disc, rectangle } from '../../base/geometry/shapes.js';
import type { Design } from '../../design/types.js';
import type { BareBoard, Board } from '../board.js';
import { launchFor } from '../launch/fit.js';
import { landingAt, withLandings } from '../launch/landing.js';
import { unplatedHoles } from './holes.js';
import { bottomOpenings, topOpenings } from './mask.js';
import { holeClearanceMm } from './room.js';
import { silkscreen } from './silk.js';

/** Adds all that is not the circuit: landings, holes, the ground plane, masks, paste and silkscreen. */
export function finishBoard(bare: BareBoard, options: Pick<Design, 'connectors' | 'jack' | 'mountingHoles'>): Board {
  const launch =
    options.connectors === 'sma' ? launchFor({ ...bare, jack: options.jack }, bare.ports[0].widthMm) : undefined;
  if (launch && 'refusal' in launch) throw new DesignError(launch.refusal);
  const landings = launch ? bare.ports.map((port) => landingAt(bare, port, launch)) : [];
  const connectors = landings.map(({ connector }) => connector);
  const holes = unplatedHoles(bare, options.mountingHoles);
  const board: Omit<Board, 'silk'> = {
    ...bare,
    connectors,
    launch,
    holes,
    topCopper: withLandings(bare.topCopper, landings),
    vias: [...bare.vias, ...landings.flatMap(({ vias }) => vias)],
    conductors: [...bare.conductors, ...landings.flatMap(({ conductors }) => conductors)],
    bottomCopper: subtract(
      [rectangle(growBox(bare.outline, -bare.fab.edgeMm))],
      holes.map(({ at, use }) => disc(at, holeClearanceMm(bare.fab, use))),
    ),
    topMask: topOpenings(bare, connectors, holes),
    bottomMask: bottomOpenings(bare, connectors, holes),
    // The jacks straddle the edge and are soldered by hand, so they get no paste.
    paste: bare.parts.flatMap(({ pads }) => pads),
  };
  return { ...board, silk: silkscreen(board) };
}
