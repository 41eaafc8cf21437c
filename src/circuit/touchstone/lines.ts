import { InputError } from '../../base/errors.js';
import { quote } from '../../base/name.js';

export const RENORMALISE = 'Export it again, renormalised to 50 Ω.';
export const UNITS_HZ = new Map(Object.entries({ hz: 1, khz: 1e3, mhz: 1e6, ghz: 1e9 }));

/** A line, or the part of one that is read. */
export interface TextLine {
  /** Such as `P1P2.s2p, line 7`. */
  place: string;
  number: number;
  text: string;
}

/** The part of each line that `partOf` keeps, where it keeps any. */
export function partsOf(text: string, name: string, partOf: (raw: string) => string): TextLine[] {
  return text.split(/\r\n?|\n/).flatMap((raw, index) => {
    const kept = partOf(raw).replaceAll('−', '-').trim();
    return kept === '' ? [] : [{ place: `${name}, line ${index + 1}`, number: index + 1, text: kept }];
  });
}

export function linesOf(text: string, name: string): TextLine[] {
  return partsOf(text, name, (raw) => raw.replace(/!.*/s, ''));
}

export function commentsOf(text: string, name: string): TextLine[] {
  return partsOf(text, name, (raw) => /!(.*)/s.exec(raw)?.[1] ?? '');
}

export function refusal(line: TextLine, message: string): InputError {
  return new InputError(`${line.place}: ${message}`);
}

export function wordsOf(text: string): string[] {
  return text.split(/\s+/).filter(Boolean);
}

/** Programs in some locales write a decimal comma. Numbers are parted by spaces, so it can mean nothing else. */
export function numberOf(word: string, line: TextLine, advice = 'Is this a whole Touchstone file?'): number {
  const value = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i.test(word) ? Number(word.replace(',', '.')) : NaN;
  if (!Number.isFinite(value)) throw refusal(line, `${quote(word)} is not a number. ${advice}`);
  return value;
}

export function ohmsOf(word: string, line: TextLine): number {
  const ohms = numberOf(word, line);
  if (ohms >= 0.1 && ohms <= 1e4) return ohms;
  // CST writes "R 0" for data that it has not renormalised, and does not give the ports' impedances.
  throw refusal(line, `a reference impedance must be 0.1 to 10000 Ω, not ${word}. ${RENORMALISE}`);
}
