import { cross, cyclic, distance } from '../../base/geometry/points.js';
import { along, between, heading, leftOf, turnRad, type ContourMm, type Vec } from '../../base/geometry/vectors.js';
import { cos } from '../../base/math.js';
import { clamp } from '../../base/number.js';
import { checkCellCount, type Density } from './density.js';
import { packEdges, widthAndGap, type PackedEdges } from './edges.js';
import { piecesOf, type Piece } from './pieces.js';

const { abs, ceil, max, min, sqrt } = Math;

/** How fast cells may grow with their distance from a feature. */
const GRADING = 0.9;
/**
 * The most that an arc may turn along one cell. It is just over 45°, so that rounding cannot change how many cells a
 * quarter circle gets.
 */
const CHORD_RAD = 0.83;
/**
 * The cell size at a right-angled corner, and the longest cell along a line, both as multiples of the copper's width
 * there.
 */
const CORNER_WIDTHS = 0.45;
const LONGEST_WIDTHS = 24;

/** A place that needs cells of a certain size. */
export interface Feature {
  at: Vec;
  sizeMm: number;
}

export type SizeField = (point: Vec) => number;

interface MeasuredPiece extends Piece {
  lengthMm: number;
  sweepRad: number;
  widthMm: number;
  gapMm: number;
  /** How many chords its curvature calls for. */
  chords: number;
}

/**
 * `packed` holds x, y and the size of each feature, in order of x. The search goes both ways from the point, until no
 * feature further on could call for a smaller cell.
 */
function leastSize(packed: Float64Array, grading: number, longestMm: number, x: number, y: number): number {
  let low = 0;
  for (let high = packed.length / 3; low < high;) {
    const middle = (low + high) >> 1;
    if (packed[3 * middle] < x) low = middle + 1;
    else high = middle;
  }
  let size = longestMm;
  for (let step = -3; step <= 3; step += 6) {
    for (let at = 3 * low + min(step, 0); at >= 0 && at < packed.length; at += step) {
      const dx = packed[at] - x;
      const dy = packed[at + 1] - y;
      if (grading * abs(dx) >= size) break;
      if (grading * abs(dy) < size) size = min(size, packed[at + 2] + grading * sqrt(dx * dx + dy * dy));
    }
  }
  return size;
}

export function sizeField(features: Feature[], { longestMm, scale }: Density): SizeField {
  const sorted = features.toSorted((a, b) => a.at.x - b.at.x);
  const packed = new Float64Array(sorted.flatMap(({ at, sizeMm }) => [at.x, at.y, sizeMm]));
  return ({ x, y }) => leastSize(packed, GRADING * scale, longestMm, x, y);
}

function measured(piece: Piece, edges: PackedEdges, { scale, heightMm, shortestMm }: Density): MeasuredPiece {
  const { points } = piece;
  let [lengthMm, sweepRad] = [0, 0];
  for (let i = 1; i < points.length; i++) {
    lengthMm += distance(points[i - 1], points[i]);
    // The turns at a curve's two ends add up to about one more inner turn, hence the factor.
    if (i > 1)
      sweepRad += (abs(turnRad(points[i - 2], points[i - 1], points[i])) * (points.length - 1)) / (points.length - 2);
  }
  const middles = [(points.length - 2) >> 1, (points.length - 1) >> 1].map((i) =>
    widthAndGap(edges, points[i], points[i + 1], 4 * heightMm),
  );
  const widthMm = max(shortestMm, min(middles[0].widthMm, middles[1].widthMm));
  const gapMm = max(shortestMm, min(middles[0].gapMm, middles[1].gapMm));
  const bySag = sqrt((lengthMm * sweepRad) / (8 * 0.15 * scale * min(widthMm, gapMm)));
  const wanted = max(sweepRad / (CHORD_RAD * min(scale, 1.3)), bySag, sweepRad > 0.1 ? 2 : 1);
  const roomFor = lengthMm / max(1.5 * shortestMm, 0.1 * scale * widthMm);
  return { ...piece, lengthMm, sweepRad, widthMm, gapMm, chords: max(min(wanted, roomFor), sweepRad / 2.1, 1) };
}

/**
 * The cell size wanted at each corner. Charge and current crowd there, over a distance set by the copper's width or the
 * substrate's height.
 */
function featuresOf(pieces: MeasuredPiece[], { scale, heightMm }: Density, coarsening: number): Feature[] {
  return pieces.map((piece, index) => {
    const before = cyclic(pieces, index - 1);
    const widthMm = clamp(min(piece.widthMm, before.widthMm), 0.4 * heightMm, 2 * heightMm);
    const sharpness = clamp(abs(piece.turnRad) / (Math.PI / 2), 0.4, 1);
    return { at: piece.points[0], sizeMm: (coarsening * scale * CORNER_WIDTHS * widthMm) / sharpness };
  });
}

/** Moves a curve's inner nodes sideways until each chord cuts off as much copper as it adds. */
function keepingArea(nodes: Vec[], lostAreas: number[]): Vec[] {
  const last = nodes.length - 1;
  return nodes.map((node, i) => {
    if (i === 0 || i === last) return node;
    const area = lostAreas[i - 1] * (i === 1 ? 1 : 0.5) + lostAreas[i] * (i === last - 1 ? 1 : 0.5);
    const [before, after] = [nodes[i - 1], nodes[i + 1]];
    const byMm = (2 * area) / distance(before, after);
    return along(node, leftOf(heading(before, after)), -byMm);
  });
}

/** The nodes along a piece, without the last. They divide the integral of 1 / (wanted cell size) into equal parts. */
function nodesOf(piece: MeasuredPiece, sizeAt: SizeField, longestMm: number): Vec[] {
  const { points, lengthMm, sweepRad, chords } = piece;
  const turnAt = (i: number): number => {
    const inner = clamp(i, 1, points.length - 2);
    return points.length > 2 ? abs(turnRad(points[inner - 1], points[inner], points[inner + 1])) : 0;
  };
  const path = [points[0]];
  const sums = [0];
  for (let i = 1; i < points.length; i++) {
    const [a, b] = [points[i - 1], points[i]];
    const edgeMm = distance(a, b);
    const bending = sweepRad > 1e-3 ? (chords * (turnAt(i - 1) + turnAt(i))) / 2 / sweepRad : 0;
    const steps = points.length > 2 ? ceil(edgeMm / longestMm) * 2 : 12 + 2 * ceil(lengthMm / longestMm);
    // Sample more closely towards the ends, where the wanted size changes fastest.
    const shareAt = (step: number): number => (1 - cos((Math.PI * step) / steps)) / 2;
    for (let step = 1; step <= steps; step++) {
      const [from, to] = [shareAt(step - 1), shareAt(step)];
      const sizeMm = min(longestMm, sizeAt(between(a, b, (from + to) / 2)));
      sums.push(sums[sums.length - 1] + (to - from) * max(edgeMm / sizeMm, bending));
      path.push(between(a, b, to));
    }
  }
  const total = sums[sums.length - 1];
  const count = max(1, ceil(total - 0.07));
  const nodes = [points[0]];
  const lostAreas = [0];
  for (let i = 1; i < path.length; i++) {
    let from = path[i - 1];
    while (nodes.length < count && sums[i] >= (total * nodes.length) / count) {
      const node = between(
        path[i - 1],
        path[i],
        ((total * nodes.length) / count - sums[i - 1]) / (sums[i] - sums[i - 1]),
      );
      lostAreas[nodes.length - 1] += cross(nodes[nodes.length - 1], from, node) / 2;
      nodes.push((from = node));
      lostAreas.push(0);
    }
    lostAreas[nodes.length - 1] += cross(nodes[nodes.length - 1], from, path[i]) / 2;
  }
  return keepingArea([...nodes, path[path.length - 1]], lostAreas).slice(0, -1);
}

/** Collapses edges that are too short to carry a cell. */
function withoutShortEdges(nodes: ContourMm, fixedNodes: Vec[], shortestMm: number): ContourMm {
  const contour = [...nodes];
  for (let i = 0; i < contour.length && contour.length > 2; i++) {
    const [a, b] = [contour[i], cyclic(contour, i + 1)];
    if (distance(a, b) >= shortestMm || (fixedNodes.includes(a) && fixedNodes.includes(b))) continue;
    contour[(i + 1) % contour.length] =
      fixedNodes.find((fixedNode) => fixedNode === a || fixedNode === b) ?? between(a, b, 0.5);
    contour.splice(i--, 1);
  }
  return contour;
}

/**
 * Places the mesh's nodes along the copper's edges. Each of `fixedNodes` becomes a node without being moved. A
 * contour's `coarsening` multiplies the cell sizes at its own corners.
 */
export function sampleOutline(
  drawn: { contour: ContourMm; coarsening: number }[],
  fixedNodes: Feature[],
  density: Density,
): { contours: ContourMm[]; features: Feature[] } {
  const fixedPlaces = fixedNodes.map(({ at }) => at);
  const split = drawn.map(({ contour }) => piecesOf(contour, fixedPlaces));
  checkCellCount(split.flat().length);
  const edges = packEdges(split.map((pieces) => pieces.flatMap(({ points }) => points.slice(1))));
  const sized = split.map((pieces) => pieces.map((piece) => measured(piece, edges, density)));
  // Each node adds an edge cell and at least one triangle.
  const longestOf = (piece: MeasuredPiece): number =>
    min(density.longestMm, LONGEST_WIDTHS * density.scale * piece.widthMm);
  checkCellCount(
    2 * sized.flat().reduce((sum, piece) => sum + max(piece.chords, piece.lengthMm / longestOf(piece)), 0),
  );

  const features = [
    ...fixedNodes,
    ...sized.flatMap((pieces, index) => featuresOf(pieces, density, drawn[index].coarsening)),
  ];
  const sizeAt = sizeField(features, density);
  const contours = sized.map((pieces) => {
    const nodes = pieces.flatMap((piece) => nodesOf(piece, sizeAt, longestOf(piece)));
    return withoutShortEdges(nodes, fixedPlaces, density.shortestMm);
  });
  return { contours: contours.filter((contour) => contour.length > 2), features };
}
