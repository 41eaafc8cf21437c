import { InputError } from '../../../base/errors.js';
import { intersect, subtract } from '../../../base/geometry/boolean.js';
import { distance } from '../../../base/geometry/points.js';
import { areaMm2, contains, mapPoints, moved, rectangle } from '../../../base/geometry/shapes.js';
import { toNm, type Point, type Polygon } from '../../../base/geometry/types.js';
import { LANDING_ZONE, type JackSizes, type Launch } from '../../../board/launch/launch.js';
import type { Host } from '../../../board/launch/model.js';
import type { Artwork } from '../../../field/types.js';

/** One jack and the board under it. X runs in from the board's edge and Y from the feed's axis. */
export interface LaunchArtwork extends Host, Omit<Launch<JackSizes>, 'landing'> {
  /** From the board's edge to the ground plane. */
  edgeMm: number;
  feedMm: number;
  /** Within the landing's zone. */
  copper: Polygon[];
  vias: Artwork['vias'];
}

/** A difference in copper that no reflection would show. */
const SLIGHT_MM2 = 0.01;

function isSymmetric({ copper, vias }: LaunchArtwork): boolean {
  const flipped = ({ x, y }: Point): Point => ({ x, y: -y });
  const image = mapPoints(copper, flipped);
  const hasImage = (at: Point): boolean => vias.some((via) => distance(via.at, flipped(at)) < toNm(0.01));
  return areaMm2(subtract(copper, image)) < SLIGHT_MM2 && vias.every(({ at }) => hasImage(at));
}

/** What lies in the landing's zone at a board's port 1. */
export function launchArtworkOf(board: Artwork, { jack, shimMm, landing }: Launch<JackSizes>): LaunchArtwork {
  const { substrate, frequencyHz, portOhms } = board;
  const [{ at, inward, widthMm }] = board.ports;
  if (inward !== '+x') throw new InputError('--launch needs port 1 on the board’s left edge.');
  const by: Point = { x: toNm(landing.edgeMm) - at.x, y: -at.y };
  const half = toNm(LANDING_ZONE.halfWidthMm);
  const zone = rectangle({ left: 0, right: toNm(LANDING_ZONE.depthMm), bottom: -half, top: half });
  const artwork = {
    ...{ substrate, frequencyHz, portOhms, jack, shimMm, edgeMm: landing.edgeMm, feedMm: widthMm },
    copper: intersect(moved(board.copper, by), [zone]),
    vias: board.vias
      .map(({ at: { x, y }, drillMm }) => ({ at: { x: x + by.x, y: y + by.y }, drillMm }))
      .filter((via) => contains(zone, via.at)),
  };
  if (isSymmetric(artwork)) return artwork;
  throw new InputError(
    '--launch solves half a landing, and the copper or the vias at port 1 are not symmetric about its feed.',
  );
}
