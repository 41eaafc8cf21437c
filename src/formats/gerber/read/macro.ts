import { subtract, union } from '../../../base/geometry/boolean.js';
import { boxAround } from '../../../base/geometry/boxes.js';
import { distance } from '../../../base/geometry/points.js';
import { disc, moved, rectangle } from '../../../base/geometry/shapes.js';
import { pointAt, toMm, type Point, type Polygon } from '../../../base/geometry/types.js';
import { atan2 } from '../../../base/math.js';
import { circle, MAX_CHORDS } from './curves.js';
import { evaluate } from './expression.js';
import { Fault, quoted } from './faults.js';
import { Budget, inReach } from './limits.js';
import { exposed, inside, verticesOf, type Exposure } from './merge.js';
import { IDENTITY, placed, turned } from './transform.js';

const MAX_RINGS = 100;
/** The work of evaluating one character. */
const CHARACTER_WORK = 40;

/** The values that follow a primitive's code and exposure, taken in turn. */
interface Values {
  number(): number;
  mm(): number;
  point(): Point;
}

export function box(centre: Point, widthMm: number, heightMm: number): Polygon[] {
  return widthMm === 0 || heightMm === 0 ? [] : [rectangle(boxAround(centre, widthMm, heightMm))];
}

export function regularPolygon(centre: Point, diameterMm: number, sides: number): Polygon[] {
  if (Number.isInteger(sides) && sides >= 3 && sides <= MAX_CHORDS) return [disc(centre, diameterMm, sides)];
  throw new Fault(`a polygon cannot have ${sides} sides. Export it again.`);
}

function ring(centre: Point, outerMm: number, innerMm: number): Polygon[] {
  return subtract(circle(centre, outerMm), circle(centre, innerMm));
}

function crossHair(centre: Point, lengthMm: number, widthMm: number): Polygon[] {
  return [...box(centre, lengthMm, widthMm), ...box(centre, widthMm, lengthMm)];
}

function vectorLine({ mm, point }: Values): Polygon[] {
  const [widthMm, from, to] = [mm(), point(), point()];
  const length = distance(from, to);
  const turnDeg = (atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI;
  return placed(box({ x: Math.round(length / 2), y: 0 }, toMm(length), widthMm), { ...IDENTITY, turnDeg }, from);
}

/** Each primitive before its rotation, by its code in the Gerber specification. */
const PRIMITIVES: Record<number, (values: Values, budget: Budget) => Polygon[]> = {
  1: ({ mm, point }) => {
    const diameterMm = mm();
    return circle(point(), diameterMm);
  },
  2: vectorLine,
  20: vectorLine,
  21: ({ mm, point }) => {
    const [widthMm, heightMm] = [mm(), mm()];
    return box(point(), widthMm, heightMm);
  },
  22: ({ mm, point }) => {
    const [widthMm, heightMm] = [mm(), mm()];
    return moved(box(pointAt(widthMm / 2, heightMm / 2), widthMm, heightMm), point());
  },
  4: ({ number, point }, budget) => {
    const corners: Point[] = [];
    for (let left = number(); left >= 0; left--) corners.push(point());
    return inside(corners, budget);
  },
  5: ({ number, mm, point }) => {
    const [sides, centre] = [number(), point()];
    return regularPolygon(centre, mm(), sides);
  },
  6: ({ number, mm, point }, budget) => {
    const [centre, outerMm, widthMm, gapMm, rings, hairMm] = [point(), mm(), mm(), mm(), number(), mm()];
    if (rings > MAX_RINGS) throw new Fault(`a moiré has more than ${MAX_RINGS} rings. Export it without targets.`);
    const shapes = Array.from({ length: rings }, (_, index) => outerMm - 2 * index * (widthMm + gapMm)).flatMap((mm) =>
      ring(centre, mm, mm - 2 * widthMm),
    );
    return exposed([{ dark: true, shape: [...shapes, ...crossHair(centre, mm(), hairMm)] }], budget);
  },
  7: ({ mm, point }) => {
    const [centre, outerMm] = [point(), mm()];
    return subtract(ring(centre, outerMm, mm()), union(crossHair(centre, 2 * outerMm, mm())));
  },
};
/** A moiré and a thermal have no exposure. */
const ALWAYS_DARK = [6, 7];

function primitive(statement: string, numbers: number[], mmPerUnit: number, budget: Budget): Exposure {
  const damaged = (): Fault => new Fault(`a macro's ${quoted(statement)} is no known shape. Export it without macros.`);
  let next = 0;
  const number = (): number => {
    if (next >= numbers.length) throw damaged();
    return numbers[next++];
  };
  const point = (): Point => inReach(pointAt(number() * mmPerUnit, number() * mmPerUnit));
  const mm = (): number => {
    const size = number() * mmPerUnit;
    inReach(pointAt(size, 0));
    // Rounded sizes can leave a difference just below zero.
    if (size < -0.003) throw damaged();
    return Math.max(0, size);
  };
  const code = number();
  const exposure = ALWAYS_DARK.includes(code) ? 1 : number();
  if (!(code in PRIMITIVES) || (exposure !== 0 && exposure !== 1)) throw damaged();
  const shape = PRIMITIVES[code]({ number, mm, point }, budget);
  const [turnDeg = 0, ...spare] = numbers.slice(next);
  if (spare.some((value) => value !== 0)) throw damaged();
  budget.addVertices('described', verticesOf(shape));
  return { dark: exposure === 1, shape: turned(shape, turnDeg) };
}

/** The area of a macro aperture. What it exposes "off" is see-through, and clears nothing that lies under a flash. */
export function macroShape(body: string[], parameters: number[], mmPerUnit: number, budget: Budget): Polygon[] {
  const variables = new Map(parameters.map((value, index) => [index + 1, value]));
  const exposures: Exposure[] = [];
  for (const statement of body) {
    budget.addWork(CHARACTER_WORK * statement.length);
    const [, variable, expression] = /^\$(\d+)=(.*)$/.exec(statement) ?? [];
    if (variable) variables.set(Number(variable), evaluate(expression, variables));
    else {
      const fields = statement.replace(/,$/, '').split(',');
      const numbers = fields.map((field) => evaluate(field, variables));
      exposures.push(primitive(statement, numbers, mmPerUnit, budget));
    }
  }
  return exposed(exposures, budget);
}
