import { crossesBox, type EdgeIndex } from '../geometry/edges.js';
import { contains, growBox } from '../geometry/shapes.js';
import type { Polygon } from '../geometry/types.js';
import type { Pad } from '../layout/board.js';
import { padBox } from '../layout/finish/lands.js';
import { SLACK_MM } from './outcome.js';

/** Whether the whole pad lies within the polygons, whose edges are in `index`. */
export function coversPad(polygons: Polygon[], index: EdgeIndex, pad: Pad): boolean {
  return !crossesBox(index, growBox(padBox(pad), -SLACK_MM)) && polygons.some((polygon) => contains(polygon, pad.at));
}
