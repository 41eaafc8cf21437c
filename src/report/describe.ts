import type { Build, Response } from '../build/types.js';
import type { Topology } from '../design/types.js';
import type { Board } from '../layout/board.js';
import { brief, frequencyText } from './format.js';

const TOPOLOGY_NAMES: Record<Topology, string> = {
  ring: 'Compact ring hybrid',
  'branch-line': 'Compact branch-line hybrid',
  'conventional-ring': 'Conventional ring hybrid',
  'conventional-branch-line': 'Conventional branch-line hybrid',
};

export const MODEL_NAMES: Record<Response['model'], string> = {
  ideal: 'ideal lines',
  circuit: 'circuit model',
  field: 'field solver',
};

export function hybridText({ topology, frequencyHz, portOhms, splitDb }: Board): string {
  const split = splitDb === 0 ? 'equal split' : `${brief(splitDb)} dB split`;
  return `${TOPOLOGY_NAMES[topology]}, ${frequencyText(frequencyHz)}, ${brief(portOhms)} Ω, ${split}`;
}

export function micronsText(mm: number): string {
  return `${brief(mm * 1e3, 3)} µm`;
}

/** A tuned board alone is held to its spec. */
export function standingOf({ board, spec }: Build): 'untuned' | 'met' | 'missed' {
  if (!board.tuned) return 'untuned';
  return spec.every(({ shortfall }) => shortfall === 0) ? 'met' : 'missed';
}
