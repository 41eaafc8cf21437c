import { DesignError } from '../base/errors.js';
import type { Build, Progress } from '../board/build.js';
import { missed } from '../circuit/spec.js';
import type { Design } from '../design/types.js';
import type { FieldSolver } from '../field/types.js';
import type { Change } from './changes.js';
import { nominalBuild } from './nominal.js';
import { PowerError, ratedBuild } from './power/rated-build.js';
import { withPowerWayOut } from './power/way-out.js';
import { SpecError, withWayOut } from './way-out.js';

export interface BuildOptions {
  /** False gives the nominal dimensions. True by default. */
  tune?: boolean;
  /** Return a tuned board that misses its spec, rather than refuse. */
  keep?: boolean;
  /** The field solver to tune with. The default one uses a single thread. */
  solve?: FieldSolver;
  /** False saves the search for other boards to show beside this one. True by default. */
  alternatives?: boolean;
  onProgress?: (progress: Progress) => void;
  /** Told of each change that is tuned in search of a way out of a refusal. */
  onCheck?: (flags: string[]) => void;
}

async function tuned(
  design: Design,
  { keep = false, solve, onProgress }: BuildOptions,
  alternatives: boolean,
): Promise<Build> {
  const { tunedBuild } = await import('./tuned.js');
  const build = await tunedBuild(design, solve ?? (await import('../field/solve.js')).solveField, {
    onProgress,
    alternatives,
  });
  if (build.verdict !== 'fails') return build;
  const [miss, next] = build.reasons;
  if (keep) return { ...build, warnings: [...build.warnings, miss] };
  const isForYield = missed(build.spec).every(({ figure }) => figure === 'yield');
  throw new SpecError(missed(build.spec), isForYield ? `${miss} ${next}` : miss);
}

/** The board, with parts that are rated for the design's power if it has one. */
async function built(design: Design, options: BuildOptions): Promise<Build> {
  const { tune = true, alternatives = true, solve } = options;
  const make = async (each: Design): Promise<Build> =>
    tune ? tuned(each, options, alternatives) : nominalBuild(each, { alternatives });
  return design.power ? ratedBuild(design, design.power, { make, isSlow: tune, solve }) : make(design);
}

/** Whether a changed design is built: to its spec if it is tuned, and for its power. */
async function builds({ design, flags }: Change, { tune, solve, onCheck }: BuildOptions): Promise<boolean> {
  onCheck?.(flags);
  try {
    await built(design, { tune, solve, alternatives: false });
    return true;
  } catch (error) {
    if (error instanceof DesignError) return false;
    throw error;
  }
}

/**
 * Designs the board: chooses, lays out, checks and tunes it. Throws `DesignError` if it cannot be made to work, with the
 * flags of a change that does in its `wayOut`.
 */
export async function buildBoard(design: Design, options: BuildOptions = {}): Promise<Build> {
  try {
    return await built(design, options);
  } catch (error) {
    if (!(error instanceof DesignError)) throw error;
    const check = (change: Change): Promise<boolean> => builds(change, options);
    if (error instanceof PowerError) throw await withPowerWayOut(design, error, check);
    throw await withWayOut(design, error, options.tune === false ? undefined : check);
  }
}
