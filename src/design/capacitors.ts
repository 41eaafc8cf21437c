import { given } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import { formatFarads } from '../base/format.js';
import { log10, pow } from '../base/math.js';
import { snap } from '../base/number.js';
import { eSeries } from './e-series.js';
import { isStockedAtJlcpcb } from './jlcpcb-stock.js';
import { MAX_CAPACITOR_VALUES } from './limits.js';
import { needFor, partSeriesFrom } from './part-series.js';
import type { ByValue, CapacitorGrade, CapacitorSeries, CapacitorValue } from './part-types.js';
import type { CapacitorFields, ValueGroup } from './schema/capacitors.js';
import { inherited, limitOf, USUAL_ESL_TOLERANCE, usualCapacitorTolerance, type Tolerance } from './tolerances.js';
import type { Sourced } from './types.js';

const need = needFor('0402, 0603 and 0805');

export function capacitorsFrom(fields: CapacitorFields, about: Sourced, base?: CapacitorSeries): CapacitorSeries {
  const chip = partSeriesFrom(fields, about, need, base);
  const values = fields.values ? valuesOf(fields.values, fields) : need('values', base?.values);
  return {
    ...chip,
    esrOhms: need('esr', fields.esr ?? base?.esrOhms),
    // A file that does not list its stock or its parasitics has none of its base's.
    values: withStock(values, fields.stock),
    ...given({
      eslHenriesByValue: byValue(fields.parasitics, 'esl'),
      esrOhmsByValue: byValue(fields.parasitics, 'esr'),
      ratedVolts: fields.voltage ?? (fields.values ? undefined : base?.ratedVolts),
      ratedWatts: fields.power ?? (fields.values ? undefined : base?.ratedWatts),
    }),
  };
}

/** `series` with a design's own `esl` or `esr`, which holds for every value. */
export function withParasitics(
  series: CapacitorSeries,
  { esl, esr }: Pick<CapacitorFields, 'esl' | 'esr'>,
): CapacitorSeries {
  const { eslHenriesByValue, esrOhmsByValue, ...rest } = series;
  const eslTolerance = inherited(series.eslToleranceHenries, series.eslHenries, USUAL_ESL_TOLERANCE);
  return {
    ...rest,
    ...given(
      esl === undefined ? { eslHenriesByValue } : { eslHenries: esl, eslToleranceHenries: limitOf(eslTolerance, esl) },
    ),
    ...given(esr === undefined ? { esrOhmsByValue } : { esrOhms: esr }),
  };
}

function byValue(rows: CapacitorFields['parasitics'] = [], key: 'esl' | 'esr'): ByValue | undefined {
  const points: ByValue = [];
  for (const { value: farads, esl, esr } of rows) {
    if (farads === undefined || (esl ?? esr) === undefined) {
      throw new InputError('each entry of "parasitics" needs a "value", and its "esl", its "esr" or both.');
    }
    const figure = { esl, esr }[key];
    if (figure === undefined) continue;
    if (points.some((point) => point.farads === farads)) {
      throw new InputError(`"parasitics" gives the "${key}" of ${formatFarads(farads)} twice.`);
    }
    points.push({ farads, figure });
  }
  return points.length > 0 ? points.sort((a, b) => a.farads - b.farads) : undefined;
}

function withStock(values: CapacitorValue[], entries: CapacitorFields['stock']): CapacitorValue[] {
  if (!entries) return values.map(({ farads, grades }) => ({ farads, grades }));
  const gradesIn = (entry: Exclude<typeof entries, string>[number]): CapacitorGrade[] => {
    const group = typeof entry === 'number' ? { values: [entry], tolerance: undefined } : entry;
    if (!group.values) throw new InputError('each entry of "stock" is a capacitance, or has a list of "values".');
    return group.values.flatMap((farads) => gradesMade(values, farads, group.tolerance));
  };
  const listed = new Set(
    entries === 'jlcpcb' ? values.flatMap(({ grades }) => grades.filter(isStockedAtJlcpcb)) : entries.flatMap(gradesIn),
  );
  if (listed.size === 0)
    throw new InputError('"stock" holds no capacitor. List some, or leave it out to stock them all.');
  return values.map((value) => ({ ...value, stocked: value.grades.filter((grade) => listed.has(grade)) }));
}

/** The grades that an entry of "stock" stands for. */
function gradesMade(values: CapacitorValue[], farads: number, tolerance?: Tolerance): CapacitorGrade[] {
  const grades = values.find((value) => value.farads === farads)?.grades;
  if (!grades) throw new InputError(`"stock" has ${formatFarads(farads, 6)}, which is not among the "values".`);
  if (tolerance === undefined) return grades;
  const limit = limitOf(tolerance, farads);
  const alike = grades.filter(({ toleranceFarads }) => toleranceFarads === limit);
  if (alike.length > 0) return alike;
  const made = grades.map(({ toleranceFarads }) => `±${formatFarads(toleranceFarads)}`).join(', ');
  throw new InputError(
    `"stock" has ${formatFarads(farads)} ±${formatFarads(limit)}, and that value is made in ${made}.`,
  );
}

function valuesOf(
  entries: (number | ValueGroup)[],
  { partNumber = '', equivalent }: CapacitorFields,
): CapacitorValue[] {
  const gradesByValue = new Map<number, CapacitorGrade[]>();
  let parts = 0;
  for (const entry of entries) {
    const group = typeof entry === 'number' ? { value: entry } : entry;
    for (const farads of expand(group)) {
      const others = equivalent === undefined ? [] : gradesOf(group, farads, equivalent);
      const grades = gradesOf(group, farads, group.partNumber ?? partNumber).map((grade, index) =>
        others[index] && isStockedAtJlcpcb(others[index]) && !isStockedAtJlcpcb(grade) ? others[index] : grade,
      );
      parts += grades.length;
      if (parts > MAX_CAPACITOR_VALUES) throw tooMany();
      gradesByValue.set(farads, [...(gradesByValue.get(farads) ?? []), ...grades]);
    }
  }
  if (parts === 0) throw new InputError('"values" holds no capacitor. List some, such as [1pF, 2.2pF].');
  return [...gradesByValue]
    .map(([farads, grades]) => ({ farads, grades: grades.sort((a, b) => a.toleranceFarads - b.toleranceFarads) }))
    .sort((a, b) => a.farads - b.farads);
}

function tooMany(): InputError {
  return new InputError(
    `"values" holds more than ${MAX_CAPACITOR_VALUES} parts. Use a larger step or a smaller range.`,
  );
}

function expand({ value, from, to, step }: ValueGroup): number[] {
  if (value !== undefined && (from ?? to ?? step) === undefined) return [value];
  if (value !== undefined || from === undefined || to === undefined || step === undefined) {
    throw new InputError('each entry of "values" needs either "value", or all of "from", "to" and "step".');
  }
  if (to < from) throw new InputError(`the range from ${formatFarads(from)} to ${formatFarads(to)} runs backwards.`);
  if (step.perDecade !== undefined) return eSeries(step.perDecade, from, to);
  const length = Math.floor((to - from) / step.farads + 1e-9) + 1;
  if (length > MAX_CAPACITOR_VALUES) throw tooMany();
  return Array.from({ length }, (_, index) => snap(from + index * step.farads));
}

function gradesOf(group: ValueGroup, farads: number, pattern: string): CapacitorGrade[] {
  const lettered = Object.entries(group.grades ?? {});
  if (lettered.length > 0 && group.tolerance !== undefined)
    throw new InputError('give "tolerance" or "grades" for a value, not both.');
  if (lettered.length === 0 && /\{grade\}/i.test(pattern)) {
    throw new InputError(`the part number has {grade}, and ${formatFarads(farads)} has no "grades" to fill it from.`);
  }
  const grades: [string, Tolerance][] =
    lettered.length > 0 ? lettered : [['', group.tolerance ?? usualCapacitorTolerance(farads)]];
  return grades.map(([letter, tolerance]) => ({
    partNumber: pattern
      .replace(/\{code\}/gi, () => valueCode(farads))
      .replace(/\{grade\}/gi, letter.replace(/\W/g, '').toUpperCase()),
    toleranceFarads: limitOf(tolerance, farads),
  }));
}

/** The makers' three-character code: R50 is 0.5 pF, 2R2 is 2.2 pF, and 101 is 100 pF. */
function valueCode(farads: number): string {
  const picofarads = snap(farads * 1e12);
  const zeros = picofarads < 1 ? -2 : Math.floor(log10(picofarads)) - 1;
  const digits = snap(picofarads / pow(10, zeros));
  if (!Number.isInteger(digits)) {
    throw new InputError(`${formatFarads(farads, 6)} has no three-character {code}. Give it a part number of its own.`);
  }
  const pair = String(digits).padStart(2, '0');
  return zeros === -2 ? `R${pair}` : zeros === -1 ? `${pair[0]}R${pair[1]}` : `${pair}${zeros}`;
}
