// What an analyser's column headings mean. Each of these is a whole heading line:
//
//   Freq(Hz),S21 Log Mag(dB),S21 Phase(deg)      Keysight PNA; also S21(DB), S21(REAL)
//   ! DATA Freq,S21                              Keysight FieldFox, with "! FREQ UNIT Hz" and "! DATA UNIT dB"
//   freq[Hz];re:Trc1_S21;im:Trc1_S21;            Rohde & Schwarz; also db, mag and ang, and without the colon
//   ! Stimulus(Hz),S21(dB)                       Copper Mountain
//   PNT,FREQ1.GHZ,LOGMAG1,PHASE1.DEG             Anritsu, with "!PARAMETER:,S21"
//   Frequency,S21_Real,S21_Imaginary             LibreVNA
import type { Entry } from '../s-parameters.js';
import { UNITS_HZ, type TextLine } from '../touchstone/lines.js';
import { cellsOf, type Table } from './tables.js';

/** `magnitude` and `angle` are those whose unit is not stated. */
export type Quantity = 'db' | 'loss' | 'linear' | 'magnitude' | 'swr' | 'deg' | 'rad' | 'angle' | 're' | 'im';

export type Heading = { text: string } & (
  | { kind: 'frequency'; unitHz?: number }
  /** `of` counts the analyser's ports, and is absent if the heading names no S-parameter. */
  | { kind: 'value'; quantity: Quantity; of?: Entry }
  | { kind: 'other'; of?: Entry }
);

const FREQUENCY = /^(f|freq|frequency|frequenz|stimulus)$/;
const PARAMETER = /(?<=^|[^a-z]|re|im|db|mag|ang)s[ _]?[([]?(?:port)?([1-9])[,_]? ?(?:port)?([1-9])(?!\d)/;
/** Stored traces, mixed modes, powers, and what is worked out from S. */
const NOT_S = /^(mem|memory|s[cds][cds]|dbm|dbuv|ohms?|ω|z|y|impedance|admittance|delay|impulse|step)$/;
/** The first that fits a word of the heading. */
const QUANTITIES: [Quantity, RegExp][] = [
  ['rad', /^rad(ians?)?$/],
  ['deg', /^(deg(rees?)?|°)$/],
  ['angle', /^(phase|phas|ang|angle|arg)$/],
  ['loss', /^loss$/],
  ['db', /^(db|log|logmag|logm|mlog)$/],
  ['swr', /^v?swr$/],
  ['re', /^(re|real)$/],
  ['im', /^(im|imag|imaginary)$/],
  ['linear', /^(lin|linear|linmag|mlin)$/],
  ['magnitude', /^(mag|magnitude|abs|amplitude)$/],
];

function wordsIn(text: string): string[] {
  return text.replace(/(trc|mem(?=\d))/g, ' $1 ').match(/\p{L}+|°/gu) ?? [];
}

function headingOf(text: string, stated: { frequencyUnit?: string; unit?: string; parameter?: string }): Heading {
  const own = text.toLowerCase();
  if (FREQUENCY.test(wordsIn(own)[0] ?? '')) {
    const unit = wordsIn(`${own} ${stated.frequencyUnit ?? ''}`).find((word) => UNITS_HZ.has(word));
    return { text, kind: 'frequency', unitHz: unit ? UNITS_HZ.get(unit) : undefined };
  }
  const whole = `${own} ${stated.parameter ?? ''}`;
  const named = PARAMETER.exec(whole);
  const of: Entry | undefined = named ? [Number(named[1]) - 1, Number(named[2]) - 1] : undefined;
  const words = wordsIn(whole.replace(PARAMETER, ' '));
  const quantityIn = (among: string[]): Quantity | undefined =>
    QUANTITIES.find(([, pattern]) => among.some((word) => pattern.test(word)))?.[0];
  const quantity = quantityIn(words) ?? quantityIn(wordsIn(stated.unit ?? ''));
  // A receiver's own reading, such as "A,1"(REAL) or b2/a1, is no corrected S-parameter.
  const isRaw = !of && /^([a-d]|r\d?)(,|\d|\/)/.test(own);
  return quantity && !isRaw && !words.some((word) => NOT_S.test(word))
    ? { text, kind: 'value', quantity, of }
    : { text, kind: 'other', of };
}

/** A line of the preamble without the mark of a comment. */
export function remarkOf(line: TextLine): TextLine {
  return { ...line, text: line.text.replace(/^("?)[!#%\s]+/, '$1') };
}

/** The last line before a table that names a frequency column and another, and what each of its cells means. */
export function headingsOf({ preamble, separator }: Table): { line: TextLine; headings: Heading[] } | undefined {
  const remarks = preamble.map(remarkOf);
  const after = (label: RegExp): string[] | undefined => {
    const text = remarks.findLast((remark) => label.test(remark.text))?.text;
    return text === undefined ? undefined : cellsOf(text.replace(label, '').toLowerCase(), separator).filter(Boolean);
  };
  const [frequencyUnit] = after(/^"?freq unit/i) ?? [];
  const [units, parameters] = [after(/^"?data unit/i), after(/^"?parameter:/i)];
  for (const line of remarks.toReversed()) {
    const cells = cellsOf(line.text.replace(/^("?)data /i, '$1'), separator);
    const headings = cells.map((text, index) => {
      const trace = /^\D+(\d+)(\.\w+)?$/.exec(text)?.[1];
      // One unit does not say what several columns are.
      const unit = units?.length === cells.length - 1 ? units[index - 1] : undefined;
      return headingOf(text, { frequencyUnit, unit, parameter: parameters?.[Number(trace) - 1] });
    });
    const isHeading = cells.length > 1 && !/^"?freq unit/i.test(line.text);
    if (isHeading && headings.some(({ kind }) => kind === 'frequency')) return { line, headings };
  }
  return undefined;
}
