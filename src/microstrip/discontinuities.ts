import { EPSILON0_F_PER_M, FREE_SPACE_OHMS, LIGHT_M_PER_S, MU0_H_PER_M } from '../base/constants.js';
import { asinh, atan, exp, hypot, log, pow, sin } from '../base/math.js';
import type { Stackup } from '../design/types.js';
import { requirePositive, requireStackup } from './limits.js';
import { analyseLine } from './single.js';
import { lineCapacitance, type Capacitance } from './static.js';

const { max, min, sqrt, PI } = Math;
const EPSILON0_F_PER_MM = EPSILON0_F_PER_M * 1e-3;
const MU0_H_PER_MM = MU0_H_PER_M * 1e-3;

/** A shunt capacitance in the middle of a series inductance. `henries` is the total: half lies on either side. */
export interface Parasitics {
  farads: number;
  henries: number;
}

function capacitanceOf(stackup: Stackup, widthMm: number): Capacitance {
  requireStackup(stackup);
  requirePositive('width', widthMm, 'mm');
  return lineCapacitance(widthMm / stackup.heightMm, stackup.copperMm / stackup.heightMm, stackup.er);
}

/** The fringe capacitance of an open end. Kirschning, Jansen and Koster (1981), for 0.01 ≤ w/h ≤ 100. */
export function openEndFarads(stackup: Stackup, widthMm: number): number {
  const { air, filled } = capacitanceOf(stackup, widthMm);
  const { er, heightMm } = stackup;
  const u = widthMm / heightMm;
  const e = pow(filled / air, 0.81);
  const x1 = (0.434907 * (e + 0.26) * (pow(u, 0.8544) + 0.236)) / ((e - 0.189) * (pow(u, 0.8544) + 0.87));
  const x2 = 1 + pow(u, 0.371) / (2.358 * er + 1);
  const x3 = 1 + (0.5274 * atan(0.084 * pow(u, 1.9413 / x2))) / pow(filled / air, 0.9236);
  const x4 = 1 + 0.0377 * atan(0.067 * pow(u, 1.456)) * (6 - 5 * exp(0.036 * (1 - er)));
  const x5 = 1 - 0.218 * exp(-7.5 * u);
  return ((heightMm * x1 * x3 * x5) / x4) * filled * EPSILON0_F_PER_MM;
}

/**
 * A centred step in width. The capacitance is the uncovered share of the wider line's open end, and the inductance is
 * that of a step between the two lines' equivalent parallel-plate guides (Oliner).
 */
export function step(stackup: Stackup, aMm: number, bMm: number): Parasitics {
  const [narrowMm, wideMm] = [min(aMm, bMm), max(aMm, bMm)];
  const ratio = capacitanceOf(stackup, narrowMm).air / capacitanceOf(stackup, wideMm).air;
  return {
    farads: openEndFarads(stackup, wideMm) * (1 - narrowMm / wideMm),
    henries: ((MU0_H_PER_MM * stackup.heightMm) / PI) * log(1 / sin((PI / 2) * ratio)),
  };
}

/**
 * A right-angle bend: the whole corner square, between the planes through the inner corner. A mitre cuts half of it away.
 * Kirschning, Jansen and Koster (1983), for 0.2 ≤ w/h ≤ 6 and 2 ≤ er ≤ 13. A narrow bend's inductance is negative.
 */
export function bend(stackup: Stackup, widthMm: number, corner: 'square' | 'mitred' = 'square'): Parasitics {
  requireStackup(stackup);
  requirePositive('width', widthMm, 'mm');
  const { er, heightMm } = stackup;
  const u = widthMm / heightMm;
  const [femtofaradsPerMm, nanohenriesPerMm] =
    corner === 'square'
      ? [(10.35 * er + 2.5) * u + 2.6 * er + 5.64, 0.22 * (1 - 1.35 * exp(-0.18 * pow(u, 1.39)))]
      : [(3.93 * er + 0.62) * u + 7.6 * er + 3.8, 0.44 * (1 - 1.062 * exp(-0.177 * pow(u, 0.947)))];
  return { farads: femtofaradsPerMm * widthMm * 1e-15, henries: 2 * nanohenriesPerMm * heightMm * 1e-9 };
}

/** Lines that meet at a point, each shorter than its centre line by its shift, with a shunt capacitance there. */
export interface Tee {
  mainShiftMm: number;
  branchShiftMm: number;
  /** Can be negative. */
  farads: number;
  /** Of the ideal transformer in each main arm; 1 at low frequencies. */
  turnsRatio: number;
}

/** A branch off a straight main line. Hammerstad (1981), well below the main line's first higher mode. */
export function tee(stackup: Stackup, mainMm: number, branchMm: number, frequencyHz = 0): Tee {
  const main = analyseLine(stackup, mainMm, frequencyHz);
  const branch = analyseLine(stackup, branchMm, frequencyHz);
  const [mainGuideMm, branchGuideMm] = [main, branch].map(
    ({ ohms, erEff }) => (FREE_SPACE_OHMS * stackup.heightMm) / (ohms * sqrt(erEff)),
  );
  const r = main.ohms / branch.ohms;
  const q = ((2 * MU0_H_PER_MM * stackup.heightMm * frequencyHz) / main.ohms) ** 2;
  const mainShift = 0.055 * r * (1 - 2 * r * q);
  const branchInset = r * (0.05 + 0.7 * exp(-1.6 * r) + 0.25 * r * q - 0.17 * log(r));
  const turnsSquared = max(1 - PI * q * ((r * r) / 12 + branchInset ** 2), 0.01);
  const shape = 1 + 0.9 * log(r) + 4.5 * r * q - 4.4 * exp(-1.3 * r) - 20 * (branch.ohms / FREE_SPACE_OHMS) ** 2;
  const seconds = (mainGuideMm * 1e-3 * sqrt(main.erEff)) / (2 * PI * LIGHT_M_PER_S);
  return {
    mainShiftMm: mainShift * branchGuideMm,
    branchShiftMm: (0.5 - branchInset) * mainGuideMm,
    farads: (5.5 * (1 + 2 / stackup.er) * seconds * mainShift * shape) / (branch.ohms * turnsSquared),
    turnsRatio: sqrt(turnsSquared),
  };
}

/** A plated hole to ground. Goldfarb and Pucel (1991). */
export function viaHenries(stackup: Stackup, drillMm: number): number {
  requireStackup(stackup);
  requirePositive('drill', drillMm, 'mm');
  const [h, r] = [stackup.heightMm, drillMm / 2];
  return (MU0_H_PER_MM / (2 * PI)) * max(0, h * asinh(h / r) + 1.5 * (r - hypot(r, h)));
}

/**
 * A lone rectangle's capacitance to ground, with its fringe on all four sides: a strip each way, less the plate capacitor
 * that both count. The corner term was fitted to 3-D moment-method solutions with sides from 0.1 to 20 heights.
 */
export function patchFarads(stackup: Stackup, widthMm: number, lengthMm: number): number {
  const { er, heightMm } = stackup;
  const [w, l] = [widthMm / heightMm, lengthMm / heightMm];
  const strips = capacitanceOf(stackup, widthMm).filled * l + capacitanceOf(stackup, lengthMm).filled * w - er * w * l;
  const corners = (0.544 + 0.371 * er) * sqrt((w * l) / ((w + 0.349) * (l + 0.349))) - 0.0896 * pow(w * l, 0.894);
  return EPSILON0_F_PER_MM * heightMm * (strips + corners);
}
