import { pairsOf, sum } from '../../base/collections.js';
import type { SizeMm } from '../../base/geometry/types.js';
import { resistorsOf } from '../../design/catalog.js';
import { extentOf, leastRoom, overLimitsMm, placeArm, type Extent } from '../../layout/place/arm.js';
import { armLengthMm, stretchedTo } from '../../layout/place/ladder.js';
import { crowdingBetween, hull, seated } from '../../layout/place/rect.js';
import type { PlacedArm, Room, Seat } from '../../layout/place/types.js';
import type { ArmSize } from '../../layout/sizing/types.js';
import { baysOf, keyOf, membersOf, type Grid, type Member } from './grid.js';
import type { Layout, Site } from './pattern.js';

/** The arms on their grid, whose middle is the origin. */
export interface Frame {
  grid: Grid;
  /** By role. */
  arms: PlacedArm[];
  columnsMm: number[];
  /** From the middle to each rail's axis. */
  railMm: number;
}

function widthOf({ lead, series }: ArmSize): number {
  return Math.max(lead?.widthMm ?? 0, series.widthMm);
}

/** What the posts take up of each end of a rail's arm, or the rails and feeds of each end of an arm across. */
export function cornerMm(site: Site, grid: Grid, sizes: ArmSize[], role: number): number {
  const key = keyOf(grid, role);
  const others = sizes.filter((_, other) => keyOf(grid, other) !== key).map(widthOf);
  if (key === 'cross') return Math.max(...others, site.pattern.isCompact ? 0 : site.feedWidthMm) / 2;
  const hasResistors = grid.posts.some(({ kind }) => kind === 'resistor');
  return Math.max(...others, hasResistors ? resistorsOf(site).land.padWidthMm : 0) / 2;
}

/** Rails with only resistors between them stand as close as those allow. */
export function frameOf(site: Site, grid: Grid, arms: PlacedArm[]): Frame {
  const spansMm = grid.top.map((role) => arms[role].spanMm);
  const columnsMm = grid.posts.map((_, column) => sum(spansMm.slice(0, column)) - sum(spansMm) / 2);
  const across = grid.posts.find((post) => post.kind === 'arm');
  if (across) return { grid, arms, columnsMm, railMm: arms[across.role].spanMm / 2 };
  const { gapMm, padLengthMm } = resistorsOf(site).land;
  return { grid, arms, columnsMm, railMm: gapMm / 2 + Math.max(padLengthMm / 2, ...arms.map(({ spine }) => spine.v1)) };
}

/** Each role's size as it is drawn: a straight arm that follows another is as long as that one's span. */
export function drawnSizes({ circuit: { grid }, sizes, plans }: Layout): { sizes: ArmSize[]; spansMm: number[] } {
  const spansMm = sizes.map((size, role) => plans[role].spanMm ?? armLengthMm(size));
  for (const roles of baysOf(grid)) {
    const leader = roles.find((role) => !plans[role].isFollower)!;
    for (const role of roles) if (plans[role].isFollower) spansMm[role] = spansMm[leader];
  }
  const drawn = sizes.map((size, role) =>
    plans[role].isFollower && plans[role].folds === 0 ? stretchedTo(size, spansMm[role]) : size,
  );
  return { sizes: drawn, spansMm };
}

export function placeFrame(site: Site, layout: Layout, room: Room = leastRoom(site)): Frame {
  const { grid } = layout.circuit;
  const { sizes, spansMm } = drawnSizes(layout);
  const arms = sizes.map((size, role) =>
    placeArm(site, size, { ...layout.plans[role], spanMm: spansMm[role] }, cornerMm(site, grid, sizes, role), room),
  );
  return frameOf(site, grid, arms);
}

/** An arm across has its outside towards the nearer end. */
export function seatOf({ columnsMm, railMm }: Frame, { column, rail }: Member): Seat {
  if (!rail)
    return { turned: true, signs: [2 * column < columnsMm.length ? -1 : 1, -1], originMm: [columnsMm[column], 0] };
  const sign = rail === 'top' ? 1 : -1;
  return {
    turned: false,
    signs: [1, sign],
    originMm: [(columnsMm[column] + columnsMm[column + 1]) / 2, sign * railMm],
  };
}

function areJoined(one: Member, other: Member): boolean {
  const columnsOf = ({ column, rail }: Member): number[] => (rail ? [column, column + 1] : [column]);
  const sharesRail = !one.rail || !other.rail || one.rail === other.rail;
  return sharesRail && columnsOf(one).some((column) => columnsOf(other).includes(column));
}

/** By how much pieces of different arms lack room, summed. An arm's own margins keep it off the lines of those that it joins. */
export function crowdingBetweenArms(frame: Frame, room: Room): number {
  const placed = membersOf(frame.grid).map((member) => {
    const [seat, { spine, folds, heads, cornerHeads }] = [seatOf(frame, member), frame.arms[member.role]];
    return { member, rects: [spine, ...folds, ...heads, ...cornerHeads].map((rect) => seated(seat, rect)) };
  });
  return sum(
    pairsOf(placed).map(([one, other]) => {
      if (Math.abs(one.member.column - other.member.column) > 1) return 0;
      const from = areJoined(one.member, other.member) ? 1 : 0;
      return crowdingBetween(one.rects.slice(from), other.rects.slice(from), room);
    }),
  );
}

/** The size of the box round the arms' lines, or round all of them. */
export function sizeOf(frame: Frame, part: keyof Extent): SizeMm {
  const extents = frame.arms.map((arm) => extentOf(arm)[part]);
  const { u0, u1, v0, v1 } = hull(
    membersOf(frame.grid).map((member) => seated(seatOf(frame, member), extents[member.role])),
  );
  return [u1 - u0, v1 - v0];
}

/** By how much a layout lacks `room` or exceeds its size limits, summed. 0 if it fits. */
export function misfitMm(site: Site, layout: Layout, room: Room): number {
  const frame = placeFrame(site, layout, room);
  return (
    sum(frame.arms.map(({ crowdingMm }) => crowdingMm)) +
    crowdingBetweenArms(frame, room) +
    overLimitsMm(sizeOf(frame, 'lines'), sizeOf(frame, 'all'), layout.given, room)
  );
}
