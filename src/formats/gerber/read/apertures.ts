import { stroke, subtract } from '../../../base/geometry/boolean.js';
import { pointAt, type Polygon } from '../../../base/geometry/types.js';
import { circle, THINNEST_PEN_MM } from './curves.js';
import { Fault } from './faults.js';
import { inReach, type Budget } from './limits.js';
import { box, macroShape, regularPolygon } from './macro.js';
import { verticesOf } from './merge.js';
import { ORIGIN, turned } from './transform.js';

export interface Aperture {
  /** Round the origin. */
  shape: Polygon[];
  /** Only a solid circle has one. */
  diameterMm?: number;
}

/** How many parameters come before those of the hole. */
const OWN_PARAMETERS = { C: 1, R: 2, O: 2, P: 3 };
type Template = keyof typeof OWN_PARAMETERS;

function obround(widthMm: number, heightMm: number): Polygon[] {
  const penMm = Math.min(widthMm, heightMm);
  const [x, y] = [(widthMm - penMm) / 2, (heightMm - penMm) / 2];
  return penMm >= THINNEST_PEN_MM && x + y > 0
    ? stroke([pointAt(-x, -y), pointAt(x, y)], penMm)
    : circle(ORIGIN, penMm);
}

function standard(template: Template, parameters: number[], mmPerUnit: number, coarse: boolean): Aperture | undefined {
  const sizesMm = parameters.map((value, index) =>
    template === 'P' && index < 3 && index > 0 ? 0 : value * mmPerUnit,
  );
  const holeMm = sizesMm.slice(OWN_PARAMETERS[template]);
  if (sizesMm.length < (template === 'C' ? 1 : 2) || holeMm.length > 2 || sizesMm.some((mm) => mm < 0))
    return undefined;
  for (const mm of sizesMm) inReach(pointAt(mm, 0));
  const [widthMm, heightMm] = sizesMm;
  const solid = {
    C: () => circle(ORIGIN, widthMm, coarse),
    R: () => box(ORIGIN, widthMm, heightMm),
    O: () => obround(widthMm, heightMm),
    P: () => turned(regularPolygon(ORIGIN, widthMm, parameters[1]), parameters[2] ?? 0),
  }[template]();
  const hole = holeMm[1] > 0 ? box(ORIGIN, holeMm[0], holeMm[1]) : circle(ORIGIN, holeMm[0] ?? 0);
  if (hole.length > 0) return { shape: subtract(solid, hole) };
  return { shape: solid, diameterMm: template === 'C' ? widthMm : undefined };
}

/** A file's apertures. Each is built when first used, because CAD tools define many that they never use. */
export class Apertures {
  private readonly macros = new Map<string, string[]>();
  private readonly defined = new Map<number, { definition: string; macro?: string[]; built?: Aperture }>();

  constructor(private readonly budget: Budget) {}

  defineMacro(name: string, body: string[]): void {
    this.macros.set(name, body);
  }

  /** `definition` is what follows the code, such as `R,1.5X2`. */
  define(code: number, definition: string): void {
    this.defined.set(code, { definition, macro: this.macros.get(definition.split(',')[0]) });
  }

  get(code: number, mmPerUnit: number): Aperture {
    const entry = this.defined.get(code);
    if (!entry) throw new Fault(`aperture D${code} is not defined. Export it as RS-274X, with embedded apertures.`);
    entry.built ??= this.build(entry.definition, entry.macro, mmPerUnit);
    if (!entry.built) throw new Fault(`aperture D${code} has no known shape or size. Export it again.`);
    return entry.built;
  }

  private build(definition: string, macro: string[] | undefined, mmPerUnit: number): Aperture | undefined {
    const [template, list, ...spare] = definition.split(',');
    const parameters = list
      ? list
          .replace(/x$/i, '')
          .split(/x/i)
          .map((text) => (text ? Number(text) : NaN))
      : [];
    if (spare.length > 0 || !parameters.every(Number.isFinite)) return undefined;
    if (Object.hasOwn(OWN_PARAMETERS, template)) {
      const aperture = standard(template as Template, parameters, mmPerUnit, this.budget.coarse);
      this.budget.addVertices('described', verticesOf(aperture?.shape ?? []));
      return aperture;
    }
    const body = macro ?? this.macros.get(template);
    return body && { shape: macroShape(body, parameters, mmPerUnit, this.budget) };
  }
}
