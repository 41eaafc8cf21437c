import { InputError } from '../../base/errors.js';
import { formatDecibels } from '../../base/format.js';
import { log10 } from '../../base/math.js';
import { parseNumber, parseOhms } from '../../base/quantity.js';
import { idealTwoPort } from '../../circuit/ideal.js';
import { cvt, cvtForRatio, lengthDeg, type CvtChoices } from '../../synthesis/index.js';
import { quantityOption } from '../calculator.js';
import { lineOf, lineOptions, optional, required, type Flags } from './flags.js';
import { degrees, lineText, number, ohms, type Synthesiser } from './outcome.js';

/** Less reflection than this is rounding: eq. 7 holds. */
const MATCHED = 1e-9;
const LINE_FLAGS = ['first-impedance', 'first-angle', 'second-impedance', 'second-angle'];

function choicesOf(flags: Flags): CvtChoices {
  const given = LINE_FLAGS.filter((name) => flags[name] !== undefined).join(' ');
  if (given === 'first-impedance first-angle') return { first: lineOf(flags, 'first') };
  if (given === 'second-impedance second-angle') return { second: lineOf(flags, 'second') };
  if (given === 'first-impedance second-impedance') {
    return {
      firstOhms: required(flags, 'first-impedance', parseOhms),
      secondOhms: required(flags, 'second-impedance', parseOhms),
    };
  }
  throw new InputError(
    'With --ratio, give one whole line (such as --second-impedance and --second-angle) or just the two impedances. ' +
      'Without it, give both lines.',
  );
}

export const cvtSynthesiser: Synthesiser = {
  describe: 'Half of a SITL, as an impedance transformer: analyse one, or solve for a ratio (eqs. 5 to 10)',
  options: {
    z0: { ...quantityOption('The termination on the first line, in ohms'), default: '50' },
    ratio: quantityOption('IR: solve for IR times z0 at the second line'),
    ...lineOptions('first', 'Za', 'Θa'),
    ...lineOptions('second', 'Zb', 'Θb'),
  },
  example: '--ratio 2 --second-impedance 50 --second-angle 25',
  solve(flags, frequencyHz) {
    const portOhms = required(flags, 'z0', parseOhms);
    const wanted = optional(flags, 'ratio', parseNumber);
    const result =
      wanted === undefined
        ? cvt(portOhms, lineOf(flags, 'first'), lineOf(flags, 'second'))
        : cvtForRatio(portOhms, wanted, choicesOf(flags));
    const { first, second, inputOhms, ratio, reflection, effectiveDeg } = result;
    const matched = reflection < MATCHED;
    const reactance = matched ? '' : ` ${inputOhms.im < 0 ? '-' : '+'} j${number(Math.abs(inputOhms.im))}`;
    const mismatch = matched
      ? ''
      : `, the nearest: the input is not real, so S22 is ${formatDecibels(20 * log10(reflection))}`;
    return {
      title: `CVT from ${ohms(portOhms)} to ${ohms(ratio * portOhms)}`,
      values: { circuit: 'cvt', ...result, lengthDeg: lengthDeg(result) },
      rows: [
        ['First line (Za, Θa)', lineText(first)],
        ['Second line (Zb, Θb)', lineText(second)],
        ['Input impedance', `${number(inputOhms.re)}${reactance} Ω`],
        ['Transformation ratio (IR)', number(ratio) + mismatch],
        ['Effective length (Θeff)', degrees(effectiveDeg)],
        ['Total length', degrees(lengthDeg(result))],
      ],
      network: idealTwoPort(result, frequencyHz, portOhms),
      endsOhms: [portOhms, ratio * portOhms],
    };
  },
};
