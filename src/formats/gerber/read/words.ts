import { InputError } from '../../../base/errors.js';
import { refusal } from './faults.js';
import { MAX_COMMANDS, tooManyCommands } from './limits.js';

/** What stands before a `*`, without white space. An extended word is one between `%` signs. */
export interface Word {
  text: string;
  line: number;
  extended: boolean;
  /** The statements that follow an AM word. */
  body?: string[];
}

export interface Words {
  words: Word[];
  /** Comments, attributes and names: all that leaves the image as it is. */
  remarks: string[];
}

const SPACE = /[\s\0*]*/y;
const COMMENT = /G0?4(?!\d)|G04/y;
const EXTENDED_REMARK = /T[FAOD]|[IL]N|PF/y;
const MACRO_COMMENT = /0(?![\d.])/y;
const WORD_END = /[*%]/g;
/** Net names and comments hold % signs, although they should not. */
const REMARK_END = /\*|%(?=[\r\n])/g;
const COMMENT_END = /\*/g;
/** The rest of a comment that has stars in it, as in `G04 *** Top ***`. */
const COMMENT_TAIL = /^(?![^]*[XYIJDGM]\s?[+-]?\d)/i;

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

/** Splits a Gerber file, up to its end. */
export function wordsOf(text: string, name: string): Words {
  const words: Word[] = [];
  const remarks: string[] = [];
  let [index, line, count, commentLine] = [0, 1, 0, 0];
  let extended = false;
  let body: string[] | undefined;
  const advance = (to: number): void => {
    for (; index < to; index++) if (text[index] === '\n') line++;
  };

  for (;;) {
    advance(index + matchAt(SPACE, text, index)![0].length);
    if (text[index] === '%') {
      [extended, body] = [!extended, undefined];
      advance(index + 1);
      continue;
    }
    const isComment = matchAt(COMMENT, text, index) !== null;
    const isRemark = isComment || (extended && matchAt(body ? MACRO_COMMENT : EXTENDED_REMARK, text, index) !== null);
    const end = matchAt(isRemark ? (extended ? REMARK_END : COMMENT_END) : WORD_END, text, index)?.index;
    if (end === undefined) break;
    const raw = text.slice(index, end);
    const word: Word = { text: isRemark ? raw : raw.replace(/\s+/g, ''), line, extended };
    advance(end);
    if (isComment) commentLine = line;
    if (isRemark) remarks.push(raw);
    if (isRemark || (!extended && word.line === commentLine && COMMENT_TAIL.test(raw))) continue;
    if (++count > MAX_COMMANDS) throw tooManyCommands(name);
    if (body) body.push(word.text);
    else words.push(word);
    if (extended && !body && word.text.startsWith('AM')) word.body = body = [];
    if (extended || !/M0?2$/.test(word.text)) continue;
    if (/D0?[13]\*/.test(text.slice(end))) {
      throw refusal(name, line, 'it draws on after its end (M02), as if two files were joined. Export it again.');
    }
    return { words, remarks };
  }
  // M00 is an older end.
  if (!extended && /M0?0$/.test(words.at(-1)?.text ?? '')) return { words, remarks };
  throw new InputError(`${name} is cut short: it does not end with M02. Export or copy it again.`);
}
