import { extentOf } from '../../layout/place/arm.js';
import {
  diagonalApproach,
  feedsFrom,
  portSpacingMm,
  straightApproach,
  type Feed,
  type Junction,
} from '../../layout/place/feed.js';
import type { Frame } from './frame.js';
import type { Site } from './pattern.js';

/** The feeds of ports 1 and 2, and of ports 3 and 4. They are alike unless the frame is splayed. */
export function placeFeeds(site: Site, frame: Frame): Feed[] {
  const junction: Junction = {
    alongMm: Math.min(frame.through.endWidthMm, frame.back.endWidthMm),
    widestAlongMm: Math.max(frame.through.endWidthMm, frame.back.endWidthMm),
    acrossMm: frame.cross.endWidthMm,
    overhangsMm: [frame.through, frame.back].flatMap(({ cornerHeads, spanMm }) =>
      cornerHeads.map(({ u1 }) => u1 - spanMm / 2),
    ),
  };
  const approach = site.pattern.straightFeeds ? straightApproach : diagonalApproach;
  const leastAxisMm = (portSpacingMm(site) - frame.cross.spanMm) / 2;
  const approaches = [frame.splayMm, -frame.splayMm].map((splayMm) =>
    approach(site, junction, leastAxisMm, Math.max(0, splayMm)),
  );
  const reachMm = Math.max(...[frame.cross, frame.right].map((arm) => extentOf(arm).all.v1));
  return feedsFrom(site, approaches, frame.through.spanMm / 2, reachMm);
}
