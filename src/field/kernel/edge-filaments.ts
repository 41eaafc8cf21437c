import { pow } from '../../base/math.js';

/**
 * One of an edge cell's two pairs of filaments. The four run along the edge, two on each face of the copper, and share
 * the cell's charge or current. In cross-section:
 *
 *        ●────────●─────────   top face
 *        │outer   inner
 *        ●────────●═════════   underside, with the triangles
 *
 * The constants are a least-squares fit to exact solutions of coupled strips' cross-sections. None is fitted to a
 * board.
 */
export interface FilamentShape {
  insetMm: number;
  share: number;
  /** Of that share, the part on the top face. */
  top: number;
}

export function edgeFilaments(stripWidthMm: number, copperMm: number, er: number): FilamentShape[] {
  const thickness = copperMm / stripWidthMm;
  const share = 0.635 - (0.073 * thickness) / (thickness + 0.1);
  return [
    { insetMm: (0.016 * stripWidthMm) / (1 + 27 * thickness), share, top: 1 / (1 + pow(er, 0.313)) },
    { insetMm: 0.208 * stripWidthMm, share: 1 - share, top: 1 / (1 + 0.409 * pow(er, 1.575)) },
  ];
}

/** How far the centroid of an edge cell lies inside the edge. */
export function edgeInsetMm(stripWidthMm: number, copperMm: number): number {
  return edgeFilaments(stripWidthMm, copperMm, 1).reduce((sum, { insetMm, share }) => sum + share * insetMm, 0);
}

/** A near ground or a narrow gap draws the charge closer to the edge, as if the strip were narrower. */
export function equivalentStripWidthMm(widthMm: number, gapMm: number, heightMm: number): number {
  return 1 / (1 / Math.min(widthMm, 4 * heightMm) + 1 / (8.7 * gapMm));
}
