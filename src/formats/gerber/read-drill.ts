import { InputError } from '../../base/errors.js';
import { isGerber, layerOf } from './layer-of.js';
import { excellonHoles } from './read-holes/excellon-holes.js';
import { gerberHoles } from './read-holes/gerber-holes.js';
import type { DrilledHole } from './read-holes/machine.js';
import { rowsAlong, type Via } from './read-holes/slots.js';

export type { DrilledHole, Via };

function holesOf(text: string, name: string, platedOnly: boolean): DrilledHole[] {
  if (layerOf(text, name) !== 'drill') {
    throw new InputError(
      `${name} is not a drill file: it has no M48 header, and no tools with holes. Export an Excellon file.`,
    );
  }
  return isGerber(text) ? gerberHoles(text, name) : excellonHoles(text, name, platedOnly);
}

/** Every hole and slot of a drill file. `name` is what errors call the file, and may say that it is not plated. */
export function readHoles(text: string, name: string): DrilledHole[] {
  return holesOf(text, name, false);
}

/** The plated holes of a drill file. A slot becomes a row of round holes of its width, which do not overlap. */
export function readDrill(text: string, name: string): Via[] {
  const holes = holesOf(text, name, true).filter(({ plated }) => plated);
  const [, from, to] = /TF\.FileFunction,Plated,(\d+),(\d+)/.exec(text) ?? [];
  if (Math.min(Number(from), Number(to)) > 1) {
    throw new InputError(
      `${name} joins layers ${from} and ${to}, not the top copper. Name the file of the through holes.`,
    );
  }
  const slots = holes.filter(({ to }) => to);
  return [...holes.filter(({ to }) => !to).map(({ at, drillMm }) => ({ at, drillMm })), ...rowsAlong(slots, name)];
}
