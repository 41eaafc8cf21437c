// What the floor planners of all devices share: the room to keep, each arm's options, and what an arrangement costs.

import type { SizeMm } from '../../base/geometry/types.js';
import { remembered } from '../../base/memo.js';
import type { SizeLimits } from '../../design/types.js';
import { leastRoom, oversizeMm } from '../place/arm.js';
import type { Room } from '../place/types.js';
import type { Process } from '../sizing/types.js';
import { armOptions, type ArmOption, type ArmRequest } from './arm-options.js';
import { areaCost, fussOf, spillingCost } from './cost.js';

/** Tuning can lengthen a straight arm by about this share, so a size limit is kept that far off. */
const SIZE_HEADROOM = 0.04;
/** How much an arm's drawbacks count, beside its size, in a plan that does not have all the headroom. */
const LEAST_CARE = 0.1;

export interface Planner {
  room: Room;
  /** An arm's options, narrowest first, if `cornerMm` of each end is taken. With `only`, those of that span. */
  options(request: ArmRequest, cornerMm: number, only?: number): ArmOption[];
  fuss: (option: ArmOption) => number;
  /** Of an arrangement that takes `occupiedMm`. Lower is better. */
  cost(occupiedMm: SizeMm, fuss: number): number;
  keepsLimits(occupiedMm: SizeMm, armsMm: SizeMm): boolean;
}

export function plannerFor(process: Process, { maxArmsMm, maxSizeMm }: SizeLimits, headroom: number): Planner {
  const leastMm = leastRoom(process).clearanceMm + 0.02;
  const room = { clearanceMm: leastMm + headroom * Math.max(0.05, process.substrate.heightMm - leastMm), headroom };
  const most = Math.min(...[maxArmsMm, maxSizeMm].map((limit) => Math.max(...(limit ?? [Infinity]))));
  const care = headroom === 1 || maxArmsMm ? 1 : LEAST_CARE;
  const spare = 1 + SIZE_HEADROOM * headroom;
  // The same arm comes up in many recipes, so each list is kept.
  const listsOf = remembered((request: ArmRequest) =>
    remembered((cornerMm: number) =>
      remembered((only: number | undefined) => {
        const also = (maxArmsMm ?? []).map((mostMm) => mostMm - 2 * cornerMm - 0.06);
        const options = armOptions(process, request, cornerMm, room, { only, also, most });
        return options.sort((a, b) => a.placed.spanMm - b.placed.spanMm);
      }),
    ),
  );
  return {
    room,
    // Rounded up, so that recipes that differ by a hair share their lists.
    options: (request, cornerMm, only) => listsOf(request)(Math.ceil(cornerMm * 50) / 50)(only),
    fuss: remembered((option) => fussOf(option, care)),
    cost: (occupiedMm, fuss) =>
      maxArmsMm && oversizeMm(occupiedMm, maxArmsMm, room) > 0
        ? spillingCost(maxArmsMm, occupiedMm, fuss)
        : areaCost(occupiedMm, fuss),
    keepsLimits: ([width, height], armsMm) =>
      oversizeMm([width * spare, height * spare], maxSizeMm, room) + oversizeMm(armsMm, maxArmsMm, room) === 0,
  };
}
