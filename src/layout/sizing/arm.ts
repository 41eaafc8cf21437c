import { DesignError } from '../../base/errors.js';
import { memoised } from '../../base/memo.js';
import type { LoadChoices, Stackup } from '../../design/types.js';
import { analysePair, pairForOhms, pairMmPerDeg } from '../../microstrip/coupled.js';
import type { Equivalent } from '../../synthesis/types.js';
import { evenShareOf } from '../place/folded-pair.js';
import { capacitorLoad } from './capacitor.js';
import { cellsOf, type Cells } from './cells.js';
import { leastStalkMm } from './mount.js';
import { stubLoad } from './stub.js';
import { trackFor } from './track.js';
import type { ArmSize, Load, Process } from './types.js';

/** A search asks for the same pair with each set of loads, and it takes two nested roots to find. */
const pairsOn = new WeakMap<
  Stackup,
  (evenOhms: number, oddOhms: number, hz: number) => ReturnType<typeof pairForOhms>
>();

function crossSection(
  substrate: Stackup,
  evenOhms: number,
  oddOhms: number,
  hz: number,
): ReturnType<typeof pairForOhms> {
  const find =
    pairsOn.get(substrate) ?? memoised((...args: [number, number, number]) => pairForOhms(substrate, ...args));
  pairsOn.set(substrate, find);
  return find(evenOhms, oddOhms, hz);
}

function sizePair(process: Process, evenOhms: number, oddOhms: number, deg: number): Pick<ArmSize, 'series' | 'gapMm'> {
  const { substrate, frequencyHz, fab } = process;
  const { widthMm, gapMm } = crossSection(substrate, evenOhms, oddOhms, frequencyHz);
  if (widthMm < fab.trackMm || gapMm < fab.gapMm) {
    throw new DesignError(
      `The coupled pair (${evenOhms.toFixed(1)} / ${oddOhms.toFixed(1)} Ω) needs ${widthMm.toFixed(3)} mm strips ` +
        `${gapMm.toFixed(3)} mm apart, and the fab's minimum is ${fab.trackMm} mm of track and ${fab.gapMm} mm of gap.`,
      'Use looser coupling, a longer pair, a thicker substrate, or the conventional ring.',
    );
  }
  const lengthMm = deg * pairMmPerDeg(analysePair(substrate, widthMm, gapMm, frequencyHz), frequencyHz);
  return { series: { widthMm, lengthMm }, gapMm };
}

type Series = Pick<ArmSize, 'series' | 'gapMm' | 'pairFolds'>;

function sizeSeries(process: Process, { ohms, oddOhms, deg }: Cells['series'], pairFolds = 0): Series {
  if (oddOhms === undefined) return { series: trackFor(process, { ohms, deg }) };
  const straight = sizePair(process, ohms, oddOhms, deg);
  if (pairFolds === 0) return straight;
  // The cross-section makes up for what the folds take from the even mode.
  return { ...sizePair(process, ohms / evenShareOf(process, { ...straight, pairFolds }), oddOhms, deg), pairFolds };
}

/** An arm's lines in millimetres, as yet without its loads. */
export function sizeLines(process: Process, arm: Equivalent, pairFolds?: number): ArmSize {
  const { cells, lead, series } = cellsOf(arm);
  return {
    circuit: arm.circuit,
    cells,
    lead: lead && trackFor(process, lead),
    ...sizeSeries(process, series, pairFolds),
    loads: {},
    twin: false,
  };
}

function sizeLoad(process: Process, siemens: number, choices: LoadChoices, aspect?: number): Load {
  const load =
    choices.load === 'stub' ? stubLoad(process, siemens, choices, aspect) : capacitorLoad(process, siemens, choices);
  const leastMm = leastStalkMm(process, load.kind);
  if (load.stalk.lengthMm < leastMm - 1e-9) {
    throw new DesignError(
      `A stalk of ${load.stalk.lengthMm.toFixed(2)} mm leaves its ${load.kind} too near the arm; the least is ` +
        `${leastMm.toFixed(2)} mm. Use a smaller capacitor or a longer stalk, or leave both to be chosen.`,
    );
  }
  return load;
}

/**
 * Adds the loads to `lines`. `cornerSiemens` is what the arm must carry on each corner, and `aspect` shapes its patches.
 * A given capacitor value is that of the end loads; where the arm has none, it goes to the inner or corner ones.
 */
export function sizeLoads(
  process: Process,
  lines: ArmSize,
  arm: Equivalent,
  { choices, cornerSiemens, aspect }: { choices: LoadChoices; cornerSiemens: number; aspect?: number },
): ArmSize {
  const { lead, endSiemens, innerSiemens } = cellsOf(arm);
  const twin = choices.loadSide === 'both';
  const share = twin ? 0.5 : 1;
  const wanted = [
    ['end', lead && endSiemens && endSiemens * share],
    ['inner', innerSiemens && innerSiemens * share],
    ['corner', cornerSiemens],
  ] as const;
  const loads: ArmSize['loads'] = {};
  for (const [slot, siemens] of wanted) {
    if (!siemens) continue;
    const isFirst = Object.keys(loads).length === 0;
    loads[slot] = sizeLoad(process, siemens, isFirst ? choices : { ...choices, capacitorFarads: undefined }, aspect);
  }
  if (arm.circuit === 'scpi') loads.inner = loads.end;
  return { ...lines, loads, twin };
}
