import { given } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import { formatBand, formatFrequency } from '../base/format.js';
import { SWEEP_REACH } from '../circuit/s-parameters.js';
import { merged } from '../design/band.js';
import { defaultSpec, limitsIn } from '../design/spec.js';
import type { Job, Spec } from '../design/types.js';
import { deviceOf, type Kind } from '../devices/registry.js';
import type { BoardFile } from '../formats/board-file/schema.js';

/** Its bands, if it has any. Refuses one that the sweep does not reach. */
export function describedBands({ bandsHz = [], frequencyHz }: BoardFile): Pick<Job, 'bandsHz'> {
  const far = bandsHz.find((band) => band.some((hz) => Math.abs(hz / frequencyHz - 1) > SWEEP_REACH));
  if (!far) return bandsHz.length > 0 ? { bandsHz: merged(bandsHz) } : {};
  throw new InputError(
    `The band ${formatBand(far)} is over ${100 * SWEEP_REACH}% from this board’s ${formatFrequency(frequencyHz)}. Check its units, and that this is the right board.`,
  );
}

/** The device that it names, if any. Its `terminate` does not count if the whole device has as many ports as the board. */
export function describedKind({ topology, terminate, ports }: BoardFile): Kind | undefined {
  if (!topology) return undefined;
  return deviceOf({ topology }).ports.length === ports.length ? { topology } : { topology, ...given({ terminate }) };
}

/** What a board.json says that its board is for, if it names a topology that has as many ports. */
export function jobOf(description: BoardFile): Job | undefined {
  const { ports, frequencyHz, splitDb = 0 } = description;
  const kind = describedKind(description);
  if (!kind || deviceOf(kind).ports.length !== ports.length) return undefined;
  return { ...kind, frequencyHz, ...describedBands(description), splitDb };
}

/** Its limits, with the default for any that it leaves out. */
export function describedSpec({ spec = {}, bandsHz }: BoardFile): Spec {
  return { ...defaultSpec(bandsHz), ...limitsIn(spec) };
}
