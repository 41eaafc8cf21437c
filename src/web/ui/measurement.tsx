import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Client } from '../engine/client.js';
import type { Compared } from '../engine/tuned-board.js';
import type { Outcome } from '../engine/worker.js';
import { FileButton } from './file-button.js';
import { Markup } from './markup.js';
import { save } from './save.js';

interface Props {
  client: Client;
  ports: number;
  files: File[];
  onFiles(files: File[]): void;
}

/** Lays `files` over the prediction for the board that `client` tuned. */
export function Measurement({ client, ports, files, onFiles }: Props): JSX.Element {
  const section = useRef<HTMLElement>(null);
  const [answer, setAnswer] = useState<{ files: File[]; outcome: Outcome<Compared> }>();
  useEffect(() => {
    if (files.length === 0) return;
    section.current!.scrollIntoView();
    void client.ask((engine) => engine.compare(files)).then((outcome) => setAnswer({ files, outcome }));
  }, [files]);
  const { value, refusal } = (answer?.files === files && answer.outcome) || {};
  useEffect(() => {
    if (value) section.current!.scrollIntoView();
  }, [value]);
  return (
    <section ref={section} class="measurement">
      <h2>Compare a measurement</h2>
      <p>
        Drop an .s{ports}p file of the finished board anywhere on this page, or .s2p or .csv files named for their
        ports, such as P1P2.s2p. They stay on your computer.
      </p>
      <div class="actions">
        <FileButton label="Choose measured files" onFiles={onFiles} />
        {value && (
          <button type="button" onClick={() => save(value.zip)}>
            Download the comparison
          </button>
        )}
      </div>
      <div role="status">
        {files.length > 0 && !value && !refusal && <p class="working">Fitting the board to the measurement…</p>}
      </div>
      {refusal && (
        <p class="fault" role="alert">
          {refusal.message}
        </p>
      )}
      {value && <Markup of={value.body} />}
    </section>
  );
}
