import { simplifyPaths } from 'clipper2-ts';
import { contoursOf, fill, grow, intersect, stroke, subtract, union } from '../../base/geometry/boolean.js';
import { boxAround, boxOver, growBox } from '../../base/geometry/boxes.js';
import { indexEdges } from '../../base/geometry/edges.js';
import { findNarrows } from '../../base/geometry/narrows.js';
import { distance } from '../../base/geometry/points.js';
import { areaMm2, disc, polygonOf, rectangle } from '../../base/geometry/shapes.js';
import { toMm, toNm, type Box, type Contour, type Polygon } from '../../base/geometry/types.js';
import type { BareBoard, Connector, Hole, Via } from '../board.js';
import { padBox } from '../lands.js';
import { boxBesidePort } from '../launch/landing.js';
import { EXPANSION_MM, padWindows, partDams, usualDamMm } from './dams.js';

/** Tongues of mask that a disc of this radius does not fit in are left out. */
const SMOOTHING_MM = 2;
/** A smaller island of mask within a hybrid protects nothing. */
const SMALLEST_ISLAND_MM2 = 50;
/** How closely the openings' curves are followed. The mask's registration is several times coarser. */
const CURVE_NM = 10_000;
const MOST_REPAIRS = 4;

/** The fringe field reaches about a substrate's height from a line, and nearly all of it is within a millimetre. */
function maskMarginMm({ substrate }: BareBoard): number {
  return Math.min(1, Math.max(0.6, substrate.heightMm));
}

function simplified(polygons: Polygon[], toleranceMm: number): Polygon[] {
  return fill(simplifyPaths(contoursOf(polygons), toNm(toleranceMm)));
}

/** The bare board's copper with its fringe and its gaps. The feeds' openings run off the board. */
function overRfCopper(bare: BareBoard): Polygon[] {
  const feedEnds = bare.ports.map((port) =>
    rectangle(
      boxBesidePort(
        bare.outline,
        port,
        [-2 * SMOOTHING_MM, bare.fab.edgeMm + 0.1],
        [-port.widthMm / 2, port.widthMm / 2],
      ),
    ),
  );
  const copper = simplified([...bare.topCopper, ...feedEnds], 0.06);
  const swollen = simplified(grow(copper, maskMarginMm(bare) + SMOOTHING_MM, 'round', CURVE_NM), 0.01);
  const isWorthKeeping = (island: Contour): boolean => areaMm2([polygonOf(island)]) >= SMALLEST_ISLAND_MM2;
  return simplified(grow(swollen, -SMOOTHING_MM, 'round', CURVE_NM), 0.005).map(({ outer, holes }) => ({
    outer,
    holes: holes.filter(isWorthKeeping),
  }));
}

/** Carries a box that ends near the left or right edge off the board, where it would leave a strip of mask. */
function offTheEdge(box: Box, outline: Box): Box {
  const isLeft = box.left - outline.left < outline.right - box.right;
  return isLeft ? { ...box, left: outline.left } : { ...box, right: outline.right };
}

function holeOpenings(holes: Hole[]): Polygon[] {
  return holes.map(({ at, drillMm }) => disc(at, drillMm + 4 * EXPANSION_MM));
}

/** Open over all RF copper, but for a dam round each soldered pad that keeps the solder on it. */
export function topOpenings(bare: BareBoard, connectors: Connector[], holes: Hole[]): Polygon[] {
  const { outline, fab } = bare;
  const board = [rectangle(outline)];
  const landings = connectors.map(({ signal, grounds }) =>
    offTheEdge(growBox(boxOver([signal, ...grounds].map(padBox)), EXPANSION_MM), outline),
  );
  const [pads, damMm] = [padWindows(bare), usualDamMm(fab)];
  const dams = [...partDams(bare, pads), ...landings.map((box) => growBox(box, damMm))].map(rectangle);
  const windows = [...[...pads.flat(), ...landings].map(rectangle), ...holeOpenings(holes)];

  const rf = intersect(overRfCopper(bare), board);
  let openings = union([...subtract(rf, dams), ...windows]);
  // Two pieces of mask may overlap by only a corner. Such a neck is widened, since cutting it could break a dam.
  for (let repair = 0; repair < MOST_REPAIRS; repair++) {
    const { narrows } = findNarrows(indexEdges(subtract(board, openings)), 'inside', fab.maskSliverMm - 0.001);
    if (narrows.length === 0) break;
    const patches = narrows.map(({ at }) => rectangle(boxAround(at, 2 * damMm, 2 * damMm)));
    openings = union([...subtract(openings, patches), ...windows]);
  }
  return openings;
}

/** Open under the jacks' lower legs, and at each via: one closed at a single end traps the plating chemicals. */
export function bottomOpenings({ outline, fab, vias }: BareBoard, connectors: Connector[], holes: Hole[]): Polygon[] {
  const legs = connectors.flatMap(({ grounds }) =>
    grounds.map((pad) => offTheEdge(growBox(padBox(pad), EXPANSION_MM), outline)),
  );
  const openingMm = ({ drillMm }: Via): number => drillMm + 4 * EXPANSION_MM;
  const bridges = vias.flatMap((a, index) =>
    vias
      .slice(0, index)
      .filter((b) => toMm(distance(a.at, b.at)) < (openingMm(a) + openingMm(b)) / 2 + fab.maskSliverMm)
      .flatMap((b) => stroke([a.at, b.at], Math.max(openingMm(a), openingMm(b)))),
  );
  return union([...legs.map(rectangle), ...holeOpenings([...vias, ...holes]), ...bridges]);
}
