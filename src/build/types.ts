import type { Figures, SParameters } from '../circuit/types.js';
import type { Design, SizeMm } from '../design/types.js';
import type { Board } from '../layout/board.js';
import type { RuleCheck } from '../rules/types.js';
import type { Hybrid } from '../synthesis/types.js';

/** The size of one section. A capacitor has `farads` alone; only the coupled pair has `gapMm`. */
export interface SectionSize {
  widthMm?: number;
  gapMm?: number;
  lengthMm?: number;
  farads?: number;
}

/** One row of the dimension table. */
export interface SectionRow {
  /** Such as `1–2, 4–3`. */
  arms: string;
  /** Such as `lead`, `series line`, `coupled pair`, `stalk`, `patch`, `capacitor`, `feed`. */
  section: string;
  /** As synthesised. For the coupled pair `ohms` is the even mode's. */
  ohms?: number;
  oddOhms?: number;
  deg?: number;
  nominal: SectionSize;
  tuned?: SectionSize;
}

/** Something that was chosen, and why. */
export interface Decision {
  what: string;
  value: string;
  why: string;
}

export interface Response {
  model: 'ideal' | 'circuit' | 'field';
  s: SParameters;
  figures: Figures;
}

/** One limit of the spec, against the final response. */
export interface SpecCheck {
  /** Such as `match`. */
  figure: string;
  unit: string;
  limit: number;
  value: number;
  /** By how much the limit is missed; 0 if it is met. */
  shortfall: number;
}

/** All that is known of a designed board. Every output file is written from this. */
export interface Build {
  design: Design;
  hybrid: Hybrid;
  decisions: Decision[];
  sections: SectionRow[];
  board: Board;
  checks: RuleCheck[];
  /** Of `board`: from the field solver if it is tuned, and from the circuit model if not. */
  response: Response;
  /** Present if tuned: the field solution of the nominal board, and how many solves it took. */
  tuning?: { before: Response; solves: number };
  /** Binding on a tuned board only. */
  spec: SpecCheck[];
  /** The textbook hybrid of uniform lines for the same job. */
  conventional: { response: Response; sizeMm: SizeMm };
  warnings: string[];
}
