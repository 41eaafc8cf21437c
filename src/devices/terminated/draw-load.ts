import { pointAt, type Polygon } from '../../base/geometry/types.js';
import { GROUND_NET, type PartPad } from '../../board/board.js';
import { padPitchMm } from '../../board/parts.js';
import { viaLandMm, viaPadMm } from '../../board/via.js';
import { resistorsOf } from '../../design/catalog.js';
import { block, merge, type Sketch } from '../../layout/draw/sketch.js';
import { loadSeatOf, type Loaded } from '../../layout/sizing/termination.js';
import type { Load } from './load.js';

/** Copper runs this far into what it joins, so that rounding cannot open a crack. */
const OVERLAP_MM = 0.01;

/** A load along +X, from the end of its feed at the origin. `net` is the feed's. */
export function drawLoad(site: Loaded, { neck, plateWidthMm, resistor }: Load, net: string): Sketch {
  const { fab, feedWidthMm } = site;
  const series = resistorsOf(site);
  const { padLengthMm, padWidthMm } = series.land;
  const { plateLengthMm, viaBehindMm, viaBesideMm } = loadSeatOf(site);
  const plateU = neck?.lengthMm ?? 0;
  const signalU = plateU + plateLengthMm - padLengthMm / 2;
  const groundU = signalU + padPitchMm(series);
  const landMm = viaLandMm(fab);

  const astride = (u0: number, u1: number, widthMm: number): Polygon =>
    block({ u0, u1, v0: -widthMm / 2, v1: widthMm / 2 });
  const padAt = (u: number, own: string): PartPad => ({
    ...{ at: pointAt(u, 0), widthMm: padLengthMm, heightMm: padWidthMm, net: own },
  });
  const pads: [PartPad, PartPad] = [padAt(signalU, net), padAt(groundU, GROUND_NET)];
  const [nearU, farU] = [groundU - padLengthMm / 2, groundU + viaBehindMm + landMm / 2];
  const vias = [
    pointAt(groundU + viaBehindMm, 0),
    ...[1, -1].map((side) => pointAt(Math.max(groundU, nearU + landMm / 2), side * viaBesideMm)),
  ];
  return merge([
    {
      loads: [
        astride(-OVERLAP_MM, plateU + OVERLAP_MM, neck?.widthMm ?? Math.min(feedWidthMm, plateWidthMm)),
        astride(plateU, plateU + plateLengthMm, plateWidthMm),
        astride(nearU, farU, 2 * viaBesideMm + landMm),
      ],
      vias: vias.map((at) => ({ at, drillMm: fab.drillMm, padMm: viaPadMm(fab) })),
      parts: [{ kind: 'resistor', series, pads, ...resistor }],
      live: [pads[0].at],
    },
  ]);
}
