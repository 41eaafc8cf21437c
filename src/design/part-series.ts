import { InputError } from '../base/errors.js';
import type { PartSeries } from './part-types.js';
import type { PartSeriesFields } from './schema/part-series.js';
import { inherited, limitOf, USUAL_ESL_TOLERANCE } from './tolerances.js';
import type { Sourced } from './types.js';

/** Gives a key's value, or refuses a file that lacks it. */
export type Need = <Value>(key: string, value: Value | undefined) => Value;

/** `packages` are those that have a built-in series. */
export function needFor(packages: string): Need {
  return (key, value) => {
    if (value !== undefined) return value;
    throw new InputError(`"${key}" is missing. Only the ${packages} packages have defaults.`);
  };
}

/** What any chip part has. A file with values of its own is not of its base's maker. */
export function partSeriesFrom(
  fields: PartSeriesFields & { values?: unknown; partNumber?: string },
  { name, title, source }: Sourced,
  need: Need,
  base?: PartSeries,
): PartSeries {
  if (base && fields.package !== undefined && fields.package.padStart(4, '0') !== base.package) {
    throw new InputError(
      `the package "${fields.package}" is not that of the base, ${base.package}. Leave the base out.`,
    );
  }
  if (fields.partNumber && !fields.values) throw new InputError('"partNumber" needs the "values" that it numbers.');
  const { body, land } = fields;
  const eslHenries = need('esl', fields.esl ?? base?.eslHenries);
  const eslTolerance =
    fields.eslTolerance ?? inherited(base?.eslToleranceHenries, base?.eslHenries, USUAL_ESL_TOLERANCE);
  return {
    ...{ name, title, source },
    manufacturer: fields.manufacturer ?? (fields.values ? '' : (base?.manufacturer ?? '')),
    package: need('package', base?.package ?? fields.package),
    body: {
      lengthMm: need('body.length', body?.length ?? base?.body.lengthMm),
      widthMm: need('body.width', body?.width ?? base?.body.widthMm),
      heightMm: need('body.height', body?.height ?? base?.body.heightMm),
    },
    land: {
      padLengthMm: need('land.padLength', land?.padLength ?? base?.land.padLengthMm),
      padWidthMm: need('land.padWidth', land?.padWidth ?? base?.land.padWidthMm),
      gapMm: need('land.gap', land?.gap ?? base?.land.gapMm),
    },
    eslHenries,
    eslToleranceHenries: limitOf(eslTolerance, eslHenries),
  };
}
