import type { Stackup } from '../design/types.js';

export type NodeName = string;
export const GROUND: NodeName = 'ground';

type One = [NodeName];
type Two = [NodeName, NodeName];
/** `aNear` and `bNear` are at the same end of the pair. */
type Four = [aNear: NodeName, aFar: NodeName, bNear: NodeName, bFar: NodeName];

export type Element =
  /** Lossless, and `deg` long at `atHz`. */
  | { kind: 'line'; nodes: Two; ohms: number; deg: number; atHz: number }
  | { kind: 'pair'; nodes: Four; evenOhms: number; oddOhms: number; deg: number; atHz: number }
  /**
   * Lossy and dispersive. The pair's two modes each have their own speed and loss. The impedance is real, unless
   * `delayShare` is given: that is the share of its delay that its folds leave a line, or a pair's even mode.
   */
  | { kind: 'microstrip'; nodes: Two; stackup: Stackup; widthMm: number; lengthMm: number; delayShare?: number }
  | {
      kind: 'microstrip-pair';
      nodes: Four;
      stackup: Stackup;
      widthMm: number;
      gapMm: number;
      lengthMm: number;
      delayShare?: number;
    }
  | { kind: 'open-end'; nodes: One; stackup: Stackup; widthMm: number }
  | { kind: 'step'; nodes: Two; stackup: Stackup; widthsMm: [number, number] }
  /** The whole corner square: the lines either side end at the inner corner. */
  | { kind: 'bend'; nodes: Two; stackup: Stackup; widthMm: number; corner?: 'square' | 'mitred' }
  /** The three lines are measured to where their centre lines meet. */
  | {
      kind: 'tee';
      nodes: [main: NodeName, main: NodeName, branch: NodeName];
      stackup: Stackup;
      mainMm: number;
      branchMm: number;
    }
  /** From its node to ground. */
  | { kind: 'via'; nodes: One; stackup: Stackup; drillMm: number }
  /** `henries` and `ohms` are the ESL and ESR. A bought part says how far it may be from its value. */
  | { kind: 'capacitor'; nodes: Two; farads: number; henries?: number; ohms?: number; toleranceFarads?: number }
  | { kind: 'inductor'; nodes: Two; henries: number; ohms?: number }
  /**
   * Weak magnetic coupling between the paths from `aNear` to `aFar` and from `bNear` to `bFar`, which other elements
   * make. `selfHenries` are those paths' own inductances. It is exact to the first order in the coupling.
   */
  | { kind: 'mutual'; nodes: Four; henries: number; selfHenries: [number, number] }
  | { kind: 'resistor'; nodes: Two; ohms: number };

/** Each port lies between its node and ground. */
export interface Network {
  elements: Element[];
  ports: NodeName[];
  referenceOhms: number;
}
