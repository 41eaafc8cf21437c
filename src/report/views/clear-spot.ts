import { boundsOf } from '../../base/geometry/boxes.js';
import { cross, distanceToSegment } from '../../base/geometry/points.js';
import { contains } from '../../base/geometry/shapes.js';
import { toMm, type Box, type Point, type Polygon } from '../../base/geometry/types.js';
import { cos, sin } from '../../base/math.js';
import type { Projection } from './projection.js';
import { along, lengthBetween, type Spot } from './scene.js';

/**
 * Finds room for a round label, at one of `reaches` from `target`, and keeps later labels off it. `rivals` are what the
 * label could be mistaken to name.
 */
export type SpotFinder = (target: Spot, radius: number, reaches: number[], rivals?: Spot[]) => Spot;

const HEADINGS: Spot[] = [2, 6, 10, 14, 0, 4, 8, 12, 1, 3, 5, 7, 9, 11, 13, 15].map((sixteenth) => [
  cos((sixteenth * Math.PI) / 8),
  -sin((sixteenth * Math.PI) / 8),
]);

/**
 * What counts against a place, beside 1 for each of nine probes that is on an obstacle. A label over another, or off the
 * board, is unreadable. A leader through a label or across another can be followed, with care. A label beside a rival
 * misleads only those who ignore its leader, and one over copper merely hides some of it.
 */
const PENALTY = { unreadable: 100, tangled: 10, misleading: 4 };
/** A rival misleads unless it is this many times as far from the label as its target is. */
const CLEAR_RATIO = 1.3;

/** Room that is taken. */
export interface Disc {
  at: Spot;
  radius: number;
}

type Leader = [from: Point, to: Point];

function doCross(first: Leader, second: Leader): boolean {
  const separates = ([a, b]: Leader, [c, d]: Leader): boolean => cross(a, b, c) * cross(a, b, d) < 0;
  return separates(first, second) && separates(second, first);
}

/**
 * Takes the nearest place within `page` that is clear of `obstacles`, and of the labels and leaders so far, or else the
 * least obstructed.
 */
export function spotFinder(view: Projection, page: Box, obstacles: Polygon[], labels: Disc[]): SpotFinder {
  const taken = [...labels];
  const leaders: Leader[] = [];
  const [left, top] = view.spot({ x: page.left, y: page.top });
  const [right, bottom] = view.spot({ x: page.right, y: page.bottom });
  const bounded = obstacles.map((polygon) => ({ polygon, ...boundsOf([polygon]) }));
  const covered = (spot: Spot): boolean => {
    const { x, y } = view.point(spot);
    return bounded.some(
      ({ polygon, left, right, bottom, top }) =>
        x >= left && x <= right && y >= bottom && y <= top && contains(polygon, { x, y }),
    );
  };
  const passesThrough = ([from, to]: Leader, { at, radius }: Disc): boolean =>
    view.scale * toMm(distanceToSegment(view.point(at), from, to)) < radius;
  const tangles = (label: Disc, target: Spot): number => {
    const own: Leader = [view.point(label.at), view.point(target)];
    const others = taken.filter(({ at, radius }) => lengthBetween(at, target) >= radius);
    return (
      others.filter((other) => passesThrough(own, other)).length +
      leaders.filter((other) => doCross(own, other) || passesThrough(other, label)).length
    );
  };
  const obstruction = ({ at, radius }: Disc, target: Spot, enough: number): number => {
    const isOff = Math.min(at[0] - left, right - at[0], at[1] - top, bottom - at[1]) < radius;
    const overlaps = taken.filter((label) => lengthBetween(label.at, at) < label.radius + radius).length;
    const penalty = PENALTY.unreadable * (overlaps + Number(isOff)) + PENALTY.tangled * tangles({ at, radius }, target);
    const probes = HEADINGS.slice(0, 8).map((heading, index) => along(at, heading, index < 4 ? radius : 0.7 * radius));
    return [at, ...probes].reduce((count, probe) => (count < enough && covered(probe) ? count + 1 : count), penalty);
  };

  return (target, radius, reaches, rivals = []) => {
    let best = { at: target, score: Infinity };
    for (const at of reaches.flatMap((reach) => HEADINGS.map((heading) => along(target, heading, reach)))) {
      const misleads = rivals.some((rival) => lengthBetween(at, rival) < CLEAR_RATIO * lengthBetween(at, target));
      const score = (misleads ? PENALTY.misleading : 0) + obstruction({ at, radius }, target, best.score);
      if (score < best.score) best = { at, score };
      if (score === 0) break;
    }
    taken.push({ at: best.at, radius });
    leaders.push([view.point(best.at), view.point(target)]);
    return best.at;
  };
}
