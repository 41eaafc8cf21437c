import { launchRoom } from '../../board/finish/room.js';
import { extentOf } from '../../layout/place/arm.js';
import {
  coreMarginMm,
  diagonalApproach,
  feedFrom,
  portSpacingMm,
  straightApproach,
  type Feed,
  type Junction,
} from '../../layout/place/feed.js';
import type { Frame } from './frame.js';
import type { Site } from './pattern.js';

/** The feeds of ports 1 and 2, and of ports 3 and 4. They are alike unless the frame is splayed. */
export function placeFeeds(site: Site, frame: Frame): Feed[] {
  const { feedWidthMm, fab, connectors } = site;
  const junction: Junction = {
    alongMm: Math.min(frame.through.endWidthMm, frame.back.endWidthMm),
    widestAlongMm: Math.max(frame.through.endWidthMm, frame.back.endWidthMm),
    acrossMm: frame.cross.endWidthMm,
    overhangsMm: [frame.through, frame.back].flatMap(({ cornerHeads, spanMm }) =>
      cornerHeads.map(({ u1 }) => u1 - spanMm / 2),
    ),
  };
  const approach = site.pattern.straightFeeds ? straightApproach : diagonalApproach;
  const leastAxisMm = (portSpacingMm(site, connectors) - frame.cross.spanMm) / 2;
  const approaches = [frame.splayMm, -frame.splayMm].map((splayMm) =>
    approach(site, junction, leastAxisMm, Math.max(0, splayMm)),
  );
  const terminalXMm = Math.max(
    ...approaches.map(({ straightFromMm }) => straightFromMm + 1),
    ...[frame.cross, frame.right].map((arm) => extentOf(arm).all.v1 + coreMarginMm(site)),
  );
  const cornerXMm = frame.through.spanMm / 2;
  const launchMm = Math.max(launchRoom(feedWidthMm, fab, connectors).lengthMm, 0.75 * feedWidthMm);
  // The board is a whole number of millimetres wide.
  const edgeXMm = Math.ceil(2 * (cornerXMm + terminalXMm + launchMm + 0.5)) / 2 - cornerXMm;
  return approaches.map((each) => feedFrom(site, each, terminalXMm, edgeXMm - fab.edgeMm));
}
