// Are the holes where the copper expects them?

import { formatLength } from '../../base/format.js';
import { contains, disc } from '../../base/geometry/shapes.js';
import { pointAt, type Polygon } from '../../base/geometry/types.js';
import { alignToCopper } from './align-to-copper.js';
import { alignToPads } from './align-to-pads.js';
import { DRILL_RANGE_MM, type Alignment } from './alignment.js';
import { ALLOWING, missText, remedyText } from './hole-messages.js';
import { rolesOf } from './hole-roles.js';
import { extentMm, islandFinder, meanWidthMm, unstitched } from './islands.js';
import { clearancesOf, padFinder } from './pads.js';
import { placed } from './placement.js';
import { justInside } from './port-trial.js';
import { offBoard, strayWarnings } from './strays.js';
import type { Drawing, Findings, Hole, Stated } from './types.js';

/** Another placement is the right one if it puts this share of the small holes on pads, or so many more. */
const PADDED_SHARE = 0.7;
const BEYOND_CHANCE = 6;
/** Where no placement does better, this share of the vias may miss the copper, with a warning. */
const STRAY_SHARE = 0.2;
/** A pour is at least so long, and on average so wide. */
const POUR = { extentMm: 15, widthMm: 2.5 };

export type StatedHoles = Pick<Stated, 'holes' | 'ports'>;
type Judgement = Findings & { remedy?: Alignment };

/** The copper that no port is on, and that is too broad to be a track. */
function poursOf(copper: Polygon[], ports: Stated['ports']): Polygon[] {
  return copper.filter(
    (island) =>
      extentMm([island]) > POUR.extentMm &&
      meanWidthMm(island) > Math.max(POUR.widthMm, ...ports.map(({ widthMm }) => 1.5 * widthMm)) &&
      !ports.some((port) => contains(island, justInside(port))),
  );
}

function refusal(why: string, remedy: Alignment | undefined, target: string): Judgement {
  return { remedy, warnings: [], faults: [`${why}. ${remedyText(remedy, target)}\n${ALLOWING}`] };
}

/** Where vias have no pads, the screws may still have theirs, or clearances in a pour. This puts them all there, if none is. */
function alignToScrews(
  drawing: Drawing,
  screws: Hole[],
  asFiled: { screws: Hole[]; vias: Hole[] },
): Alignment | undefined {
  if (screws.length < 2) return undefined;
  const seats = [...drawing.pads, ...clearancesOf(drawing.copper)];
  if (screws.some(padFinder(seats))) return undefined;
  const found = alignToPads(asFiled.screws, seats, drawing.copper);
  if (found?.onPads !== screws.length) return undefined;
  const islandAt = islandFinder(drawing.copper);
  return placed(asFiled.vias, found.placement).every(({ at }) => islandAt(at)) ? found : undefined;
}

/** Whether a hole is in a pad that other copper joins. One that stands alone may be a fiducial. */
function isInJoinedPad(hole: Hole, { pads, copper }: Drawing): boolean {
  const [pad, island] = [padFinder(pads)(hole), islandFinder(copper)(hole.at)];
  return pad !== undefined && island !== undefined && extentMm([island]) > 2 * pad.sizeMm;
}

/** Whether the drill file is out of place, and what would put it right. `holes` are as the board places them. */
export function judgeHoles(drawing: Drawing, holes: Hole[], missing: Set<Hole>, stated: StatedHoles): Judgement {
  const accepted = (...doubts: string[]): Judgement => ({
    warnings: [...strayWarnings(drawing, holes, missing), ...doubts],
    faults: [],
  });
  if (stated.holes?.allowStray) return accepted();

  const { small, large, judged, meant } = rolesOf(drawing, holes, missing);
  const asFiled = (indices: number[]): Hole[] => indices.map((index) => drawing.holes[index]);
  const asPlaced = (indices: number[]): Hole[] => indices.map((index) => holes[index]);
  const viaMm = holes[meant[0]].drillMm;
  const strays = asPlaced(small).filter((hole) => missing.has(hole));
  const strayVias = strays.filter(({ drillMm }) => drillMm === viaMm).length;
  const isTiny = viaMm < DRILL_RANGE_MM[0];
  const isLost = offBoard(missing.size === holes.length ? holes : strays, drawing).length > 0;
  const isDoubtful = strayVias > 0 || isLost || isTiny;
  const cause = isTiny
    ? `The drill file has holes of ${formatLength(viaMm)}, so its units are wrong`
    : missText([...strays, ...missing], missing.size, holes.length);

  // Pads are the best evidence, and the only kind where a pour catches holes wherever they fall.
  const padUnder = padFinder(drawing.pads);
  const onPads = new Set(judged.flatMap((index) => padUnder(holes[index]) ?? [])).size;
  const padded = onPads < judged.length ? alignToPads(asFiled(judged), drawing.pads, drawing.copper) : undefined;
  const convincing = Math.min(PADDED_SHARE * judged.length, BEYOND_CHANCE + 2 * onPads);
  if (padded && padded.onPads >= Math.max(convincing, onPads + 1, isDoubtful ? 1 : 2)) {
    const byChance = `The drill file is out of place: ${onPads} of its ${judged.length} vias and pins are on their pads`;
    return refusal(isDoubtful ? cause : byChance, padded, 'their pads');
  }
  if (onPads >= Math.max(2, (judged.length - strays.length) / 2) && !isTiny) return accepted();

  const screwed =
    onPads === 0 && alignToScrews(drawing, asPlaced(large), { screws: asFiled(large), vias: asFiled(small) });
  if (screwed) {
    const unseated = `The drill file is out of place: none of its ${large.length} large holes is in its pad or clearance`;
    return refusal(isDoubtful ? cause : unseated, screwed, 'their pads and clearances');
  }
  if (
    padded &&
    !isDoubtful &&
    judged.length === 1 &&
    isInJoinedPad(placed(asFiled(judged), padded.placement)[0], drawing)
  ) {
    return accepted(`The one via is in no pad, so the drill file may be out of place. ${remedyText(padded, 'a pad')}`);
  }

  const pours = poursOf(drawing.copper, stated.ports);
  const isFloating = unstitched(pours, holes).length > 0;
  if (!isDoubtful && !(isFloating && small.length >= pours.length)) return accepted();
  const portEnds = stated.ports.map(({ xMm, yMm, widthMm }) => disc(pointAt(xMm, yMm), 2 * (widthMm + viaMm)));
  const align = (indices: number[]): Alignment | undefined => alignToCopper(asFiled(indices), drawing, portEnds, pours);
  // Moving the vias alone is no remedy if they are on the copper already.
  const seated =
    align(judged) ??
    (meant.length < judged.length && (strayVias > 0 || isTiny || !isDoubtful) ? align(meant) : undefined);
  if (!isDoubtful) {
    // A pour may have been left without vias, so this is no proof.
    const isBetter = seated && unstitched(pours, placed(drawing.holes, seated.placement)).length === 0;
    if (!isBetter) return accepted();
    return accepted(`A pour has no via, so the drill file may be out of place. ${remedyText(seated, 'every pour')}`);
  }
  const areFew = strayVias <= STRAY_SHARE * meant.length && !isTiny && !isLost && !isFloating;
  return !seated && areFew ? accepted() : refusal(cause, seated, 'the copper');
}
