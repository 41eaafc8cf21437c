import type { Choices, SizeMm } from '../../design/types.js';
import { mapArms } from '../../sizing/types.js';
import type { Arms } from '../../synthesis/types.js';
import {
  cornerMm,
  crowdingBetweenArms,
  extentOf,
  frameSizeMm,
  leastRoom,
  oversizeMm,
  type Extent,
  type Layout,
  type Site,
} from '../place/frame.js';
import { placeLoop } from '../place/loop.js';
import type { Room } from '../place/types.js';
import { armOptions, type ArmOption, type ArmRequest, type SpanRule } from './arm-options.js';

export type Limits = Pick<Choices, 'maxSizeMm' | 'maxArmsMm'>;

export interface FloorPlan {
  layout: Layout;
  /** The area, raised for what makes a board harder to tune. Lower is better. */
  cost: number;
}

/** Opposite arms closer than this many substrate heights couple more than tuning can make up for. */
const LEAST_SIDE_HEIGHTS = 3;
/** Tuning can lengthen a straight arm by about this share, so a size limit is kept that far off. */
const SIZE_HEADROOM = 0.04;
/** Of two plans much the same size, the one with fewer folds and the squarer outline wins. */
const COST_PER_FOLD = 0.03;
const COST_PER_ASPECT = 0.08;
/** A leaning patch lies along its neighbours, and a long one is nearer its resonance: each must save some area. */
const COST_PER_ODD_PATCH = 0.06;
const COST_OF_RESHAPING = 10;

function fussOf({ plan, size: { loads }, isReshaped }: ArmOption): number {
  const load = loads.end ?? loads.inner ?? loads.corner;
  const oddities =
    load?.kind === 'stub' ? Number(plan.lean !== 'none') + Number(load.patch.lengthMm > 1.1 * load.patch.widthMm) : 0;
  return COST_PER_FOLD * plan.folds + COST_PER_ODD_PATCH * oddities + (isReshaped ? COST_OF_RESHAPING : 0);
}

type Lister = (request: ArmRequest, cornerMm: number, spans: SpanRule) => ArmOption[];

function plannedRoom(site: Site, headroom: number): Room {
  const leastMm = leastRoom(site).clearanceMm + 0.02;
  return { clearanceMm: leastMm + headroom * Math.max(0.05, 0.6 * site.substrate.heightMm - leastMm), headroom };
}

/** Lists an arm's options, narrowest first. The same arm comes up in many recipes, so each list is kept. */
function optionLister(site: Site, room: Room): Lister {
  const leastSideMm = LEAST_SIDE_HEIGHTS * site.substrate.heightMm * Math.max(room.headroom, 0.5);
  const known = new Map<ArmRequest, Map<string, ArmOption[]>>();
  return (request, takenMm, spans) => {
    const lists = known.get(request) ?? new Map<string, ArmOption[]>();
    const key = JSON.stringify([takenMm, spans]);
    const options =
      lists.get(key) ??
      armOptions(site, request, takenMm, room, spans)
        .filter(({ placed }) => placed.spanMm >= leastSideMm)
        .sort((a, b) => a.placed.spanMm - b.placed.spanMm);
    known.set(request, lists.set(key, options));
    return options;
  };
}

/** Each way to lay out the two horizontal arms together. */
function horizontalOptions(
  site: Site,
  requests: Arms<ArmRequest>,
  list: (request: ArmRequest, only?: number) => ArmOption[],
): [ArmOption, ArmOption][] {
  const [backSize] = requests.back.shapes;
  if (backSize.circuit === 'scpi') {
    const backs = list(requests.back);
    const throughs = backs.length > 0 ? list(requests.through, backs[0].placed.spanMm) : [];
    return backs.flatMap((back) => throughs.map((through): [ArmOption, ArmOption] => [through, back]));
  }
  return list(requests.through).flatMap((through): [ArmOption, ArmOption][] => {
    if (!site.isRing) return [[through, through]];
    const placed = placeLoop(backSize, through.placed.spanMm);
    return placed.crowdingMm > 0
      ? []
      : [[through, { size: backSize, plan: through.plan, placed, extent: extentOf(placed) }]];
  });
}

function sizeOf({ through, cross, back }: Arms<ArmOption>, part: keyof Extent): SizeMm {
  return frameSizeMm(
    through.placed.spanMm,
    cross.placed.spanMm,
    through.extent[part],
    cross.extent[part],
    back.extent[part],
  );
}

/**
 * Returns a function that finds the cheapest arrangement of some arms within `limits`, or none if nothing fits at a cost
 * under `ceiling`. Each arm's own options are listed first; then they are tried against each other.
 */
export function floorPlanner(
  site: Site,
  limits: Limits,
  headroom: number,
): (requests: Arms<ArmRequest>, ceiling: number) => FloorPlan | undefined {
  const room = plannedRoom(site, headroom);
  const list = optionLister(site, room);
  const spare = 1 + SIZE_HEADROOM * headroom;
  const widestSpans = (takenMm: number): number[] =>
    (limits.maxArmsMm ?? []).map((mostMm) => mostMm - 2 * takenMm - 0.04);

  return (requests, ceiling) => {
    const sizes = mapArms(requests, ({ shapes }) => shapes[0]);
    // Rounded up, so that recipes that differ by a hair share their lists.
    const [acrossMm, downMm] = (['through', 'cross'] as const).map(
      (name) => Math.ceil(cornerMm(site, sizes, name) * 50) / 50,
    );
    const horizontals = horizontalOptions(site, requests, (request, only) =>
      list(request, acrossMm, { only, also: widestSpans(acrossMm) }),
    );
    const crosses = horizontals.length > 0 ? list(requests.cross, downMm, { also: widestSpans(downMm) }) : [];

    let best: FloorPlan | undefined;
    for (const [through, back] of horizontals) {
      const fuss = fussOf(through) + (back.size.circuit === 'scpi' ? fussOf(back) : 0);
      for (const cross of crosses) {
        const toBeat = best?.cost ?? ceiling;
        if (through.placed.spanMm * (cross.placed.spanMm + through.extent.all.v1 + back.extent.all.v1) >= toBeat) break;
        const arms = { through, cross, back };
        const [width, height] = sizeOf(arms, 'all');
        const aspect = Math.max(width / height, height / width);
        const cost = width * height * (1 + fuss + fussOf(cross) + COST_PER_ASPECT * (aspect - 1));
        const fits =
          cost < toBeat &&
          oversizeMm([width * spare, height * spare], limits.maxSizeMm) === 0 &&
          oversizeMm(sizeOf(arms, 'lines'), limits.maxArmsMm) === 0 &&
          crowdingBetweenArms(
            mapArms(arms, ({ placed }) => placed),
            room.clearanceMm,
          ) === 0;
        if (fits)
          best = {
            layout: { dimensions: mapArms(arms, ({ size }) => size), plan: mapArms(arms, ({ plan }) => plan) },
            cost,
          };
      }
    }
    return best;
  };
}
