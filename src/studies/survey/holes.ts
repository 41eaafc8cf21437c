// Are the holes where the copper expects them? Mounting holes and slots may rightly lie on none; vias may not.

import { leastBy } from '../../base/collections.js';
import { formatLength } from '../../base/format.js';
import { boundsOf, growBox, insetMm } from '../../base/geometry/boxes.js';
import { distance } from '../../base/geometry/points.js';
import { contains, disc } from '../../base/geometry/shapes.js';
import { pointAt, toNm, type Contour, type Polygon } from '../../base/geometry/types.js';
import { alignToCopper } from './align-to-copper.js';
import { alignToPads } from './align-to-pads.js';
import { DRILL_RANGE_MM, type Alignment } from './alignment.js';
import { ALLOWING, missText, remedyText } from './hole-messages.js';
import { extentMm, islandFinder, meanWidthMm, unstitched } from './islands.js';
import { padFinder } from './pads.js';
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
/** In diameters. Fabs drill no two holes closer than this. */
const SLOT_PITCH = 1.7;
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

/** A slot is read as a row of holes. */
function isInSlot(holes: Hole[], index: number): boolean {
  const { at, drillMm } = holes[index];
  const adjoins = (other?: Hole): boolean =>
    other?.drillMm === drillMm && distance(other.at, at) > 0 && distance(other.at, at) < toNm(SLOT_PITCH * drillMm);
  return adjoins(holes[index - 1]) || adjoins(holes[index + 1]);
}

function isOffBoard(holes: Hole[], { copper, outline }: Drawing): boolean {
  const marginMm = outline ? 1 : Math.max(BARE_MARGIN_MM, extentMm(copper));
  const board = growBox(boundsOf([...copper, ...(outline ?? [])]), marginMm);
  return holes.some(({ at }) => insetMm(board, at) < 0);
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

/** The holes by their indices: those that ought to be on copper, and of them, those of the drill that makes the vias. */
function rolesOf(holes: Hole[]): { small: number[]; judged: number[]; meant: number[] } {
  const all = [...holes.keys()];
  const drilled = all.filter((index) => !isInSlot(holes, index));
  const small = drilled.filter((index) => holes[index].drillMm < DRILL_RANGE_MM[1]);
  const judged = [small, drilled].find(({ length }) => length > 0) ?? all;
  // The smallest drill makes the vias. A larger one may be for pegs and tooling holes alone.
  const { drillMm } = holes[leastBy(judged, (index) => holes[index].drillMm)];
  return { small, judged, meant: judged.filter((index) => holes[index].drillMm === drillMm) };
}

/** Whether the drill file is out of place, and what would put it right. `holes` are as the board places them. */
function judge(
  drawing: Drawing,
  holes: Hole[],
  missing: Set<Hole>,
  stated: StatedHoles,
): Findings & { remedy?: Alignment } {
  const { small, judged, meant } = rolesOf(holes);
  const viaMm = holes[meant[0]].drillMm;
  const strays = small.map((index) => holes[index]).filter((hole) => missing.has(hole));
  const strayText = missText([...strays, ...missing], missing.size, holes.length);
  const accepted = { warnings: strays.length > 0 ? [`${strayText}. A hole there grounds nothing.`] : [], faults: [] };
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
    return { copper: drawing.copper, vias: [], unplaced: [], proposedHoles: [], warnings: [], faults: [] };
  const copper = withMarksFilled(drawing.copper, holes);
  const islandAt = islandFinder(copper);
  const missing = new Set(holes.filter(({ at }) => !islandAt(at)));
  const { remedy, ...findings } = judge(drawing, holes, missing, stated);
  return {
    ...findings,
    copper,
    vias: holes.filter((hole) => !missing.has(hole)),
    unplaced: [...missing],
    proposedHoles: remedy ? placed(drawing.holes, remedy.placement) : [],
  };
}
