// The parts' references on the silkscreen. Ink lies only on mask, and most parts stand in the middle of an opening.

import { boundsOf, boxAround, centreOf, gapBetween, sizeMmOf } from '../../base/geometry/boxes.js';
import { distance } from '../../base/geometry/points.js';
import { rectangle } from '../../base/geometry/shapes.js';
import { pointAt, toNm, type Box, type Point } from '../../base/geometry/types.js';
import { along, leftOf, type Vec } from '../../base/geometry/vectors.js';
import { cos, sin } from '../../base/math.js';
import { partBox } from '../parts.js';
import { letter, PEN_MM, type Lettering } from './font.js';
import { CLEARANCE_MM, TEXT_MM, stepsUpTo, type Sheet, type Unprinted } from './sheet.js';

/** A reference further than this from its part would mislead, without an arrow. */
const REACH_MM = 2.5;
const STEP_MM = 0.4;
const ARROW_MM = { length: 1.2, head: 0.35 };
/** Round the circle, the axes first. */
const WAYS = Array.from({ length: 32 }, (_, index) => index)
  .sort((a, b) => Math.sign(a % 8) - Math.sign(b % 8))
  .map((step) => ({ x: cos((step * Math.PI) / 16), y: sin((step * Math.PI) / 16) }));

function shifted({ x, y }: Point, by: Point): Point {
  return { x: x + by.x, y: y + by.y };
}

/** The places within reach of `box` that are nearer to it than to any of `others`. Those in line with it come first. */
function* placesBeside(box: Box, others: Box[], { widthMm, heightMm }: Lettering): Generator<Point> {
  const [own, [partWidthMm, partHeightMm]] = [centreOf(box), sizeMmOf(box)];
  const [xMm, yMm] = [(partWidthMm + widthMm) / 2, (partHeightMm + heightMm) / 2];
  const isOwn = (at: Point): boolean => {
    const ink = boxAround(at, widthMm, heightMm);
    return others.every(
      (other) => distance(at, centreOf(other)) > distance(at, own) && gapBetween(ink, other) >= gapBetween(ink, box),
    );
  };
  for (const asideMm of stepsUpTo(Math.min(xMm, yMm), STEP_MM).flatMap((mm) => (mm === 0 ? mm : [mm, -mm]))) {
    for (const mm of stepsUpTo(REACH_MM)) {
      const offsets = [1, -1].flatMap((way) => [
        pointAt(asideMm, way * (yMm + mm)),
        pointAt(way * (xMm + mm), asideMm),
      ]);
      yield* offsets.map((offset) => shifted(own, offset)).filter(isOwn);
    }
  }
}

/** `text` behind an arrow that points against `way`. Its centre is `fromTip` from the arrow's tip. */
function withArrow(text: Lettering, way: Vec): Lettering & { fromTip: Point } {
  const at = (alongMm: number, asideMm = 0): Point => {
    const { x, y } = along(along({ x: 0, y: 0 }, way, alongMm), leftOf(way), asideMm);
    return pointAt(x, y);
  };
  const { length, head } = ARROW_MM;
  const paths = [
    [at(0), at(length)],
    [at(head, head), at(0), at(head, -head)],
  ];
  const toEdgeMm = Math.min(text.widthMm / Math.abs(way.x), text.heightMm / Math.abs(way.y)) / 2;
  const textAt = at(length + CLEARANCE_MM + toEdgeMm);
  const inks = [
    ...paths.flat().map((point) => boxAround(point, PEN_MM, PEN_MM)),
    boxAround(textAt, text.widthMm, text.heightMm),
  ];
  const bounds = boundsOf(inks.map(rectangle));
  const [fromTip, [widthMm, heightMm]] = [centreOf(bounds), sizeMmOf(bounds)];
  const strokesAt: Lettering['strokesAt'] = (centre) => {
    const tip = { x: centre.x - fromTip.x, y: centre.y - fromTip.y };
    const arrow = paths.map((path) => ({ path: path.map((point) => shifted(tip, point)), widthMm: PEN_MM }));
    return [...text.strokesAt(shifted(tip, textAt)), ...arrow];
  };
  return { widthMm, heightMm, strokesAt, fromTip };
}

/** On the nearest mask from which an arrow can point at `box` past all `others`. */
function printPointing(sheet: Sheet, box: Box, others: Box[], text: Lettering, mostMm: number): void {
  const own = centreOf(box);
  let rays = WAYS.map((way) => ({ way, label: withArrow(text, way) }));
  for (const mm of stepsUpTo(mostMm, STEP_MM)) {
    const tipOf = (way: Vec): Point => shifted(own, pointAt(mm * way.x, mm * way.y));
    rays = rays.filter(({ way }) =>
      others.every((other) => gapBetween(other, boxAround(tipOf(way), 0, 0)) > toNm(STEP_MM / 2)),
    );
    if (rays.some(({ way, label }) => sheet.print(label, [shifted(tipOf(way), label.fromTip)]))) return;
  }
}

/** Each reference goes beside its part if there is mask there, and otherwise further off, with an arrow. */
export function labelParts(sheet: Sheet, board: Unprinted): void {
  const parts = board.parts.map((part) => ({ ref: part.ref, box: partBox(board, part) }));
  const othersThan = (own: Box): Box[] => parts.map(({ box }) => box).filter((box) => box !== own);
  const afar = parts.filter(({ ref, box }) =>
    [false, true].every((isUpright) => {
      const text = letter(ref, TEXT_MM, isUpright);
      return !sheet.print(text, placesBeside(box, othersThan(box), text));
    }),
  );
  const mostMm = Math.max(...sizeMmOf(board.outline));
  for (const { ref, box } of afar) printPointing(sheet, box, othersThan(box), letter(ref, TEXT_MM), mostMm);
}
