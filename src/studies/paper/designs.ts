import { armLines } from '../../devices/hybrids.js';
import { DESIGN_HZ, PORT_OHMS } from '../../paper/readings.js';
import {
  cvtForRatio,
  scpi,
  smpi,
  smt,
  type CoupledChoices,
  type Cvt,
  type ModifiedChoices,
} from '../../synthesis/index.js';
import type { Hybrid, Line } from '../../synthesis/types.js';

// The choices that Ahn and Nam (2013) made by hand.

export { DESIGN_HZ, PORT_OHMS };

/** The paper works from these rounded values of 50·√2 and 50/√2. */
export const RING_OHMS = 70.71;
export const THROUGH_OHMS = 35.35;

export const LEAD: Line = { ohms: 120, deg: 5 };
export const RING_SMT: ModifiedChoices = { cells: 3, series: { ohms: 127 } };
export const BUILT_SCPI: CoupledChoices = { lead: LEAD, couplingDb: -8.3, pair: { deg: 20 } };
/** That of Fig. 11. */
export const SIMULATED_SCPI: CoupledChoices = { lead: LEAD, couplingDb: -7, pair: { deg: 27 } };
export const BRANCH_SMPI: ModifiedChoices = { cells: 1, lead: LEAD, series: { ohms: 130 } };

/** Table II and Figs. 2 and 3, for a line of 1 Ω. */
export const SITL_LINE: Line = { ohms: 1, deg: 140 };
export const SITL_LEAD_DEG = 50;
/** Table IV and Fig. 8 have 50° of series line in all. */
export const tableIvChoices = (cells: number): ModifiedChoices => ({ cells, series: { deg: 50 / cells } });

/** Table III's body is lost. With Zb = Z0, Θeff falls as Θb grows, as the text says of its rows. */
export function figure5Cvt(secondDeg: number): Cvt {
  return cvtForRatio(PORT_OHMS, 2, { second: { ohms: PORT_OHMS, deg: secondDeg } });
}

export function paperRing(pair = BUILT_SCPI): Hybrid {
  const { ohms } = armLines('ring', PORT_OHMS, 0).through;
  const arm = smt(ohms, RING_SMT);
  return { topology: 'ring', portOhms: PORT_OHMS, through: arm, cross: arm, back: scpi(ohms, pair) };
}

export function paperBranchLine(): Hybrid {
  const through = smpi(armLines('branch-line', PORT_OHMS, 0).through.ohms, BRANCH_SMPI);
  return { topology: 'branch-line', portOhms: PORT_OHMS, through, cross: smpi(PORT_OHMS, BRANCH_SMPI), back: through };
}
