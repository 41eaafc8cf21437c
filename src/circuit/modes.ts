import { LIGHT_M_PER_S } from '../base/constants.js';
import type { Stackup } from '../design/types.js';
import { pairModel } from '../microstrip/coupled.js';
import { lineModel } from '../microstrip/single.js';

/** A mode at one frequency. Its loss and phase are per unit of length: a millimetre, or a degree of an ideal line. */
export interface Wave {
  ohms: number;
  nepers: number;
  radians: number;
}

type WaveAt = (hz: number) => Wave;

const NEPERS_PER_DB = Math.LN10 / 20;

function waveOf(hz: number, ohms: number, erEff: number, lossDbPerM: number): Wave {
  return {
    ohms,
    nepers: lossDbPerM * NEPERS_PER_DB * 1e-3,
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
        return waveOf(hz, ohms, erEff, lossDbPerM);
      });
      lines.push({ stackup, widthMm, waveAt });
      return waveAt;
    },
    pair(stackup, widthMm, gapMm) {
      const at = rememberingLast(pairModel(stackup, widthMm, gapMm));
      return [
        (hz) => waveOf(hz, at(hz).evenOhms, at(hz).evenErEff, at(hz).evenLossDbPerM),
        (hz) => waveOf(hz, at(hz).oddOhms, at(hz).oddErEff, at(hz).oddLossDbPerM),
      ];
    },
  };
}

/** A mode with all of its loss, and `delayShare` of its delay. */
export function folded(waveAt: WaveAt, delayShare = 1): WaveAt {
  if (delayShare === 1) return waveAt;
  return (hz) => {
    const { ohms, nepers, radians } = waveAt(hz);
    return { ohms, nepers, radians: delayShare * radians };
  };
}
