import { formatDecibels, formatFrequency, formatLength, formatOhms } from '../../base/format.js';
import { sizeMmOf } from '../../base/geometry/boxes.js';
import { toMm, toNm, type Point } from '../../base/geometry/types.js';
import type { Port } from '../../field/types.js';
import type { Board, Stroke } from '../board.js';
import { besidePort } from '../launch/landing.js';
import { letter, PEN_MM, printable, type Lettering } from './font.js';
import { labelParts } from './references.js';
import { borderMm } from './room.js';
import {
  CLEARANCE_MM,
  EDGE_MM,
  sheetOf,
  SMALL_TEXT_MM,
  stepsUpTo,
  TEXT_MM,
  type Sheet,
  type Unprinted,
} from './sheet.js';

const PORT_LABEL_REACH_MM = 8;

/** Such as `1 SUM`. */
export function portLabel({ device }: Pick<Board, 'device'>, number: number): string {
  return `${number} ${device.ports[number - 1].label}`;
}

/**
 * All alike, against the board's edge and as near to the feeds as they can be: between the jacks, or outside bare feeds.
 * If no such place serves them all, each number goes where it can.
 */
function labelPorts(sheet: Sheet, { ports, connectors, outline, device }: Unprinted): void {
  const ys = ports.map(({ at }) => at.y);
  const [lowest, highest] = [Math.min(...ys), Math.max(...ys)];
  const inward = stepsUpTo(toMm(highest - lowest - toNm(TEXT_MM + PEN_MM)) / 2 - CLEARANCE_MM).map((mm) => -mm);
  const outward = stepsUpTo(ports[0].widthMm / 2 + PORT_LABEL_REACH_MM);
  const offsetsMm = connectors.length > 0 ? [...inward, ...outward] : [...outward, ...inward];
  const placeOf = (port: Port, { widthMm }: Lettering, outMm: number): Point =>
    besidePort(outline, port, EDGE_MM + 0.01 + widthMm / 2, port.at.y === lowest ? -outMm : outMm);

  for (const sizeMm of [TEXT_MM, SMALL_TEXT_MM]) {
    const labels = ports.map((port) => ({
      port,
      text: letter(portLabel({ device }, port.number), sizeMm),
    }));
    const outMm = offsetsMm.find((mm) => labels.every(({ port, text }) => sheet.fits(text, placeOf(port, text, mm))));
    if (outMm === undefined) continue;
    for (const { port, text } of labels) sheet.print(text, [placeOf(port, text, outMm)]);
    return;
  }
  for (const port of ports) {
    const text = letter(`${port.number}`, TEXT_MM);
    sheet.print(
      text,
      offsetsMm.map((mm) => placeOf(port, text, mm)),
    );
  }
}

/** Prints the first wording that fits, in the middle of the top or bottom strip. */
function printInStrip(
  sheet: Sheet,
  { outline, fab, holes }: Unprinted,
  edge: 'top' | 'bottom',
  wordings: Iterable<Lettering>,
): void {
  const x = Math.round((outline.left + outline.right) / 2);
  const stripMm = borderMm({ mountingHoles: holes.some(({ use }) => use === 'mounting') }, fab)[edge];
  for (const text of wordings) {
    const depthsMm = stepsUpTo(stripMm / 2).map((mm) => stripMm / 2 - mm);
    const centres = depthsMm.map((mm) => ({
      x,
      y: edge === 'top' ? outline.top - toNm(mm) : outline.bottom + toNm(mm),
    }));
    if (sheet.print(text, centres)) return;
  }
}

/** The name whole, then smaller, then cut shorter and shorter. */
function* titles({ name, topology, outline }: Unprinted): Generator<Lettering> {
  // No letter with its space is narrower than 0.2 mm.
  const title = (printable(name) || topology).slice(0, Math.ceil(sizeMmOf(outline)[0] / 0.2));
  yield letter(title, TEXT_MM);
  yield letter(title, SMALL_TEXT_MM);
  for (let kept = title.length - 1; kept > 0; kept--)
    yield letter(`${title.slice(0, kept).trimEnd()}...`, SMALL_TEXT_MM);
}

/** The frequency, and as much of the rest as fits. */
function* ratings({ frequencyHz, portOhms, splitDb, substrate }: Unprinted): Generator<Lettering> {
  const facts = [
    formatFrequency(frequencyHz),
    formatOhms(portOhms),
    ...(splitDb === 0 ? [] : [`${formatDecibels(splitDb)} split`]),
    `${printable(substrate.name).slice(0, 24)} ${formatLength(substrate.heightMm)}`,
  ].map(printable);
  for (let kept = facts.length; kept > 0; kept--) {
    for (const sizeMm of [TEXT_MM, SMALL_TEXT_MM]) yield letter(facts.slice(0, kept).join('  '), sizeMm);
  }
}

/** Port numbers and roles, the name, the rating, and the references, in that order of right to the room. */
export function silkscreen(board: Unprinted): Stroke[] {
  const sheet = sheetOf(board);
  labelPorts(sheet, board);
  printInStrip(sheet, board, 'top', titles(board));
  printInStrip(sheet, board, 'bottom', ratings(board));
  labelParts(sheet, board);
  return sheet.strokes;
}
