import { proxy } from 'comlink';
import { useEffect, useRef, useState } from 'preact/hooks';
import { fragmentOf } from '../address.js';
import { startEngine, type Client } from '../engine/client.js';
import type { View } from '../engine/view.js';
import type { Refusal, Settings } from '../settings.js';

export type Tuning =
  | { phase: 'running'; progress?: string; startedMs: number }
  | { phase: 'cancelled' }
  | { phase: 'refused'; refusal: Refusal }
  | { phase: 'done'; view: View; client: Client };

export interface Tuner {
  /** Of the present settings, if they have been tuned. */
  tuning?: Tuning;
  start(settings: Settings): void;
  cancel(): void;
}

/** A change of `settings` ends a tuning that is running. One that is done is kept until the next, in case the change is undone. */
export function useTuning(settings: Settings): Tuner {
  const [state, setState] = useState<{ key: string; tuning: Tuning }>();
  const latest = useRef<Client>(undefined);
  const key = fragmentOf(settings);

  const start = (asked: Settings): void => {
    latest.current?.stop();
    const client = (latest.current = startEngine());
    const show = (tuning: Tuning): void => {
      if (latest.current === client) setState({ key: fragmentOf(asked), tuning });
    };
    const startedMs = performance.now();
    let isOver = false;
    const tell = (progress?: string): void => {
      // Progress comes by a channel of its own, and may arrive after the result.
      if (!isOver) show({ phase: 'running', progress, startedMs });
    };
    tell();
    void client
      .ask((engine) => engine.tune(asked, proxy(tell)))
      .then(({ value, refusal }) => {
        isOver = true;
        show(value ? { phase: 'done', view: value, client } : { phase: 'refused', refusal });
      });
  };
  const stop = (next?: typeof state): void => {
    latest.current?.stop();
    latest.current = undefined;
    setState(next);
  };
  useEffect(() => {
    if (state?.tuning.phase === 'running' && state.key !== key) stop();
  }, [key]);

  return {
    tuning: state?.key === key ? state.tuning : undefined,
    start,
    cancel: () => stop({ key, tuning: { phase: 'cancelled' } }),
  };
}
