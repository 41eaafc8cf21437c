import { formatNumber } from '../../base/format.js';
import type { Board } from '../board.js';
import { finishedMm } from './launch.js';

/** The strips of copper that fill the slots of a thin board's jacks, as parts lists and drawings give them. */
export interface Shims {
  count: number;
  /** Such as `0.25 mm thick, 4.5 x 1 mm`. */
  size: string;
  note: string;
}

export function shimsOf({ launch, connectors, substrate, fab }: Board): Shims | undefined {
  if (!launch?.shimMm) return undefined;
  const { jack, shimMm } = launch;
  const [lengthMm, widthMm] = [jack.legLengthMm - fab.edgeMm, jack.legWidthMm].map((mm) => formatNumber(mm, 2));
  return {
    count: 2 * connectors.length,
    size: `${shimMm} mm thick, ${lengthMm} x ${widthMm} mm`,
    note:
      `The board is ${formatNumber(finishedMm(substrate), 2)} mm thick in the jacks' ${jack.slotMm} mm slots. ` +
      `Solder a copper shim ${shimMm} mm thick between each lower leg and the ground.`,
  };
}
