import { subtract } from '../../base/geometry/boolean.js';
import { boundsOf, boxAround, boxesOverlap } from '../../base/geometry/boxes.js';
import { disc, rectangle } from '../../base/geometry/shapes.js';
import type { Polygon } from '../../base/geometry/types.js';
import type { Board, Pad } from '../../board/board.js';
import { solderedPads } from '../../board/lands.js';
import type { Flash, Image } from './write-gerber.js';

const OUTLINE_PEN_MM = 0.05;
/** How much smaller than its flash a land may be drawn: a round one is a polygon inscribed in the circle. */
const FLATTENING_MM = 0.004;

/** KiCad's layer names with Protel's extensions, which fabs' upload pages sort without being told. */
export const LAYER_SUFFIXES = {
  topCopper: 'F_Cu.gtl',
  bottomCopper: 'B_Cu.gbl',
  topMask: 'F_Mask.gts',
  bottomMask: 'B_Mask.gbs',
  topPaste: 'F_Paste.gtp',
  topSilk: 'F_Silkscreen.gto',
  outline: 'Edge_Cuts.gm1',
};
export type LayerName = keyof typeof LAYER_SUFFIXES;

function flashesOf(pads: Pad[], role: string): Flash[] {
  return pads.map(({ at, widthMm, heightMm }) => ({ at, shape: { widthMm, heightMm }, role }));
}

function coreOf({ at, shape }: Flash): Polygon {
  return 'diameterMm' in shape
    ? disc(at, shape.diameterMm - FLATTENING_MM)
    : rectangle(boxAround(at, shape.widthMm - FLATTENING_MM, shape.heightMm - FLATTENING_MM));
}

/** Flashes tell the fab which copper is a pad. One that would add copper that the rules never saw is left out. */
function copperImage(fileFunction: string, copper: Polygon[], lands: Flash[]): Image {
  const cores = lands.map(coreOf);
  const bare = subtract(cores, copper).map((polygon) => boundsOf([polygon]));
  const flashes = lands.filter((_, index) => !bare.some((box) => boxesOverlap(box, boundsOf([cores[index]]))));
  return { fileFunction, polarity: 'Positive', role: 'Conductor', regions: copper, flashes };
}

export function layersOf(board: Board): Record<LayerName, Image> {
  const vias = board.vias.map(({ at, padMm }) => ({ at, shape: { diameterMm: padMm }, role: 'ViaPad' }));
  const [topPads, legs] = [
    solderedPads(board).map(({ pad }) => pad),
    board.connectors.flatMap(({ grounds }) => grounds),
  ];
  const corners = rectangle(board.outline).outer;
  const role = 'Material';
  return {
    topCopper: copperImage('Copper,L1,Top', board.topCopper, [...flashesOf(topPads, 'SMDPad,CuDef'), ...vias]),
    bottomCopper: copperImage('Copper,L2,Bot', board.bottomCopper, [...flashesOf(legs, 'SMDPad,SMDef'), ...vias]),
    topMask: { fileFunction: 'Soldermask,Top', polarity: 'Negative', role, regions: board.topMask },
    bottomMask: { fileFunction: 'Soldermask,Bot', polarity: 'Negative', role, regions: board.bottomMask },
    topPaste: { fileFunction: 'Paste,Top', polarity: 'Positive', role, flashes: flashesOf(board.paste, role) },
    topSilk: { fileFunction: 'Legend,Top', polarity: 'Positive', role, strokes: board.silk },
    outline: {
      fileFunction: 'Profile,NP',
      role: 'Profile',
      strokes: [{ path: [...corners, corners[0]], widthMm: OUTLINE_PEN_MM }],
    },
  };
}
