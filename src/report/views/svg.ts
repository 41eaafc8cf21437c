import { rounded } from '../../base/format.js';
import { Html, markup } from '../html.js';
import { INK, type PathShape, type Scene, type Shape, type TextShape } from './scene.js';

function attributes(values: Record<string, string | number | false | undefined>): Html[] {
  return Object.entries(values).flatMap(([name, value]) =>
    value === undefined || value === false
      ? []
      : markup` ${name}="${typeof value === 'number' ? rounded(value) : value}"`,
  );
}

function path({ d, fill = 'none', stroke, width, dash }: PathShape): Html {
  return markup`<path${attributes({ d, fill, stroke, 'stroke-width': width, 'stroke-dasharray': dash?.join(' ') })}/>`;
}

function label({ text, at: [x, y], size, anchor = 'middle', upright, bold, fill = INK }: TextShape): Html {
  const font = { 'font-size': size, 'font-weight': bold && 600, 'text-anchor': anchor };
  const transform = upright && `rotate(-90 ${rounded(x)} ${rounded(y)})`;
  return markup`<text${attributes({ x, y, dy: '0.35em', ...font, fill, transform })}>${text}</text>`;
}

/** What shapes inherit from the element round them. */
export const SHAPE_STYLE = { 'fill-rule': 'evenodd', 'stroke-linecap': 'round', 'stroke-linejoin': 'round' } as const;

export function shapesSvg(shapes: Shape[]): Html {
  return markup`${shapes.map((shape) => ('d' in shape ? path(shape) : label(shape)))}`;
}

export function sceneSvg({ width, height, shapes }: Scene, className: string, description: string): Html {
  const viewBox = `0 0 ${rounded(width)} ${rounded(height)}`;
  return markup`<svg${attributes({ class: className, role: 'img', viewBox, ...SHAPE_STYLE })}>
    <title>${description}</title>${shapesSvg(shapes)}</svg>`;
}
