import { sum } from '../../base/collections.js';
import { distance } from '../../base/geometry/points.js';
import { distanceAlong, type Vec } from '../../base/geometry/vectors.js';
import { edgeCellsWhere } from './cells.js';
import { isOnExtension, type FeedExtension } from './feed-extension.js';
import type { Cell, Probe, Terminal } from './types.js';

/** A current source spread uniformly along the far end of an extension. */
export function sourceOf(extension: FeedExtension, cells: Cell[]): Terminal {
  const atEnd = (point: Vec): boolean =>
    isOnExtension(extension, point) && distanceAlong(extension.at, extension.inward, point) < 1e-3 - extension.lengthMm;
  const ends = edgeCellsWhere(cells, (a, b) => atEnd(a) && atEnd(b));
  const lengths = ends.map((cell) => distance(cells[cell].corners[0], cells[cell].corners[1]));
  const totalMm = sum(lengths);
  return {
    contacts: ends.map((cell, index) => ({ cell, at: cells[cell].centre, share: lengths[index] / totalMm })),
    strap: [],
  };
}

/**
 * `plane` holds the two nodes in the port's plane. The voltage is interpolated between the edge cells on either side of
 * each.
 */
export function probeOf(extension: FeedExtension, plane: Vec[], cells: Cell[]): Probe {
  const voltage = plane.flatMap((node) => {
    const pair = edgeCellsWhere(cells, (a, b) => a === node || b === node);
    const depths = pair.map((cell) => Math.abs(distanceAlong(extension.at, extension.inward, cells[cell].centre)));
    return pair.map((cell, index) => ({ cell, weight: depths[1 - index] / (depths[0] + depths[1]) / 2 }));
  });
  return {
    at: extension.at,
    voltage,
    outside: [...cells.keys()].filter((cell) => isOnExtension(extension, cells[cell].centre)),
  };
}
