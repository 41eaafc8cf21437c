import { InputError } from '../base/errors.js';
import { formatNumber, formatOhms } from '../base/format.js';
import { eSeries } from './e-series.js';
import { isStockedAtJlcpcb } from './jlcpcb-stock.js';
import { needFor, partSeriesFrom } from './part-series.js';
import type { ResistorSeries, ResistorValue } from './part-types.js';
import type { ResistorFields, ResistorGroup } from './schema/resistors.js';
import { ASSUMED_TOLERANCES } from './tolerances.js';
import type { Sourced } from './types.js';

type Made = Omit<ResistorValue, 'isStocked'>;

const need = needFor('0402, 0603, 0805, 1206 and 2512');

export function resistorsFrom(fields: ResistorFields, about: Sourced, base?: ResistorSeries): ResistorSeries {
  return {
    ...partSeriesFrom(fields, about, need, base),
    ratedWatts: need('power', fields.power ?? base?.ratedWatts),
    ratedVolts: need('voltage', fields.voltage ?? base?.ratedVolts),
    tolerancePercent: fields.tolerance ?? base?.tolerancePercent ?? ASSUMED_TOLERANCES.ohms.percent,
    values: withStock(
      fields.values ? valuesOf(fields.values, fields.partNumber) : need('values', base?.values),
      fields.stock,
    ),
  };
}

function withStock(values: Made[], listed: ResistorFields['stock']): ResistorValue[] {
  const stock = listed === 'jlcpcb' ? values.filter(isStockedAtJlcpcb).map(({ ohms }) => ohms) : listed;
  if (stock?.length === 0)
    throw new InputError('"stock" holds no resistor. List some, or leave it out to stock them all.');
  const stray = stock?.find((ohms) => values.every((value) => value.ohms !== ohms));
  if (stray !== undefined)
    throw new InputError(`"stock" has ${formatOhms(stray, 6)}, which is not among the "values".`);
  return values.map((value) => ({ ...value, isStocked: stock?.includes(value.ohms) ?? true }));
}

/** Of two entries for one value, the later holds. */
function valuesOf(entries: (number | ResistorGroup)[], pattern = ''): Made[] {
  const patterns = new Map<number, string>();
  for (const entry of entries) {
    const group = typeof entry === 'number' ? { value: entry } : entry;
    for (const ohms of expand(group)) patterns.set(ohms, group.partNumber ?? pattern);
  }
  if (patterns.size === 0) throw new InputError('"values" holds no resistor. List some, such as [49.9ohm, 100ohm].');
  return [...patterns]
    .map(([ohms, own]) => ({ ohms, partNumber: own.replace(/\{code\}/gi, rkmCode(ohms)) }))
    .sort((a, b) => a.ohms - b.ohms);
}

function expand({ value, from, to, step }: ResistorGroup): number[] {
  if (value !== undefined && (from ?? to ?? step) === undefined) return [value];
  if (value === undefined && from && to && step && from <= to) return eSeries(Number(step.slice(1)), from, to);
  throw new InputError('each entry of "values" needs either "value", or "from", a "to" above it, and "step".');
}

/** IEC 60062: the multiplier's letter stands for the decimal point, as in 49R9, 100R and 1K2. */
function rkmCode(ohms: number): string {
  const [letter, size] = ohms < 1000 ? ['R', 1] : ['K', 1000];
  const [whole, fraction = ''] = formatNumber(ohms / size, 6).split('.');
  return whole + letter + fraction;
}
