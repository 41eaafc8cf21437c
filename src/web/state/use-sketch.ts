import { useEffect, useState } from 'preact/hooks';
import { fragmentOf } from '../address.js';
import { startEngine, type Client } from '../engine/client.js';
import type { View } from '../engine/view.js';
import type { Outcome } from '../engine/worker.js';
import type { Refusal, Settings } from '../settings.js';

/** A worker gets quicker as it is used, so one that is busy with an outdated sketch is given this long to finish. */
const PATIENCE_MS = 700;

export interface Sketch {
  /** The last that could be drawn, and its settings. They need not be the present ones. */
  view?: View;
  drawnFrom?: Settings;
  /** Of the present settings. */
  refusal?: Refusal;
  activity?: 'drawing' | 'advising';
}

let sketcher = startEngine();
let running: Promise<unknown> = Promise.resolve();

/** Nothing, if it is no longer wanted when its turn comes. */
async function sketchOf(settings: Settings, isWanted: () => boolean): Promise<Outcome<View> | undefined> {
  const isFree = await Promise.race([
    running.then(() => true),
    new Promise((resolve) => setTimeout(resolve, PATIENCE_MS)),
  ]);
  if (!isWanted()) return undefined;
  if (!isFree) {
    sketcher.stop();
    sketcher = startEngine();
  }
  const outcome = sketcher.ask((engine) => engine.sketch(settings));
  running = outcome;
  return outcome;
}

/** Draws `settings`, if they are `valid`. After a refusal it looks for a way out, in another worker. */
export function useSketch(settings: Settings, isValid: boolean): Sketch {
  const [state, setState] = useState<Sketch & { key?: string }>({});
  const key = fragmentOf(settings);
  useEffect(() => {
    if (!isValid) return undefined;
    let [isWanted, adviser]: [boolean, Client?] = [true];
    const show = ({ value, refusal }: Outcome<View>, activity?: 'advising'): void =>
      setState(({ view, drawnFrom }) =>
        value ? { key, view: value, drawnFrom: settings } : { key, view, drawnFrom, refusal, activity },
      );
    void sketchOf(settings, () => isWanted).then(async (outcome) => {
      if (!outcome || !isWanted) return;
      show(outcome, 'advising');
      if (outcome.value) return;
      adviser = startEngine();
      show(await adviser.ask((engine) => engine.advise(settings)));
      adviser.stop();
    });
    return () => {
      isWanted = false;
      adviser?.stop();
    };
  }, [key]);
  const { view, drawnFrom } = state;
  return state.key === key ? state : { view, drawnFrom, activity: isValid ? 'drawing' : undefined };
}
