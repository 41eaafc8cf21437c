import { wrap, type Remote } from 'comlink';
import type { Engine, Outcome } from './worker.js';

const CRASH = 'The engine could not be started, or ran out of memory. Reload the page, in a current browser.';

/** The page's side of one worker. */
export interface Client {
  /** If the worker is stopped first, there is never an answer. */
  ask<Value>(question: (engine: Remote<Engine>) => Promise<Outcome<Value>>): Promise<Outcome<Value>>;
  /** Ends its work at once, wherever that is. */
  stop(): void;
}

export function startEngine(): Client {
  const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
  const engine = wrap<Engine>(worker);
  const crashed = new Promise<Outcome<never>>((resolve) =>
    worker.addEventListener('error', () => resolve({ refusal: { message: CRASH } })),
  );
  return { ask: (question) => Promise.race([question(engine), crashed]), stop: () => worker.terminate() };
}
