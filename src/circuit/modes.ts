import { LIGHT_M_PER_S } from '../base/constants.js';
import type { Stackup } from '../design/types.js';
import { pairModel } from '../microstrip/coupled.js';
import { dielectricNepersPerM } from '../microstrip/mode.js';
import { lineModel } from '../microstrip/single.js';

/** A mode at one frequency. Its loss and phase are per unit of length: a millimetre, or a degree of an ideal line. */
export interface Wave {
  ohms: number;
  nepers: number;
  radians: number;
  /** The part of the loss that is in the dielectric, and how far the impedance lags, as its imaginary part over its real one. */
  dielectricNepers?: number;
  lag?: number;
}

type WaveAt = (hz: number) => Wave;

const NEPERS_PER_DB = Math.LN10 / 20;

function waveOf(stackup: Stackup, hz: number, ohms: number, erEff: number, lossDbPerM: number): Wave {
  return {
    ohms,
    nepers: lossDbPerM * NEPERS_PER_DB * 1e-3,
    dielectricNepers: dielectricNepersPerM(stackup, erEff, hz) * 1e-3,
    radians: (2 * Math.PI * hz * Math.sqrt(erEff) * 1e-3) / LIGHT_M_PER_S,
  };
}

function rememberingLast<Result>(compute: (hz: number) => Result): (hz: number) => Result {
  let lastHz = NaN;
  let last: Result;
  return (hz) => {
    if (hz !== lastHz) last = compute((lastHz = hz));
    return last;
  };
}

/** The modes of one network's microstrip. Lines of one width share a model, worked out once at each frequency. */
export function microstripModes(): {
  line(stackup: Stackup, widthMm: number): WaveAt;
  pair(stackup: Stackup, widthMm: number, gapMm: number): [even: WaveAt, odd: WaveAt];
} {
  const lines: { stackup: Stackup; widthMm: number; waveAt: WaveAt }[] = [];
  return {
    line(stackup, widthMm) {
      const known = lines.find((line) => line.widthMm === widthMm && line.stackup === stackup);
      if (known) return known.waveAt;
      const model = lineModel(stackup, widthMm);
      const waveAt = rememberingLast((hz) => {
        const { ohms, erEff, lossDbPerM } = model(hz);
        return waveOf(stackup, hz, ohms, erEff, lossDbPerM);
      });
      lines.push({ stackup, widthMm, waveAt });
      return waveAt;
    },
    pair(stackup, widthMm, gapMm) {
      const at = rememberingLast(pairModel(stackup, widthMm, gapMm));
      return [
        (hz) => waveOf(stackup, hz, at(hz).evenOhms, at(hz).evenErEff, at(hz).evenLossDbPerM),
        (hz) => waveOf(stackup, hz, at(hz).oddOhms, at(hz).oddErEff, at(hz).oddLossDbPerM),
      ];
    },
  };
}

/**
 * A mode as it is in a layout: with all of its loss, and `delayShare` of its delay. Its copper's loss is in series and
 * its dielectric's in shunt, which makes its impedance complex. That matters to a short line far from the ports' impedance.
 */
export function laidOut(waveAt: WaveAt, delayShare: number | undefined): WaveAt {
  if (delayShare === undefined) return waveAt;
  return (hz) => {
    const { ohms, nepers, dielectricNepers = 0, radians } = waveAt(hz);
    const [shunt, turn] = [delayShare * dielectricNepers, delayShare * radians];
    const series = nepers - dielectricNepers;
    return { ohms, nepers: series + shunt, radians: turn, lag: turn > 0 ? (series - shunt) / turn : 0 };
  };
}
