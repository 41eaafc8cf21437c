import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';

/** For those who cannot drop a file. */
export function FileButton({ label, onFiles }: { label: string; onFiles(files: File[]): void }): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const take = (): void => {
    onFiles([...(input.current!.files ?? [])]);
    input.current!.value = '';
  };
  return (
    <>
      <button type="button" onClick={() => input.current!.click()}>
        {label}
      </button>
      <input ref={input} type="file" multiple hidden onChange={take} />
    </>
  );
}
