// What the files of capacitors and of resistors share.

import type * as z from 'zod';
import { parseHenries, parseLength, parseNumber, type Parser } from '../../base/quantity.js';
import { described, tolerance } from './data.js';
import { block, oneOf, ranged, text, type Block } from './fields.js';

const parseVolts: Parser = (quantity, what) => parseNumber(String(quantity).replace(/(?<=\d)\s*v(dc)?\s*$/i, ''), what);

export const voltage = ranged(parseVolts, '1V', '20000V');

const partSide = ranged(parseLength, '0.05mm', '10mm');

export const inductance = ranged(parseHenries, '0nH', '10nH');

/** In place of a list of the values that are stocked. */
export const stockList = oneOf('stock list', ['jlcpcb']);

export const partSeriesFields = {
  ...described,
  manufacturer: text().describe('For the bill of materials.'),
  package: text(20).describe('The inch size code, such as 0603.'),
  body: block({ length: partSide, width: partSide, height: partSide }).describe("The part's size."),
  land: block({ padLength: partSide, padWidth: partSide, gap: partSide }).describe('Its pads, and the gap between.'),
  esl: inductance.describe('Series inductance of a mounted part, such as 0.5nH.'),
  eslTolerance: tolerance(parseHenries, '5nH').describe('± limit on esl, such as 0.1nH or 20%.'),
};

export type PartSeriesFields = z.output<Block<typeof partSeriesFields>>;
