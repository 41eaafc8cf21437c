import type { SizeMm } from '../../base/geometry/types.js';
import type { SizeLimits } from '../../design/types.js';
import { extentOf, leastRoom, overLimitsMm, placeArm, type Extent } from '../../layout/place/arm.js';
import { joggedWidthMm } from '../../layout/place/pair.js';
import { hull } from '../../layout/place/rect.js';
import type { ArmPlan, PlacedArm, Rect, Room, Seat } from '../../layout/place/types.js';
import type { ArmSize } from '../../layout/sizing/types.js';
import type { Arms } from '../../synthesis/types.js';
import type { ArmName, Dimensions } from './arms.js';
import { crowdingAcross, crowdingAtCorners, insideOf } from './inside.js';
import type { Layout, Site } from './pattern.js';
import { rightArm } from './skew.js';

/** The four arms on their rectangle, whose middle is the origin. `cross` is the left one. */
export interface Frame extends Arms<PlacedArm> {
  right: PlacedArm;
  splayMm: number;
}

/** What the neighbouring arms and the feed take up of each end of arm `name`. */
export function cornerMm(site: Site, dimensions: Dimensions, name: ArmName): number {
  const widthMm = (arm: ArmSize): number =>
    arm.circuit === 'scpi' ? joggedWidthMm(arm) : Math.max(arm.lead?.widthMm ?? 0, arm.series.widthMm);
  if (name !== 'cross') return widthMm(dimensions.cross) / 2;
  return (
    Math.max(widthMm(dimensions.through), widthMm(dimensions.back), site.pattern.straightFeeds ? site.feedWidthMm : 0) /
    2
  );
}

export function placeFrame(site: Site, layout: Layout, room: Room = leastRoom(site)): Frame {
  const { dimensions, plan, skew } = layout;
  const place = (name: ArmName, armPlan: ArmPlan, size = dimensions[name]): PlacedArm =>
    placeArm(site, size, armPlan, cornerMm(site, dimensions, name), room);
  const cross = place('cross', plan.cross);
  return {
    cross,
    right: skew ? place('cross', plan.cross, rightArm(site, dimensions.cross, skew)) : cross,
    splayMm: skew?.splayMm ?? 0,
    ...site.pattern.back.place(layout, place, room),
  };
}

/** Where each arm's own frame lies. */
export function seatsOf({ through, cross }: Frame): Record<'top' | 'bottom' | 'left' | 'right', Seat> {
  const [x, y] = [through.spanMm / 2, cross.spanMm / 2];
  return {
    top: { turned: false, signs: [1, 1], originMm: [0, y] },
    bottom: { turned: false, signs: [1, -1], originMm: [0, -y] },
    left: { turned: true, signs: [-1, -1], originMm: [-x, 0] },
    right: { turned: true, signs: [1, -1], originMm: [x, 0] },
  };
}

/** By how much pieces of different arms lack room, summed. 0 if they fit. */
function crowdingBetweenArms(frame: Frame, room: Room): number {
  const [top, bottom, left, right] = [frame.through, frame.back, frame.cross, frame.right].map(insideOf);
  return (
    crowdingAtCorners(top, 0, left, right, room) +
    crowdingAtCorners(bottom, 1, left, right, room) +
    crowdingAcross(top, bottom, left.spanMm, room) +
    crowdingAcross(left, right, top.spanMm, room)
  );
}

/** The size of the box round a frame's arms, given each one's hull. */
export function frameSizeMm(widthMm: number, heightMm: number, through: Rect, cross: Rect, back: Rect): SizeMm {
  return [2 * Math.max(widthMm / 2 + cross.v1, through.u1, back.u1), heightMm + through.v1 + back.v1];
}

function frameSizes(frame: Frame): { armsMm: SizeMm; occupiedMm: SizeMm } {
  const [through, cross, right, back] = [frame.through, frame.cross, frame.right, frame.back].map(extentOf);
  const size = (part: keyof Extent): SizeMm =>
    frameSizeMm(frame.through.spanMm, frame.cross.spanMm, through[part], hull([cross[part], right[part]]), back[part]);
  return { armsMm: size('lines'), occupiedMm: size('all') };
}

/** By how much a layout lacks `room` or exceeds `limits`, summed. 0 if it fits. */
export function misfitMm(site: Site, layout: Layout, limits: SizeLimits, room: Room): number {
  const frame = placeFrame(site, layout, room);
  const { armsMm, occupiedMm } = frameSizes(frame);
  const withinArmsMm =
    frame.through.crowdingMm + frame.cross.crowdingMm + frame.right.crowdingMm + frame.back.crowdingMm;
  return withinArmsMm + crowdingBetweenArms(frame, room) + overLimitsMm(armsMm, occupiedMm, limits, room);
}
