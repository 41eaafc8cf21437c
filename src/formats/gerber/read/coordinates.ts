import { MM_PER_INCH } from '../../../base/constants.js';
import { pointAt, type Point } from '../../../base/geometry/types.js';
import { Fault, quoted } from './faults.js';
import { inReach } from './limits.js';

/** Where the decimal point goes in a number that has none: after its first digits, or before its last ones. */
export type Digits = { whole: number } | { decimals: number };

export const FORMAT = /FS([LTD]?)([AI]?)(?:N\d)?(?:G\d)?X(\d)(\d)Y(\d)(\d)/;

export function numberIn(text: string, digits: Digits): number {
  if (text.includes('.')) return Number(text);
  const decimals = 'decimals' in digits ? digits.decimals : text.replace(/^[+-]/, '').length - digits.whole;
  return Number(`${text}e${-decimals}`);
}

/** The state that turns a Gerber file's numbers into points. */
export class Coordinates {
  incremental = false;
  private digits?: [x: Digits, y: Digits];
  private unit?: { mm: number; settled: boolean };

  setFormat(word: string): void {
    const [, omitted, notation, ...counts] = FORMAT.exec(word) ?? [];
    if (counts.length === 0) throw new Fault(`${quoted(word)} is not a number format. Export it again.`);
    const digits = ([whole, decimals]: string[]): Digits =>
      omitted === 'T' ? { whole: Number(whole) } : { decimals: Number(decimals) };
    this.digits = [digits(counts), digits(counts.slice(2))];
    this.incremental = notation === 'I';
  }

  /** %MO may overrule a G70 or G71 that nothing has used. Readers disagree on any other change. */
  setUnit(inches: boolean, by: 'MO' | 'G'): void {
    const mm = inches ? MM_PER_INCH : 1;
    if (this.unit?.settled && this.unit.mm !== mm) {
      throw new Fault('it says both millimetres and inches. Export it again, in one unit.');
    }
    this.unit = { mm, settled: by === 'MO' || this.unit?.settled === true };
  }

  mmPerUnit(): number {
    if (!this.unit) throw new Fault('it does not say whether it is in millimetres or inches (%MO). Export it again.');
    this.unit.settled = true;
    return this.unit.mm;
  }

  /** A missing number is 0. */
  offset(x = '0', y = '0'): Point {
    if (!this.digits) throw new Fault('a coordinate comes before the number format (%FS). Export it again.');
    const mm = this.mmPerUnit();
    return inReach(pointAt(numberIn(x, this.digits[0]) * mm, numberIn(y, this.digits[1]) * mm));
  }

  /** A missing number leaves that coordinate as it is. */
  next(from: Point, x?: string, y?: string): Point {
    if (x === undefined && y === undefined) return from;
    const given = this.offset(x, y);
    if (this.incremental) return inReach({ x: from.x + given.x, y: from.y + given.y });
    return { x: x === undefined ? from.x : given.x, y: y === undefined ? from.y : given.y };
  }
}
