import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { fixed } from '../../base/format.js';
import { sizeMmOf } from '../../base/geometry/boxes.js';
import { toMm } from '../../base/geometry/types.js';
import type { Board } from '../../board/board.js';
import {
  artworkLayers,
  dimensionShapes,
  labelShapes,
  PAGE_PALETTE,
  scaleToFit,
} from '../../report/views/board-view.js';
import { currentShapes, type CurrentContour } from '../../report/views/current-view.js';
import { project } from '../../report/views/projection.js';
import type { Shape, Spot } from '../../report/views/scene.js';
import { SHAPE_STYLE, shapesSvg } from '../../report/views/svg.js';
import { useZoom } from './use-zoom.js';

const LAYERS = {
  mask: 'Mask',
  copper: 'Copper',
  silk: 'Silkscreen',
  holes: 'Holes',
  parts: 'Parts',
  dimensions: 'Dimensions',
  labels: 'Labels',
};
type Layer = keyof typeof LAYERS;

/** The lettering's height, in a narrow window and in a wide one. */
const EM_PX = { narrow: 11, wide: 13 };
const NARROW_PX = 420;

interface Props {
  board: Board;
  contours?: CurrentContour[];
  /** Further controls. */
  children?: ComponentChildren;
}

/** The board to scale. Its lettering keeps its size as the picture is magnified. */
export function BoardViewer({ board, contours, children }: Props): JSX.Element {
  const picture = useRef<SVGSVGElement>(null);
  const [[width, height], setSize] = useState<Spot>([600, 480]);
  const [hidden, setHidden] = useState<Layer[]>([]);
  const [pointed, setPointed] = useState<Spot>();
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setSize([contentRect.width, contentRect.height]));
    observer.observe(picture.current!.parentElement!);
    return () => observer.disconnect();
  }, []);
  const { transform, settled, step, reset, onKeyDown } = useZoom(picture, [width, height]);

  const em = EM_PX[width < NARROW_PX ? 'narrow' : 'wide'];
  const view = useMemo(() => {
    const scale = scaleToFit(board, [width, height], em);
    const [widthMm, heightMm] = sizeMmOf(board.outline);
    return project(board.outline, [(width - scale * widthMm) / 2, (height - scale * heightMm) / 2], scale);
  }, [board, width, height]);
  const sources = useMemo(() => {
    const small = em / settled;
    const palette = { ...PAGE_PALETTE, parts: contours ? undefined : PAGE_PALETTE.parts };
    const { mask, copper, ...above } = artworkLayers(board, view, palette, small);
    const layers: Record<string, Shape[]> = {
      laminate: [{ d: view.box(board.outline), fill: PAGE_PALETTE.laminate }],
      ...{ mask, copper, current: currentShapes(contours ?? [], view), ...above },
      dimensions: dimensionShapes(board, view, small),
      labels: labelShapes(board, view, small),
    };
    return Object.entries(layers).map(([name, shapes]) => ({ name, __html: shapesSvg(shapes).source }));
  }, [view, settled, contours]);

  const point = ({ clientX, clientY }: PointerEvent): void => {
    const { left, top } = picture.current!.getBoundingClientRect();
    const { x, y } = view.point(transform.invert([clientX - left, clientY - top]));
    setPointed([toMm(x), toMm(y)]);
  };
  const toggle = (layer: Layer): void =>
    setHidden(hidden.includes(layer) ? hidden.filter((each) => each !== layer) : [...hidden, layer]);
  return (
    <div class="viewer">
      <div class="stage">
        <svg
          ref={picture}
          role="img"
          tabindex={0}
          aria-label="The board from above. Plus and minus zoom, the arrow keys pan, and 0 shows all of it."
          style={{ touchAction: transform.k > 1 ? 'none' : 'pan-y' }}
          onKeyDown={onKeyDown}
          onPointerMove={point}
          onPointerLeave={() => setPointed(undefined)}
        >
          <g transform={transform.toString()} {...SHAPE_STYLE}>
            {sources.map(
              ({ name, __html }) =>
                !hidden.includes(name as Layer) && (
                  <g key={name} data-layer={name} dangerouslySetInnerHTML={{ __html }} />
                ),
            )}
          </g>
        </svg>
        {pointed && <span class="place">{pointed.map((mm) => fixed(mm, 2)).join(', ')} mm</span>}
      </div>
      <div class="tools">
        <div class="chips" role="group" aria-label="Zoom">
          <button type="button" aria-label="Zoom in" onClick={() => step(1)}>
            +
          </button>
          <button type="button" aria-label="Zoom out" onClick={() => step(-1)}>
            −
          </button>
          <button type="button" onClick={reset}>
            Fit
          </button>
        </div>
        <div class="layers" role="group" aria-label="Layers">
          {(Object.keys(LAYERS) as Layer[]).map((layer) => (
            <label key={layer}>
              <input type="checkbox" checked={!hidden.includes(layer)} onChange={() => toggle(layer)} /> {LAYERS[layer]}
            </label>
          ))}
        </div>
      </div>
      {children}
    </div>
  );
}
