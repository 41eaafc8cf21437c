import * as z from 'zod';
import { parseOhms, parsePercent, parseWatts } from '../../base/quantity.js';
import { unsigned } from './data.js';
import { block, oneOf, ranged, scalar, text, within } from './fields.js';
import { partSeriesFields, stockList, voltage } from './part-series.js';

const resistance = ranged(parseOhms, '1ohm', '100kohm');

const partNumber = text().describe('{code} stands for the value, as 49R9, 100R or 1K2.');

const valueGroup = block({
  value: resistance.describe('One value, in place of a range.'),
  from: resistance.describe('The least value of a range.'),
  to: resistance.describe('The greatest value of a range.'),
  step: oneOf('step', ['E6', 'E12', 'E24', 'E48', 'E96']).describe('The preferred numbers of a range.'),
  partNumber,
});

export const resistorsSchema = block({
  ...partSeriesFields,
  power: ranged(parseWatts, '1mW', '1kW').describe('The rated dissipation, such as 100mW.'),
  voltage: voltage.describe('The greatest working voltage, RMS, such as 75V.'),
  tolerance: scalar((limit) => within(parsePercent, '0%', '20%')(unsigned(limit))).describe('± limit, such as 1%.'),
  partNumber,
  values: z.array(z.union([resistance, valueGroup])).describe('The values that are made: single ones, or ranges.'),
  stock: z
    .union([z.array(resistance), stockList])
    .describe('Those of the values that distributors stock, or jlcpcb for those in its list. All by default.'),
});

export type ResistorFields = z.output<typeof resistorsSchema>;

export type ResistorGroup = z.output<typeof valueGroup>;
