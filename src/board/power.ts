import { formatWatts, roundedDown } from '../base/format.js';
import type { Part } from './board.js';

/** What a part must stand: the peak voltage across it, and what it dissipates. */
export interface Stress {
  peakVolts: number;
  watts: number;
}

/** Each figure is the worst over the band and the inputs. */
export interface PartStress {
  ref: string;
  kind: Part['kind'];
  matched: Stress;
  /** With one output open or shorted, through the length of cable that is worst for this part. */
  mismatched: Stress;
  /** After derating. A figure that the series does not state is absent. */
  limit: Partial<Stress>;
}

/** Two rough signs that the copper is overloaded. Its temperature is not modelled. */
export interface TrackLoad {
  /** What the copper and laminate absorb with every port matched, and what a board of this size sheds in still air. */
  absorbedWatts: number;
  shedWatts: number;
  /** The greatest RMS current at an input or in a part, and IPC-2221's limit for the narrowest track. */
  amps: number;
  limitAmps?: number;
  widthMm?: number;
}

/** How a solved board carries its design's power. */
export interface PowerCheck {
  watts: number;
  /** The ports that it was put into, one at a time. */
  inputs: number[];
  parts: PartStress[];
  /** The most power with which every part is within its limits. Absent if no part has any. */
  mostWatts?: number;
  mostMismatchedWatts?: number;
  tracks: TrackLoad;
  /** What the figures assume and leave out, a sentence or two each. */
  notes: string[];
}

export const TRACKS_NOT_MODELLED = 'The heating of tracks is not modelled.';

/** A power that is not to be exceeded, to two digits. */
export function mostText(watts: number): string {
  return formatWatts(roundedDown(watts, 2));
}

/** By what factor the power could rise before `stress` reaches `limit`. Under 1, it is past it. */
export function headroomOf(stress: Stress, { peakVolts = Infinity, watts = Infinity }: Partial<Stress>): number {
  return Math.min((peakVolts / stress.peakVolts) ** 2, watts / stress.watts);
}
