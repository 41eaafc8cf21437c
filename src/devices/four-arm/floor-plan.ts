import type { SizeMm } from '../../base/geometry/types.js';
import { remembered } from '../../base/memo.js';
import type { Extent } from '../../layout/place/arm.js';
import type { ArmOption, ArmRequest } from '../../layout/plan/arm-options.js';
import type { Planner } from '../../layout/plan/planner.js';
import type { Arms } from '../../synthesis/types.js';
import type { FloorPlan } from '../device.js';
import { mapArms, type ArmName } from './arms.js';
import { cornerMm, frameSizeMm } from './frame.js';
import { crowdingAcross, crowdingAtCorners, insideOf } from './inside.js';
import type { Layout, Site } from './pattern.js';

/** Opposite arms are planned this many substrate heights apart, and never under half of that. Closer ones couple more than tuning can make up for. */
const LEAST_SIDE_HEIGHTS = 5;

function sizeOf({ through, cross, back }: Arms<ArmOption>, part: keyof Extent): SizeMm {
  return frameSizeMm(
    through.placed.spanMm,
    cross.placed.spanMm,
    through.extent[part],
    cross.extent[part],
    back.extent[part],
  );
}

/** The cheapest arrangement of some arms, if any fits. Each arm's own options are listed first; then they are tried against each other. */
export function floorPlanOf(site: Site, planner: Planner, requests: Arms<ArmRequest>): FloorPlan<Layout> | undefined {
  const { room, fuss } = planner;
  const sizes = mapArms(requests, ({ shapes }) => shapes[0]);
  const leastSideMm = LEAST_SIDE_HEIGHTS * site.substrate.heightMm * Math.max(room.headroom, 0.5);
  const list = (name: ArmName, request: ArmRequest, only?: number): ArmOption[] =>
    planner.options(request, cornerMm(site, sizes, name), only).filter(({ placed }) => placed.spanMm >= leastSideMm);
  const horizontals = site.pattern.back.options(requests, (request, only) => list('through', request, only), room);
  const crosses = horizontals.length > 0 ? list('cross', requests.cross) : [];

  const inside = remembered(({ placed }: ArmOption) => insideOf(placed));
  const crossesAt = remembered((widthMm: number) =>
    crosses
      .map((option) => ({ cross: option, side: inside(option) }))
      .filter(({ side }) => crowdingAcross(side, side, widthMm, room) === 0),
  );

  let best: { arms: Arms<ArmOption>; sizeMm: SizeMm; cost: number } | undefined;
  for (const [through, back] of horizontals) {
    const alongFuss = fuss(through) + (back.size.circuit === 'scpi' ? fuss(back) : 0);
    const [top, bottom] = [inside(through), inside(back)];
    const outsideMm = through.extent.all.v1 + back.extent.all.v1;
    let isTallEnough = false;
    for (const { cross, side } of crossesAt(top.spanMm)) {
      const toBeat = best?.cost ?? Infinity;
      const heightMm = side.spanMm + outsideMm;
      if (top.spanMm * heightMm >= toBeat) break;
      if ((top.spanMm + 2 * cross.extent.all.v1) * heightMm >= toBeat) continue;
      isTallEnough ||= crowdingAcross(top, bottom, side.spanMm, room) === 0;
      if (!isTallEnough || crowdingAtCorners(top, 0, side, side, room) > 0) continue;
      if (crowdingAtCorners(bottom, 1, side, side, room) > 0) continue;
      const arms = { through, cross, back };
      const sizeMm = sizeOf(arms, 'all');
      const cost = planner.cost(sizeMm, alongFuss + fuss(cross));
      if (cost < toBeat && planner.keepsLimits(sizeMm, sizeOf(arms, 'lines'))) best = { arms, sizeMm, cost };
    }
  }
  if (!best) return undefined;
  const { arms, sizeMm, cost } = best;
  const plan = mapArms(arms, (option) => option.plan);
  const dimensions = mapArms(arms, ({ size }) => size);
  return { layout: { dimensions: site.pattern.back.close(dimensions, plan), plan }, sizeMm, cost };
}
