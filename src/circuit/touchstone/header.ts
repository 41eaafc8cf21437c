import { InputError } from '../../base/errors.js';
import { quote } from '../../base/name.js';
import { numberOf, ohmsOf, refusal, UNITS_HZ, wordsOf, type TextLine } from './lines.js';

const MAX_PORTS = 16;

export interface Options {
  unitHz: number;
  format: 'ri' | 'ma' | 'db';
  /** One for all ports, or one for each, if the file states any. */
  referenceOhms?: number[];
}

/** A file with its keywords understood, and its rows still unread. */
export interface Outline extends Options {
  version: 1 | 2;
  ports: number;
  /** The row and column of each complex number at one frequency. */
  order: [row: number, column: number][];
  /** Only half of a symmetric matrix is given. */
  triangular: boolean;
  hasOptionLine: boolean;
  promised?: { frequencies: number; line: TextLine };
  data: TextLine[];
}

/** A keyword's line, with the text after the keyword. */
type Keywords = Map<string, TextLine>;

const DEFAULTS: Options = { unitHz: 1e9, format: 'ma' };
const KEYWORDS = [
  ...['version', 'number of ports', 'two-port data order', 'number of frequencies', 'number of noise frequencies'],
  ...['reference', 'matrix format', 'network data', 'noise data', 'begin information', 'end information', 'end'],
];

/** Sorts the lines of a Touchstone 1 or 2 file. Version 1 gives its number of ports only in its name. */
export function outlineOf(lines: TextLine[], name: string, hasCommentedOhms: boolean): Outline {
  const keywords: Keywords = new Map();
  const data: TextLine[] = [];
  let options: Options | undefined;
  let part = '';
  for (const line of lines) {
    const [, bracketed, rest] = /^\[([^\]]*)\](.*)$/s.exec(line.text) ?? [];
    const keyword = bracketed && wordsOf(bracketed.replaceAll('_', ' ')).join(' ').toLowerCase();
    if (part === 'begin information' && keyword !== 'end information') continue;
    if (part === 'end') throw refusal(line, 'there is more after [End]. Keep one network to a file.');
    if (keyword) {
      if (!KEYWORDS.includes(keyword))
        throw refusal(line, `the keyword ${quote(bracketed)} is not supported. Save single-ended S-parameters.`);
      if (keywords.has(keyword)) throw refusal(line, `[${bracketed}] is given twice.`);
      keywords.set(keyword, { ...line, text: rest.trim() });
      part = keyword;
    } else if (line.text.startsWith('#')) {
      if (!options && data.length > 0) throw refusal(line, 'the option line must come before the data.');
      // The specification has every option line after the first ignored.
      options ??= optionsOf(line, hasCommentedOhms);
    } else if (part === 'reference' && !isWhole(keywords)) keywords.get(part)!.text += ` ${line.text}`;
    else if (part !== 'noise data') data.push(line);
  }

  const ports = portsOf(keywords, name);
  const { unitHz, format, referenceOhms: common } = options ?? DEFAULTS;
  const reference = keywords.get('reference');
  const referenceOhms = reference ? wordsOf(reference.text).map((word) => ohmsOf(word, reference)) : common;
  if (referenceOhms && referenceOhms.length !== ports && (reference || referenceOhms.length !== 1)) {
    const line = reference ?? lines.find(({ text }) => text.startsWith('#'))!;
    throw refusal(line, `there are ${referenceOhms.length} reference impedances for ${ports} ports.`);
  }
  const counted = keywords.get('number of frequencies');
  const shape = choice(keywords, 'matrix format', ['full', 'lower', 'upper']);
  return {
    ...{ unitHz, format, referenceOhms, ports, data },
    version: keywords.size > 0 ? 2 : 1,
    order: orderOf(
      ports,
      shape,
      ports === 2 && choice(keywords, 'two-port data order', ['21_12', '12_21']) === '21_12',
    ),
    triangular: shape !== 'full',
    hasOptionLine: options !== undefined,
    promised: counted && { frequencies: numberOf(counted.text, counted), line: counted },
  };
}

/** [Reference] may run over several lines. */
function isWhole(keywords: Keywords): boolean {
  return wordsOf(keywords.get('reference')!.text).length >= Number(keywords.get('number of ports')?.text);
}

/** scikit-rf ends the line with a bare R when the comments give the impedances. */
function optionsOf(line: TextLine, hasCommentedOhms: boolean): Options {
  const options = { ...DEFAULTS };
  const words = wordsOf(
    line.text
      .slice(1)
      .toLowerCase()
      .replace(/\br(?=\d)/, 'r '),
  );
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    if (UNITS_HZ.has(word)) options.unitHz = UNITS_HZ.get(word)!;
    else if (word === 'ri' || word === 'ma' || word === 'db') options.format = word;
    else if (word === 'r') {
      const end = words.findIndex((next) => !/^[\d.+-]/.test(next));
      const stated = words.splice(0, end < 0 ? words.length : end).map((ohms) => ohmsOf(ohms, line));
      if (stated.length > 0) options.referenceOhms = stated;
      else if (!hasCommentedOhms) throw refusal(line, 'R must be followed by the reference impedance.');
    } else if (/^[yzhg]$/.test(word)) {
      throw refusal(line, `the file holds ${word.toUpperCase()}-parameters. Save S-parameters.`);
    } else if (word !== 's') {
      throw refusal(
        line,
        `${quote(word)} has no meaning in an option line such as "# MHz S RI R 50". Comments begin with "!".`,
      );
    }
  }
  return options;
}

function portsOf(keywords: Keywords, name: string): number {
  const extension = /\.s(\d+)p$/i.exec(name)?.[1];
  const version = keywords.get('version');
  if (version && !/^2(\.\d)?$/.test(version.text)) {
    throw refusal(version, `version ${quote(version.text)} is not supported. Save Touchstone 1 or 2.`);
  }
  const stated = keywords.get('number of ports');
  if (!stated && extension === undefined) {
    throw new InputError(`${name}: a Touchstone 1 file gives its number of ports in its name. End it in .s2p or .s4p.`);
  }
  const ports = stated ? numberOf(stated.text, stated) : Number(extension);
  if (!(Number.isInteger(ports) && ports >= 1 && ports <= MAX_PORTS)) {
    throw new InputError(`${stated?.place ?? name}: the number of ports must be 1 to ${MAX_PORTS}, not ${ports}.`);
  }
  if (stated && extension !== undefined && Number(extension) !== ports) {
    throw refusal(stated, `the file says ${ports} ports, and its name says ${extension}.`);
  }
  return ports;
}

/** The keyword's value, which is the first of `values` if it is absent. */
function choice(keywords: Keywords, keyword: string, values: string[]): string {
  const line = keywords.get(keyword);
  if (!line) return values[0];
  if (values.includes(line.text.toLowerCase())) return line.text.toLowerCase();
  throw refusal(line, `${quote(line.text)} is not one of ${values.join(', ')}.`);
}

/** Matrices go row by row, but for the usual two-port, which is S11 S21 S12 S22. */
function orderOf(ports: number, shape: string, byColumns: boolean): Outline['order'] {
  const all = Array.from({ length: ports ** 2 }, (_, index): [number, number] => [
    Math.floor(index / ports),
    index % ports,
  ]);
  if (shape !== 'full') return all.filter(([row, column]) => (shape === 'lower' ? column <= row : column >= row));
  return byColumns ? all.map(([row, column]) => [column, row]) : all;
}
