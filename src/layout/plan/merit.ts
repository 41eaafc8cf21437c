import { sum } from '../../base/collections.js';
import { DesignError } from '../../base/errors.js';
import { isStocked } from '../../board/stock.js';
import { armLengthMm } from '../place/ladder.js';
import { leastPitchMm } from '../place/meander.js';
import { mountHenries, mountOf } from '../sizing/mount.js';
import { patchModel } from '../sizing/stub.js';
import { lineOf } from '../sizing/track.js';
import { SLOTS, type ArmSize, type Load, type Process, type Slot } from '../sizing/types.js';

/** Past the first, a load depends more and more on its stray inductance; past the second it is a resonator. */
const RESONANCE = { harmless: 0.2, most: 0.55 };
/** The doubt for each unit of that, and for each substrate height in a pair's length: its vias and ends do not couple. */
const DOUBT = { resonance: 8, stubbiness: 8 };
/** The room that a folded line takes beside its length times its pitch, and a patch beside its own area. */
const PACKING = { folds: 1.5, patches: 1.3 };
/** A line wider than this share of its length is more junction than line. */
const FATTEST_LINE = 0.6;

/** What can be said of some arms before they have a floor plan. */
export interface Merit {
  parts: number;
  /** It has a capacitor that is far from any in stock. */
  isScarce: boolean;
  /** Good enough to say which arms deserve a floor plan. */
  roughAreaMm2: number;
  /** From 0 up: how poorly the circuit model may describe the copper. At 1, tuning often fails. */
  doubt: number;
}

/** How near a load is to its series resonance: (f / f_res)². */
function resonance(process: Process, load: Load): number {
  const omega = 2 * Math.PI * process.frequencyHz;
  const { ohms, deg } = lineOf(process, load.stalk);
  const { farads, henries } =
    load.kind === 'stub'
      ? patchModel(process, load.stalk.widthMm, load.patch)
      : { farads: load.value.farads, henries: mountHenries(process, load.value.farads) };
  return omega * farads * (omega * henries + (ohms * deg * Math.PI) / 180);
}

/** How many of an arm's loads stand in `slot`. */
function countOf({ circuit, cells, twin }: ArmSize, slot: Slot): number {
  if (slot === 'corner') return 2;
  if (circuit === 'scpi') return 1;
  return (twin ? 2 : 1) * (slot === 'end' ? 2 : circuit === 'smt' ? cells : cells - 1);
}

function loadsOf(arm: ArmSize): { load: Load; count: number }[] {
  return SLOTS.flatMap((slot) => (arm.loads[slot] ? { load: arm.loads[slot], count: countOf(arm, slot) } : []));
}

function roughAreaOf(process: Process, arm: ArmSize): number {
  const { reachMm, widthMm } = mountOf(process);
  const headMm2 = (load: Load): number =>
    load.kind === 'stub'
      ? PACKING.patches * (load.patch.widthMm + 1) * (load.patch.lengthMm + 1)
      : (reachMm + 1) * (widthMm + 1);
  const lengthMm = armLengthMm(arm);
  // A straight pair sets the width of a ring that will not fill it.
  const pairMm2 =
    arm.circuit !== 'scpi' ? 0 : arm.pairFolds ? 3 * lengthMm * process.substrate.heightMm : lengthMm ** 2 / 3;
  const linesMm2 = PACKING.folds * lengthMm * leastPitchMm(process, arm.series.widthMm) + pairMm2;
  return linesMm2 + sum(loadsOf(arm).map(({ load, count }) => count * headMm2(load)));
}

function assertIsLine(process: Process, { circuit, series }: ArmSize): void {
  if (circuit !== 'line' || series.widthMm <= FATTEST_LINE * series.lengthMm) return;
  throw new DesignError(
    `A ${lineOf(process, series).ohms.toFixed(1)} Ω arm would be ${series.widthMm.toFixed(1)} mm wide and only ${series.lengthMm.toFixed(1)} mm long; ` +
      `past ${FATTEST_LINE} of its length it no longer acts as a line.`,
    'Use a thinner substrate, a higher port impedance or a lower frequency.',
  );
}

/** The merit of all of a device's arms, each copy listed. Refuses the unworkable. */
export function meritOf(process: Process, arms: ArmSize[]): Merit {
  arms.forEach((arm) => assertIsLine(process, arm));
  const loads = arms.flatMap(loadsOf);
  const nearest = Math.max(0, ...loads.map(({ load }) => resonance(process, load)));
  if (nearest > RESONANCE.most) {
    throw new DesignError(
      `A load would work at ${Math.round(100 * Math.sqrt(nearest))}% of its own resonant frequency, and the limit is ` +
        `${Math.round(100 * Math.sqrt(RESONANCE.most))}%.`,
      'Use more cells, a thinner substrate, or the conventional topology.',
    );
  }
  const pairs = arms.filter(({ circuit }) => circuit === 'scpi');
  const stubbiness = Math.max(0, ...pairs.map(({ series }) => process.substrate.heightMm / series.lengthMm));
  return {
    parts: sum(loads.map(({ load, count }) => (load.kind === 'capacitor' ? count : 0))),
    isScarce: loads.some(({ load }) => load.kind === 'capacitor' && !isStocked(load.value)),
    roughAreaMm2: sum(arms.map((arm) => roughAreaOf(process, arm))),
    doubt: DOUBT.resonance * Math.max(0, nearest - RESONANCE.harmless) + DOUBT.stubbiness * stubbiness,
  };
}
