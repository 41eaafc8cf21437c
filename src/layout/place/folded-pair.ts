// A long coupled pair is folded as one track. A hairpin turns as far left as right, so its strips stay equally long.

import type { ArmSize, Process, Track } from '../sizing/types.js';
import { cancelledMm, meander } from './meander.js';
import type { Room, Side } from './types.js';

/** Between the legs, in substrate heights. They then cost the even mode about a sixth of its inductance. */
const LEG_GAP_HEIGHTS = 2;
/** A folded pair is planned this many times as long as it is deep, so that the ring round it comes out square. */
const BLOCK_ASPECT = 1.5;

type Pair = Pick<ArmSize, 'series' | 'gapMm' | 'pairFolds'>;

/** Both strips and their gap. */
function trackOf({ series, gapMm = 0 }: Pair): Track {
  return { widthMm: 2 * series.widthMm + gapMm, lengthMm: series.lengthMm };
}

function pitchMm(process: Process, pair: Pair): number {
  return trackOf(pair).widthMm + LEG_GAP_HEIGHTS * process.substrate.heightMm;
}

/** The hairpins that suit a pair. None, if it is too short to gain by them. */
export function foldsFor(process: Process, pair: Pair): number {
  const pitches = pair.series.lengthMm / pitchMm(process, pair);
  return pitches < 5 ? 0 : Math.round(Math.sqrt(BLOCK_ASPECT * pitches) / 2);
}

/** The share of the even mode's inductance that a pair's folds leave it. */
export function evenShareOf(process: Process, pair: Pair): number {
  const { widthMm, lengthMm } = trackOf(pair);
  const [legs, pitch] = [2 * (pair.pairFolds ?? 0), pitchMm(process, pair)];
  const legMm = lengthMm / legs - pitch;
  return legs > 0 && legMm > 0 ? 1 - cancelledMm(process, widthMm, legs, pitch, legMm) / lengthMm : 1;
}

/** Folds a pair about `middleU`, with `clearMm` from each end to the nearest leg. */
export function foldPair(
  process: Process,
  pair: Pair,
  { middleU, side, clearMm }: { middleU: number; side: Side; clearMm: number },
  room: Room,
): ReturnType<typeof meander> & { runMm: number } {
  const [track, folds, pitch] = [trackOf(pair), pair.pairFolds ?? 0, pitchMm(process, pair)];
  const margin = { clearMm: clearMm + pitch / 2, flatMm: 0 };
  const runMm = (2 * folds - 1) * pitch + 2 * margin.clearMm + track.widthMm;
  const bay = { fromU: middleU - runMm / 2, toU: middleU + runMm / 2, folds, side, isMadeUp: true };
  return { runMm, ...meander(process, track, { ...bay, margins: [margin, margin] }, room) };
}
