import type { Design } from '../design/types.js';
import { DesignError } from '../errors.js';
import type { FieldSolver } from '../field/types.js';
import { nominalBuild } from './nominal.js';
import type { Progress } from './tuned.js';
import type { Build, SpecCheck } from './types.js';

export interface BuildOptions {
  /** False gives the nominal dimensions. True by default. */
  tune?: boolean;
  /** Return a tuned board that misses its spec, rather than refuse. */
  keep?: boolean;
  /** The field solver to tune with. The default one uses a single thread. */
  solve?: FieldSolver;
  onProgress?: (progress: Progress) => void;
}

function withUnit(value: number, unit: string): string {
  return `${Number(value.toFixed(2))}${unit === 'dB' ? ' ' : ''}${unit}`;
}

/** One phrase for each limit that is missed. */
export function shortfalls(spec: SpecCheck[]): string[] {
  return spec
    .filter(({ shortfall }) => shortfall > 0)
    .map(
      ({ figure, value, limit, shortfall, unit }) =>
        `${figure} is ${withUnit(value, unit)}, which misses ${withUnit(limit, unit)} by ${withUnit(Math.max(shortfall, 0.01), unit)}`,
    );
}

/** Designs the board: chooses, lays out, checks and tunes it. Throws `DesignError` if it cannot be made to work. */
export async function buildHybrid(
  design: Design,
  { tune = true, keep = false, solve, onProgress }: BuildOptions = {},
): Promise<Build> {
  if (!tune) return nominalBuild(design);
  const { tunedBuild } = await import('./tuned.js');
  const build = await tunedBuild(design, solve ?? (await import('../field/solve.js')).solveField, onProgress);
  const missed = shortfalls(build.spec).join('; ');
  if (!missed) return build;
  if (keep) return { ...build, warnings: [...build.warnings, `The tuned board misses its spec: ${missed}.`] };
  throw new DesignError(
    `The tuned board misses its spec: ${missed}. Ease the spec or the size limit, pin fewer choices, or try a thinner ` +
      'substrate or another topology. To have the board as it is, add --keep.',
  );
}
