import { DesignError } from '../base/errors.js';
import type { Build } from '../board/build.js';
import { missed } from '../circuit/spec.js';
import type { Design } from '../design/types.js';
import type { FieldSolver } from '../field/types.js';
import { nominalBuild } from './nominal.js';
import type { Progress } from './tuned.js';

export interface BuildOptions {
  /** False gives the nominal dimensions. True by default. */
  tune?: boolean;
  /** Return a tuned board that misses its spec, rather than refuse. */
  keep?: boolean;
  /** The field solver to tune with. The default one uses a single thread. */
  solve?: FieldSolver;
  onProgress?: (progress: Progress) => void;
}

/** Designs the board: chooses, lays out, checks and tunes it. Throws `DesignError` if it cannot be made to work. */
export async function buildBoard(
  design: Design,
  { tune = true, keep = false, solve, onProgress }: BuildOptions = {},
): Promise<Build> {
  if (!tune) return nominalBuild(design, { alternatives: true });
  const { tunedBuild } = await import('./tuned.js');
  const build = await tunedBuild(design, solve ?? (await import('../field/solve.js')).solveField, { onProgress });
  if (build.verdict !== 'fails') return build;
  const [miss, next] = build.reasons;
  const lowYield = missed(build.spec).every(({ figure }) => figure === 'yield') ? ` ${next}` : '';
  if (keep) return { ...build, warnings: [...build.warnings, miss] };
  throw new DesignError(
    `${miss}${lowYield} Ease the spec or the size limit, pin fewer choices, or try a thinner substrate or another topology. ` +
      'To have the board as it is, add --keep.',
  );
}
