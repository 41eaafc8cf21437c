import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { capitalised, percentText } from '../../base/format.js';
import type { Tuning } from '../state/use-tuning.js';
import { FORM_ID } from './form.js';

function Clock({ startedMs }: { startedMs: number }): JSX.Element {
  const [nowMs, setNowMs] = useState(startedMs);
  useEffect(() => {
    const timer = setInterval(() => setNowMs(performance.now()), 1000);
    return () => clearInterval(timer);
  }, []);
  return <span aria-hidden="true">, {Math.max(0, Math.round((nowMs - startedMs) / 1000))} s</span>;
}

interface Props {
  tuning?: Tuning;
  isRefused: boolean;
  isDrawing: boolean;
  onCancel(): void;
  onDownload(): void;
}

interface Status {
  tone: string;
  headline: ComponentChildren;
  detail: string;
  action: { label: string; onClick?: () => void };
}

function statusOf({ tuning, isRefused, isDrawing, onCancel, onDownload }: Props): Status {
  const action = { label: 'Tune this board' };
  if (isRefused)
    return { tone: 'fail', headline: 'No board', detail: 'The red message says why, and what to change.', action };
  if (tuning?.phase === 'running') {
    return {
      tone: 'busy',
      headline: ['Tuning', <Clock startedMs={tuning.startedMs} />],
      detail: tuning.progress ?? 'Searching for the smallest layout…',
      action: { label: 'Cancel', onClick: onCancel },
    };
  }
  if (tuning?.phase === 'done') {
    const { verdict, yieldPercent } = tuning.view.tuned!;
    return {
      tone: verdict === 'ready' ? 'pass' : 'caution',
      headline: `${capitalised(verdict)}${yieldPercent === undefined ? '' : `, ${percentText(yieldPercent)} yield`}`,
      detail: verdict === 'ready' ? 'Tuned in simulation.' : 'Read the reasons before you order.',
      action: { label: 'Download the fab zip', onClick: onDownload },
    };
  }
  const cancelled = tuning?.phase === 'cancelled' ? 'Tuning was cancelled. ' : '';
  const detail = isDrawing
    ? 'Drawing…'
    : `${cancelled}Not tuned, and not for ordering. Tuning may choose another layout.`;
  return { tone: 'caution', headline: 'Sketch', detail, action };
}

/** Where the design stands, and the one thing to do next. That is always the same button, so that it keeps the focus. */
export function StatusBar(props: Props): JSX.Element {
  const { tone, headline, detail, action } = statusOf(props);
  const act = (event: MouseEvent): void => {
    if (!action.onClick) return;
    // The button may be the form's submit button again by the time that this click is over.
    event.preventDefault();
    action.onClick();
  };
  return (
    <div class={`status ${tone}`}>
      <div role="status">
        <strong>{headline}</strong>
        <span>{detail}</span>
      </div>
      <button
        class="primary"
        type={action.onClick ? 'button' : 'submit'}
        form={FORM_ID}
        disabled={props.isRefused}
        onClick={act}
      >
        {action.label}
      </button>
    </div>
  );
}
