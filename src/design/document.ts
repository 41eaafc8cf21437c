import { CST, isAlias, isMap, isScalar, isSeq, Lexer, LineCounter, parseAllDocuments } from 'yaml';
import type { Document, Node, Pair, Scalar, YAMLError } from 'yaml';
import { InputError } from '../base/errors.js';
import { fold } from '../base/name.js';
import { assertNoLarger } from '../base/text.js';
import { FILE_LIMITS } from './limits.js';
import { pathText, type Path, type Source } from './source.js';

const ADVICE: Partial<Record<YAMLError['code'], string>> = {
  TAB_AS_INDENT: 'a tab cannot indent a line. Use spaces.',
  BLOCK_AS_IMPLICIT_KEY: 'a value holds ": ", or the next line is indented too far. Put such a value in quotes.',
  MULTILINE_IMPLICIT_KEY: 'expected "key: value", with a space after the colon.',
};

/** Spaces that are not ASCII, which come with text pasted from a web page or a PDF. */
const ODD_SPACES = /[\u00a0\u2000-\u200a\u202f\u205f\u3000]/g;
const INVISIBLE = /[\u200b\u2060\ufeff]/g;
/** A comment line in JSON, or the fence round an example copied from Markdown. */
const NOT_DATA = /^[ \t]*(\/\/|```).*$/gm;

/**
 * Reads YAML or JSON. Every scalar stays the text that was typed, so that `0603` and `2,4 GHz` reach their parsers whole.
 * `label` names the file in messages.
 */
export function readDocument(rawText: string, label: string): Source {
  assertNoLarger(label, rawText.length, FILE_LIMITS.bytes);
  const text = rawText.replace(INVISIBLE, '').replace(ODD_SPACES, ' ').replace(NOT_DATA, '');
  assertShallow(text, label);

  const lines = new LineCounter();
  const atOffset = (offset: number): string => `${label}, line ${lines.linePos(offset).line}`;
  const options = { schema: 'failsafe', lineCounter: lines, prettyErrors: false, uniqueKeys: false } as const;
  const documents = [...parseAllDocuments(text, options)];
  const [error] = documents.flatMap((document) => document.errors);
  if (error)
    throw new InputError(
      `${atOffset(error.pos[0])}: ${ADVICE[error.code] ?? `not valid YAML or JSON. ${error.message}.`}`,
    );
  const [document, second] = documents.filter(({ contents }) => !isScalar(contents) || contents.value !== '');
  if (second) throw new InputError(`${atOffset(second.range[0])}: a second document begins here. Keep one to a file.`);

  const offsets = new Map<string, number>();
  const data = document ? plainData(document, text, atOffset, offsets) : null;
  const at = (path: Path): string => {
    if (path.length === 0) return label;
    const known = path
      .map((_, end) => offsets.get(placeKey(path.slice(0, end + 1))))
      .findLast((offset) => offset !== undefined);
    return `${known === undefined ? label : atOffset(known)}, ${pathText(path)
      .replace(/\p{Cc}/gu, ' ')
      .slice(0, 80)}`;
  };
  return { data, at };
}

function tooDeep(place: string): InputError {
  return new InputError(`${place}: the nesting is deeper than the limit of ${FILE_LIMITS.depth} levels.`);
}

function placeKey(path: Path): string {
  return path.map((key) => fold(String(key))).join('/');
}

/** The parser recurses, so what nests within one line is counted before it runs. */
function assertShallow(text: string, label: string): void {
  let brackets = 0;
  let indicators = 0;
  let line = 1;
  for (const token of new Lexer().lex(text)) {
    const type = CST.tokenType(token);
    if (type === 'flow-map-start' || type === 'flow-seq-start') brackets++;
    else if (type === 'flow-map-end' || type === 'flow-seq-end') brackets--;
    else if (type === 'newline') indicators = 0;
    else if (brackets === 0 && (type === 'seq-item-ind' || type === 'explicit-key-ind' || type === 'map-value-ind'))
      indicators++;
    if (Math.max(brackets, indicators) > FILE_LIMITS.depth) throw tooDeep(`${label}, line ${line}`);
    line += token.split('\n').length - 1;
  }
}

function plainData(
  document: Document,
  text: string,
  atOffset: (offset: number) => string,
  offsets: Map<string, number>,
): unknown {
  let aliases = 0;
  let values = 0;
  const startOf = (node: unknown): number => (node as Node | null)?.range?.[0] ?? 0;

  /** Within braces or brackets, YAML cuts `2,4 GHz` in two at its comma. */
  const isCutNumber = (before: unknown, after: unknown): before is Scalar =>
    isScalar(before) && isScalar(after) && /^\d,\d$/.test(text.slice(before.range![1] - 1, startOf(after) + 1));

  function convert(node: unknown, path: Path): unknown {
    const place = (): string => atOffset(startOf(node));
    if (path.length > FILE_LIMITS.depth) throw tooDeep(place());
    if (++values > FILE_LIMITS.values) {
      throw new InputError(`${place()}: the file holds more than the limit of ${FILE_LIMITS.values} values.`);
    }
    if (isAlias(node)) {
      if (++aliases > FILE_LIMITS.aliases) {
        throw new InputError(`${place()}: aliases are used more than the limit of ${FILE_LIMITS.aliases} times.`);
      }
      const target = node.resolve(document);
      if (!target)
        throw new InputError(`${place()}: "*" begins an alias, and there is no such anchor. Put the value in quotes.`);
      return convert(target, path);
    }
    if (isSeq(node)) return listOf(node.items, path);
    if (isMap(node)) return mappingOf(node.items, path);
    if (!isScalar(node)) return null;
    const word = String(node.value);
    if (node.type !== 'PLAIN') return word;
    return /^(|~|null)$/i.test(word) ? null : word.replace(/^[“„‘](.*)[”“’]$/, '$1');
  }

  function listOf(items: unknown[], path: Path): unknown[] {
    const list: unknown[] = [];
    items.forEach((item, index) => {
      const value = convert(item, [...path, list.length]);
      if (isCutNumber(items[index - 1], item)) return list.push(`${list.pop()},${value}`);
      offsets.set(placeKey([...path, list.length]), startOf(item));
      return list.push(value);
    });
    return list;
  }

  function mappingOf(pairs: Pair[], path: Path): object {
    const entries = new Map<string, unknown>();
    const merged: [string, unknown][] = [];
    let lastKey = '';
    pairs.forEach((pair, index) => {
      const key = convert(pair.key, path);
      const place = atOffset(startOf(pair.key));
      if (typeof key !== 'string') throw new InputError(`${place}: expected "key: value", with a word as the key.`);
      const previous = pairs[index - 1];
      if (pair.value === null && isCutNumber(previous?.value ?? previous?.key, pair.key)) {
        entries.set(lastKey, `${entries.get(lastKey)},${key}`);
      } else if (key === '<<') {
        merged.push(...[convert(pair.value, path)].flat().flatMap((other) => Object.entries(other ?? {})));
      } else {
        if (entries.has(key)) throw new InputError(`${place}, ${key.slice(0, 80)}: is given twice. Keep one.`);
        offsets.set(placeKey([...path, key]), startOf(pair.key));
        entries.set(key, convert(pair.value, [...path, key]));
        lastKey = key;
      }
    });
    return Object.fromEntries([...merged.reverse(), ...entries]);
  }

  return convert(document.contents, []);
}
