import type { SParameters } from '../circuit/types.js';
import { noDeviation, partsAsMade } from './as-made.js';
import type { Solutions } from './solutions.js';
import type { BoardVariable, Deviation } from './types.js';

/** Any board within the tolerances, without another field solve. */
export type Shortcut = (deviation: Deviation) => SParameters;

type Values = Pick<SParameters, 're' | 'im'>;

/** A change in S, and how much of it a board has. */
interface Term extends Values {
  weight(deviation: Deviation): number;
}

/** Small steps for a part's slopes: a share of its value, and henries. */
const FARAD_STEP = 1e-3;
const HENRY_STEP = 1e-12;

function addTo({ re, im }: Values, scale: number, { re: addRe, im: addIm }: Values): void {
  if (scale === 0) return;
  for (let i = 0; i < re.length; i++) {
    re[i] += scale * addRe[i];
    im[i] += scale * addIm[i];
  }
}

function termOf(weight: Term['weight'], ...addends: [scale: number, values: Values][]): Term {
  const { length } = addends[0][1].re;
  const term = { weight, re: new Float64Array(length), im: new Float64Array(length) };
  for (const [scale, values] of addends) addTo(term, scale, values);
  return term;
}

/**
 * The nominal copper with each board's own parts, which is exact, plus a second-order polynomial in the board's
 * variables: a parabola through each one's three solutions, its slope's change with each part, and the strong pairs.
 */
export function shortcutAt({ study, nominal, ends, pairs }: Solutions, frequenciesHz: number[]): Shortcut {
  const { parts } = study.artwork;
  const share = (variable: BoardVariable, deviation: Deviation): number =>
    deviation[variable] / study.tolerances[variable];
  const middle = nominal.response(frequenciesHz);
  const nudges = parts.flatMap((part, index) =>
    (
      [
        ['farads', FARAD_STEP * part.farads],
        ['henries', HENRY_STEP],
      ] as const
    ).map(([of, step]) => {
      const deviation = noDeviation(parts.length);
      deviation[of][index] = step;
      return { parts: partsAsMade(parts, deviation), steps: (made: Deviation) => made[of][index] / step };
    }),
  );

  const terms = ends.flatMap(({ variable, below, above }) => {
    const [low, high] = [below.response(frequenciesHz), above.response(frequenciesHz)];
    const slope = termOf((made) => share(variable, made), [0.5, high], [-0.5, low]);
    const withParts = nudges.map((nudge) =>
      termOf(
        (made) => share(variable, made) * nudge.steps(made),
        [0.5, above.response(frequenciesHz, nudge.parts)],
        [-0.5, below.response(frequenciesHz, nudge.parts)],
        [-1, slope],
      ),
    );
    return [slope, termOf((made) => share(variable, made) ** 2, [0.5, high], [0.5, low], [-1, middle]), ...withParts];
  });
  for (const { of, both } of pairs) {
    const [a, b] = of.map((index) => ends[index]);
    const [together, onlyA, onlyB] = [both, a.above, b.above].map((model) => model.response(frequenciesHz));
    const weight = (made: Deviation): number => share(a.variable, made) * share(b.variable, made);
    terms.push(termOf(weight, [1, together], [-1, onlyA], [-1, onlyB], [1, middle]));
  }

  return (deviation) => {
    const s = nominal.response(frequenciesHz, partsAsMade(parts, deviation));
    for (const term of terms) addTo(s, term.weight(deviation), term);
    return s;
  };
}
