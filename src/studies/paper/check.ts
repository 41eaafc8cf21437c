import type { PaperCheck } from './types.js';

export interface Allowance {
  tolerance: number;
  reason: string;
}

export const BY_DIGITS =
  'half of the last printed digit, or one where there are four or more, as the paper cuts some short';

export const UNTUNED_NOTE =
  'Rows marked “untuned board” are measured on the paper’s two circuits with their nominal dimensions and 18 µm of copper. ' +
  'Those are not the boards that a build writes: for one of those, run "stripsmith paper BOARD.json".';

export function quantityText({ quantity, untuned }: PaperCheck): string {
  return untuned ? `${quantity}, untuned board` : quantity;
}

function decimalsOf(printed: string): number {
  return printed.split('.')[1]?.length ?? 0;
}

function allowanceOf(printed: string): Allowance {
  const digits = printed.replace(/^[-0.]+|\./g, '').length;
  return { tolerance: Number(`${digits < 4 ? 0.5 : 1}e-${decimalsOf(printed)}`), reason: BY_DIGITS };
}

/** `printed` is the number as the paper has it, since its digits set the tolerance unless `allowance` does. */
export function check(
  source: string,
  quantity: string,
  unit: string,
  printed: string,
  computed: number,
  allowance?: Allowance,
): PaperCheck {
  const [published, decimals] = [Number(printed), decimalsOf(printed)];
  const { tolerance, reason } = allowance ?? allowanceOf(printed);
  const ok = Math.abs(computed - published) <= tolerance;
  return { source, quantity, unit, published, computed, decimals, tolerance, kind: 'equal', reason, ok };
}

/** A number that ours may stay under, but not exceed. */
export function upperLimit(
  source: string,
  quantity: string,
  unit: string,
  printed: string,
  computed: number,
): PaperCheck {
  const allowance = { tolerance: 0, reason: 'an upper limit: a smaller board passes' };
  return {
    ...check(source, quantity, unit, printed, computed, allowance),
    kind: 'upper-limit',
    ok: computed <= Number(printed),
  };
}

export function picofarads(siemens: number, frequencyHz: number): number {
  return (1e12 * siemens) / (2 * Math.PI * frequencyHz);
}
