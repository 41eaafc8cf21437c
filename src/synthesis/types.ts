import type { Topology } from '../design/types.js';

/** An ideal line. Degrees are at the design frequency. */
export interface Line {
  ohms: number;
  deg: number;
}

/** One piece of an arm. */
export type Section =
  | { kind: 'line'; role: 'lead' | 'series' | 'uniform'; ohms: number; deg: number }
  | { kind: 'shunt'; siemens: number }
  /** In at one strip, out of the other's far end; the two remaining ends are grounded. */
  | { kind: 'pair'; evenOhms: number; oddOhms: number; deg: number };

/**
 * A symmetric circuit that equals `standsFor` at the design frequency.
 * Its sections run end to end. Lines of 0° are left out, and neighbouring like sections are merged.
 */
export interface Equivalent {
  circuit: 'line' | 'sitl' | 'smt' | 'smpi' | 'scpi';
  standsFor: Line;
  sections: Section[];
}

/**
 * Every hybrid is a loop of four arms.
 *
 *   1 ── through ── 2
 *   │               │
 *  cross          cross
 *   │               │
 *   4 ─── back ──── 3
 *
 * `back` is the ring's 270° arm, and a copy of `through` in a branch-line.
 */
export interface Arms<Arm> {
  through: Arm;
  cross: Arm;
  back: Arm;
}

export interface Hybrid extends Arms<Equivalent> {
  topology: Topology;
  portOhms: number;
}
