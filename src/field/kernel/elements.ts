import { cross, cyclic, distance } from '../../base/geometry/points.js';
import { distanceAlong, heading, type Vec } from '../../base/geometry/vectors.js';
import { hypot } from '../../base/math.js';
import type { Stackup } from '../../design/types.js';
import { lineSquares } from '../../microstrip/faces.js';
import type { Cell, EdgeCell, Mesh, TriangleCell } from '../mesh/types.js';
import { calibrator, type Calibration } from './cross-section.js';
import { edgeFilaments, edgeInsetMm } from './edge-filaments.js';

/**
 * A triangle's resistance per square, over the surface resistance. Its current runs on one or both faces of the copper,
 * and returns in the ground.
 */
const TRIANGLE_RESISTANCE = 1.5;
/** The part of that on the top face: a quarter of the current, squared. */
const TRIANGLE_EXPOSED = 1 / 16;
/**
 * An edge cell's exposed resistance is that of a strip this many widths above its ground. The true height would count
 * twice that a near ground draws current off the edges, which the solve finds by itself. Fitted to the line models.
 * A gap narrows the equivalent strip, but brings the ground no nearer.
 */
const FAR_GROUND_WIDTHS = 6;

/**
 * A pair of an edge cell's filaments, one above the other: how far inside the edge they lie, and each one's share of the charge and
 * of the current.
 */
export interface Filament {
  insetMm: number;
  chargeUnder: number;
  chargeTop: number;
  currentUnder: number;
  currentTop: number;
}

/** A cell, with what its integrals need worked out in advance. */
export interface Element {
  cell: Cell;
  /** The cell's corners, starting with the two ends of its longest side. */
  corners: Vec[];
  /** Its extent along its longest side, and across it. */
  lengthMm: number;
  breadthMm: number;
  /** The radius of a circle round its centre that contains it. */
  radiusMm: number;
  /** The mean squared distance of its points from its centre, and the part of that along its length. */
  secondMomentMm2: number;
  lengthwiseMomentMm2: number;
  /** The mean heights of its charge and its current above the slab. */
  chargeZMm: number;
  currentZMm: number;
  /** Its power loss is this, times the surface resistance, times its current moment squared. */
  lossPerMm2: number;
  /** The part of that on the copper's top and sides. The rest is on its underside and in the ground. */
  exposedLossPerMm2: number;
  /** An edge cell's outer and inner filaments, then the pair that replaces both at a distance. */
  filaments: Filament[];
  /** The filaments' equivalent radii. */
  chargeRadiusMm: number;
  currentRadiusMm: number;
}

function fromLongestSide(corners: Vec[]): Vec[] {
  const lengths = corners.map((corner, index) => distance(corner, cyclic(corners, index + 1)));
  const first = lengths.indexOf(Math.max(...lengths));
  return [0, 1, 2].map((step) => cyclic(corners, first + step));
}

function triangleElement(cell: TriangleCell, zMm: number, lossy: boolean): Element {
  const corners = fromLongestSide(cell.corners);
  const [a, b, c] = corners;
  const radii = cell.corners.map((corner) => distance(corner, cell.centre));
  const direction = heading(a, b);
  return {
    cell,
    corners,
    lengthMm: distance(a, b),
    breadthMm: cross(a, b, c) / distance(a, b),
    radiusMm: Math.max(...radii),
    secondMomentMm2: radii.reduce((sum, radius) => sum + radius * radius, 0) / 12,
    lengthwiseMomentMm2:
      cell.corners.reduce((sum, corner) => sum + distanceAlong(cell.centre, direction, corner) ** 2, 0) / 12,
    chargeZMm: zMm,
    currentZMm: zMm,
    lossPerMm2: lossy ? (2 * TRIANGLE_RESISTANCE) / cross(a, b, c) : 0,
    exposedLossPerMm2: lossy ? (2 * TRIANGLE_EXPOSED) / cross(a, b, c) : 0,
    filaments: [],
    chargeRadiusMm: 0,
    currentRadiusMm: 0,
  };
}

/** The edge cells take the resistance of an isolated strip and its ground, less what the triangles account for. */
function edgeLoss(
  stackup: Stackup,
  { stripWidthMm, groundShare }: EdgeCell,
  lengthMm: number,
  { resistance, edgeShare }: Calibration,
): Pick<Element, 'lossPerMm2' | 'exposedLossPerMm2'> {
  if (stackup.copperMm === 0) return { lossPerMm2: 0, exposedLossPerMm2: 0 };
  const beyondTriangles = (stripPerMm: number, perSquare: number): number =>
    Math.max(0, stripPerMm - (perSquare * (1 - 2 * edgeShare) ** 2) / stripWidthMm) / (2 * edgeShare ** 2 * lengthMm);
  const stripPerMm = resistance / stripWidthMm + groundShare / (2 * Math.PI * stackup.heightMm + stripWidthMm);
  const lossPerMm2 = beyondTriangles(stripPerMm, TRIANGLE_RESISTANCE);
  const isolated = { ...stackup, heightMm: (FAR_GROUND_WIDTHS * stripWidthMm) / groundShare };
  const exposed = beyondTriangles(lineSquares(isolated, stripWidthMm).exposed * 1e-3, TRIANGLE_EXPOSED);
  return { lossPerMm2, exposedLossPerMm2: Math.min(exposed, lossPerMm2) };
}

function edgeElement(cell: EdgeCell, stackup: Stackup, charge: Calibration, current: Calibration): Element {
  const { er, copperMm } = stackup;
  const { corners, stripWidthMm } = cell;
  const lengthMm = distance(corners[0], corners[1]);
  const inAir = edgeFilaments(stripWidthMm, copperMm, 1);
  const filaments = edgeFilaments(stripWidthMm, copperMm, er).map(({ insetMm, share, top }, index) => ({
    insetMm,
    chargeUnder: share * (1 - top),
    chargeTop: share * top,
    currentUnder: share * (1 - inAir[index].top),
    currentTop: share * inAir[index].top,
  }));
  const chargeTop = filaments[0].chargeTop + filaments[1].chargeTop;
  const currentTop = filaments[0].currentTop + filaments[1].currentTop;
  const insetMm = edgeInsetMm(stripWidthMm, copperMm);
  filaments.push({ insetMm, chargeUnder: 1 - chargeTop, chargeTop, currentUnder: 1 - currentTop, currentTop });
  const { lossPerMm2, exposedLossPerMm2 } = edgeLoss(stackup, cell, lengthMm, current);
  return {
    cell,
    corners,
    lengthMm,
    breadthMm: stripWidthMm,
    radiusMm: hypot(lengthMm / 2, stripWidthMm / 8),
    secondMomentMm2: lengthMm ** 2 / 12,
    lengthwiseMomentMm2: lengthMm ** 2 / 12,
    chargeZMm: chargeTop * copperMm,
    currentZMm: currentTop * copperMm,
    lossPerMm2,
    exposedLossPerMm2,
    filaments,
    chargeRadiusMm: charge.radius * stripWidthMm,
    currentRadiusMm: current.radius * stripWidthMm,
  };
}

export function elementsOf({ cells, copperCells }: Mesh, stackup: Stackup): Element[] {
  const { er, copperMm } = stackup;
  const [forCharge, forCurrent] = [calibrator(er), calibrator(1)];
  return cells.map((cell, index) => {
    if (cell.kind === 'edge')
      return edgeElement(
        cell,
        stackup,
        forCharge(copperMm / cell.stripWidthMm),
        forCurrent(copperMm / cell.stripWidthMm),
      );
    // A strap lies on top of its pads, and its resistance is part of its ESR.
    return index < copperCells ? triangleElement(cell, 0, copperMm > 0) : triangleElement(cell, copperMm, false);
  });
}
