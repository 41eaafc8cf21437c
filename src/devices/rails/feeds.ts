import { resistorsOf } from '../../design/catalog.js';
import type { Corner } from '../../layout/draw/fed.js';
import { extentOf, leastRoom } from '../../layout/place/arm.js';
import {
  diagonalApproach,
  feedsFrom,
  portSpacingMm,
  straightApproach,
  type Junction,
} from '../../layout/place/feed.js';
import type { Track } from '../../layout/sizing/types.js';
import type { Frame } from './frame.js';
import { isJoined, portPlaces, RAILS } from './grid.js';
import type { Site } from './pattern.js';

/** What the feeds meet at the first column, or at the last. */
function junctionAt(site: Site, { grid, arms }: Frame, column: number): Junction {
  const rails = RAILS.map((rail) => arms[grid[rail][Math.max(0, column - 1)]]);
  const [widthsMm, post] = [rails.map(({ endWidthMm }) => endWidthMm), grid.posts[column]];
  const padMm = post.kind === 'resistor' ? resistorsOf(site).land.padWidthMm : 0;
  return {
    alongMm: Math.min(...widthsMm),
    widestAlongMm: Math.max(...widthsMm),
    acrossMm: post.kind === 'arm' ? arms[post.role].endWidthMm : padMm,
    overhangsMm: rails.flatMap(({ cornerHeads, spanMm }) => cornerHeads.map(({ u1 }) => u1 - spanMm / 2)),
  };
}

/** The track from a joint to its feed. It has length only if it must make way for loads on the rails' ends. */
export function neckOf(site: Site, frame: Frame): Track {
  const { widestAlongMm, overhangsMm } = junctionAt(site, frame, 0);
  const lengthMm = overhangsMm.length > 0 ? Math.max(...overhangsMm) + leastRoom(site).clearanceMm + 0.05 : 0;
  return { widthMm: Math.min(site.feedWidthMm, 2 * frame.railMm + widestAlongMm), lengthMm };
}

function jointCorner(site: Site, frame: Frame): Corner {
  const xMm = frame.columnsMm[0] - neckOf(site, frame).lengthMm;
  const approach = straightApproach(site, { ...junctionAt(site, frame, 0), acrossMm: 0 }, 0, 0);
  return { seat: { turned: false, signs: [-1, 1], originMm: [xMm, 0] }, feed: feedsFrom(site, [approach], -xMm, 0)[0] };
}

/** Whether the feeds carry the rails straight on, rather than leave diagonally to clear loads, folds and each other. */
export function hasStraightFeeds({ pattern }: Site, { grid }: Frame): boolean {
  return !pattern.isCompact && !isJoined(grid);
}

/** From port 1 on. */
export function cornersOf(site: Site, frame: Frame): Corner[] {
  const { grid, arms, columnsMm, railMm } = frame;
  const last = grid.top.length;
  const post = grid.posts[last];
  const approach = (hasStraightFeeds(site, frame) ? straightApproach : diagonalApproach)(
    site,
    junctionAt(site, frame, last),
    portSpacingMm(site) / 2 - railMm,
    0,
  );
  const [feed] = feedsFrom(
    site,
    [approach],
    columnsMm[last],
    post.kind === 'arm' ? extentOf(arms[post.role]).all.v1 : 0,
  );
  return portPlaces(grid).map(({ rail, column }): Corner => {
    if (column === 0 && isJoined(grid)) return jointCorner(site, frame);
    const sign = rail === 'top' ? 1 : -1;
    return {
      seat: { turned: false, signs: [column === 0 ? -1 : 1, sign], originMm: [columnsMm[column], sign * railMm] },
      feed,
    };
  });
}
