import { leastBy } from '../../base/collections.js';
import { counted, formatSize } from '../../base/format.js';
import { boundsOf, centreOf, sizeMmOf } from '../../base/geometry/boxes.js';
import { areaMm2 } from '../../base/geometry/shapes.js';
import type { Polygon } from '../../base/geometry/types.js';
import { formatPlace, inMm } from '../../base/geometry/vectors.js';
import { extentMm, islandFinder, meanWidthMm } from './islands.js';
import { justInside } from './port-trial.js';
import type { Hole, Stated } from './types.js';

/** Copper is large from this share of a wavelength, or from this length, whichever is less. */
const LARGE_WAVELENGTHS = 1 / 8;
const LARGE_MM = 15;
/** A resonator is no wider than this many of the widest feed. */
const RESONATOR_FEEDS = 1.5;

/** The islands that no port, part or via is on, and a warning if large ones are likely to be meant as ground. */
export function surveyFloating(
  islands: Polygon[],
  vias: Hole[],
  { ports, partPads, wavelengthMm }: Stated,
): { floating: Polygon[]; warnings: string[] } {
  const islandAt = islandFinder(islands);
  const fed = new Set(ports.map(justInside).map(islandAt));
  const tied = new Set([...fed, ...[...partPads, ...vias.map(({ at }) => at)].map(islandAt)]);
  const floating = islands.filter((island) => !tied.has(island));

  // Where no copper joins the ports, the signal crosses by coupling, and tracks that float are its resonators.
  const resonatorMm = fed.size > 1 ? RESONATOR_FEEDS * Math.max(...ports.map(({ widthMm }) => widthMm)) : 0;
  const large = floating.filter(
    (island) =>
      extentMm([island]) >= Math.min(LARGE_WAVELENGTHS * wavelengthMm, LARGE_MM) && meanWidthMm(island) > resonatorMm,
  );
  if (large.length === 0 || ports.length === 0) return { floating, warnings: [] };
  const box = boundsOf([leastBy(large, (island) => -areaMm2([island]))]);
  const check =
    vias.length > 0 ? 'check that the drill files are complete and in place' : 'name its drill file in files.drill';
  const warning =
    `${counted(large.length, 'large piece')} of copper ${large.length > 1 ? 'float' : 'floats'}, with no via, port or part: the largest is ` +
    `${formatSize(sizeMmOf(box), 1)}, around ${formatPlace(inMm(centreOf(box)))}. Floating copper is solved as such, and ` +
    `can resonate. If it is meant as ground, ${check}.`;
  return { floating, warnings: [warning] };
}
