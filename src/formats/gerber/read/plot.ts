import { InputError } from '../../../base/errors.js';
import { pointAt } from '../../../base/geometry/types.js';
import { FORMAT } from './coordinates.js';
import { NEGATIVE, obeyExtended } from './extended.js';
import { Fault, obeyAll } from './faults.js';
import type { Graphic } from './graphics.js';
import type { Budget } from './limits.js';
import { obeyWord } from './operations.js';
import { initialState, type State } from './state.js';
import { IDENTITY, placing } from './transform.js';
import { wordsOf } from './words.js';

/** A solder mask is negative as a rule, and is read as its openings. */
function isNegativeCopper(remarks: string[]): boolean {
  const says = (pattern: RegExp): boolean => remarks.some((remark) => pattern.test(remark));
  const negative = says(/^(G04\s*#@!\s*)?TF\.FilePolarity,\s*Negative|^G04 Mode:\s+Negative/i);
  return negative && !says(/^(G04\s*#@!\s*)?TF\.FileFunction,\s*\w*mask/i);
}

function finished({ inRegion, graphics, offset: [x, y], coordinates }: State): Graphic[] {
  if (inRegion) throw new Fault('the file ends inside a region (G36 without G37). Export it again.');
  const all = graphics.finish();
  if (x === 0 && y === 0) return all;
  const place = placing(IDENTITY, pointAt(x * coordinates.mmPerUnit(), y * coordinates.mmPerUnit()));
  return all.map((graphic) => ({ ...graphic, path: graphic.path.map(place) }));
}

/** What a Gerber file draws, in order. It follows Ucamco's Gerber Layer Format Specification. */
export function graphicsOf(text: string, name: string, budget: Budget): Graphic[] {
  if (!FORMAT.test(text)) {
    throw new InputError(`${name} is not an RS-274X Gerber file: it has no %FS command. Export it as RS-274X or X2.`);
  }
  const { words, remarks } = wordsOf(text, name);
  if (isNegativeCopper(remarks)) throw new InputError(`${name} says that ${NEGATIVE}`);
  const state = initialState(budget);
  let graphics: Graphic[] = [];
  obeyAll(words, name, (word) => {
    if (word.extended) obeyExtended(state, word);
    else obeyWord(state, word);
    if (word === words.at(-1)) graphics = finished(state);
  });
  return graphics;
}
