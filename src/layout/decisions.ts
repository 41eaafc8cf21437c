// What was chosen for an arm, and why, for the report.

import { counted } from '../base/format.js';
import type { Decision } from '../board/build.js';
import type { ArmChoices, Design, PairChoices } from '../design/types.js';
import type { Equivalent } from '../synthesis/types.js';
import type { ArmPlan } from './place/types.js';
import { CIRCUIT_NAMES } from './plan/arm-styles.js';
import { cellsOf } from './sizing/cells.js';
import { SLOTS, type ArmSize } from './sizing/types.js';

/** All that is known of one kind of arm. */
export interface ChosenArm {
  /** Such as `1–2, 4–3`. */
  name: string;
  circuit: Equivalent;
  size: ArmSize;
  plan: ArmPlan;
  /** False for an arm that takes its shape from another. */
  isShaped: boolean;
  /** Every choice that was made, those that the search was given, and those that the design pins. */
  made?: ArmChoices & PairChoices;
  given?: ArmChoices & PairChoices;
  pinned?: ArmChoices & PairChoices;
  /** Why it is a plain line, if it is. */
  whyPlain: string;
}

type Key = keyof ArmChoices | keyof PairChoices;
/** A decision, and the choices any one of which would have settled it. */
type Reasoned = [what: string, value: string, keys: Key[], why: string];

const AIM_NAMES: Record<Design['optimize'], string> = {
  size: 'smallest board',
  bandwidth: 'widest band',
  loss: 'least loss',
  yield: 'best yield',
};

function circuitDecisions(design: Design, { circuit: arm, size, made, whyPlain }: ChosenArm): Reasoned[] {
  const { circuit } = arm;
  const { cells, lead, series } = cellsOf(arm);
  const width = `${size.series.widthMm.toFixed(3)} mm`;
  if (circuit === 'line') return [['circuit', `uniform ${series.ohms.toFixed(1)} Ω line, ${width} wide`, [], whyPlain]];
  const leads: Reasoned = [
    'leads',
    lead ? `Za = ${lead.ohms.toFixed(1)} Ω, Θa = ${lead.deg.toFixed(2)}°` : 'none, Θa = 0°',
    ['leadDeg'],
    circuit === 'scpi'
      ? 'Long enough to reach the pair’s staggered ends past its vias, and to close the ring.'
      : lead
        ? 'They move the loads off the corners and split them in two.'
        : 'Leads would only add length.',
  ];
  if (circuit === 'scpi') {
    const value = `${made?.couplingDb} dB over ${series.deg.toFixed(1)}°`;
    const why = `The tightest coupling, and so the widest band, that leaves tuning room above the fab’s ${design.fab.gapMm} mm gap and ${design.fab.trackMm} mm track.`;
    const folded: Reasoned[] = size.pairFolds
      ? [
          [
            'pair’s meander',
            counted(size.pairFolds, 'hairpin'),
            ['folds'],
            'A straight pair would make the ring long and thin.',
          ],
        ]
      : [];
    return [['coupled pair', value, ['couplingDb'], why], leads, ...folded];
  }
  return [
    [
      'circuit',
      `${CIRCUIT_NAMES[circuit]}, N = ${cells}`,
      ['circuit', 'cells'],
      `Gives the ${AIM_NAMES[design.optimize]} of the circuits that can be laid out and that promise enough yield.`,
    ],
    leads,
    [
      'series line',
      `${series.ohms.toFixed(1)} Ω, ${width} wide`,
      ['seriesOhms', 'seriesDeg', 'trackMm'],
      `A narrower track makes a shorter arm with more loss. Widths were tried down to the fab’s ${design.fab.trackMm} mm and its etch.`,
    ],
  ];
}

function loadDecisions(design: Design, { loads, twin, circuit }: ArmSize, plan: ArmPlan): Reasoned[] {
  const load = SLOTS.map((slot) => loads[slot]).find((each) => each !== undefined);
  if (!load) return [];
  const isOnCorners = load === loads.corner;
  const side = isOnCorners
    ? 'on the corners'
    : circuit === 'scpi'
      ? 'one inside and one outside'
      : twin
        ? 'on both sides'
        : plan.loadSide > 0
          ? 'outside'
          : 'inside';
  if (load.kind === 'capacitor') {
    return [
      [
        'loads',
        `${design.capacitors.package} capacitors, ${side}`,
        ['load'],
        'Smaller than patches, and far enough below their own resonance.',
      ],
    ];
  }
  const why = design.solderedParts
    ? 'Patches cost little area here, and have no ESL, tolerance or assembly.'
    : 'The design asks for no soldered parts.';
  const shape = `${load.patch.widthMm.toFixed(2)} × ${load.patch.lengthMm.toFixed(2)} mm`;
  return [
    ['loads', `stubs, ${side}`, ['load'], why],
    [
      'patches',
      shape,
      [],
      'Shaped to fit between their neighbours. With its fringe field, a patch of any shape has the susceptance needed.',
    ],
  ];
}

function foldDecisions({ circuit }: ArmSize, { folds, foldSide, isLoop, isMadeUp }: ArmPlan): Reasoned[] {
  if (isLoop) return [['shape', 'racetrack', [], 'All four ports then meet the ring in the same tee.']];
  if (circuit === 'scpi') return [];
  const value =
    folds === 0
      ? 'straight'
      : `${folds} hairpin${folds > 1 ? 's' : ''} per line, ${foldSide > 0 ? 'outwards' : 'inwards'}`;
  const why =
    circuit === 'line' && folds === 0
      ? 'A plain line is folded only where that is needed to fit.'
      : `The smallest floor plan that keeps its clearances.${isMadeUp ? ' The line is longer than its angle, by what its legs cancel of each other.' : ''}`;
  return [['meander', value, ['folds'], why]];
}

/** Why an arm is a plain line, in a conventional device and in a compact one. */
export const WHY_PLAIN = {
  conventional: 'A conventional device is made of plain lines.',
  compact: 'Its impedance is too near that of the narrowest track for loads to shorten it.',
};

export function armDecisions(design: Design, arm: ChosenArm): Decision[] {
  const { name, size, plan, given, pinned } = arm;
  const isIn = (choices: ChosenArm['made'], keys: Key[]): boolean => keys.some((key) => choices?.[key] !== undefined);
  const reasoned = [
    ...circuitDecisions(design, arm),
    ...loadDecisions(design, size, plan),
    ...(arm.isShaped ? foldDecisions(size, plan) : []),
  ];
  return reasoned.map(([what, value, keys, why]) => ({
    what: `${name}: ${what}`,
    value,
    why: isIn(pinned, keys) ? 'Pinned by the design.' : isIn(given, keys) ? 'As the design file prefers.' : why,
  }));
}
