import { MM_PER_INCH } from '../../../base/constants.js';
import { InputError } from '../../../base/errors.js';
import type { Line } from './lines.js';
import { diameterIn, unitOfTable } from './tools.js';

const UNIT = /^(?:(METRIC|M71|G71)|INCH|M72|G70)(,[TL]Z|,[\d#]*\.[\d#]*|,)*$/;
const USUAL_DRILLS_MM = { least: 0.1, most: 13 };

/** The unit that a command sets, in millimetres. */
export function unitIn(code: string): number | undefined {
  const match = UNIT.exec(code);
  return match ? (match[1] ? 1 : MM_PER_INCH) : undefined;
}

/** The unit of a file's first coordinate. If none is stated, it is the only one in which the tools are drills. */
export function unitOf(lines: Line[], name: string): number {
  const first = lines.findIndex(({ code }) => /^(G0\d)?[XY]/.test(code));
  const head = first < 0 ? lines : lines.slice(0, first);
  const stated = [...head.map(({ comment }) => unitOfTable(comment)), ...head.map(({ code }) => unitIn(code))];
  const unit = stated.findLast((mm) => mm !== undefined);
  if (unit) return unit;
  const sizes = lines.map(({ code }) => Number(diameterIn(code))).filter((size) => size > 0);
  if (sizes.length === 0) {
    throw new InputError(`${name} gives no diameter for any tool. Export it with the tools' sizes in its header.`);
  }
  const { least, most } = USUAL_DRILLS_MM;
  const fitting = [1, MM_PER_INCH].filter((mm) => sizes.every((size) => size * mm >= least && size * mm <= most));
  if (fitting.length === 1) return fitting[0];
  throw new InputError(`${name} does not say whether it is METRIC or INCH. Export it with a header (M48).`);
}
