// Touchstone 1 has room for one real reference impedance, so programs put any others in comments.
import type { Complex } from '../../base/complex.js';
import { portIndices } from '../s-parameters.js';
import { numberOf, ohmsOf, refusal, RENORMALISE, wordsOf, type TextLine } from './lines.js';
import type { Waves } from './waves.js';

const NUMBER = String.raw`[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?`;
const HFSS = /^port impedances?\s*[:=]?\s*(?=[\d.+-])/i;
const KEYSIGHT = new RegExp(String.raw`port(\d+):\s*(${NUMBER})\s*[+-]\s*j(${NUMBER})`, 'gi');
const IN_WORDS = new RegExp(
  String.raw`^(?:port ?\[?(\d+)\]?[ :,]*)?(?:(?:port|reference|ref\.?|system) )*(?:impedance|z0|zref)[ :=]*(${NUMBER}) ?(?:ohms?|Ω)?\.?$`,
  'i',
);

/** The ports' impedances as comments give them: at each frequency, or once for all. */
export interface Commented {
  line: TextLine;
  impedances: Complex[][];
  waves: Waves;
}

function isNumbers(text: string): boolean {
  return /^[\d.+-][\d\s.,e+-]*$/i.test(text);
}

/** A real and an imaginary part for each port or, from some of HFSS's terminal solutions, a whole matrix of them. */
function hfssImpedances(line: TextLine, ports: number): Complex[] {
  const words = wordsOf(line.text);
  const isMatrix = words.length === 2 * ports ** 2;
  if (!isMatrix && words.length !== 2 * ports) {
    throw refusal(
      line,
      `"Port Impedance" has ${words.length} numbers, and ${ports} ports need ${2 * ports}. ${RENORMALISE}`,
    );
  }
  const step = isMatrix ? 2 * (ports + 1) : 2;
  if (words.some((word, at) => at % step > 1 && numberOf(word, line) !== 0)) {
    throw refusal(line, `the ports' impedances are coupled to each other. ${RENORMALISE}`);
  }
  return portIndices(ports).map((port) => ({
    re: ohmsOf(words[port * step], line),
    im: numberOf(words[port * step + 1], line),
  }));
}

/** HFSS and scikit-rf write `! Port Impedance 40 0 40 0` after each row, and wrap a long one. */
function inHfssForm(comments: TextLine[], ports: number): Commented | undefined {
  const lines: TextLine[] = [];
  let end = NaN;
  for (const comment of comments) {
    const text = comment.text.replace(HFSS, '');
    if (!isNumbers(text)) continue;
    if (text !== comment.text) lines.push({ ...comment, text });
    else if (comment.number === end + 1) lines.at(-1)!.text += ` ${text}`;
    else continue;
    end = comment.number;
  }
  // One number alone is a remark in words.
  if (lines.every(({ text }) => wordsOf(text).length === 1)) return undefined;
  const named = comments.flatMap(({ text }) => /\b(pseudo|power) (?:definition|convention)/.exec(text)?.[1] ?? []);
  const impedances = lines.map((line) => hfssImpedances(line, ports));
  return { line: lines[0], impedances, waves: (named[0] ?? 'traveling') as Waves };
}

/** Keysight's analysers write `! PortZ Port1:75+j0 Port2:50+j0`, which holds any conversion that was switched on. */
function inKeysightForm(comments: TextLine[], ports: number): Commented | undefined {
  const line = comments.find(({ text }) => /^portz\b/i.test(text));
  const found = [...(line?.text.matchAll(KEYSIGHT) ?? [])];
  if (!line || found.length === 0) return undefined;
  const ohms = found.map((match) => ohmsOf(match[2], line));
  if (found.some((match) => numberOf(match[3], line) !== 0) || (found.length !== ports && new Set(ohms).size > 1)) {
    throw refusal(
      line,
      `"PortZ" does not give one real impedance for each port. Switch the port Z conversion off, and save again.`,
    );
  }
  return {
    line,
    impedances: [portIndices(ports).map((port) => ({ re: ohms[port] ?? ohms[0], im: 0 }))],
    waves: 'power',
  };
}

/** What a program has recorded of the ports' impedances. It overrides the option line, as it does in scikit-rf. */
export function recordedImpedances(comments: TextLine[], ports: number): Commented | undefined {
  return inHfssForm(comments, ports) ?? inKeysightForm(comments, ports);
}

/** `ohms`, changed as remarks such as `Z0 = 75` or `Port 2 impedance: 75 ohm` say, and the first that changes it. */
export function remarkedOhms(comments: TextLine[], ohms: number[]): { ohms: number[]; line?: TextLine } {
  const remarked = [...ohms];
  let first: TextLine | undefined;
  for (const line of comments) {
    const [, port, value] = IN_WORDS.exec(wordsOf(line.text).join(' ')) ?? [];
    for (const index of value ? ohms.keys() : []) {
      if (port && Number(port) !== index + 1) continue;
      remarked[index] = numberOf(value, line);
      if (remarked[index] !== ohms[index]) first ??= line;
    }
  }
  return { ohms: remarked, line: first };
}
