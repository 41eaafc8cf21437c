import { select } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform, type D3ZoomEvent, type ZoomTransform } from 'd3-zoom';
import type { RefObject } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';

const MOST_ZOOM = 40;
const ZOOM_STEP = 1.6;
const PAN_STEP_PX = 40;
const PAN_KEYS: Record<string, [number, number]> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

export interface Zoom {
  transform: ZoomTransform;
  /** The magnification when the last gesture ended. */
  settled: number;
  step(steps: number): void;
  reset(): void;
  onKeyDown(event: KeyboardEvent): void;
}

/** Pan and zoom by pointer, touch and keyboard. The wheel and one finger scroll the page until the picture is in use. */
export function useZoom(target: RefObject<SVGSVGElement | null>, [width, height]: [number, number]): Zoom {
  const [transform, setTransform] = useState(zoomIdentity);
  const [settled, setSettled] = useState(1);
  const behaviour = useMemo(
    () =>
      zoom<SVGSVGElement, unknown>()
        .scaleExtent([1, MOST_ZOOM])
        .filter((event: WheelEvent & TouchEvent) => {
          if (event.type === 'wheel') return event.ctrlKey || document.activeElement === target.current;
          return event.touches ? event.touches.length > 1 || zoomTransform(target.current!).k > 1 : !event.button;
        })
        .on(
          'start',
          ({ sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>) =>
            sourceEvent && target.current?.focus({ preventScroll: true }),
        )
        .on('zoom', (event: D3ZoomEvent<SVGSVGElement, unknown>) => setTransform(event.transform))
        .on('end', (event: D3ZoomEvent<SVGSVGElement, unknown>) => setSettled(event.transform.k)),
    [],
  );
  useEffect(() => {
    behaviour.translateExtent([
      [0, 0],
      [width, height],
    ]);
    select(target.current!).call(behaviour).call(behaviour.transform, zoomIdentity);
  }, [width, height]);

  const step = (steps: number): void =>
    behaviour.scaleBy(select(target.current!), steps > 0 ? ZOOM_STEP : 1 / ZOOM_STEP);
  const reset = (): void => behaviour.transform(select(target.current!), zoomIdentity);
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, ctrlKey, metaKey, altKey } = event;
    if (ctrlKey || metaKey || altKey) return;
    const [x, y] = (PAN_KEYS[key] ?? []).map((sign) => (sign * PAN_STEP_PX) / transform.k);
    if (x !== undefined && transform.k > 1) behaviour.translateBy(select(target.current!), x, y);
    else if (['+', '=', '-'].includes(key)) step(key === '-' ? -1 : 1);
    else if (key === '0') reset();
    else return;
    event.preventDefault();
  };
  return { transform, settled, step, reset, onKeyDown };
}
