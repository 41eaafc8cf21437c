import { isRing, type Design, type Choices, type SizeMm } from '../../design/types.js';
import { leastClearanceMm } from '../../sizing/mount.js';
import { etchableWidthMm } from '../../sizing/track.js';
import type { ArmName, ArmSize, Dimensions, Process } from '../../sizing/types.js';
import type { Arms } from '../../synthesis/types.js';
import { armLengthMm, placeLadder } from './ladder.js';
import { placeLoop } from './loop.js';
import { joggedWidthMm, leadMmToSpan, placePair } from './pair.js';
import { crowdingBetween, lack, hull } from './rect.js';
import type { ArmPlan, PlacedArm, Rect, Room } from './types.js';

/** A design as the layout sees it. */
export interface Site extends Process {
  isRing: boolean;
  /** Feeds leave a conventional hybrid along X, and a compact one diagonally, clear of its loads and folds. */
  straightFeeds: boolean;
  feedWidthMm: number;
}

/** All that fixes a hybrid's copper. */
export interface Layout {
  dimensions: Dimensions;
  plan: Arms<ArmPlan>;
}

export type Limits = Pick<Choices, 'maxSizeMm' | 'maxArmsMm'>;

/** The four arms on their rectangle, whose middle is the origin. The cross arm is placed twice. */
export type Frame = Arms<PlacedArm>;

export function siteOf(design: Design): Site {
  const { frequencyHz, substrate, fab, capacitors, topology, portOhms } = design;
  return {
    frequencyHz,
    substrate,
    fab,
    capacitors,
    isRing: isRing(topology),
    straightFeeds: topology.startsWith('conventional'),
    feedWidthMm: etchableWidthMm(design, portOhms),
  };
}

/** The room that a finished layout must keep. */
export function leastRoom(process: Process): Room {
  return { clearanceMm: leastClearanceMm(process), headroom: 0 };
}

/** What the neighbouring arms and the feed take up of each end of arm `name`. */
export function cornerMm(site: Site, dimensions: Dimensions, name: ArmName): number {
  const widthMm = (arm: ArmSize): number =>
    arm.circuit === 'scpi' ? joggedWidthMm(arm) : Math.max(arm.lead?.widthMm ?? 0, arm.series.widthMm);
  if (name !== 'cross') return widthMm(dimensions.cross) / 2;
  return Math.max(widthMm(dimensions.through), widthMm(dimensions.back), site.straightFeeds ? site.feedWidthMm : 0) / 2;
}

/** Places one arm. Whatever stands off its axis must also keep out of the corners. */
export function placeArm(site: Site, arm: ArmSize, plan: ArmPlan, cornerTakesMm: number, room: Room): PlacedArm {
  const placed = (arm.circuit === 'scpi' ? placePair : placeLadder)(site, arm, plan, cornerTakesMm, room);
  const freeU = placed.spanMm / 2 - cornerTakesMm - room.clearanceMm;
  const { u0, u1 } = hull([...placed.heads, ...placed.folds]);
  placed.crowdingMm += lack(room, Math.max(-u0, u1, 0) - freeU);
  return placed;
}

/** Under a straight through arm, an SCΠ's leads take whatever length closes the ring. */
export function closeRing({ dimensions, plan }: Layout): Layout {
  const { through, back } = dimensions;
  if (back.circuit !== 'scpi' || !back.lead || plan.through.folds > 0) return { dimensions, plan };
  const lead = { ...back.lead, lengthMm: leadMmToSpan(back, armLengthMm(through)) };
  return { dimensions: { ...dimensions, back: { ...back, lead } }, plan };
}

export function placeFrame(site: Site, { dimensions, plan }: Layout, room: Room = leastRoom(site)): Frame {
  const place = (name: ArmName, armPlan: ArmPlan): PlacedArm =>
    placeArm(site, dimensions[name], armPlan, cornerMm(site, dimensions, name), room);
  const cross = place('cross', plan.cross);
  if (dimensions.back.circuit === 'scpi') {
    const back = place('back', plan.back);
    return { through: place('through', { ...plan.through, spanMm: back.spanMm }), cross, back };
  }
  const { isLoop, spanMm = 0 } = plan.through;
  const through = isLoop ? placeLoop(dimensions.through, spanMm, room) : place('through', plan.through);
  return { through, cross, back: site.isRing ? placeLoop(dimensions.back, through.spanMm, room) : through };
}

/** A rectangle of arm `name` in the frame's own axes. The cross arm is the left one. */
function inFrame({ through, cross }: Frame, name: ArmName, { u0, u1, v0, v1 }: Rect): Rect {
  const [x, y] = [through.spanMm / 2, cross.spanMm / 2];
  if (name === 'through') return { u0, u1, v0: y + v0, v1: y + v1 };
  if (name === 'back') return { u0, u1, v0: -y - v1, v1: -y - v0 };
  return { u0: -x - v1, u1: -x - v0, v0: -u1, v1: -u0 };
}

function mirrored({ u0, u1, v0, v1 }: Rect): Rect {
  return { u0: -u1, u1: -u0, v0, v1 };
}

/** By how much pieces of different arms lack room, summed. 0 if they fit. */
export function crowdingBetweenArms(frame: Frame, room: Room): number {
  const inner = (name: ArmName): Rect[] =>
    [...frame[name].folds, ...frame[name].heads].filter(({ v0 }) => v0 < 0).map((rect) => inFrame(frame, name, rect));
  const whole = (name: ArmName, rects: Rect[]): Rect[] => [...rects, inFrame(frame, name, frame[name].spine)];
  const [top, left, bottom] = [inner('through'), inner('cross'), inner('back')];
  const leftWhole = whole('cross', left);
  return (
    crowdingBetween([...top, ...bottom], [...left, ...left.map(mirrored)], room) +
    crowdingBetween(whole('through', top), whole('back', bottom), room) +
    crowdingBetween(leftWhole, leftWhole.map(mirrored), room)
  );
}

/** The hull of an arm's lines alone, and of all of it. */
export interface Extent {
  lines: Rect;
  all: Rect;
}

export function extentOf({ spine, folds, heads, cornerHeads }: PlacedArm): Extent {
  const lines = hull([spine, ...folds]);
  return { lines, all: hull([lines, ...heads, ...cornerHeads]) };
}

/** The size of the box round a frame's arms, given each one's hull. */
export function frameSizeMm(widthMm: number, heightMm: number, through: Rect, cross: Rect, back: Rect): SizeMm {
  return [2 * Math.max(widthMm / 2 + cross.v1, through.u1, back.u1), heightMm + through.v1 + back.v1];
}

function frameSizes(frame: Frame): { armsMm: SizeMm; occupiedMm: SizeMm } {
  const [through, cross, back] = [frame.through, frame.cross, frame.back].map(extentOf);
  const size = (part: keyof Extent): SizeMm =>
    frameSizeMm(frame.through.spanMm, frame.cross.spanMm, through[part], cross[part], back[part]);
  return { armsMm: size('lines'), occupiedMm: size('all') };
}

/** By how much `size` exceeds `limit`, turned whichever way suits it. */
export function oversizeMm([width, height]: SizeMm, limit: SizeMm | undefined, room: Room): number {
  if (!limit) return 0;
  return (
    lack(room, Math.min(width, height) - Math.min(limit[0], limit[1])) +
    lack(room, Math.max(width, height) - Math.max(limit[0], limit[1]))
  );
}

/** By how much a layout lacks `room` or exceeds `limits`, summed. 0 if it fits. */
export function misfitMm(site: Site, layout: Layout, limits: Limits, room: Room): number {
  const frame = placeFrame(site, layout, room);
  const { armsMm, occupiedMm } = frameSizes(frame);
  const withinArmsMm = frame.through.crowdingMm + frame.cross.crowdingMm + frame.back.crowdingMm;
  return (
    withinArmsMm +
    crowdingBetweenArms(frame, room) +
    oversizeMm(armsMm, limits.maxArmsMm, room) +
    oversizeMm(occupiedMm, limits.maxSizeMm, room)
  );
}
