import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { labelOf, type Choice } from '../fields.js';
import type { Flag } from '../settings.js';

/** Typing counts as a change once it has paused for this long. */
const PAUSE_MS = 200;

interface Control {
  id: string;
  value: string;
  'aria-invalid': boolean;
  'aria-describedby': string;
  onValue(value: string): void;
}

function TextBox({ value, onValue, ...attributes }: Control & Pick<Props, 'placeholder'>): JSX.Element {
  const [draft, setDraft] = useState<string>();
  const latest = useRef(onValue);
  latest.current = onValue;
  const commit = (): void => {
    if (draft !== undefined) latest.current(draft);
    setDraft(undefined);
  };
  useEffect(() => {
    const timer = draft === undefined ? undefined : setTimeout(commit, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [draft]);
  return (
    <input
      {...attributes}
      type="text"
      autocomplete="off"
      autocapitalize="off"
      spellcheck={false}
      value={draft ?? value}
      onInput={({ currentTarget }) => setDraft(currentTarget.value)}
      onKeyDown={({ key }) => key === 'Enter' && commit()}
      onBlur={commit}
    />
  );
}

/** A value from a link or a file is shown even if it is none of the choices. */
function Select({ value, onValue, choices, ...attributes }: Control & { choices: Choice[] }): JSX.Element {
  const all = choices.some((choice) => choice.value === value) ? choices : [{ value, label: value }, ...choices];
  return (
    <select {...attributes} value={value} onChange={({ currentTarget }) => onValue(currentTarget.value)}>
      {all.map((choice) => (
        <option key={choice.value} value={choice.value}>
          {choice.label}
        </option>
      ))}
    </select>
  );
}

interface Props {
  flag: Flag;
  value: string;
  choices?: Choice[];
  placeholder?: string;
  help?: string;
  /** What is wrong with it. */
  fault?: ComponentChildren;
  onValue(value: string): void;
}

export function Field({ flag, value, choices, placeholder, help, fault, onValue }: Props): JSX.Element {
  const id = `field-${flag}`;
  const control = { id, value, onValue, 'aria-invalid': Boolean(fault), 'aria-describedby': `${id}-note` };
  return (
    <div class="field">
      <label for={id}>{labelOf(flag)}</label>
      {choices ? <Select {...control} choices={choices} /> : <TextBox {...control} placeholder={placeholder} />}
      <div id={`${id}-note`}>{fault || (help && <small>{help}</small>)}</div>
    </div>
  );
}
