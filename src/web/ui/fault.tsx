import type { JSX } from 'preact';
import { capitalised } from '../../base/format.js';
import { changesText } from '../fields.js';
import type { Refusal, Settings } from '../settings.js';

/** A change that mends a fault. */
export interface Remedy {
  verb: 'Use' | 'Go back to';
  changes: Settings;
}

/** The way out that was checked; or else the last value of the faulty field that could be drawn, or its default. */
export function remedyFor({ wayOut, flag }: Refusal, settings: Settings, drawnFrom: Settings): Remedy | undefined {
  if (wayOut) return { verb: 'Use', changes: wayOut };
  if (!flag) return undefined;
  const flags = flag === 'band' || flag === 'frequency' ? (['band', 'frequency'] as const) : [flag];
  const differing = flags.filter((each) => drawnFrom[each] !== settings[each]);
  if (differing.length === 0) return undefined;
  return { verb: 'Go back to', changes: Object.fromEntries(differing.map((each) => [each, drawnFrom[each] ?? ''])) };
}

interface Props {
  refusal: Refusal;
  remedy?: Remedy;
  isAdvising: boolean;
  settings: Settings;
  onRemedy(changes: Settings): void;
}

export function Fault({ refusal, remedy, isAdvising, settings, onRemedy }: Props): JSX.Element {
  return (
    <div class="fault" role="alert">
      <p>{capitalised(refusal.message)}</p>
      {isAdvising && <p class="working">Looking for a change that builds…</p>}
      {remedy && (
        <button type="button" onClick={() => onRemedy(remedy.changes)}>
          {remedy.verb} {changesText(remedy.changes, settings)}
        </button>
      )}
    </div>
  );
}
