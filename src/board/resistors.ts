// Which resistor of a series to fit.

import { formatOhms } from '../base/format.js';
import { log } from '../base/math.js';
import type { ResistorSeries, ResistorValue } from '../design/part-types.js';
import type { Part, Resistor } from './board.js';

/** A load that is this far off still has 32 dB of return loss. */
const MOST_STOCK_ERROR = 0.05;

function errorOf(value: ResistorValue, ohms: number): number {
  return Math.abs(log(value.ohms / ohms));
}

/** The stocked value nearest to `ohms`, or else, if that is more than 5% off, the nearest that is made. */
export function resistorNear(series: ResistorSeries, ohms: number): Pick<Resistor, 'series' | 'value' | 'grade'> {
  const stocked = series.values.filter((value) => value.isStocked && errorOf(value, ohms) <= MOST_STOCK_ERROR);
  const nearest = (stocked.length > 0 ? stocked : series.values).reduce((best, value) =>
    errorOf(value, ohms) < errorOf(best, ohms) ? value : best,
  );
  return {
    series,
    value: { ohms: nearest.ohms },
    grade: { partNumber: nearest.partNumber, tolerancePercent: series.tolerancePercent },
  };
}

/** One warning for each value of `series` among `parts` that is made but not stocked. */
export function resistorStockWarnings(series: ResistorSeries, parts: Part[]): string[] {
  return series.values.flatMap(({ ohms, partNumber, isStocked }) => {
    const refs = parts.filter((part) => part.kind === 'resistor' && part.value.ohms === ohms).map(({ ref }) => ref);
    if (isStocked || refs.length === 0) return [];
    return (
      `${formatOhms(ohms)} (${refs.join(', ')}) is not known to be stocked in ${series.title}. ` +
      `Make sure that you can buy ${partNumber || 'it'} before you order the board.`
    );
  });
}
