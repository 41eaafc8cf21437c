import { InputError } from '../../base/errors.js';
import { pow } from '../../base/math.js';
import { idealNetwork } from '../../circuit/ideal.js';
import type { Design } from '../../design/types.js';
import { trackFor } from '../../layout/sizing/track.js';
import { requirePositive } from '../../synthesis/limits.js';
import { uniform } from '../../synthesis/sections.js';
import type { Arms, Hybrid, Line } from '../../synthesis/types.js';
import type { Conventional } from '../device.js';
import { mapArms } from './arms.js';
import type { Purpose } from './pattern.js';

/** The uniform lines that a hybrid's arms stand for. Port 2 gets `splitDb` more of port 1's power than the other output. */
export function uniformLines(
  { armLines }: Purpose,
  { portOhms, splitDb }: Pick<Design, 'portOhms' | 'splitDb'>,
): Arms<Line> {
  requirePositive('The port impedance', portOhms);
  if (!Number.isFinite(splitDb)) throw new InputError(`The split must be a number of dB, not ${splitDb}.`);
  return armLines(portOhms, 1 / Math.sqrt(1 + pow(10, -splitDb / 10)), 1 / Math.sqrt(1 + pow(10, splitDb / 10)));
}

/** The textbook hybrid of uniform lines. */
export function textbookHybrid(purpose: Purpose, job: Pick<Design, 'portOhms' | 'splitDb'>): Hybrid {
  return { topology: purpose.conventional, portOhms: job.portOhms, ...mapArms(uniformLines(purpose, job), uniform) };
}

/** That hybrid's ideal circuit, and the rectangle that its lines would fill. A longer back arm hangs below as a U. */
export function conventionalOf(purpose: Purpose, design: Design): Conventional {
  const hybrid = textbookHybrid(purpose, design);
  const { through, cross, back } = mapArms(hybrid, ({ standsFor }) => trackFor(design, standsFor));
  const loopMm = (back.lengthMm - through.lengthMm) / 2;
  return {
    network: idealNetwork(hybrid, design.frequencyHz),
    sizeMm: [through.lengthMm + cross.widthMm, cross.lengthMm + loopMm + through.widthMm],
  };
}
