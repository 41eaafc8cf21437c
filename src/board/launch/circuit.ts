// The launch as a ladder. The bottom copper stops short of the flange, so the ground's current goes sideways to the legs
// and back. That slot is a shorted line in series with the signal, and most of what the landing has to offset.
//
//   edge ─┬─ pin ─ slot ─ n:1 ─┬─[ tab ]─ step ─[ pad ]─ step ─[ neck ]─┬─[ feed ]─
//       mouth                 end                                  pads' end

import type { Complex } from '../../base/complex.js';
import { EPSILON0_F_PER_M, FREE_SPACE_OHMS, LIGHT_M_PER_S, MU0_H_PER_M } from '../../base/constants.js';
import { cos, exp, log, pow, sin, tan } from '../../base/math.js';
import { clamp } from '../../base/number.js';
import type { TwoPort } from '../../circuit/two-port.js';
import type { Stackup } from '../../design/types.js';
import { openEndFarads, step } from '../../microstrip/discontinuities.js';
import { lineModel } from '../../microstrip/single.js';
import { lineCapacitance } from '../../microstrip/static.js';
import type { Coefficients } from './coefficients.js';
import { hangingMm, sectionsOf, toLegsMm, type JackSizes, type Launch, type Section } from './launch.js';

const { sqrt, PI } = Math;
const FARADS_PER_MM = EPSILON0_F_PER_M * 1e-3;
const HENRIES_PER_MM = MU0_H_PER_M * 1e-3;
const LIGHT_MM_PER_S = LIGHT_M_PER_S * 1e3;

type Rung =
  | { kind: 'shunt'; farads: number }
  | { kind: 'series'; henries: number }
  /** In series: a shorted line with this inductance at low frequencies, and this delay. */
  | { kind: 'slot'; henries: number; seconds: number }
  /** An ideal transformer, whose ratio departs from 1 with the square of the frequency. */
  | { kind: 'transformer'; squareSeconds: number }
  | { kind: 'line'; ohms: number; seconds: number };

/** The slot's inductance per length is a power law about this edge clearance, and a height of 1 mm. */
const USUAL_EDGE_MM = 0.3;

function slotOf(launch: Launch<JackSizes>, substrate: Stackup, k: Coefficients): Rung {
  const { jack, landing } = launch;
  const { er, heightMm } = substrate;
  const legsMm = toLegsMm(jack);
  // Without the lower legs, the current also climbs the vias.
  const climbMm = hangingMm(launch, substrate) > 0 ? heightMm : 0;
  const shape = k.slotByEdge * log(landing.edgeMm / USUAL_EDGE_MM) + k.slotByHeight * log(heightMm);
  const spread = (k.slotByInner * landing.innerMm + k.slotByTab * landing.tabMm) / legsMm;
  const lengthMm = k.slotLength * legsMm + k.slotLengthByClimb * climbMm;
  return {
    kind: 'slot',
    henries: HENRIES_PER_MM * legsMm * exp(k.slot + shape + spread + k.slotByClimb * climbMm),
    seconds: (lengthMm * sqrt((er + 1) / 2)) / LIGHT_MM_PER_S,
  };
}

/** A microstrip, with the capacitance that the ground pads, the legs and the pin add above its plane and below it. */
function lineOf({ jack, landing }: Launch<JackSizes>, substrate: Stackup, section: Section, k: Coefficients): Rung {
  const { er, heightMm, copperMm } = substrate;
  const { widthMm, fromMm, toMm } = section;
  const lengthMm = toMm - fromMm;
  const upTo = (endMm: number, capacitance: number): number => capacitance * clamp((endMm - fromMm) / lengthMm, 0, 1);
  const gapMm = landing.innerMm - widthMm / 2;
  const pads = upTo(landing.groundEndMm, log(1 + ((k.padsReach * heightMm) / gapMm) ** 2));
  const legs = upTo(jack.legLengthMm, heightMm / (toLegsMm(jack) - widthMm / 2));
  const pinToGround = pow((k.pinToGround * jack.pinMm) / (widthMm + k.pinReach * heightMm), 3);
  const pin = upTo(jack.pinLengthMm, pinToGround + (k.pinToPads * jack.pinMm ** 2) / landing.innerMm);
  const [above, below] = [k.padsAbove * pads + k.legsAbove * legs + pin, k.padsBelow * pads];
  const alone = lineCapacitance(widthMm / heightMm, copperMm / heightMm, er);
  const [air, filled] = [alone.air + above + below, alone.filled + above + er * below];
  return {
    kind: 'line',
    ohms: FREE_SPACE_OHMS / sqrt(air * filled),
    seconds: (lengthMm * sqrt(filled / air)) / LIGHT_MM_PER_S,
  };
}

function stepOf(substrate: Stackup, aMm: number, bMm: number, k: Coefficients): Rung[] {
  const { farads, henries } = step(substrate, aMm, bMm);
  return [
    { kind: 'shunt', farads: k.stepFarads * farads },
    { kind: 'series', henries: k.stepHenries * henries },
  ];
}

/** The lossless ladder from the board's edge to the end of the landing's zone, before dispersion. */
export function ladderOf(launch: Launch<JackSizes>, substrate: Stackup, k: Coefficients): Rung[] {
  const { jack, landing } = launch;
  const { edgeMm, tabMm, innerMm, feedMm } = landing;
  const { er, heightMm } = substrate;
  const [tab, pad, neck, feed] = sectionsOf(landing).map((section) => lineOf(launch, substrate, section, k));
  const mouthMm =
    k.mouth + (k.mouthByEr + k.mouthByErTab * tabMm) * er + (k.mouthByHeight + k.mouthByHeightTab * tabMm) * heightMm;
  // A coaxial line sees the impedance of a thick or wide microstrip drift with frequency in its own way.
  const squareMm = heightMm * (k.turnsByHeight * heightMm + k.turnsByFeed * feedMm);
  const toFlangeMm = k.endByFlange * tabMm * ((er + 1) / 2) * log(1 + heightMm / edgeMm);
  return [
    { kind: 'shunt', farads: FARADS_PER_MM * mouthMm },
    { kind: 'series', henries: HENRIES_PER_MM * k.pinOntoTab * log(tabMm / jack.pinMm) },
    slotOf(launch, substrate, k),
    { kind: 'transformer', squareSeconds: squareMm / LIGHT_MM_PER_S ** 2 },
    { kind: 'shunt', farads: k.end * openEndFarads(substrate, tabMm) + FARADS_PER_MM * toFlangeMm },
    tab,
    ...stepOf(substrate, tabMm, landing.padMm, k),
    pad,
    ...stepOf(substrate, landing.padMm, landing.neckMm, k),
    neck,
    { kind: 'shunt', farads: (FARADS_PER_MM * k.padsEnd * er * heightMm ** 2) / (innerMm - feedMm / 2) },
    feed,
  ];
}

/** One frequency, and what dispersion does there to the feed's impedance and delay. Every section is scaled alike. */
export interface Tone {
  hz: number;
  ohmsRatio: number;
  delayRatio: number;
  lossDbPerM: number;
}

export function tonesOf(substrate: Stackup, feedMm: number, frequenciesHz: number[]): Tone[] {
  const feedAt = lineModel(substrate, feedMm);
  const still = feedAt(0);
  return frequenciesHz.map((hz) => {
    const { ohms, erEff, lossDbPerM } = feedAt(hz);
    return { hz, ohmsRatio: ohms / still.ohms, delayRatio: sqrt(erEff / still.erEff), lossDbPerM };
  });
}

/** A lossless chain matrix is [a, jb; jc, d] with all four real, which keeps this fast enough to design with. */
export function solveLadder(ladder: Rung[], { hz, ohmsRatio, delayRatio }: Tone, portOhms: number): TwoPort {
  const omega = 2 * PI * hz;
  let [a, b, c, d] = [1, 0, 0, 1];
  for (const rung of ladder) {
    if (rung.kind === 'transformer') {
      const turns = exp(rung.squareSeconds * omega ** 2);
      [a, b, c, d] = [a * turns, b / turns, c * turns, d / turns];
      continue;
    }
    let [diagonal, x, y] = [1, 0, 0];
    if (rung.kind === 'line') {
      const [rad, z] = [omega * rung.seconds * delayRatio, (rung.ohms * ohmsRatio) / portOhms];
      [diagonal, x, y] = [cos(rad), z * sin(rad), sin(rad) / z];
    } else if (rung.kind === 'shunt') y = omega * rung.farads * portOhms;
    else if (rung.kind === 'series') x = (omega * rung.henries) / portOhms;
    else x = (rung.henries * tan(omega * rung.seconds)) / rung.seconds / portOhms;
    [a, b, c, d] = [a * diagonal - b * y, a * x + b * diagonal, c * diagonal + d * y, d * diagonal - c * x];
  }
  const size = (a + d) ** 2 + (b + c) ** 2;
  const over = (re: number, im: number): Complex => ({
    re: (re * (a + d) + im * (b + c)) / size,
    im: (im * (a + d) - re * (b + c)) / size,
  });
  return { s11: over(a - d, b - c), s21: over(2, 0), s22: over(d - a, b - c) };
}
