import { formatNumber, formatOhms, listed, spectrumText, withTrueMinus, withUnit } from '../base/format.js';
import type { Board } from '../board/board.js';
import type { Build, Response } from '../board/build.js';
import { meetsAll, shortfalls } from '../circuit/spec.js';

export const MODEL_NAMES: Record<Response['model'], string> = {
  ideal: 'ideal lines',
  circuit: 'circuit model',
  field: 'field solver',
};

export function deviceText({ device, frequencyHz, bandsHz, portOhms, splitDb }: Board): string {
  const split = splitDb === 0 ? 'equal split' : `${withTrueMinus(formatNumber(splitDb))} dB split`;
  return `${device.title}, ${spectrumText({ frequencyHz, bandsHz })}, ${formatOhms(portOhms)}, ${split}`;
}

export function deviceOnLaminateText(board: Board): string {
  return `${deviceText(board)}, on ${board.substrate.title}`;
}

/** How a board that was tuned for stricter limits than its spec stands to them. */
export function aimText({ aim, spec }: Build): string | undefined {
  if (!aim) return undefined;
  const stricter = aim.filter(({ limit }, index) => limit !== spec[index].limit);
  const limits = listed(stricter.map(({ figure, limit, unit }) => `${withUnit(limit, unit)} of ${figure}`));
  const outcome = meetsAll(aim) ? 'and meets it' : `but ${shortfalls(aim).join('; ')}`;
  return `The nominal board is tuned for a stricter aim, ${limits}, ${outcome}. The verdict and the yield go by the spec, as for any board.`;
}

/** The verdict in a few words, for a drawing. */
export function standingText({ board, verdict }: Build): string {
  if (!board.tuned) return 'UNTUNED: nominal dimensions.';
  return {
    ready: 'Tuned in simulation, and meets its spec.',
    marginal: 'MARGINAL: see the report before ordering.',
    fails: 'MISSES ITS SPEC in simulation: see the report.',
  }[verdict];
}
