import { InputError } from '../../base/errors.js';
import { formatDecibels, formatLength, formatNumber, formatOhms } from '../../base/format.js';
import { log10 } from '../../base/math.js';
import { parseFrequency, parseLength, parseOhms } from '../../base/quantity.js';
import { calculatorOptions, printCalculation, quantityOption } from '../calculator.js';
import { defineCommand } from '../command.js';
import { stackupFrom } from '../options.js';

type Given = { evenOhms: number; oddOhms: number } | { widthMm: number; gapMm: number };

function readGiven({ even, odd, width, gap }: Partial<Record<'even' | 'odd' | 'width' | 'gap', string>>): Given {
  if (even !== undefined && odd !== undefined && width === undefined && gap === undefined) {
    return { evenOhms: parseOhms(even, '--even'), oddOhms: parseOhms(odd, '--odd') };
  }
  if (width !== undefined && gap !== undefined && even === undefined && odd === undefined) {
    return { widthMm: parseLength(width, '--width'), gapMm: parseLength(gap, '--gap') };
  }
  throw new InputError(
    'Give either --even and --odd, or --width and --gap, such as "--even 125 --odd 56" or "--width 0.75mm --gap 0.17mm".',
  );
}

export const coupledCommand = defineCommand({
  command: 'coupled',
  describe: "Find a coupled pair's width and gap from its mode impedances, or the reverse",
  builder: (yargs) =>
    yargs
      .options({
        even: quantityOption('Even-mode impedance in ohms'),
        odd: quantityOption('Odd-mode impedance in ohms'),
        width: quantityOption("Each strip's width, such as 0.75mm"),
        gap: quantityOption('Gap between the strips, such as 0.17mm'),
        ...calculatorOptions,
      })
      .example('$0 coupled --even 125.39 --odd 55.73 --frequency 1GHz', ''),
  handler: async (args) => {
    const given = readGiven(args);
    const { analysePair, pairForOhms, pairMmPerDeg } = await import('../../microstrip/coupled.js');
    const frequencyHz = parseFrequency(args.frequency, '--frequency');
    const substrate = await stackupFrom(args);
    const size = 'widthMm' in given ? given : pairForOhms(substrate, given.evenOhms, given.oddOhms, frequencyHz);
    const modes = analysePair(substrate, size.widthMm, size.gapMm, frequencyHz);
    const coupling = Math.abs(modes.evenOhms - modes.oddOhms) / (modes.evenOhms + modes.oddOhms);
    const pair = { ...size, couplingDb: 20 * log10(Math.max(coupling, Number.EPSILON)), ...modes };
    const mode = (ohms: number, erEff: number, dbPerM: number): string =>
      `${formatOhms(ohms, 5)}, effective permittivity ${formatNumber(erEff)}, loss ${formatNumber(dbPerM, 3)} dB/m`;
    printCalculation(args, {
      substrate,
      frequencyHz,
      mmPerDeg: pairMmPerDeg(pair, frequencyHz),
      values: pair,
      rows: [
        ['Width', formatLength(pair.widthMm)],
        ['Gap', formatLength(pair.gapMm)],
        ['Even mode', mode(pair.evenOhms, pair.evenErEff, pair.evenLossDbPerM)],
        ['Odd mode', mode(pair.oddOhms, pair.oddErEff, pair.oddLossDbPerM)],
        ['Coupling', formatDecibels(pair.couplingDb, 4)],
      ],
    });
  },
});
