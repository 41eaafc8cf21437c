import { sum } from '../../../base/collections.js';
import { InputError } from '../../../base/errors.js';
import { distance } from '../../../base/geometry/points.js';
import { pointAt, toMm } from '../../../base/geometry/types.js';
import { between, inMm } from '../../../base/geometry/vectors.js';
import type { Artwork } from '../../../field/types.js';
import type { DrilledHole } from './machine.js';

export type Via = Artwork['vias'][number] & { inSlot?: true };

/** From centre to centre, in diameters. The solver takes holes that are any closer for one. */
const PITCH = 1.02;
const MAX_SLOT_HOLES = 5000;

/**
 * Round holes along each slot, from end to end, or one in the middle of a short slot. A routed slot may turn or go
 * back over itself, so a hole that would overlap an earlier one is left out.
 */
export function rowsAlong(slots: DrilledHole[], name: string): Via[] {
  const rows = slots.map(({ at, to = at, drillMm }) => ({ at, to, drillMm, lengthMm: toMm(distance(at, to)) }));
  const gapsIn = ({ lengthMm, drillMm }: (typeof rows)[number]): number => Math.floor(lengthMm / (PITCH * drillMm));
  if (sum(rows.map((row) => gapsIn(row) + 1)) > MAX_SLOT_HOLES) {
    throw new InputError(
      `${name} has plated slots that come to more than ${MAX_SLOT_HOLES} holes, which is the limit. Export only the RF part.`,
    );
  }
  const vias: Via[] = [];
  for (const row of rows.sort((a, b) => b.lengthMm - a.lengthMm)) {
    const [gaps, { drillMm }] = [gapsIn(row), row];
    for (let index = 0; index <= gaps; index++) {
      const { x, y } = between(inMm(row.at), inMm(row.to), gaps === 0 ? 0.5 : index / gaps);
      const at = pointAt(x, y);
      if (vias.every((via) => toMm(distance(via.at, at)) > (via.drillMm + drillMm) / 2))
        vias.push({ at, drillMm, inSlot: true });
    }
  }
  return vias;
}
