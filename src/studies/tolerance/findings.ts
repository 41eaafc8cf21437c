import { capitalised, counted, fixed, heldText, percentText, withUnit } from '../../base/format.js';
import { BAND_LIMITS, type Figures } from '../../circuit/figures.js';
import { YIELD_AIM_PERCENT } from '../../design/spec.js';
import type { Yield } from '../../optimise/yield/types.js';
import { CORNER_ALLOWANCE } from './corners.js';
import type { Spread, Study, ToleranceResult } from './types.js';

// The words and tables that the terminal and the page share. A table's first row is its heading.

const DECIMALS: Record<string, number> = { imbalance: 2, loss: 2 };

/** The yield that the page and the advice aim for, unless the caller names one. */
export function aimOf({ spec }: Study): number {
  return spec.yieldPercent ?? YIELD_AIM_PERCENT;
}

/** Wilson's 95% interval: what the number of trials alone leaves open. */
export function confidenceOf({ percent, trials }: Yield): [low: number, high: number] {
  const [share, z2] = [percent / 100, 1.96 ** 2 / trials];
  const reach = Math.sqrt(z2 * share * (1 - share) + z2 ** 2 / 4);
  const end = (sign: number): number => (100 * (share + z2 / 2 + sign * reach)) / (1 + z2);
  return [percent === 0 ? 0 : end(-1), percent === 100 ? 100 : end(1)];
}

export function headline({ yield: { percent }, study }: ToleranceResult): string {
  return `${percentText(percent)} of boards meet the limits ${heldText(study.target)}`;
}

export function samplingText(result: ToleranceResult): string {
  const { trials, seed, distribution, sameReel } = result.sampling;
  const shape = distribution === 'normal' ? 'normal, with its limits at 3σ' : 'uniform between its limits';
  const reels = sameReel && result.study.artwork.parts.length > 0 ? ' Parts of one value err together.' : '';
  const [low, high] = confidenceOf(result.yield).map(percentText);
  return `${trials} simulated trials, seed ${seed}: ${low} to ${high} at 95% confidence. Each variable is ${shape}.${reels}`;
}

function valueText({ figure, unit }: Spread, value: number): string {
  return withUnit(fixed(value, DECIMALS[figure] ?? 1), unit);
}

/** The end of a figure's spread that a limit guards against. */
function badEnd(spread: Spread): number {
  return ['imbalance', 'phase error', 'loss'].includes(spread.figure) ? spread.high : spread.low;
}

function gradeAdvice({ grades }: ToleranceResult, wantedPercent: number): string[] {
  if (grades.length === 0) return [];
  const loosest = grades.findLastIndex((grade) => grade.yield.percent >= wantedPercent);
  const described = (index: number): string =>
    `${grades[index].tolerance} (${percentText(grades[index].yield.percent)})`;
  if (loosest < 0)
    return [`No grade of capacitor gives a yield of ${wantedPercent}% by itself; the tightest is ${described(0)}.`];
  const looser = loosest + 1 < grades.length ? `, where ${described(loosest + 1)} would not` : '';
  return [`For a yield of ${wantedPercent}%, capacitors of ${described(loosest)} would do${looser}.`];
}

/** What to make of it, a sentence at a time. */
export function advice(result: ToleranceResult, wantedPercent: number): string[] {
  const [worst] = result.causes;
  const short = result.yield.percent < wantedPercent;
  const missed = result.spreads.filter(({ passPercent = 100 }) => passPercent < 95);
  return [
    !result.nominalPasses && 'The board misses the limits even when made exactly as described. Tune it, or ease them.',
    worst &&
      `What matters most is the ${worst.name}, ${worst.tolerance}` +
        (short ? `: without it the yield would be ${percentText(worst.yieldWithout.percent)}.` : '.'),
    ...gradeAdvice(result, wantedPercent),
    missed.length > 0 &&
      `Taken one at a time, 95% of boards would meet: ${missed.map((spread) => `${spread.figure} ${valueText(spread, badEnd(spread))}`).join(', ')}.`,
  ].filter((sentence) => typeof sentence === 'string');
}

/** What the figures of `spreadRows` are. */
export function worstText({ study: { target } }: ToleranceResult): string {
  const where = target.bandsHz?.length ? `anywhere ${heldText(target).replace('over', 'in')}` : heldText(target);
  return (
    `Match, isolation, imbalance, phase error and loss are each board’s worst from any port, ${where}. ` +
    `Bandwidth is that of ${BAND_LIMITS.matchDb} dB match and isolation from port 1.`
  );
}

export function spreadRows({ spreads }: ToleranceResult): string[][] {
  const rows = spreads.map((spread) => {
    const { figure, unit, nominal, least, low, median, high, most, limit, passPercent } = spread;
    const values = [nominal, least, low, median, high, most].map((value) => fixed(value, DECIMALS[figure] ?? 1));
    return [
      `${capitalised(figure)}, ${unit}`,
      ...values,
      limit === undefined ? '' : String(limit),
      passPercent === undefined ? '' : percentText(passPercent),
    ];
  });
  return [['Figure', 'Nominal', 'Least', '5%', 'Median', '95%', 'Most', 'Limit', 'Meet it'], ...rows];
}

export function causeRows({ causes }: ToleranceResult): string[][] {
  const rows = causes.map(({ name, tolerance, figure, effectPercent, yieldWithout }) => [
    capitalised(name),
    tolerance,
    figure,
    `${fixed(effectPercent, 0)}%`,
    percentText(yieldWithout.percent),
  ]);
  return [['Cause', 'Tolerance', 'Threatens', 'RMS share of margin', 'Yield without it'], ...rows];
}

export function gradeRows({ grades }: ToleranceResult): string[][] {
  const rows = grades.map(({ tolerance, current, partNumbers, yield: { percent } }) => [
    current ? `${tolerance} (as studied)` : tolerance,
    partNumbers.join(', '),
    percentText(percent),
  ]);
  return [['Capacitor grade', 'Part numbers', 'Yield'], ...rows];
}

/** Where the what-ifs ran on fewer trials than the yield, says so. */
export function whatIfNote({ causes, sampling }: ToleranceResult): string | undefined {
  const trials = causes[0]?.yieldWithout.trials ?? sampling.trials;
  return trials < sampling.trials ? `The yields by cause and by grade are of the first ${trials} trials.` : undefined;
}

export function cornerRows({ corners, study }: ToleranceResult): string[][] {
  const hasLoss = study.spec.lossDb !== undefined;
  const rows = corners.map(
    ({ deviation: { er, heightMm, etchMm, copperMm, farads, henries }, predicted, solved, shift, error }) => {
      const sign = (...values: number[]): string =>
        ['0', '+', '−', '±'][+values.some((value) => value > 0) + 2 * +values.some((value) => value < 0)];
      const both = (key: keyof Omit<Figures, 'bands'>, decimals: number): string =>
        `${fixed(predicted[key], decimals)} / ${fixed(solved[key], decimals)}`;
      const signs = [sign(er), sign(heightMm), sign(etchMm), sign(copperMm), sign(...farads, ...henries)].join(' ');
      return [
        signs,
        both('matchDb', 1),
        both('isolationDb', 1),
        both('imbalanceDb', 2),
        both('phaseErrorDeg', 1),
        ...(hasLoss ? [both('worstLossDb', 2)] : []),
        fixed(shift, 3),
        fixed(error, 4),
      ];
    },
  );
  const figures = ['Match, dB', 'Isolation, dB', 'Imbalance, dB', 'Phase, °', ...(hasLoss ? ['Loss, dB'] : [])];
  return [['Corner', ...figures, 'Move in S', 'Error in S'], ...rows];
}

export function cornerText({ corners, solves, study }: ToleranceResult): string {
  const [error, shift] = (['error', 'shift'] as const).map((key) => Math.max(...corners.map((corner) => corner[key])));
  const found =
    `The trials rest on ${counted(solves - corners.length, 'field solve')}, varied to the limits. At ${corners.length} corners, solved in full, S moves ` +
    `by up to ${fixed(shift, 3)} ${heldText(study.target)}, and the shortcut errs by up to ${fixed(error, 4)}.`;
  if (corners.every(({ ok }) => ok)) return found;
  const { least, share } = CORNER_ALLOWANCE;
  return `${found} That is over both ${least} and ${100 * share}% of the move, so the yield is only a rough guide. Try narrower tolerances.`;
}
