import { leastBy, mean, thinned } from '../../base/collections.js';
import { rounded } from '../../base/format.js';
import { toMm, type Point, type Polygon } from '../../base/geometry/types.js';
import { MOST_SAMPLED, orientationsOf, withOffset, type Alignment } from './alignment.js';
import { padFinder } from './pads.js';
import { placed } from './placement.js';
import type { Hole, Pad } from './types.js';

const MOST_ANCHORS = 8;
const MOST_OFFSETS = 400;

/** To a tenth of a millimetre if it is that but for the files' rounding, or else to the micrometre. */
function tidied(mm: number): number {
  return rounded(mm, Math.abs(mm - rounded(mm, 1)) < 0.004 ? 1 : 3) + 0;
}

/** The placement that puts the most holes in the middle of pads, and how many. Each round pad is tried under a few holes. */
export function alignToPads(
  holes: Hole[],
  pads: Pad[],
  copper: Polygon[],
): (Alignment & { onPads: number }) | undefined {
  const round = pads.filter(({ isRound }) => isRound);
  const padUnder = padFinder(pads);
  const found = orientationsOf(holes, copper).flatMap((orientation) => {
    const turned = placed(holes, orientation.placement);
    const sample = thinned(turned, MOST_SAMPLED);
    const offsets = new Map<string, [number, number]>();
    for (const anchor of thinned(turned, MOST_ANCHORS)) {
      for (const pad of round.filter(({ sizeMm }) => sizeMm > anchor.drillMm)) {
        const fitted = meanOffsetMm(sample, { x: pad.at.x - anchor.at.x, y: pad.at.y - anchor.at.y }, padUnder);
        if (!fitted) continue;
        const [xMm, yMm] = fitted.map(tidied);
        offsets.set(`${rounded(xMm, 1)} ${rounded(yMm, 1)}`, [xMm, yMm]);
      }
    }
    return [...offsets.values()].slice(0, MOST_OFFSETS).map((offsetMm) => {
      const choice = withOffset(orientation, ...offsetMm);
      const landed = placed(holes, choice.placement).map((hole) => ({ hole, pad: padUnder(hole) }));
      const under = landed.flatMap(({ hole, pad }) => (pad && pad.sizeMm > hole.drillMm ? [pad] : []));
      return { ...choice, under: new Set(under) };
    });
  });
  if (found.length === 0) return undefined;
  const best = leastBy(found, ({ cost, under }) => cost - 100 * under.size);
  const isRival = ({ under }: typeof best): boolean =>
    under.size === best.under.size && [...under].some((pad) => !best.under.has(pad));
  return { placement: best.placement, onPads: best.under.size, isSure: !found.some(isRival) };
}

/** The mean offset from the holes to the pads that they reach when moved `by` so much, if at least a quarter of them reach one. */
function meanOffsetMm(holes: Hole[], by: Point, padUnder: (hole: Hole) => Pad | undefined): number[] | undefined {
  const offsets: Point[] = [];
  for (const [index, { at, drillMm }] of holes.entries()) {
    const pad = padUnder({ at: { x: at.x + by.x, y: at.y + by.y }, drillMm });
    if (pad) offsets.push({ x: pad.at.x - at.x, y: pad.at.y - at.y });
    else if (index + 1 - offsets.length > 0.75 * holes.length) return undefined;
  }
  return [offsets.map(({ x }) => x), offsets.map(({ y }) => y)].map((values) => toMm(mean(values)));
}
