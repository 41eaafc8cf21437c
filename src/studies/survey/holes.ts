// Are the holes where the copper expects them?

import { formatLength } from '../../base/format.js';
import { boundsOf, growBox, insetMm } from '../../base/geometry/boxes.js';
import { distance } from '../../base/geometry/points.js';
import { contains, disc } from '../../base/geometry/shapes.js';
import { pointAt, toNm, type Contour, type Polygon } from '../../base/geometry/types.js';
import { alignToCopper } from './align-to-copper.js';
import { alignToPads } from './align-to-pads.js';
import { DRILL_RANGE_MM, type Alignment } from './alignment.js';
import { ALLOWING, missText, remedyText } from './hole-messages.js';
import { rolesOf } from './hole-roles.js';
import { extentMm, islandFinder, meanWidthMm, unstitched } from './islands.js';
import { clearancesOf, padFinder } from './pads.js';
import { placed } from './placement.js';
import { justInside } from './port-trial.js';
import type { Drawing, Findings, Hole, Stated, Survey } from './types.js';

/** Another placement is the right one if it puts this share of the small holes on pads, or so many more. */
const PADDED_SHARE = 0.7;
const BEYOND_CHANCE = 6;
/** Where no placement does better, this share of the vias may miss the copper, with a warning. */
const STRAY_SHARE = 0.2;
/** With no outline, the board may reach this far beyond its top copper, or as far as that is long. */
const BARE_MARGIN_MM = 30;
/** A pour is at least so long, and on average so wide. */
const POUR = { extentMm: 15, widthMm: 2.5 };

type StatedHoles = Pick<Stated, 'holes' | 'ports'>;
export type SurveyedHoles = Findings & Pick<Survey, 'copper' | 'vias' | 'unplaced' | 'proposedHoles'>;

/** Some tools leave a pad's middle clear, as a drill mark. The hole's plating joins it all the same. */
function withMarksFilled(copper: Polygon[], holes: Hole[]): Polygon[] {
  const isMark = (clear: Contour): boolean =>
    holes.some(({ at, drillMm }) => clear.every((point) => distance(point, at) < toNm(drillMm / 2 + 0.03)));
  return copper.map(({ outer, holes: clears }) => ({ outer, holes: clears.filter((clear) => !isMark(clear)) }));
}

function isOffBoard(holes: Hole[], { copper, outline }: Drawing): boolean {
  const marginMm = outline ? 1 : Math.max(BARE_MARGIN_MM, extentMm(copper));
  const board = growBox(boundsOf([...copper, ...(outline ?? [])]), marginMm);
  return holes.some(({ at }) => insetMm(board, at) < 0);
}

function landOnCopper(holes: Hole[], { copper }: Drawing): boolean {
  const islandAt = islandFinder(copper);
  return holes.every(({ at }) => islandAt(at));
}

/** The copper that no port is on, and that is too broad to be a track. */
function poursOf(copper: Polygon[], ports: Stated['ports']): Polygon[] {
  return copper.filter(
    (island) =>
      extentMm([island]) > POUR.extentMm &&
      meanWidthMm(island) > Math.max(POUR.widthMm, ...ports.map(({ widthMm }) => 1.5 * widthMm)) &&
      !ports.some((port) => contains(island, justInside(port))),
  );
}

/** Whether the drill file is out of place, and what would put it right. `holes` are as the board places them. */
function judge(
  drawing: Drawing,
  holes: Hole[],
  missing: Set<Hole>,
  stated: StatedHoles,
): Findings & { remedy?: Alignment } {
  const { small, large, judged, meant } = rolesOf(drawing, holes, missing);
  const viaMm = holes[meant[0]].drillMm;
  const strays = small.map((index) => holes[index]).filter((hole) => missing.has(hole));
  const strayText = missText([...strays, ...missing], missing.size, holes.length);
  const isAmiss = holes.some(
    (hole, i) => missing.has(hole) && hole.drillMm < DRILL_RANGE_MM[1] && !drawing.holes[i].inSlot,
  );
  const accepted = { warnings: isAmiss ? [`${strayText}. A hole there grounds nothing.`] : [], faults: [] };
  if (stated.holes?.allowStray) return accepted;

  const strayVias = strays.filter(({ drillMm }) => drillMm === viaMm).length;
  const isTiny = viaMm < DRILL_RANGE_MM[0];
  const isLost = isOffBoard(missing.size === holes.length ? holes : strays, drawing);
  const isDoubtful = strayVias > 0 || isLost || isTiny;
  const cause = isTiny ? `The drill file has holes of ${formatLength(viaMm)}, so its units are wrong` : strayText;
  const refusal = (why: string, remedy: Alignment | undefined, target: string): ReturnType<typeof judge> => ({
    remedy,
    warnings: [],
    faults: [`${why}. ${remedyText(remedy, target)}\n${ALLOWING}`],
  });
  const asFiled = (indices: number[]): Hole[] => indices.map((index) => drawing.holes[index]);

  // Pads are the best evidence, and the only kind where a pour catches holes wherever they fall.
  const padUnder = padFinder(drawing.pads);
  const onPads = new Set(judged.flatMap((index) => padUnder(holes[index]) ?? [])).size;
  const padded = onPads < judged.length ? alignToPads(asFiled(judged), drawing.pads, drawing.copper) : undefined;
  const convincing = Math.min(PADDED_SHARE * judged.length, BEYOND_CHANCE + 2 * onPads);
  if (padded && padded.onPads >= Math.max(convincing, onPads + 1, isDoubtful ? 1 : 2)) {
    const byChance = `The drill file is out of place: ${onPads} of its ${judged.length} vias and pins are on their pads`;
    return refusal(isDoubtful ? cause : byChance, padded, 'their pads');
  }
  if (onPads >= Math.max(2, (judged.length - strays.length) / 2) && !isTiny) return accepted;

  // Where vias have no pads, the screws may still have theirs, or clearances in the pour.
  const seats = [...drawing.pads, ...clearancesOf(drawing.copper)];
  const seatUnder = padFinder(seats);
  if (large.length >= 2 && onPads === 0 && !large.some((index) => seatUnder(holes[index]))) {
    const screwed = alignToPads(asFiled(large), seats, drawing.copper);
    if (screwed?.onPads === large.length && landOnCopper(placed(asFiled(small), screwed.placement), drawing)) {
      const unseated = `The drill file is out of place: none of its ${large.length} large holes is in its pad or clearance`;
      return refusal(isDoubtful ? cause : unseated, screwed, 'their places');
    }
  }

  const pours = poursOf(drawing.copper, stated.ports);
  const isFloating = unstitched(pours, holes).length > 0;
  if (!isDoubtful && !(isFloating && small.length >= pours.length)) return accepted;
  const portEnds = stated.ports.map(({ xMm, yMm, widthMm }) => disc(pointAt(xMm, yMm), 2 * (widthMm + viaMm)));
  const align = (indices: number[]): Alignment | undefined => alignToCopper(asFiled(indices), drawing, portEnds, pours);
  const seated = align(judged) ?? (meant.length < judged.length ? align(meant) : undefined);
  if (!isDoubtful) {
    // A pour may have been left without vias, so this is no proof.
    const isBetter = seated && unstitched(pours, placed(drawing.holes, seated.placement)).length === 0;
    const hint = isBetter
      ? [`A pour has no via, so the drill file may be out of place. ${remedyText(seated, 'every pour')}`]
      : [];
    return { warnings: [...accepted.warnings, ...hint], faults: [] };
  }
  const areFew = strayVias <= STRAY_SHARE * meant.length && !isTiny && !isLost && !isFloating;
  return !seated && areFew ? accepted : refusal(cause, seated, 'the copper');
}

/** Sorts the holes into vias and the rest, and finds whether the drill file is out of place. */
export function surveyHoles(drawing: Drawing, stated: StatedHoles): SurveyedHoles {
  const holes = placed(drawing.holes, stated.holes);
  if (holes.length === 0)
    return {
      copper: drawing.copper,
      vias: [],
      unplaced: [],
      proposedHoles: [],
      warnings: drawing.warnings,
      faults: [],
    };
  const copper = withMarksFilled(drawing.copper, holes);
  const islandAt = islandFinder(copper);
  const missing = new Set(holes.filter(({ at }) => !islandAt(at)));
  const { remedy, warnings, faults } = judge(drawing, holes, missing, stated);
  return {
    warnings: [...drawing.warnings, ...warnings],
    faults,
    copper,
    vias: holes.filter((hole) => !missing.has(hole)),
    unplaced: [...missing],
    proposedHoles: remedy ? placed(drawing.holes, remedy.placement) : [],
  };
}
