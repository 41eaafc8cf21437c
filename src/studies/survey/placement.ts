import { formatNumber, rounded } from '../../base/format.js';
import { toNm } from '../../base/geometry/types.js';
import type { HolesEntry } from '../../formats/board-file/schema.js';
import type { Hole } from './types.js';

/** How the holes of a drill file are laid on the copper. */
export type Placement = Pick<HolesEntry, 'scale' | 'diameterScale' | 'mirror' | 'offsetMm'>;

export function placed(holes: Hole[], placement: Placement = {}): Hole[] {
  const { scale = 1, diameterScale = 1, mirror, offsetMm: [xMm, yMm] = [0, 0] } = placement;
  return holes.map(({ at, drillMm }) => ({
    at: {
      x: Math.round((mirror === 'x' ? -scale : scale) * at.x) + toNm(xMm),
      y: Math.round((mirror === 'y' ? -scale : scale) * at.y) + toNm(yMm),
    },
    drillMm: diameterScale * drillMm,
  }));
}

/** A placement in words, as the key of board.json, and as the flags of `simulate`. */
export function placementText({
  scale,
  diameterScale,
  mirror,
  offsetMm,
}: Placement): Record<'words' | 'key' | 'flags', string> {
  const [xMm, yMm] = (offsetMm ?? [0, 0]).map((mm) => rounded(mm, 4));
  const [times, sizeTimes] = [scale, diameterScale].map((factor) => factor && formatNumber(factor, 7));
  const steps = [
    times && [`a scale of ${times}`, `"scale": ${times}`, `--drill-scale ${times}`],
    sizeTimes && [
      `diameters ${sizeTimes} times as large`,
      `"diameterScale": ${sizeTimes}`,
      `--drill-diameter-scale ${sizeTimes}`,
    ],
    mirror && [`a change in the sign of ${mirror}`, `"mirror": "${mirror}"`, `--drill-mirror ${mirror}`],
    offsetMm && [
      `an offset of (${xMm}, ${yMm}) mm`,
      `"offsetMm": [${xMm}, ${yMm}]`,
      `--drill-offset ${xMm}mm,${yMm}mm`,
    ],
  ].filter((step) => Array.isArray(step));
  const column = (index: number, between: string): string => steps.map((step) => step[index]).join(between);
  return { words: column(0, ', then '), key: `"holes": { ${column(1, ', ')} }`, flags: column(2, ' ') };
}
