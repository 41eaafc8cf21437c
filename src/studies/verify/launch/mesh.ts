import { LIGHT_M_PER_S } from '../../../base/constants.js';
import { grow, union } from '../../../base/geometry/boolean.js';
import { rectangle } from '../../../base/geometry/shapes.js';
import { toMm, toNm, type Polygon } from '../../../base/geometry/types.js';
import { hypot } from '../../../base/math.js';
import { clamp } from '../../../base/number.js';
import { LANDING_ZONE } from '../../../board/launch/launch.js';
import { analyseLine, widthForOhms } from '../../../microstrip/single.js';
import { gradedLines, nearestIndex, onGrid, type Anchor } from '../axis.js';
import { edgesOf } from '../edges.js';
import { DENSITIES, type Density } from '../mesh.js';
import { rasterise } from '../raster.js';
import type { Lines, Solid, Span } from '../xml.js';
import type { LaunchArtwork } from './artwork.js';
import { BEYOND_MM, COAX, jackSolids, viaSolids, type JackSolids } from './solids.js';

const EDGE_CELL_MM = 0.12;
/** The cells along the coaxial line, and in the absorber that ends the feed. */
const LINE_CELL_MM = 0.5;
export const ABSORBER_CELLS = 8;
const RUN_OUT_MM = 1.5;
/** From the pin's axis to the walls, and the largest cell on the way. */
const AIR_MM = { side: 13, above: 12, below: 8, cell: 2 };
/** Where the coaxial line is probed. The fields of its two ends have died away there. */
export const PROBE_PLANES_MM = [-1.5, -3];
const FIXED = 1e9;
/**
 * On a Yee grid a sheet acts as if it reached past its last line, by this share of the diagonal of the cells there. It
 * comes from comparing 2-D finite differences on this grading with exact cross-sections.
 */
const REACH = 0.26;
/** The cells beside an edge come out at about this share of the size that is asked for. */
const USUAL_CELL = 0.85;

export interface LaunchMesh {
  lines: Lines;
  edgeMm: number;
  jack: JackSolids;
  /** Both coppers, as sheets. */
  copper: Solid[];
  vias: Solid[];
}

/** A straight edge of the top copper, across one axis. The longer it is, the more say it has. */
interface Side extends Anchor {
  outwards: number;
}

function evenly(fromMm: number, cells: number): number[] {
  return Array.from({ length: cells }, (_, index) => onGrid(fromMm + index * LINE_CELL_MM));
}

/** A sheet has the impedance of the real foil if it reaches this much farther at each edge. */
function thicknessAllowanceMm({ substrate, feedMm }: LaunchArtwork): number {
  const { ohms } = analyseLine(substrate, feedMm, 0);
  return (widthForOhms({ ...substrate, copperMm: 0 }, ohms, 0) - feedMm) / 2;
}

/** The top copper with its feed carried on, drawn back from its edges by the thirds rule. */
function topSheet(artwork: LaunchArtwork, reachMm: number): Polygon[] {
  const half = toNm(artwork.feedMm / 2);
  const feed = rectangle({ left: toNm(LANDING_ZONE.depthMm - 0.1), right: toNm(100), bottom: -half, top: half });
  return grow(union([...artwork.copper, feed]), thicknessAllowanceMm(artwork) - reachMm, 'mitre');
}

/** Those beyond the flange carry little current, and get large cells. */
function sidesOf(top: Polygon[], axis: 'x' | 'y', flangeMm: number, edgeMm: number): Side[] {
  return edgesOf(top)
    .filter(({ from, to }) => from[axis] === to[axis] && Math.max(from.y, to.y) > 0)
    .map(({ from, to, lengthMm }) => {
      const isFar = Math.min(from.y, to.y) > toNm(flangeMm / 2);
      return {
        atMm: toMm(from[axis]),
        outwards: axis === 'x' ? Math.sign(to.y - from.y) : Math.sign(from.x - to.x),
        ...(isFar ? { weight: 1, cellMm: 3 * edgeMm } : { weight: 100 * lengthMm, cellMm: edgeMm }),
      };
    });
}

function meanCellMm(lines: number[], index: number): number {
  return (lines[index + 1] - lines[index - 1]) / 2;
}

/** Crowded edges make smaller cells, and so a shorter reach than was allowed for. Each edge's line moves to suit. */
function trued(y: number[], z: number[], sides: Side[], reachMm: number): number[] {
  const upMm = meanCellMm(z, nearestIndex(z, 0));
  const lines = [...y];
  for (const { atMm, outwards } of sides.toSorted((a, b) => a.weight - b.weight)) {
    const index = nearestIndex(y, atMm);
    if (index < 2 || index > y.length - 3) continue;
    const acrossMm = (meanCellMm(y, index) + meanCellMm(y, index + outwards)) / 2;
    const wantedMm = atMm + outwards * (reachMm - REACH * hypot(acrossMm, upMm));
    lines[index] = onGrid(clamp(wantedMm, (3 * y[index] + y[index - 1]) / 4, (3 * y[index] + y[index + 1]) / 4));
  }
  return lines;
}

/** Half a launch: the first two lines of Y straddle the feed's axis, because openEMS puts a magnetic wall between them. */
export function launchMeshOf(artwork: LaunchArtwork, density: Density): LaunchMesh {
  const { er, heightMm } = artwork.substrate;
  const { scale, growth, perWavelength } = DENSITIES[density];
  const edgeMm = scale * Math.min(EDGE_CELL_MM, artwork.feedMm / 3);
  const reachMm = REACH * Math.SQRT2 * USUAL_CELL * edgeMm;
  const [top, jack, vias] = [topSheet(artwork, reachMm), jackSolids(artwork), viaSolids(artwork, edgeMm)];
  const [ends, sides] = (['x', 'y'] as const).map((axis) => sidesOf(top, axis, artwork.jack.flangeMm, edgeMm));
  const groundMm = artwork.edgeMm + reachMm - thicknessAllowanceMm(artwork);

  const anchors = (places: number[], weight: number, cells: number): Anchor[] =>
    places.map((atMm) => ({ atMm, weight, cellMm: cells * edgeMm }));
  const faces = (axis: keyof Solid): Anchor[] => [
    ...anchors(
      [jack.pin, ...vias].flatMap((solid) => solid[axis]),
      10,
      2,
    ),
    ...anchors(
      [jack.inner, jack.bore, ...jack.legs].flatMap((solid) => solid[axis]),
      1,
      3,
    ),
  ];
  const longestMm = (4 * LIGHT_M_PER_S * 1e3) / artwork.frequencyHz / perWavelength;
  const graded = (span: Span, wanted: Anchor[], largestMm: number): number[] => {
    const within = wanted.filter(({ atMm }) => atMm > span[0] + edgeMm / 2 && atMm < span[1] - edgeMm / 2);
    return gradedLines(span, within, [], { growth, nearMm: 0.5, largestMm: Math.min(largestMm, longestMm) });
  };

  const [backMm, endMm] = [-COAX.lengthMm - COAX.sourceMm - LINE_CELL_MM, LANDING_ZONE.depthMm + RUN_OUT_MM];
  const planes = [...anchors([0, groundMm], FIXED, 1), ...anchors([LANDING_ZONE.depthMm], FIXED, 3)];
  const x = [
    ...evenly(backMm, (-1 - backMm) / LINE_CELL_MM),
    ...graded([-1, endMm], [...planes, ...ends, ...faces('x')], scale / Math.sqrt(er)),
    ...evenly(endMm + LINE_CELL_MM, ABSORBER_CELLS),
  ];
  const z = graded(
    [jack.axisMm - AIR_MM.below, jack.axisMm + AIR_MM.above],
    [...anchors([0, -heightMm], FIXED, 1), ...faces('z'), ...anchors(jack.body.z, 1, 8)],
    AIR_MM.cell,
  );
  const firstMm = onGrid(edgeMm / 2);
  const across = [-firstMm, ...graded([firstMm, AIR_MM.side], [...sides, ...faces('y')], AIR_MM.cell)];
  const y = trued(across, z, sides, reachMm);

  const moved = (nm: number): number => y[nearestIndex(across, toMm(nm))];
  const sheets = rasterise(top, x, across).map((box): Solid => ({
    x: [toMm(box.left), toMm(box.right)],
    y: [moved(box.bottom), moved(box.top)],
    z: [0, 0],
  }));
  const ground: Solid = { x: [groundMm, Infinity], y: [BEYOND_MM, Infinity], z: [-heightMm, -heightMm] };
  return { lines: { x, y, z }, edgeMm, jack, copper: [...sheets, ground], vias };
}
