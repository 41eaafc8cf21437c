import type { CapacitorValue } from '../../design/part-types.js';
import type { Design } from '../../design/types.js';
import type { Equivalent } from '../../synthesis/types.js';

/** What sizing and layout need to know of a design. */
export type Process = Pick<Design, 'frequencyHz' | 'substrate' | 'fab' | 'capacitors'>;

export interface Track {
  widthMm: number;
  lengthMm: number;
}

/**
 * A shunt susceptance. The stalk runs from the arm's edge to the near edge of the pad or patch.
 * A patch's width lies along the arm.
 */
export type Load = { stalk: Track } & ({ kind: 'capacitor'; value: CapacitorValue } | { kind: 'stub'; patch: Track });

/**
 * Where in an arm a load stands: at the ends of an SMΠ's or SCΠ's series part, between two series lines, or on the
 * hybrid's corners, where the end loads of neighbouring arms without leads merge. The horizontal arms carry those.
 * An SCΠ's two loads have different neighbours, so they are tuned apart: the one inside the ring takes the inner slot.
 */
export const SLOTS = ['end', 'inner', 'corner'] as const;
export type Slot = (typeof SLOTS)[number];

/** An arm in millimetres. */
export interface ArmSize {
  circuit: Equivalent['circuit'];
  cells: number;
  lead?: Track;
  /** One cell's line, the whole of a uniform arm, or one strip of the coupled pair. */
  series: Track;
  gapMm?: number;
  /** Hairpins in a coupled pair. They change its modes, so they are part of its size. */
  pairFolds?: number;
  /** The width of a part's pad that lies on each of its ends. A corner load's stalk starts beyond that. */
  endPadMm?: number;
  loads: Partial<Record<Slot, Load>>;
  /** Each end and inner load is drawn twice, once on either side of the line. */
  twin: boolean;
}
