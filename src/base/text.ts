import { InputError } from './errors.js';
import { quote } from './name.js';

/** Bytes 0x80 to 0x9F. Node 20's own `windows-1252` decoder reads them as Latin-1 control codes. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';
/** A comment in YAML, JSON, Touchstone, Excellon or Gerber. Nothing of one is shown or kept. */
const COMMENT = /^\s*([#!;]|\/\/|G04)/;
const MOST_SHOWN = 3;

/**
 * The text of a file as people save it: UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252.
 * Every line of the result ends in `\n`. `what` names the file in messages. No file says which legacy code page it is
 * in, so `warn` is told how the lines that depend on it were read.
 */
export function decodeText(bytes: Uint8Array, what = 'The file', warn?: (message: string) => void): string {
  const encoding = encodingOf(bytes);
  const unicode = decodeUnicode(bytes, encoding);
  const decoded = unicode ?? (encoding === 'utf-8' ? decodeLegacy(bytes) : undefined);
  if (decoded === undefined || decoded.includes('\0')) {
    throw new InputError(`${what} is not text, or is cut short. Save it as plain text in UTF-8.`);
  }
  const text = decoded
    .replace(/^\ufeff+/, '')
    // eslint-disable-next-line no-control-regex -- DOS programs end a file with Ctrl-Z.
    .replace(/\x1a$/, '')
    .replace(/\r\r\n|\r\n?/g, '\n');

  const doubtful = linesWith(unicode === undefined ? /\P{ASCII}/u : /\ufffd/, text);
  if (doubtful && unicode === undefined) {
    warn?.(
      `${what} is not in UTF-8, so it was read as Windows-1252 (Western European): ${doubtful}. If that is not what you wrote, save the file as UTF-8.`,
    );
  } else if (doubtful) {
    warn?.(`${what} has lost characters in a change of encoding: ${doubtful}. Type them again, and save it as UTF-8.`);
  }
  return text;
}

/** The first few lines that hold such a character, each from a little before it. */
function linesWith(character: RegExp, text: string): string {
  if (!character.test(text)) return '';
  const found = text.split('\n').flatMap((line, index) => {
    const at = COMMENT.test(line) ? -1 : line.search(character);
    return at < 0 ? [] : [`line ${index + 1} reads ${quote(line.slice(Math.max(0, at - 20)).trim())}`];
  });
  const more = found.length > MOST_SHOWN ? [`and ${found.length - MOST_SHOWN} more`] : [];
  return [...found.slice(0, MOST_SHOWN), ...more].join(', ');
}

function decodeUnicode(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Windows-1252, keeping whatever is valid UTF-8: one byte from an old editor must not garble the rest of a file. */
function decodeLegacy(bytes: Uint8Array): string {
  const utf8 = new TextDecoder();
  return Array.from(bytes, (byte) => String.fromCharCode(byte))
    .join('')
    .replace(/[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\x9f]/g, (run) =>
      run.length > 1
        ? utf8.decode(Uint8Array.from(run, (code) => code.charCodeAt(0)))
        : WINDOWS_1252[run.charCodeAt(0) - 0x80],
    );
}

/** Without a mark, UTF-16 shows by the zero half of its first character, which in our formats is ASCII. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return 'utf-8';
}

export function assertNoLarger(name: string, bytes: number, maxBytes: number): void {
  if (bytes <= maxBytes) return;
  const limit = maxBytes >= 1 << 20 ? `${maxBytes / (1 << 20)} MB` : `${maxBytes / 1024} kB`;
  throw new InputError(`${name} is larger than the limit of ${limit}. Is it the right file?`);
}
