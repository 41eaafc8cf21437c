// Builds a board whose parts are rated for its power, with every port matched.

import { amplitudeBelow } from '../../base/complex.js';
import { DesignError, orRefusal } from '../../base/errors.js';
import { formatWatts, listed } from '../../base/format.js';
import type { Build } from '../../board/build.js';
import type { PowerCheck } from '../../board/power.js';
import type { Power } from '../../design/part-types.js';
import type { Design } from '../../design/types.js';
import { deviceOf } from '../../devices/registry.js';
import type { FieldSolver } from '../../field/types.js';
import { asTopology } from '../choose.js';
import { nominalBuild } from '../nominal.js';
import { withDoubts } from '../verdict.js';
import { checkPower, solvedDrives } from './check.js';
import type { Drive } from './currents.js';
import { excessText, mismatchWarnings, partsPastLimit, powerReasons } from './findings.js';
import { SERIES_KEYS, seriesIn, withRatedSeries, type SeriesKey } from './series.js';

export interface Builder {
  /** Builds a design with the series that it has. */
  make: (design: Design) => Promise<Build>;
  /** Whether that takes so long that the series are worth guessing first. */
  isSlow: boolean;
  solve?: FieldSolver;
}

/** A board that was built, and whose parts are past their limits. */
export class PowerError extends DesignError {
  constructor(
    readonly build: Build,
    readonly drives: Drive[],
    readonly check: PowerCheck,
    /** Whether the build tried other series than the design's. */
    readonly triedOthers: boolean,
    detail = '',
  ) {
    const titles = partsPastLimit(check, 'matched').map(({ kind }) => seriesIn(build.design, SERIES_KEYS[kind]).title);
    super(
      `The parts (${[...new Set(titles)].join('; ')}) are not rated for ${formatWatts(check.watts)}: with every port ` +
        `matched, ${excessText(check, 'matched')}.${detail}`,
    );
  }
}

export function changedKeys(from: Design, to: Design): SeriesKey[] {
  return Object.values(SERIES_KEYS).filter((key) => seriesIn(from, key) !== seriesIn(to, key));
}

/** Whether a board's rival topology is worth a try. It has no capacitors, but the same resistors. */
export function isForCapacitors({ check }: PowerError): boolean {
  return partsPastLimit(check, 'matched').every(({ kind }) => kind === 'capacitor');
}

/** A tuned board has about this much more isolation than its spec asks. */
const USUAL_MARGIN_DB = 3;

/** Untuned, a board leaks more into its resistors than it will in the end. */
function asIfTuned({ board, design }: Build, drives: Drive[]): Drive[] {
  const mostAmps = board.parts.map((part) =>
    part.kind === 'resistor'
      ? amplitudeBelow(design.spec.isolationDb + USUAL_MARGIN_DB) / Math.sqrt(part.value.ohms)
      : Infinity,
  );
  return drives.map((drive) => ({
    ...drive,
    matchedAmps: drive.matchedAmps.map((amps, index) => Math.min(amps, mostAmps[index])),
  }));
}

/** The design with the series that its untuned board needs. */
async function guessed(design: Design, power: Power, solve?: FieldSolver): Promise<Design> {
  const build = power.free.length > 0 ? orRefusal([], () => nominalBuild(design)) : undefined;
  if (!build?.board.parts.length) return design;
  return withRatedSeries(design, power, build.board, asIfTuned(build, await solvedDrives(build, solve)));
}

function withPower(build: Build, asked: Design, power: PowerCheck): Build {
  const why = `The smallest built-in series that was expected to be rated for ${formatWatts(power.watts)}.`;
  const chosen = changedKeys(asked, build.design)
    .filter((key) => power.parts.some(({ kind }) => SERIES_KEYS[kind] === key))
    .map((key) => ({ what: `Series of ${key}`, value: seriesIn(build.design, key).title, why }));
  return withDoubts(
    {
      ...{ ...build, power },
      decisions: [...build.decisions, ...chosen],
      warnings: [...build.warnings, ...mismatchWarnings(power)],
    },
    powerReasons(build, power),
  );
}

/** Moves up through the series that the design leaves free. Throws `PowerError` if none that can be built is rated. */
async function withSeriesChosen(asked: Design, power: Power, { make, isSlow, solve }: Builder): Promise<Build> {
  const refusals = new Map<string, DesignError>();
  const keyOf = (design: Design): string =>
    JSON.stringify(Object.values(SERIES_KEYS).map((key) => seriesIn(design, key).name));
  const attempt = async (design: Design): Promise<Build | undefined> => {
    if (design === asked || refusals.has(keyOf(design))) return undefined;
    try {
      return await make(design);
    } catch (error) {
      if (!(error instanceof DesignError)) throw error;
      refusals.set(keyOf(design), error);
      return undefined;
    }
  };

  let design = isSlow ? await guessed(asked, power, solve) : asked;
  let build = await attempt(design);
  if (!build) [design, build] = [asked, await make(asked)];
  for (;;) {
    const drives = await solvedDrives(build, solve);
    const check = checkPower(build, drives, power.watts);
    if (partsPastLimit(check, 'matched').length === 0) return withPower(build, asked, check);
    const next = withRatedSeries(design, power, build.board, drives);
    const better: Build | undefined = next === design ? undefined : await attempt(next);
    if (!better) {
      const titles = changedKeys(design, next).map((key) => seriesIn(next, key).title);
      const refusal = next === design ? undefined : refusals.get(keyOf(next));
      const detail = refusal && ` With ${listed(titles)} the board cannot be built. ${refusal.fault}`;
      throw new PowerError(build, drives, check, design !== asked || refusals.size > 0, detail);
    }
    [design, build] = [next, better];
  }
}

/** A family whose compact board has no capacitors that are rated gets its other topology, unless its arms are pinned. */
export async function ratedBuild(asked: Design, power: Power, builder: Builder): Promise<Build> {
  try {
    return await withSeriesChosen(asked, power, builder);
  } catch (refusal) {
    const { through, cross, pair } = asked.pinned;
    if (!(refusal instanceof PowerError && isForCapacitors(refusal) && asked.family) || (through ?? cross ?? pair))
      throw refusal;
    const { rival } = deviceOf(refusal.build.design);
    if (!rival) throw refusal;
    const build = await withSeriesChosen(asTopology(asked, rival), power, builder).catch((error: unknown) => {
      throw error instanceof DesignError ? refusal : error;
    });
    return { ...build, warnings: [`A ${rival} was chosen for the power. ${refusal.fault}`, ...build.warnings] };
  }
}
