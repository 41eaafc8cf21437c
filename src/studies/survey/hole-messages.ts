import { capitalised } from '../../base/format.js';
import { formatPlace, inMm } from '../../base/geometry/vectors.js';
import type { Alignment } from './alignment.js';
import { placementText } from './placement.js';
import type { Hole } from './types.js';

export const ALLOWING =
  'If the holes are where they should be, add "holes": { "allowStray": true }, or --allow-stray-holes.';

export function missText([example]: Hole[], missed: number, all: number): string {
  const place = example && formatPlace(inMm(example.at));
  if (all === 1) return `The drill file's one plated hole, at ${place}, misses the copper`;
  const share = missed === all ? 'All' : `${missed} of`;
  return `${share} the drill file's ${all} plated holes ${missed === 1 ? 'misses' : 'miss'} the copper, such as the one at ${place}`;
}

export function remedyText(alignment: Alignment | undefined, target: string): string {
  if (!alignment) {
    return (
      `No offset, mirror or change of units was found that puts them on ${target}. ` +
      'Export the drill and Gerber files again, from the same revision and with the same origin.'
    );
  }
  const { words, key, flags } = placementText(alignment.placement);
  if (!words)
    return `They are on ${target} as the file has them, so take "holes" out of board.json, and the --drill flags.`;
  const doubt = alignment.isSure ? '' : ' Other places would fit too, so check this one in the picture.';
  return `${capitalised(words)} puts the holes on ${target}.${doubt} To apply it, put ${key} in board.json, or give simulate ${flags}.`;
}
