import { union } from '../../src/base/geometry/boolean.js';
import { pointAt } from '../../src/base/geometry/types.js';
import { lumpedPartOf } from '../../src/board/parts.js';
import { resolveDesign } from '../../src/design/resolve.js';
import { drawLoad } from '../../src/devices/terminated/draw-load.js';
import { sizeLoad } from '../../src/devices/terminated/load.js';
import { block } from '../../src/layout/draw/sketch.js';
import { etchableWidthMm } from '../../src/layout/sizing/track.js';

export const LONE_FEED_MM = 8;

/** The nominal load of a design, by itself on a straight feed: a one-port for the field solver. */
export function loneLoad(fields, change = (load) => load) {
  const design = resolveDesign({ topology: 'conventional-branch-line', terminate: 4, ...fields });
  const widthMm = etchableWidthMm(design, design.portOhms);
  const site = { ...design, feedWidthMm: widthMm };
  const load = change(sizeLoad(site));
  const { loads, vias, parts } = drawLoad(site, load, 'RF');
  const artwork = {
    ...{ substrate: design.substrate, frequencyHz: design.frequencyHz, portOhms: design.portOhms, vias },
    copper: union([block({ u0: -LONE_FEED_MM, u1: 0, v0: -widthMm / 2, v1: widthMm / 2 }), ...loads]),
    ports: [{ number: 1, at: pointAt(-LONE_FEED_MM, 0), widthMm, inward: '+x' }],
    parts: [lumpedPartOf(design, { ref: 'R1', ...parts[0] })],
  };
  return { site, load, artwork };
}
