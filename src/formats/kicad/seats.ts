// The device's footprint numbers its pads: the ports, then the ground, then one under each live pad of a part.

import { GROUND_NET, type Board, type Part, type PartPad } from '../../board/board.js';

export const DEVICE_REF = 'HY1';

/** A pad of the device's that lies under a live pad of a part. KiCad gives each its own net, and the net tie joins them. */
export interface Seat {
  number: string;
  net: string;
  part: Part;
  pad: PartPad;
}

export function groundPad({ ports }: Board): string {
  return String(ports.length + 1);
}

/** KiCad names a net that has no label after the pin whose name sorts first. */
function netBetween(...pins: [ref: string, number: string | number][]): string {
  return pins.map(([ref, number]) => `Net-(${ref}-Pad${number})`).sort()[0];
}

export function seatsOf({ ports, parts }: Board): Seat[] {
  return parts
    .flatMap((part) => part.pads.flatMap((pad) => (pad.net === GROUND_NET ? [] : { part, pad })))
    .map(({ part, pad }, index) => {
      const number = String(ports.length + 2 + index);
      return { part, pad, number, net: netBetween([DEVICE_REF, number], [part.ref, part.pads.indexOf(pad) + 1]) };
    });
}
