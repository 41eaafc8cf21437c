import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Safe } from '../engine/view.js';

/** A part of the report, as the engine wrote it. */
export function Markup({ of, onClick }: { of: Safe; onClick?: (event: MouseEvent) => void }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  // A table that scrolls must be within the keyboard's reach.
  useLayoutEffect(() => {
    for (const table of box.current!.querySelectorAll<HTMLElement>('.scroll'))
      if (table.scrollWidth > table.clientWidth) table.tabIndex = 0;
  }, [of]);
  return <div ref={box} onClick={onClick} dangerouslySetInnerHTML={{ __html: of }} />;
}
