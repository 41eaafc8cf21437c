import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Safe } from '../engine/view.js';

/** A part of the report, as the engine wrote it. */
export function Markup({ of, onClick }: { of: Safe; onClick?: (event: MouseEvent) => void }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  // A table that scrolls must be within the keyboard's reach.
  useLayoutEffect(() => {
    const observer = new ResizeObserver((entries) => {
      for (const { target } of entries) {
        if (target.scrollWidth > target.clientWidth) target.setAttribute('tabindex', '0');
        else target.removeAttribute('tabindex');
      }
    });
    box.current!.querySelectorAll('.scroll').forEach((table) => observer.observe(table));
    return () => observer.disconnect();
  }, [of]);
  return <div ref={box} onClick={onClick} dangerouslySetInnerHTML={{ __html: of }} />;
}
