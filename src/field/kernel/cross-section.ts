import { atan, cos, log, pow } from '../../base/math.js';
import { inverseProduct } from '../dense/small.js';
import { edgeFilaments } from './edge-filaments.js';

const { abs, PI, sqrt } = Math;

/**
 * The 2-D potential of a line charge is −ln(r / REFERENCE_DISTANCE). The strip has unit width, and lies on a dielectric
 * half-space.
 */
const REFERENCE_DISTANCE = 20;
const FACE_PANELS = 14;
const WALL_PANELS = 8;
/** Calibrations are made at this many even steps of √(thickness / width), from 0 to 1, and interpolated. */
const STEPS = 12;

/**
 * The values that make a uniform sheet and two edge cells behave as a real strip does. Lengths are shares of its width.
 */
export interface Calibration {
  /** The filaments' equivalent radius, as in the thin-wire kernel 1/√(R² + radius²). */
  radius: number;
  /** The share of the current that each edge cell carries. */
  edgeShare: number;
  /** The strip's resistance, over that of an equally wide sheet with uniform current on one face. */
  resistance: number;
}

/** ∫ ln √(x² + z²) dx */
function logIntegral(x: number, z: number): number {
  return x === 0 ? 0 : x * (log(sqrt(x * x + z * z) / REFERENCE_DISTANCE) - 1) + (z === 0 ? 0 : z * atan(x / z));
}

/** The potential of a rectangular strip with unit charge, by boundary elements on one half of it. */
function exactPotential(width: number, thickness: number, reflection: number): number {
  const edge = width / 2;
  const x = (i: number): number => edge * (1 - pow(1 - i / FACE_PANELS, 3));
  const z = (i: number): number => (thickness * (1 - cos((PI * i) / WALL_PANELS))) / 2;
  const levels = thickness > 0 ? [0, thickness] : [0];
  const panels = [
    ...levels.flatMap((level) => Array.from({ length: FACE_PANELS }, (_, i) => [x(i), level, x(i + 1), level])),
    ...Array.from({ length: thickness > 0 ? WALL_PANELS : 0 }, (_, i) => [edge, z(i), edge, z(i + 1)]),
  ];
  const potential = (p: number[], px: number, pz: number): number =>
    p[1] === p[3]
      ? (logIntegral(px - p[2], abs(pz - p[1])) - logIntegral(px - p[0], abs(pz - p[1]))) / (p[2] - p[0])
      : (logIntegral(pz - p[3], abs(px - p[0])) - logIntegral(pz - p[1], abs(px - p[0]))) / (p[3] - p[1]);
  // The mean potential of a panel and its twin on the other half. Only the top face and the wall are apart from their images.
  const both = (panel: number[], px: number, pz: number): number =>
    (potential(panel, px, pz) + potential(panel, -px, pz)) / 2;
  const matrix = panels.map(([x0, z0, x1, z1]) => {
    const [px, pz] = [(x0 + x1) / 2, (z0 + z1) / 2];
    return panels.map((panel) =>
      reflection === 0 || pz === 0 || panel[3] === 0
        ? (1 - reflection) * both(panel, px, pz)
        : both(panel, px, pz) - reflection * both(panel, px, -pz),
    );
  });
  const ones = [panels.map(() => 1)];
  return 1 / inverseProduct(ones, matrix, ones)[0];
}

/** The same potential from a uniform sheet and two edge cells, and each edge cell's share of the charge. */
function modelled(thickness: number, er: number, radius: number): { potential: number; edgeShare: number } {
  const reflection = (er - 1) / (er + 1);
  const filaments = edgeFilaments(1, thickness, er).flatMap(({ insetMm: x, share, top }) => [
    { x, z: 0, share: share * (1 - top) },
    { x, z: thickness, share: share * top },
  ]);
  const thinWire = (x: number, z: number): number => -log(sqrt(x * x + z * z + radius * radius) / REFERENCE_DISTANCE);
  let [edgeSelf, mutual] = [0, 0];
  for (const a of filaments) {
    mutual += a.share * (1 - reflection) * (logIntegral(a.x - 1, a.z) - logIntegral(a.x, a.z));
    for (const b of filaments) {
      for (const x of [a.x - b.x, 1 - a.x - b.x]) {
        edgeSelf += (a.share * b.share * (thinWire(x, a.z - b.z) - reflection * thinWire(x, a.z + b.z))) / 2;
      }
    }
  }
  const uniformSelf = (1 - reflection) * (1.5 + log(REFERENCE_DISTANCE));
  const stiffness = edgeSelf - 2 * mutual + uniformSelf;
  if (stiffness <= 0) return { potential: -Infinity, edgeShare: 0.5 };
  return {
    potential: uniformSelf - (uniformSelf - mutual) ** 2 / stiffness,
    edgeShare: (uniformSelf - mutual) / stiffness / 2,
  };
}

/** Bisects for the filament radius at which the modelled potential is the exact one. */
function calibrate(thickness: number, er: number): Calibration {
  const exact = exactPotential(1, thickness, (er - 1) / (er + 1));
  let [low, high] = [1e-3, 0.5];
  for (let step = 0; step < 16; step++) {
    const radius = sqrt(low * high);
    if (modelled(thickness, er, radius).potential > exact) low = radius;
    else high = radius;
  }
  // Wheeler's incremental inductance rule: resistance is proportional to the inductance gained as every wall recedes.
  const recess = thickness / 100;
  const gained =
    er === 1 && thickness > 0 ? (exactPotential(1 - 2 * recess, thickness - 2 * recess, 0) - exact) / recess : 0;
  return { radius: low, edgeShare: modelled(thickness, er, low).edgeShare, resistance: gained / (2 * PI) };
}

/** The calibrations made so far, by permittivity. A tuner asks for the same ones at every solve. */
const made = new Map<number, Calibration[]>();
const MOST_PERMITTIVITIES = 16;

/** Gives the calibration for any ratio of thickness to width, up to 1. */
export function calibrator(er: number): (thickness: number) => Calibration {
  if (made.size > MOST_PERMITTIVITIES) made.clear();
  const known = made.get(er) ?? [];
  made.set(er, known);
  const at = (step: number): Calibration => (known[step] ??= calibrate((step / STEPS) ** 2, er));
  return (thickness) => {
    const place = STEPS * sqrt(Math.min(thickness, 1));
    const [a, b] = [at(Math.floor(place)), at(Math.ceil(place))];
    const mix = (key: keyof Calibration): number => a[key] + (place % 1) * (b[key] - a[key]);
    // An ideal sheet has no resistance to interpolate from.
    return {
      radius: mix('radius'),
      edgeShare: mix('edgeShare'),
      resistance: place < 1 ? b.resistance : mix('resistance'),
    };
  };
}
