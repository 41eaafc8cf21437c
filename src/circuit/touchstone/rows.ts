import type { Outline } from './header.js';
import { numberOf, refusal, wordsOf, type TextLine } from './lines.js';

const NOISE_COLUMNS = 5;
/** A perfect null, as programs print it in decibels. */
const MINUS_INFINITY = /^-(inf(inity)?|1\.#inf\d*)$/i;
const NULL_DB = -1000;

/** The numbers of one frequency, which may be wrapped over several lines. */
export interface Row {
  lines: TextLine[];
  numbers: number[];
}

/** Whole rows at frequencies that never fall, or a refusal that names the line at fault. */
export function rowsOf({ data, order, ports, version, format }: Outline): Row[] {
  const length = 1 + 2 * order.length;
  const rows: Row[] = [];
  let open: Row | undefined;
  for (const [index, line] of data.entries()) {
    const numbers = wordsOf(line.text).map((word) =>
      format === 'db' && MINUS_INFINITY.test(word) ? NULL_DB : numberOf(word, line),
    );
    if (!open) {
      const lastFrequency = rows.at(-1)?.numbers[0];
      if (numbers[0] < 0) throw refusal(line, `the frequency ${numbers[0]} is negative.`);
      if (lastFrequency !== undefined && numbers[0] <= lastFrequency) {
        // In version 1, that is how a two-port's noise figures begin.
        const isNoise = ({ text }: TextLine): boolean => wordsOf(text).length === NOISE_COLUMNS;
        if (version === 1 && ports === 2 && data.slice(index).every(isNoise)) break;
        if (numbers[0] < lastFrequency) {
          throw refusal(
            line,
            `the frequency ${numbers[0]} is not above the one before, ${lastFrequency}. Keep one rising sweep to a file.`,
          );
        }
      }
      open = { lines: [], numbers: [] };
    }
    open.lines.push(line);
    open.numbers = open.numbers.concat(numbers);
    if (open.numbers.length > length) {
      const culprit = oddLine(open, rows.at(-1), length);
      throw refusal(
        culprit,
        `this line has ${countOf(culprit)} numbers, which leaves its row with other than the ${length} of a ${ports}-port file.`,
      );
    }
    if (open.numbers.length === length) {
      rows.push(open);
      open = undefined;
    }
  }
  if (open) {
    throw refusal(
      open.lines.at(-1)!,
      `the file is cut short: its last row, from line ${open.lines[0].number}, has ${open.numbers.length} of ${length} numbers.`,
    );
  }
  return rows;
}

function countOf(line: TextLine): number {
  return wordsOf(line.text).length;
}

/** The first line that is wrapped unlike the row before. In a first row: one that splits a pair, or else the first. */
function oddLine({ lines }: Row, previous: Row | undefined, length: number): TextLine {
  const isOdd = (line: TextLine, index: number): boolean =>
    previous
      ? index >= previous.lines.length || countOf(line) !== countOf(previous.lines[index])
      : countOf(line) % 2 !== (index === 0 ? 1 : 0) && countOf(line) !== length;
  const odd = lines.find(isOdd) ?? lines[0];
  // A short first row shows only when the next one begins.
  return !previous && odd === lines.at(-1) && countOf(odd) % 2 === 1 ? lines[0] : odd;
}

/** A file cut within its last number has whole rows. It shows if every row before printed that number at one width. */
export function assertLastNumberWhole(lastNumbers: string[], lastLine: TextLine): void {
  const widths = lastNumbers.map((word) => /[.,]\S*$/.exec(word)?.[0].length ?? 0);
  const last = widths.pop()!;
  if (widths.length >= 4 && widths.every((width) => width === widths[0]) && last < widths[0]) {
    throw refusal(lastLine, 'the file is cut short within its last number.');
  }
}
