// Are the holes where the copper expects them? Mounting holes and slots may rightly lie on none; vias may not.

import { leastBy } from '../../base/collections.js';
import { capitalised, counted, formatLength } from '../../base/format.js';
import { boundsOf, growBox, insetMm } from '../../base/geometry/boxes.js';
import { distance } from '../../base/geometry/points.js';
import { disc } from '../../base/geometry/shapes.js';
import { pointAt, toNm, type Contour, type Polygon } from '../../base/geometry/types.js';
import { formatPlace, inMm } from '../../base/geometry/vectors.js';
import { alignToCopper } from './align-to-copper.js';
import { alignToPads } from './align-to-pads.js';
import { DRILL_RANGE_MM, type Alignment } from './alignment.js';
import { extentMm, islandFinder } from './islands.js';
import { padFinder } from './pads.js';
import { placed, placementText } from './placement.js';
import type { Drawing, Findings, Hole, Stated, Survey } from './types.js';

/** Another placement is the right one if it puts this share of the small holes on pads. */
const PADDED_SHARE = 0.7;
/** Where no placement does better, this share of the vias may miss the copper, with a warning. */
const STRAY_SHARE = 0.2;
/** With no outline, the board may reach this far beyond its top copper, or as far as that is long. */
const BARE_MARGIN_MM = 30;
const ALLOWING = 'If the holes are where they should be, add "holes": { "allowStray": true }, or --allow-stray-holes.';

export type SurveyedHoles = Findings & Pick<Survey, 'copper' | 'vias' | 'unplaced' | 'proposedHoles'>;

/** Some tools leave a pad's middle clear, as a drill mark. The hole's plating joins it all the same. */
function withMarksFilled(copper: Polygon[], holes: Hole[]): Polygon[] {
  const isMark = (clear: Contour): boolean =>
    holes.some(({ at, drillMm }) => clear.every((point) => distance(point, at) < toNm(drillMm / 2 + 0.03)));
  return copper.map(({ outer, holes: clears }) => ({ outer, holes: clears.filter((clear) => !isMark(clear)) }));
}

/** A slot is read as a row of holes that overlap. */
function isInSlot(holes: Hole[], index: number): boolean {
  const { at, drillMm } = holes[index];
  const overlaps = (other?: Hole): boolean =>
    other?.drillMm === drillMm && distance(other.at, at) > 0 && distance(other.at, at) < 1.1 * toNm(drillMm);
  return overlaps(holes[index - 1]) || overlaps(holes[index + 1]);
}

function isOffBoard(holes: Hole[], { copper, outline }: Drawing): boolean {
  const marginMm = outline ? 1 : Math.max(BARE_MARGIN_MM, extentMm(copper));
  const board = growBox(boundsOf([...copper, ...(outline ?? [])]), marginMm);
  return holes.some(({ at }) => insetMm(board, at) < 0);
}

function missText([example]: Hole[], missed: number, all: number): string {
  const place = example && formatPlace(inMm(example.at));
  if (all === 1) return `The drill file's one plated hole, at ${place}, misses the copper`;
  const share = missed === all ? 'All' : `${missed} of`;
  return `${share} the drill file's ${all} plated holes ${missed === 1 ? 'misses' : 'miss'} the copper, such as the one at ${place}`;
}

function remedyText(alignment: Alignment | undefined, target: string): string {
  if (!alignment) {
    return (
      'No offset, mirror or change of units puts them there. ' +
      'Export the drill and Gerber files again, from the same revision and with the same origin.'
    );
  }
  const { words, key, flags } = placementText(alignment.placement);
  if (!words)
    return `They are on ${target} as the file has them, so take "holes" out of board.json, and the --drill flags.`;
  const doubt = alignment.isSure ? '' : ' Other places would fit too, so check this one in the picture.';
  return `${capitalised(words)} puts the holes on ${target}.${doubt} To apply it, put ${key} in board.json, or give simulate ${flags}.`;
}

/** Sorts the holes into vias and the rest, and finds whether the drill file is out of place. */
export function surveyHoles(drawing: Drawing, stated: Pick<Stated, 'holes' | 'ports'>): SurveyedHoles {
  const holes = placed(drawing.holes, stated.holes);
  const copper = withMarksFilled(drawing.copper, holes);
  const [islandAt, padUnder] = [islandFinder(copper), padFinder(drawing.pads)];
  const missing = new Set(holes.filter(({ at }) => !islandAt(at)));
  const sorted = {
    copper,
    vias: holes.filter((hole) => !missing.has(hole)),
    unplaced: [...missing],
    proposedHoles: [],
  };

  const drilled = [...holes.keys()].filter((index) => !isInSlot(holes, index));
  const small = drilled.filter((index) => holes[index].drillMm < DRILL_RANGE_MM[1]);
  const isLost = missing.size === holes.length && isOffBoard(holes, drawing);
  const judged = small.length > 0 ? small : drilled.length > 0 ? drilled : [...holes.keys()];
  if (judged.length === 0) return { ...sorted, warnings: [], faults: [] };
  // The smallest drill makes the vias. A larger one may be for pegs and tooling holes alone.
  const viaMm = holes[leastBy(judged, (index) => holes[index].drillMm)].drillMm;
  const meant = judged.filter((index) => holes[index].drillMm === viaMm);
  const strays = small.map((index) => holes[index]).filter((hole) => missing.has(hole));
  const strayVias = strays.filter(({ drillMm }) => drillMm === viaMm).length;
  const onPads = new Set(judged.flatMap((index) => padUnder(holes[index]) ?? [])).size;

  const strayText = missText([...strays, ...missing], missing.size, holes.length);
  const warnings = strays.length > 0 ? [`${strayText}. A hole there grounds nothing.`] : [];
  if (stated.holes?.allowStray) return { ...sorted, warnings, faults: [] };

  const refusal = (cause: string, alignment: Alignment | undefined, target: string): SurveyedHoles => ({
    ...sorted,
    proposedHoles: alignment ? placed(drawing.holes, alignment.placement) : [],
    warnings: [],
    faults: [`${cause}. ${remedyText(alignment, target)}\n${ALLOWING}`],
  });
  const asFiled = (indices: number[]): Hole[] => indices.map((index) => drawing.holes[index]);
  const isTiny = viaMm < DRILL_RANGE_MM[0];
  const isDoubtful = strayVias > 0 || isLost || isTiny;
  const cause = isTiny ? `The drill file has holes of ${formatLength(viaMm)}, so its units are wrong` : strayText;

  const padded = onPads < 0.9 * judged.length ? alignToPads(asFiled(judged), drawing.pads, copper) : undefined;
  const leastOnPads = Math.max(PADDED_SHARE * judged.length, onPads + 1, isDoubtful ? 1 : 2);
  if (padded && padded.onPads >= leastOnPads) {
    const byChance = `Only ${onPads} of the drill file's ${counted(judged.length, 'hole')} are in the middle of pads`;
    return refusal(isDoubtful ? cause : byChance, padded, 'their pads');
  }
  const isConfirmed = onPads >= Math.max(2, (judged.length - strays.length) / 2) && !isTiny;
  if (!isDoubtful || isConfirmed) return { ...sorted, warnings, faults: [] };

  const portEnds = stated.ports.map(({ xMm, yMm, widthMm }) => disc(pointAt(xMm, yMm), 2 * (widthMm + viaMm)));
  const seated =
    alignToCopper(asFiled(judged), copper, portEnds) ??
    (meant.length < judged.length ? alignToCopper(asFiled(meant), copper, portEnds) : undefined);
  const areFew = strayVias > 0 && strayVias <= STRAY_SHARE * meant.length && !isTiny;
  return !seated && areFew ? { ...sorted, warnings, faults: [] } : refusal(cause, seated, 'the copper');
}
