import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { listed } from '../../base/format.js';
import { quote } from '../../base/name.js';
import { fragmentOf } from '../address.js';
import { changesText } from '../fields.js';
import { PRESETS } from '../presets.js';
import { changed, faultIn, type Settings } from '../settings.js';
import { useFiles } from '../state/use-files.js';
import { useSettings } from '../state/use-settings.js';
import { useSketch } from '../state/use-sketch.js';
import { useTuning } from '../state/use-tuning.js';
import { Fault, remedyFor } from './fault.js';
import { FileButton } from './file-button.js';
import { Form, shownAs } from './form.js';
import { Measurement } from './measurement.js';
import { Result } from './result.js';
import { StatusBar } from './status-bar.js';
import { useDrop } from './use-drop.js';

const DESIGN_FILE = /\.(ya?ml|json)$/i;
const NO_FILES: File[] = [];

export function App(): JSX.Element {
  const [{ settings, unknown }, setSettings] = useSettings();
  const key = fragmentOf(settings);
  const invalid = useMemo(() => faultIn(settings), [key]);
  const sketch = useSketch(settings, !invalid);
  const { tuning, start, cancel } = useTuning(settings);
  const files = useFiles();
  const [measured, setMeasured] = useState<{ key: string; files: File[] }>();
  const output = useRef<HTMLDivElement>(null);
  useEffect(files.dismiss, [key]);

  const done = tuning?.phase === 'done' ? tuning : undefined;
  const refusal = invalid ?? (tuning?.phase === 'refused' ? tuning.refusal : done ? undefined : sketch.refusal);
  const build = (changes: Settings): void => {
    const next = changed(settings, changes);
    setSettings(next, true);
    start(next);
    output.current!.focus({ preventScroll: true });
    output.current!.scrollIntoView();
  };
  const tune = (): void => {
    if (!refusal && !done && tuning?.phase !== 'running') start(settings);
  };
  const take = (dropped: File[]): void => {
    if (dropped.length === 1 && DESIGN_FILE.test(dropped[0].name))
      return files.openDesign(dropped[0], (read) => setSettings(read, true));
    // A measurement is compared with the tuned board, so it waits for that.
    setMeasured({ key, files: dropped });
    tune();
  };
  const isDropping = useDrop(take);

  const fault = refusal && (
    <Fault
      {...{ refusal, settings }}
      remedy={remedyFor(refusal, settings, sketch.drawnFrom ?? PRESETS[0].settings)}
      isAdvising={!invalid && sketch.activity === 'advising'}
      onRemedy={tuning?.phase === 'refused' ? build : (changes) => setSettings(changed(settings, changes), true)}
    />
  );
  const view = done?.view ?? sketch.view;
  const sold = done?.view.tuned?.sold;
  const actions = (
    <>
      {done && (
        <button type="button" onClick={() => files.download(done.client, 'everything')}>
          Download everything
        </button>
      )}
      <button type="button" onClick={() => files.downloadDesign(settings)}>
        Download the design file
      </button>
      {sold && (
        <button type="button" onClick={() => build(sold)}>
          Build with {changesText(sold, settings)}
        </button>
      )}
    </>
  );

  return (
    <>
      <header>
        <h1>stripsmith</h1>
        <p>Compact microstrip hybrids and dividers, tuned for your band and your fab.</p>
        <FileButton label="Open a file" onFiles={take} />
      </header>
      <main>
        <Form
          settings={settings}
          fault={refusal?.flag && { flag: shownAs(refusal.flag, settings), content: fault }}
          onSettings={setSettings}
          onSubmit={tune}
        />
        <div class="output" ref={output} tabindex={-1}>
          <StatusBar
            tuning={tuning}
            isRefused={refusal !== undefined}
            isDrawing={sketch.activity === 'drawing'}
            onCancel={cancel}
            onDownload={() => done && files.download(done.client, 'fab')}
          />
          {!refusal?.flag && fault}
          {unknown.length > 0 && (
            <p class="fault">
              The address has {listed(unknown.map(quote))}, which this version does not know, and leaves out.
            </p>
          )}
          <div role="status">
            {files.notice && <p class={files.notice.isFault ? 'fault' : 'working'}>{files.notice.text}</p>}
          </div>
          {view && (
            <div
              class={
                refusal ? 'result outdated' : !done && sketch.activity === 'drawing' ? 'result redrawing' : 'result'
              }
              inert={refusal !== undefined}
            >
              <Result key={done ? key : 'sketch'} view={view} client={done?.client} actions={actions} onBuild={build}>
                {done && (
                  <Measurement
                    client={done.client}
                    ports={view.board.ports.length}
                    files={measured?.key === key ? measured.files : NO_FILES}
                    onFiles={take}
                  />
                )}
              </Result>
            </div>
          )}
        </div>
      </main>
      <footer>
        Every figure is simulated: no board from this tool has been measured. All of it runs in your browser, and the
        address holds the design. The circuits are those of Ahn and Nam (2013). <a href="LICENSES.txt">Licences</a>
      </footer>
      {isDropping && <div class="drop">Drop a measurement to compare it, or a design file to open it</div>}
    </>
  );
}
