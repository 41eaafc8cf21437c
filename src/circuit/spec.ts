import { amplitudeBelow } from '../base/complex.js';
import { rounded, withUnit } from '../base/format.js';
import { pow } from '../base/math.js';
import type { Spec } from '../design/types.js';
import type { Figures } from './figures.js';
import { GOAL_KINDS } from './goals.js';

/** One limit of the spec, against the final response. */
export interface SpecCheck {
  /** Such as `match`. */
  figure: string;
  unit: string;
  limit: number;
  value: number;
  /** By how much the limit is missed; 0 if it is met. */
  shortfall: number;
}

/** A band comes within a few percent of its limit at best. This power spreads those few percent over the whole scale. */
const BANDWIDTH_POWER = 12;

/** The width of the band that has both the match and the isolation, in percent of the design frequency. */
export function bandwidthPercent({ bands: { match, isolation } }: Pick<Figures, 'bands'>): number {
  if (!match || !isolation || match.percent === 0) return 0;
  const overlapHz = Math.min(match.toHz, isolation.toHz) - Math.max(match.fromHz, isolation.fromHz);
  return (match.percent * overlapHz) / (match.toHz - match.fromHz);
}

/** Match, isolation, imbalance and phase error, then what else the spec limits. An absent figure is not checked. */
export function checkSpec(figures: Partial<Figures & { yieldPercent: number }>, spec: Spec): SpecCheck[] {
  const check = (figure: string, unit: string, isLeast: boolean, limit?: number, value?: number): SpecCheck[] =>
    limit === undefined || value === undefined
      ? []
      : [{ figure, unit, limit, value, shortfall: Math.max(0, isLeast ? limit - value : value - limit) }];
  const { bands } = figures;
  return [
    ...Object.values(GOAL_KINDS).flatMap(({ figure, unit, isDepth, limit, worst }) =>
      check(figure, unit, isDepth, spec[limit], figures[worst]),
    ),
    ...check('bandwidth', '%', true, spec.bandwidthPercent, bands && bandwidthPercent({ bands })),
    ...check('loss', 'dB', false, spec.lossDb, figures.worstLossDb),
    ...check('yield', '%', true, spec.yieldPercent, figures.yieldPercent),
  ];
}

export function missed(checks: SpecCheck[]): SpecCheck[] {
  return checks.filter(({ shortfall }) => shortfall !== 0);
}

/** One phrase for each limit that is missed. */
export function shortfalls(checks: SpecCheck[]): string[] {
  return missed(checks).map(({ figure, value, limit, shortfall, unit }) => {
    const [found, wanted, by] = [value, limit, Math.max(shortfall, 0.01)].map((each) => withUnit(rounded(each), unit));
    return `${figure} is ${found}, which misses ${wanted} by ${by}`;
  });
}

export function meetsAll(checks: SpecCheck[]): boolean {
  return missed(checks).length === 0;
}

/** The largest share of a limit that a board uses up. It meets its spec at 1 or less. */
export function worstShare(checks: SpecCheck[]): number {
  const share = ({ figure, unit, limit, value }: SpecCheck): number => {
    const kind = Object.values(GOAL_KINDS).find((each) => each.figure === figure);
    if (unit === '%') return pow(limit / Math.max(value, 1), BANDWIDTH_POWER);
    return kind?.isDepth ? amplitudeBelow(value - limit) : value / limit;
  };
  return Math.max(...checks.map(share));
}
