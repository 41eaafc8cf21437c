import { useState } from 'preact/hooks';
import { startEngine, type Client } from '../engine/client.js';
import type { DownloadKind } from '../engine/tuned-board.js';
import type { Outcome } from '../engine/worker.js';
import type { Settings } from '../settings.js';
import { save } from '../ui/save.js';

/** Files on their way out of the page, and design files on their way in. */
export interface Files {
  /** What is being written, or why the last file could not be written or read. */
  notice?: { text: string; isFault: boolean };
  download(client: Client, kind: DownloadKind): void;
  downloadDesign(settings: Settings): void;
  openDesign(file: File, onSettings: (settings: Settings) => void): void;
  dismiss(): void;
}

/** In a worker of its own, so that it waits for no sketch or tuning. */
const askOnce: Client['ask'] = async (question) => {
  const client = startEngine();
  return client.ask(question).finally(client.stop);
};

export function useFiles(): Files {
  const [notice, setNotice] = useState<Files['notice']>();
  const follow = <Value>(text: string, work: Promise<Outcome<Value>>, use: (value: Value) => void): void => {
    setNotice({ text, isFault: false });
    void work.then((outcome) => {
      setNotice(outcome.refusal && { text: outcome.refusal.message, isFault: true });
      if (!outcome.refusal) use(outcome.value);
    });
  };
  return {
    notice,
    download: (client, kind) =>
      follow(
        'Writing the files…',
        client.ask((engine) => engine.download(kind)),
        save,
      ),
    downloadDesign: (settings) =>
      follow(
        'Writing the design file…',
        askOnce((engine) => engine.designFile(settings)),
        save,
      ),
    openDesign: (file, onSettings) =>
      follow(
        'Reading the design file…',
        askOnce((engine) => engine.openDesign(file)),
        onSettings,
      ),
    dismiss: () => setNotice(undefined),
  };
}
