// What differs between kinds of part, and what follows from a part's place.

import { formatFarads, formatOhms, formatVolts, formatWatts } from '../base/format.js';
import { boxAround, boxOver } from '../base/geometry/boxes.js';
import { midpoint } from '../base/geometry/points.js';
import type { Box, Point } from '../base/geometry/types.js';
import { atan2, log } from '../base/math.js';
import type { ByValue, CapacitorSeries, PartSeries } from '../design/part-types.js';
import type { Stackup } from '../design/types.js';
import type { LumpedPart } from '../field/types.js';
import { strapHenries } from '../microstrip/strap.js';
import type { BareBoard, Part } from './board.js';
import { padBox } from './lands.js';

type Stocked = Pick<BareBoard, 'capacitors'>;
type Parasitics = Pick<CapacitorSeries, 'eslHenries' | 'esrOhms'>;

/** The letter that a reference begins with. */
export const REF_PREFIXES: Record<Part['kind'], string> = { capacitor: 'C', resistor: 'R' };

export function seriesOf({ capacitors }: Stocked, part: Part): PartSeries {
  return part.kind === 'resistor' ? part.series : capacitors;
}

/** Such as `2.2 pF` and `0.1 pF`, or `100 Ω` and `1%`. */
export function ratingOf(part: Part, digits = 3): { value: string; tolerance: string } {
  switch (part.kind) {
    case 'capacitor':
      return {
        value: formatFarads(part.value.farads, digits),
        tolerance: formatFarads(part.grade.toleranceFarads, digits),
      };
    case 'resistor':
      return { value: formatOhms(part.value.ohms, digits), tolerance: `${part.grade.tolerancePercent}%` };
  }
}

/** What a series is rated for, such as `100 mW, 75 V`. It is empty if the series does not say. */
export function ratedText({ ratedWatts, ratedVolts }: PartSeries): string {
  return [ratedWatts && formatWatts(ratedWatts), ratedVolts && formatVolts(ratedVolts, 5)].filter(Boolean).join(', ');
}

/** As parts lists have it, in ASCII and as one word: `2.2pF` or `100R`. */
export function asOneWord(rating: string): string {
  return rating.replace(' ', '').replace('Ω', 'R');
}

/** The parts that are ordered as one line, in the order of their first references. */
export function partsByOrderLine(parts: Part[]): Part[][] {
  const keyOf = (part: Part): string => JSON.stringify([part.grade.partNumber, ratingOf(part)]);
  return [...new Set(parts.map(keyOf))].map((key) => parts.filter((part) => keyOf(part) === key));
}

export function padPitchMm({ land }: PartSeries): number {
  return land.padLengthMm + land.gapMm;
}

/** Straight between the points, against the logarithm of the value, and level beyond them. */
function figureAt(points: ByValue, farads: number): number {
  const next = points.findIndex((point) => point.farads > farads);
  if (next <= 0) return points[next === 0 ? 0 : points.length - 1].figure;
  const [low, high] = [points[next - 1], points[next]];
  return low.figure + ((high.figure - low.figure) * log(farads / low.farads)) / log(high.farads / low.farads);
}

/** The ESL and ESR of a capacitor of any value, whether or not it is made. */
export function parasiticsAt(series: CapacitorSeries, farads: number): Parasitics {
  const { eslHenriesByValue, esrOhmsByValue } = series;
  return {
    eslHenries: eslHenriesByValue ? figureAt(eslHenriesByValue, farads) : series.eslHenries,
    esrOhms: esrOhmsByValue ? figureAt(esrOhmsByValue, farads) : series.esrOhms,
  };
}

/** A resistor's ESR is its value. */
export function parasiticsOf({ capacitors }: Stocked, part: Part): Parasitics {
  return part.kind === 'resistor'
    ? { eslHenries: part.series.eslHenries, esrOhms: part.value.ohms }
    : parasiticsAt(capacitors, part.value.farads);
}

/** What a part's ESL adds to the strap that stands for its body. A part cannot undercut the strap. */
export function addedHenries(substrate: Stackup, series: PartSeries, eslHenries: number): number {
  return Math.max(0, eslHenries - strapHenries(substrate, padPitchMm(series)));
}

/** A part as the field solver sees it. */
export function lumpedPartOf(board: Pick<BareBoard, 'substrate' | 'capacitors'>, part: Part): LumpedPart {
  const { eslHenries, esrOhms } = parasiticsOf(board, part);
  return {
    ref: part.ref,
    pads: [part.pads[0].at, part.pads[1].at],
    farads: part.kind === 'resistor' ? Infinity : part.value.farads,
    henries: addedHenries(board.substrate, seriesOf(board, part), eslHenries),
    ohms: esrOhms,
  };
}

/** The part's centre, and its angle anticlockwise from lying along X with its first pad on the left. */
export function placementOf({ pads: [{ at: first }, { at: second }] }: Part): { at: Point; deg: number } {
  const quarters = Math.round(atan2(second.y - first.y, second.x - first.x) / (Math.PI / 2));
  return { at: midpoint(first, second), deg: 90 * ((quarters + 4) % 4) };
}

export function bodyBox(board: Stocked, part: Part): Box {
  const { lengthMm, widthMm } = seriesOf(board, part).body;
  const { at, deg } = placementOf(part);
  return deg % 180 === 0 ? boxAround(at, lengthMm, widthMm) : boxAround(at, widthMm, lengthMm);
}

/** Round a part's body and pads. */
export function partBox(board: Stocked, part: Part): Box {
  return boxOver([...part.pads.map(padBox), bodyBox(board, part)]);
}
