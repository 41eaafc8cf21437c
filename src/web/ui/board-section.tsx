import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { formatFrequency } from '../../base/format.js';
import { SWEEP_REACH } from '../../circuit/s-parameters.js';
import type { Client } from '../engine/client.js';
import { latestOnly } from '../engine/latest-only.js';
import type { Currents } from '../engine/tuned-board.js';
import type { View } from '../engine/view.js';
import type { Outcome } from '../engine/worker.js';
import { BoardViewer } from './board-viewer.js';
import { Markup } from './markup.js';

/** The board, and if there is a `client` that has tuned it, the current on its copper. */
export function BoardSection({ view: { board, facts }, client }: { view: View; client?: Client }): JSX.Element {
  const [isShown, setShown] = useState(false);
  const [port, setPort] = useState(1);
  const [percent, setPercent] = useState(0);
  const [outcome, setOutcome] = useState<Outcome<Currents>>();
  const run = useMemo(latestOnly, []);
  const frequencyHz = board.frequencyHz * (1 + percent / 100);
  useEffect(() => {
    if (client && isShown)
      run(async () => setOutcome(await client.ask((engine) => engine.currents(port, frequencyHz))));
  }, [isShown, port, frequencyHz]);
  const currents = isShown ? outcome?.value : undefined;

  return (
    <section>
      <h2>Board</h2>
      <div class="board-and-facts">
        <BoardViewer board={board} contours={currents?.contours}>
          {client && (
            <div class="tools currents">
              <label>
                <input type="checkbox" checked={isShown} onChange={() => setShown(!isShown)} /> Current density
              </label>
              <label>
                from port{' '}
                <select
                  disabled={!isShown}
                  value={port}
                  onChange={({ currentTarget }) => setPort(Number(currentTarget.value))}
                >
                  {board.ports.map(({ number }) => (
                    <option key={number}>{number}</option>
                  ))}
                </select>
              </label>
              <label class="slider">
                at
                <input
                  type="range"
                  aria-label="Frequency of the current"
                  aria-valuetext={formatFrequency(frequencyHz, 4)}
                  disabled={!isShown}
                  min={-100 * SWEEP_REACH}
                  max={100 * SWEEP_REACH}
                  step={0.5}
                  value={percent}
                  onInput={({ currentTarget }) => setPercent(currentTarget.valueAsNumber)}
                />
                <span>{formatFrequency(frequencyHz, 4)}</span>
              </label>
            </div>
          )}
          {isShown && !outcome && <p class="working">Solving the copper…</p>}
          {isShown && outcome?.refusal && <p class="fault">{outcome.refusal.message}</p>}
          {currents && <Markup of={currents.legend} />}
        </BoardViewer>
        <Markup of={facts} />
      </div>
    </section>
  );
}
