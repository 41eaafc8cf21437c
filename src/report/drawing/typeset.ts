import { hairline } from '../views/annotations.js';
import { polyline, type Shape, type Spot } from '../views/scene.js';
import type { Sheet } from './sheet.js';

/** A headed table. `shares` divide its width among the columns. */
export interface Block {
  heading: string;
  shares: number[];
  columns?: string[];
  rows: string[][];
}

/** Text that has been set, and the Y at which it ends. */
export interface Setting {
  shapes: Shape[];
  bottom: number;
}

const LEADING = 1.25;
const GUTTER_MM = 1.2;

/** Cuts `text` short, with an ellipsis, if it is wider than `widthMm`. */
export function shortened(sheet: Sheet, text: string, widthMm: number, size: number, bold = false): string {
  if (sheet.widthOf(text, size, bold) <= widthMm) return text;
  const characters = [...text];
  const cut = (length: number): string => `${characters.slice(0, length).join('')}…`;
  return cut(characters.findIndex((_, length) => sheet.widthOf(cut(length + 1), size, bold) > widthMm));
}

export function wrapped(sheet: Sheet, text: string, widthMm: number, size: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(/\s+/)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && sheet.widthOf(longer, size) <= widthMm) lines[lines.length - 1] = longer;
    else lines.push(shortened(sheet, word, widthMm, size));
  }
  return lines;
}

export function setParagraph(
  sheet: Sheet,
  text: string,
  [x, y]: Spot,
  widthMm: number,
  size: number,
  fill?: string,
): Setting {
  const lines = wrapped(sheet, text, widthMm, size);
  return {
    shapes: lines.map((line, row) => ({
      text: line,
      at: [x, y + (row + 0.5) * LEADING * size],
      size,
      anchor: 'start',
      fill,
    })),
    bottom: y + lines.length * LEADING * size,
  };
}

/** Sets `blocks` one under another. */
export function setBlocks(sheet: Sheet, blocks: Block[], [left, top]: Spot, widthMm: number, size: number): Setting {
  const shapes: Shape[] = [];
  let y = top;
  for (const { heading, shares, columns, rows } of blocks) {
    shapes.push({ text: heading, at: [left, y + 0.7 * size], size: 1.1 * size, anchor: 'start', bold: true });
    y += 1.5 * size;
    shapes.push(hairline(polyline([left, y], [left + widthMm, y]), size));
    y += 0.25 * size;
    for (const row of columns ? [columns, ...rows] : rows) {
      const cells = row.map((text, column) => {
        const x = left + widthMm * shares.slice(0, column).reduce((sum, share) => sum + share, 0);
        const fill = row === columns ? '#566170' : undefined;
        return setParagraph(sheet, text, [x, y], widthMm * shares[column] - GUTTER_MM, size, fill);
      });
      shapes.push(...cells.flatMap((cell) => cell.shapes));
      y = Math.max(...cells.map(({ bottom }) => bottom)) + 0.1 * size;
    }
    y += 0.7 * size;
  }
  return { shapes, bottom: y - 0.7 * size };
}

/** Sets `blocks` at `size`, or as much smaller as it takes to end within `heightMm`. */
export function fitBlocks(sheet: Sheet, blocks: Block[], at: Spot, [widthMm, heightMm]: Spot, size: number): Shape[] {
  const { shapes, bottom } = setBlocks(sheet, blocks, at, widthMm, size);
  return bottom <= at[1] + heightMm ? shapes : fitBlocks(sheet, blocks, at, [widthMm, heightMm], 0.95 * size);
}
