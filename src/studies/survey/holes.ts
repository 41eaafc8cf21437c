import { distance } from '../../base/geometry/points.js';
import { toNm, type Contour, type Polygon } from '../../base/geometry/types.js';
import { islandFinder } from './islands.js';
import { judgeHoles, type StatedHoles } from './judge-holes.js';
import { placed } from './placement.js';
import type { Drawing, Findings, Hole, Survey } from './types.js';

export type SurveyedHoles = Findings &
  Pick<Survey, 'copper' | 'vias' | 'unplaced' | 'proposedHoles'> & {
    /** Whether several placements fit, so that the proposed holes are a guess. */
    isGuess?: boolean;
  };

/** Some tools leave a pad's middle clear, as a drill mark. The hole's plating joins it all the same. */
function withMarksFilled(copper: Polygon[], holes: Hole[]): Polygon[] {
  const isMark = (clear: Contour): boolean =>
    holes.some(({ at, drillMm }) => clear.every((point) => distance(point, at) < toNm(drillMm / 2 + 0.03)));
  return copper.map(({ outer, holes: clears }) => ({ outer, holes: clears.filter((clear) => !isMark(clear)) }));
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
  const { remedy, warnings, faults } = judgeHoles(drawing, holes, missing, stated);
  return {
    warnings: [...drawing.warnings, ...warnings],
    faults,
    copper,
    vias: holes.filter((hole) => !missing.has(hole)),
    unplaced: [...missing],
    isGuess: remedy?.isSure === false,
    proposedHoles: remedy ? placed(drawing.holes, remedy.placement) : [],
  };
}
