import { rounded } from '../../base/format.js';
import { pow } from '../../base/math.js';
import type { ArmChoices, Design } from '../../design/types.js';
import type { Line } from '../../synthesis/types.js';
import { etchedLeastMm, lineOf } from '../sizing/track.js';
import type { ArmSize, Process } from '../sizing/types.js';

/**
 * A series line must exceed its arm's impedance by the first ratio to be worth the loads that come with it. Up to the
 * second, those loads can be too small to make, and then the arm stays a plain line too.
 */
const IMPEDANCE_RATIO = { usual: 1.2, lastResort: 1.6 };
/** A lead moves a load this far from the corner, where that is not too much of the arm. */
const LEAD = { lengthMm: 3, mostDeg: 6 };

/** From one width of track to the next. */
const WIDTH_STEP = 2;

export const CIRCUIT_NAMES = { line: 'uniform line', sitl: 'SITL', smt: 'SMT', smpi: 'SMΠ', scpi: 'SCΠ' };

/** A way to build both kinds of 90° arm. */
export interface ArmStyle {
  circuit: 'smt' | 'smpi';
  cells: number;
  hasLeads: boolean;
  widthMm: number;
  load: 'capacitor' | 'stub';
  twin: boolean;
  leastRatio: number;
}

type Circuit = Pick<ArmStyle, 'circuit' | 'cells' | 'hasLeads'>;

const CIRCUITS: Circuit[] = [
  { circuit: 'smpi', cells: 1, hasLeads: false },
  { circuit: 'smpi', cells: 1, hasLeads: true },
  { circuit: 'smt', cells: 1, hasLeads: false },
  { circuit: 'smt', cells: 2, hasLeads: false },
  { circuit: 'smpi', cells: 2, hasLeads: false },
  { circuit: 'smt', cells: 3, hasLeads: false },
];

/** The narrowest track of which etching errors stay a small share, and that tuning can still thin. */
export function safeTrackMm({ fab, substrate }: Process): number {
  return Math.max(0.2, 1.5 * fab.trackMm, 1.1 * etchedLeastMm({ fab }, 'trackMm'), 0.35 * substrate.heightMm);
}

/** The widths of track to try, from the narrowest that clears the fab's limit by its etch. Narrow ones make the smallest board, and wide ones the least loss. */
export function trackWidthsMm(design: Design): number[] {
  const [leastMm, safeMm] = [1.02 * etchedLeastMm(design, 'trackMm'), safeTrackMm(design)];
  const between = safeMm > WIDTH_STEP * leastMm ? [Math.sqrt(leastMm * safeMm)] : [];
  const wider = [0, 1, 2, 3].map((steps) => safeMm * pow(WIDTH_STEP, steps));
  return [leastMm, ...between, ...wider].map((mm) => Math.ceil(100 * mm - 1e-6) / 100);
}

/**
 * The styles to try. The last resort is plain lines where loads would be small, and then tracks at the fab's very limit. Those
 * may be etched too thin, which a high impedance can justify and a size limit cannot.
 */
export function styleTiers(design: Design): ArmStyle[][] {
  const loads: Pick<ArmStyle, 'load' | 'twin'>[] = [
    ...(design.solderedParts ? [{ load: 'capacitor' as const, twin: false }] : []),
    { load: 'stub', twin: false },
    { load: 'stub', twin: true },
  ];
  const styles = (widthsMm: number[], leastRatio = IMPEDANCE_RATIO.usual): ArmStyle[] =>
    widthsMm.flatMap((widthMm) =>
      CIRCUITS.flatMap((circuit) => loads.map((load) => ({ ...circuit, widthMm, leastRatio, ...load }))),
    );
  return [
    styles(trackWidthsMm(design)),
    styles([safeTrackMm(design)], IMPEDANCE_RATIO.lastResort),
    ...(design.pinned.maxSizeMm ? [] : [styles([1.05 * design.fab.trackMm])]),
  ];
}

/** The choices for an arm that stands for `line`: `pinned`, with the rest filled in from `style`. */
export function armChoices(process: Process, line: Line, style: ArmStyle, pinned: ArmChoices = {}): ArmChoices {
  const { trackMm = style.widthMm } = pinned;
  const lead = lineOf(process, { widthMm: trackMm, lengthMm: LEAD.lengthMm });
  const isFree = [
    pinned.circuit,
    pinned.cells,
    pinned.seriesOhms,
    pinned.seriesDeg,
    pinned.leadDeg,
    pinned.capacitorFarads,
  ].every((choice) => choice === undefined);
  const load =
    pinned.capacitorFarads !== undefined ? 'capacitor' : pinned.patchOhms !== undefined ? 'stub' : style.load;
  if ((isFree || pinned.trackMm !== undefined) && lead.ohms < style.leastRatio * line.ohms)
    return { load, trackMm, ...pinned, circuit: undefined, cells: undefined, leadDeg: undefined };
  const hasLeads = pinned.leadDeg === undefined ? style.hasLeads || pinned.leadOhms !== undefined : pinned.leadDeg > 0;
  return {
    circuit: style.circuit,
    cells: style.cells,
    ...(hasLeads && { leadOhms: pinned.seriesOhms ?? lead.ohms, leadDeg: rounded(Math.min(lead.deg, LEAD.mostDeg)) }),
    ...(pinned.seriesDeg === undefined && pinned.seriesOhms === undefined && { trackMm, seriesOhms: lead.ohms }),
    load,
    ...(style.twin && (pinned.load ?? load) === 'stub' && { loadSide: 'both' }),
    ...pinned,
  };
}

/** The same for choices that give the same arm. A plain line is as wide as its impedance makes it. */
export function styleKey(choices: ArmChoices): string {
  return JSON.stringify(choices.circuit ? choices : { ...choices, trackMm: undefined });
}

/** What must be pinned to have `choices` made again, beyond what was `given`. */
export function armPins(choices: ArmChoices, given: ArmChoices = {}): ArmChoices {
  const { circuit, leadDeg = circuit && 0 } = choices;
  return { ...choices, leadDeg, leadOhms: given.leadOhms, seriesOhms: given.seriesOhms };
}

/** Such as `SMT, N = 2, 0.2 mm tracks, stubs`. */
export function styleName(choices: ArmChoices, size: ArmSize): string {
  if (!choices.circuit) return 'plain lines';
  const circuit = `${CIRCUIT_NAMES[choices.circuit]}${choices.leadDeg ? ' with leads' : ''}, N = ${choices.cells}`;
  return `${circuit}, ${rounded(size.series.widthMm)} mm tracks, ${choices.load}s`;
}
