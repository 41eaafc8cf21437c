// A long coupled pair is folded as one track. A hairpin turns as far left as right, so its strips stay equally long.

import type { ArmSize, Process, Track } from '../sizing/types.js';
import { cancelledMm, meander } from './meander.js';
import type { Room, Side } from './types.js';

/** The legs are this many substrate heights apart, and their own width more. They then cost the even mode about a seventh of its inductance. */
const LEG_GAP_HEIGHTS = 2;
/** About the width of a pair, and the length under which a straight one leaves its ring square enough. */
const USUAL_WIDTH_MM = 0.7;
const SHORT_MM = 20;
/** A folded pair is planned this many times as long as it is deep, so that the ring round it comes out square. */
const BLOCK_ASPECT = 1.2;

type Pair = Pick<ArmSize, 'series' | 'gapMm' | 'pairFolds'>;

/** Both strips and their gap. */
function trackOf({ series, gapMm = 0 }: Pair): Track {
  return { widthMm: 2 * series.widthMm + gapMm, lengthMm: series.lengthMm };
}

function pitchMm(process: Process, widthMm: number): number {
  return 2 * widthMm + LEG_GAP_HEIGHTS * process.substrate.heightMm;
}

/** The hairpins that suit a pair of `lengthMm`. None, if it is too short to gain by them. */
export function foldsFor(process: Process, lengthMm: number): number {
  return lengthMm < SHORT_MM
    ? 0
    : Math.round(Math.sqrt((BLOCK_ASPECT * lengthMm) / pitchMm(process, USUAL_WIDTH_MM)) / 2);
}

/** The share of the even mode's inductance that a pair's folds leave it. */
export function evenShareOf(process: Process, pair: Pair): number {
  const { widthMm, lengthMm } = trackOf(pair);
  const [legs, pitch] = [2 * (pair.pairFolds ?? 0), pitchMm(process, widthMm)];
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
  const [track, folds] = [trackOf(pair), pair.pairFolds ?? 0];
  const pitch = pitchMm(process, track.widthMm);
  const margin = { clearMm: clearMm + pitch / 2, flatMm: 0 };
  const runMm = (2 * folds - 1) * pitch + 2 * margin.clearMm + track.widthMm;
  const bay = {
    fromU: middleU - runMm / 2,
    toU: middleU + runMm / 2,
    folds,
    side,
    isMadeUp: true,
    widerMm: track.widthMm,
  };
  return { runMm, ...meander(process, track, { ...bay, margins: [margin, margin] }, room) };
}
