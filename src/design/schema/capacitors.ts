import * as z from 'zod';
import { parseFarads, parseOhms, parseWatts } from '../../base/quantity.js';
import { tolerance } from './data.js';
import { block, ranged, scalar, text, within } from './fields.js';
import { inductance, partSeriesFields, stockList, voltage } from './part-series.js';

export const capacitance = ranged(parseFarads, '0.05pF', '10nF');

const capacitorTolerance = tolerance(parseFarads, '1nF');

const partNumber = text().describe('{code} stands for the value, as 2R2 or 100, and {grade} for the tolerance letter.');

export const parasiticFields = {
  esl: inductance.describe('Series inductance of a mounted capacitor, such as 0.5nH.'),
  esr: ranged(parseOhms, '0ohm', '20ohm').describe('Series resistance of a capacitor, such as 0.3ohm.'),
};

const valueGroup = block({
  value: capacitance.describe('One value, in place of a range.'),
  from: capacitance.describe('The least value of a range.'),
  to: capacitance.describe('The greatest value of a range.'),
  step: scalar((step) => {
    const perDecade = /^e ?(6|12|24)$/i.exec(String(step).trim());
    return perDecade ? { perDecade: Number(perDecade[1]) } : { farads: within(parseFarads, '0.01pF', '1nF')(step) };
  }).describe('The step of a range: a capacitance, or E6, E12 or E24.'),
  tolerance: capacitorTolerance.describe('± limit, such as 0.1pF or 5%.'),
  grades: z.record(z.string(), capacitorTolerance).describe('± limits by tolerance letter, such as {B: 0.1pF}.'),
  partNumber,
});

const stockGroup = block({
  tolerance: capacitorTolerance.describe('The grade that is stocked, such as 0.1pF or 5%. Every grade by default.'),
  values: z.array(capacitance).describe('The values that are stocked in that grade.'),
});

const parasiticsRow = block({ value: capacitance.describe('The value that has these figures.'), ...parasiticFields });

export const capacitorsSchema = block({
  ...partSeriesFields,
  voltage: voltage.describe('The rated DC voltage, such as 50V.'),
  power: ranged(parseWatts, '1mW', '1kW').describe(
    "The most that it may dissipate. A resistor's of its size by default.",
  ),
  ...parasiticFields,
  parasitics: z.array(parasiticsRow).describe('ESL and ESR at some values. Those between are interpolated.'),
  partNumber,
  equivalent: text().describe(
    "The same parts under another pattern of numbers, for those that JLCPCB's list has only so.",
  ),
  values: z.array(z.union([capacitance, valueGroup])).describe('The values that are made: single ones, or ranges.'),
  stock: z
    .union([z.array(z.union([capacitance, stockGroup])), stockList])
    .describe('Those of the values that distributors stock, or jlcpcb for those in its list. All by default.'),
});

export type CapacitorFields = z.output<typeof capacitorsSchema>;

export type ValueGroup = z.output<typeof valueGroup>;
