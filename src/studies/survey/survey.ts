import { grow, subtract } from '../../base/geometry/boolean.js';
import type { Point, Polygon } from '../../base/geometry/types.js';
import { lazy, remembered } from '../../base/memo.js';
import { healed, SLACK_MM } from '../../field/mesh/feed-fit.js';
import { surveyFloating } from './floating.js';
import type { SurveyedHoles } from './holes.js';
import { islandFinder } from './islands.js';
import type { Site } from './port-trial.js';
import { surveyPorts } from './ports.js';
import type { Hole, Stated, Survey } from './types.js';

export function siteOf(copper: Polygon[], vias: Hole[], heightMm: number, partPads: Point[] = []): Site {
  const drawn = healed(copper);
  const islandAt = islandFinder(drawn.islands);
  const drilled = lazy(() => vias.map(({ at }) => islandAt(at)));
  const viasOn = remembered((island: Polygon) => drilled().filter((other) => other === island).length);
  return { copper: drawn, islandAt, vias, viasOn, partPads, heightMm };
}

/**
 * Settles the ports of a board whose holes are known. `part` is what is to be solved, if that is less than the whole;
 * `solved` is the same without the connectors' pins, and without the ground behind its ports.
 */
export function surveyBoard(
  holes: SurveyedHoles,
  stated: Stated,
  part: { copper: Polygon[]; vias: Hole[] } = holes,
): { survey: Omit<Survey, 'parts'>; solved: { copper: Polygon[]; vias: Hole[] } } {
  // Holes that are out of place would only give false reasons against the ports.
  const arePlaced = holes.faults.length === 0;
  const site = siteOf(part.copper, arePlaced ? part.vias : holes.proposedHoles, stated.heightMm, stated.partPads);
  const { sound, proposed, ...ports } = surveyPorts(stated.ports, site, stated.wavelengthMm);
  const [pins, cleared] = [sound.flatMap((port) => port.pins), sound.flatMap((port) => port.cleared)];
  // The cut is grown so that it leaves no sliver of the copper before it was healed.
  const copper = cleared.length > 0 ? subtract(part.copper, grow(cleared, SLACK_MM / 100, 'mitre')) : part.copper;
  const islands = cleared.length > 0 ? healed(copper).islands : site.copper.islands;
  const islandAt = islandFinder(islands);
  const vias = part.vias.filter((via) => !pins.includes(via) && islandAt(via.at));
  const { floating, warnings } = surveyFloating(islands, vias, {
    ...stated,
    ports: [...sound.map(({ entry }) => entry), ...proposed],
  });
  const survey = {
    ...holes,
    vias: holes.vias.filter((via) => !pins.includes(via)),
    ...{ pins, cleared, floating },
    ports: stated.ports.map((entry) => ({ entry, isRefused: !sound.some((port) => port.entry === entry) })),
    proposedPorts: proposed,
    faults: [...holes.faults, ...ports.faults],
    warnings: [...holes.warnings, ...ports.warnings, ...warnings],
  };
  return { survey, solved: { copper, vias } };
}
