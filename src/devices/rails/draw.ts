import { pointAt, type Point } from '../../base/geometry/types.js';
import { LINE_NET, type Drawn, type PartPad } from '../../board/board.js';
import { padPitchMm } from '../../board/parts.js';
import { resistorNear } from '../../board/resistors.js';
import { resistorsOf } from '../../design/catalog.js';
import { drawArm } from '../../layout/draw/arm.js';
import { calloutsRound, seriesWidth } from '../../layout/draw/callouts.js';
import { drawFed } from '../../layout/draw/fed.js';
import { block, merge, moveSketch, moveTo, type Sketch } from '../../layout/draw/sketch.js';
import { extentOf } from '../../layout/place/arm.js';
import { rectBetween } from '../../layout/place/rect.js';
import { cornersOf, neckOf } from './feeds.js';
import { placeFrame, seatOf, type Frame } from './frame.js';
import { membersOf, RAILS, type Post } from './grid.js';
import type { Layout, Site } from './pattern.js';

/** The drawing has room to detail so many lines, and the narrowest matter most. */
const MOST_CALLOUTS = 4;

/** Its pads reach out to the rails. */
function drawResistor(site: Site, { railMm }: Frame, ohms: number): Partial<Sketch> {
  const series = resistorsOf(site);
  const { padWidthMm, padLengthMm, gapMm } = series.land;
  const pad = (sign: number): PartPad => ({
    ...{ net: LINE_NET, widthMm: padWidthMm, heightMm: padLengthMm },
    at: pointAt(0, (sign * padPitchMm(series)) / 2),
  });
  const farMm = Math.max(railMm, gapMm / 2 + padLengthMm);
  return {
    loads: [1, -1].map((sign) => block(rectBetween(-padWidthMm / 2, padWidthMm / 2, (sign * gapMm) / 2, sign * farMm))),
    parts: [{ kind: 'resistor', ...resistorNear(series, ohms), pads: [pad(1), pad(-1)] }],
    live: [pad(1).at, pad(-1).at],
  };
}

function drawJoint(site: Site, frame: Frame): Partial<Sketch> {
  const { grid, arms, railMm } = frame;
  const [topMm, bottomMm] = RAILS.map((rail) => arms[grid[rail][0]].endWidthMm / 2);
  const [halfMm, neck] = [Math.max(topMm, bottomMm), neckOf(site, frame)];
  const link = rectBetween(-halfMm, halfMm, railMm + topMm, -railMm - bottomMm);
  return { lines: [link, rectBetween(-neck.lengthMm - 0.01, 0, -neck.widthMm / 2, neck.widthMm / 2)].map(block) };
}

/** A post's copper about its own middle, but for an arm's. */
function drawPost(site: Site, frame: Frame, post: Post): Sketch {
  if (post.kind === 'resistor') return merge([drawResistor(site, frame, post.ohms)]);
  return merge(post.kind === 'joint' ? [drawJoint(site, frame)] : []);
}

/** A rail's arm is carried on over the end of an arm across, or by a hair into the next. */
function overlapMm({ grid, arms }: Frame, column: number): number {
  const outer = grid.posts[column === 0 ? 0 : column + 1];
  const isEnd = column === 0 || column === grid.top.length - 1;
  return isEnd && outer.kind === 'arm' ? arms[outer.role].endWidthMm / 2 : 0.01;
}

function sketchOf(site: Site, frame: Frame, middle: Point): Sketch {
  const { grid, arms, columnsMm } = frame;
  return merge([
    ...membersOf(grid).map((member) => {
      const drawn = drawArm(site, arms[member.role], member.rail ? overlapMm(frame, member.column) : 0);
      return moveSketch(moveTo(seatOf(frame, member), middle), drawn);
    }),
    ...grid.posts.map((post, column) =>
      moveSketch(
        moveTo({ turned: false, signs: [1, 1], originMm: [columnsMm[column], 0] }, middle),
        drawPost(site, frame, post),
      ),
    ),
  ]);
}

export function drawRails(site: Site, layout: Layout): Drawn {
  const frame = placeFrame(site, layout);
  const { grid, arms, railMm } = frame;
  const [above, below] = RAILS.map(
    (rail) => railMm + Math.max(...grid[rail].map((role) => extentOf(arms[role]).all.v1)),
  );
  const { middle, ...drawn } = drawFed(site, {
    name: site.pattern.noun,
    vias: 0,
    loops: grid.posts.filter(({ kind }) => kind === 'arm' || kind === 'joint').length - 1,
    corners: cornersOf(site, frame),
    reachMm: [above, below],
    sketchAt: (at) => sketchOf(site, frame, at),
  });
  const members = membersOf(grid);
  const widths = grid.roles
    .map(({ name }, role) => ({ name, role }))
    .sort((a, b) => layout.sizes[a.role].series.widthMm - layout.sizes[b.role].series.widthMm)
    .slice(0, MOST_CALLOUTS)
    .flatMap(({ name, role }) => {
      const member = members.find((each) => each.role === role)!;
      return seriesWidth(moveTo(seatOf(frame, member), middle), name, arms[role]);
    });
  return { ...drawn, callouts: calloutsRound(drawn, widths) };
}
