import type { Bounds } from '../base/least-squares.js';
import { isStocked } from '../board/stock.js';
import type { CapacitorValue } from '../design/part-types.js';
import { leastFilletedMm } from './place/meander.js';
import type { ArmPlan } from './place/types.js';
import { leastStalkMm } from './sizing/mount.js';
import { leastPatchMm } from './sizing/stub.js';
import { etchedLeastMm } from './sizing/track.js';
import { SLOTS, type ArmSize, type Load, type Process, type Slot, type Track } from './sizing/types.js';

/** One dimension that tuning may move. Its bounds, like all its settings, are in strides from its nominal value. */
export interface Knob<Layout> extends Bounds {
  nominal: number;
  /** A change that is as welcome as one stride of any other knob. */
  stride: number;
  /** If it is a capacitor, the values that it may take, and all that are made. */
  stock?: CapacitorValue[];
  made?: CapacitorValue[];
  /** It is a width or a gap, and so changes an impedance. */
  isCrossSection?: boolean;
  /** It breaks the layout's symmetry, and is turned only when the others are not enough. */
  isReserve?: boolean;
  set(layout: Layout, value: number): Layout;
}

/** In the dimension's own unit. */
type Range = [stride: number, least: number, most: number];
type ArmKnob = Knob<ArmSize>;

/**
 * Strides, as shares of the nominal size unless in millimetres. Lengths are the first choice. A width moves its line
 * off the impedance that was chosen, and that of a loaded arm is already near the fab's limit, so its stride is shorter.
 */
const STRIDES = {
  length: 0.08,
  span: 0.03,
  width: { loaded: 0.06, plain: 0.1, lead: 0.04 },
  gap: 0.05,
  capacitor: 0.15,
  /** A stalk bridges the gaps in the stock, so it moves readily; but less so than a patch, as its model is poorer. */
  stalkMm: 0.7,
  /** The difference between the stalks of arms that were alike is a fine trim. */
  stalkSkewMm: 0.4,
  patch: { share: 0.12, leastMm: 0.05 },
};
/** Tracks and gaps stay this far above their least, so that rounding to the grid cannot break it. */
const RULE_MARGIN_MM = 0.002;
/** How much longer than nominal a capacitor's stalk may get. */
const STALK_REACH_MM = 3;

export function knob<Layout = ArmSize>(
  nominal: number,
  [stride, least, most]: Range,
  set: Knob<Layout>['set'],
): Knob<Layout> {
  return {
    nominal,
    stride,
    set,
    least: Math.min(0, (least - nominal) / stride),
    most: Math.max(0, (most - nominal) / stride),
  };
}

/** The stride of a patch's length, or of the difference between two capacitors' stalks. */
export function loadStrideMm(load: Load): number {
  return load.kind === 'stub' ? STRIDES.patch.share * load.patch.lengthMm + STRIDES.patch.leastMm : STRIDES.stalkSkewMm;
}

function trackKnobs(
  process: Process,
  track: Track,
  widthShare: number,
  set: (arm: ArmSize, change: Partial<Track>) => ArmSize,
): ArmKnob[] {
  const { lengthMm, widthMm } = track;
  const keepsFilletsMm = widthMm >= leastFilletedMm(process) ? leastFilletedMm(process) + RULE_MARGIN_MM : 0;
  const narrowestMm = Math.max(etchedLeastMm(process, 'trackMm') + RULE_MARGIN_MM, 0.75 * widthMm, keepsFilletsMm);
  return [
    knob(lengthMm, [STRIDES.length * lengthMm, 0.35 * lengthMm, 1.8 * lengthMm], (arm, value) =>
      set(arm, { lengthMm: value }),
    ),
    {
      ...knob(widthMm, [widthShare * widthMm, narrowestMm, 1.6 * widthMm], (arm, value) =>
        set(arm, { widthMm: value }),
      ),
      isCrossSection: true,
    },
  ];
}

/** A load's knobs. Its capacitor's knob sets the value in `valueSlots`, and is left out if there are none. */
function loadKnobs(process: Process, slot: Slot, load: Load, valueSlots: Slot[]): ArmKnob[] {
  const change = (arm: ArmSize, fields: Partial<Load>, slots = [slot]): ArmSize => ({
    ...arm,
    loads: { ...arm.loads, ...Object.fromEntries(slots.map((each) => [each, { ...arm.loads[each], ...fields }])) },
  });
  if (load.kind === 'stub') {
    const { lengthMm } = load.patch;
    const range: Range = [loadStrideMm(load), leastPatchMm(process), 2 * lengthMm + 0.5];
    return [knob(lengthMm, range, (arm, value) => change(arm, { patch: { ...load.patch, lengthMm: value } }))];
  }
  const { lengthMm } = load.stalk;
  const stalk = knob(
    lengthMm,
    [STRIDES.stalkMm, leastStalkMm(process, 'capacitor'), lengthMm + STALK_REACH_MM],
    (arm, value) => change(arm, { stalk: { ...load.stalk, lengthMm: value } }),
  );
  if (valueSlots.length === 0) return [stalk];
  const made = process.capacitors.values;
  const { farads } = load.value;
  const part = knob(farads, [STRIDES.capacitor * farads, made[0].farads, made[made.length - 1].farads], (arm, value) =>
    change(
      arm,
      {
        value: made.find((each) => Math.abs(each.farads / value - 1) < 1e-9) ?? { farads: value, grades: [] },
      },
      valueSlots,
    ),
  );
  return [stalk, { ...part, stock: made.filter(isStocked), made }];
}

/** An arm's knobs. A capacitor of `pinnedFarads` keeps its value, and a tied line takes its length from elsewhere. */
export function armKnobs(
  process: Process,
  size: ArmSize,
  {
    pinnedFarads,
    isLeadTied,
    isLengthTied,
  }: { pinnedFarads?: number; isLeadTied?: boolean; isLengthTied?: boolean } = {},
): ArmKnob[] {
  const { series, lead, gapMm, loads, circuit } = size;
  const knobs = trackKnobs(
    process,
    series,
    circuit === 'smt' || circuit === 'smpi' ? STRIDES.width.loaded : STRIDES.width.plain,
    (arm, change) => ({
      ...arm,
      series: { ...arm.series, ...change },
    }),
  ).slice(isLengthTied ? 1 : 0);
  if (lead) {
    knobs.push(
      ...trackKnobs(process, lead, STRIDES.width.lead, (arm, change) => ({
        ...arm,
        lead: { ...lead, ...arm.lead, ...change },
      })).slice(isLeadTied ? 1 : 0),
    );
  }
  if (gapMm !== undefined) {
    const range: Range = [STRIDES.gap * gapMm, etchedLeastMm(process, 'gapMm') + RULE_MARGIN_MM, 2.5 * gapMm];
    knobs.push({ ...knob(gapMm, range, (arm, value) => ({ ...arm, gapMm: value })), isCrossSection: true });
  }
  for (const slot of SLOTS) {
    const load = loads[slot];
    if (!load) continue;
    const isPinned = load.kind === 'capacitor' && Math.abs(load.value.farads / (pinnedFarads ?? 0) - 1) < 1e-6;
    // An SCΠ's two capacitors are the same part; their stalks make up any difference.
    const shared: Slot[] = circuit !== 'scpi' || slot === 'corner' ? [slot] : slot === 'end' ? ['end', 'inner'] : [];
    knobs.push(...loadKnobs(process, slot, load, isPinned ? [] : shared));
  }
  return knobs;
}

/** A folded arm's span, if its lines were planned with little room to grow. It makes room, or gives it back. */
export function spanKnobs({ spanMm, isMadeUp }: ArmPlan): Knob<ArmPlan>[] {
  if (!isMadeUp || spanMm === undefined) return [];
  const range: Range = [STRIDES.span * spanMm, 0.9 * spanMm, 1.5 * spanMm];
  return [knob<ArmPlan>(spanMm, range, (plan, value) => ({ ...plan, spanMm: value }))];
}

/** `nominal` with each knob moved by its `strides`. */
export function turn<Layout>(nominal: Layout, knobs: Knob<Layout>[], strides: number[]): Layout {
  return knobs.reduce((layout, each, index) => each.set(layout, each.nominal + strides[index] * each.stride), nominal);
}
