import { formatOhms } from '../../base/format.js';
import { quote } from '../../base/name.js';
import type { SParameters } from '../s-parameters.js';
import { recordedImpedances, remarkedOhms } from './comments.js';
import { ohmsOf, refusal, RENORMALISE, type TextLine } from './lines.js';
import { againstResistances } from './waves.js';

export interface Referred {
  s: SParameters<number[]>;
  warnings: string[];
}

function ohmsText(ohms: number[]): string {
  return [...new Set(ohms)].map((each) => formatOhms(each)).join(' and ');
}

/** A remark in words is believed only where the file states no reference. */
export function withRemarks(s: SParameters<number[]>, comments: TextLine[], isStated: boolean): Referred {
  const { ohms, line } = remarkedOhms(comments, s.referenceOhms);
  if (line && !isStated) {
    return { s: { ...s, referenceOhms: ohms.map((each) => ohmsOf(String(each), line)) }, warnings: [] };
  }
  const unknown = comments.find(({ text }) => /^data (is|are) not renormali[sz]ed/i.test(text));
  if (unknown && !isStated) {
    throw refusal(unknown, `the data are not renormalised, and the ports' impedances are not given. ${RENORMALISE}`);
  }
  const used = ohmsText(s.referenceOhms);
  return {
    s,
    warnings: line
      ? [
          `${line.place}: the comment ${quote(line.text)} was not followed, since the file states ${used}. If the comment is right, correct the option line.`,
        ]
      : [],
  };
}

/**
 * `s` with the references that the comments give in place of its own. Those that are complex or change along the sweep
 * are converted to its own, which takes the whole matrix. `isStated` tells whether its own are more than the default.
 */
export function withCommentedReference(
  s: SParameters<number[]>,
  comments: TextLine[],
  { isStated, isWhole }: { isStated: boolean; isWhole: boolean },
): Referred {
  const recorded = recordedImpedances(comments, s.ports);
  if (!recorded) return withRemarks(s, comments, isStated);
  const { line, impedances, waves } = recorded;
  const points = s.frequenciesHz.length;
  if (impedances.length !== 1 && impedances.length !== points) {
    throw refusal(
      line,
      `the ports' impedances are given ${impedances.length} times for ${points} frequencies. ${RENORMALISE}`,
    );
  }
  const first = impedances[0].map(({ re }) => re);
  const isPlain = impedances.every((ports) => ports.every(({ re, im }, port) => im === 0 && re === first[port]));
  if (!isPlain && !isWhole) {
    throw refusal(line, `these impedances cannot be converted while some of S is missing. ${RENORMALISE}`);
  }
  const isOverruled = isStated && !(isPlain && first.every((ohms, port) => ohms === s.referenceOhms[port]));
  const atEachPoint = s.frequenciesHz.map((_, k) => impedances[k] ?? impedances[0]);
  return {
    s: isPlain ? { ...s, referenceOhms: first } : againstResistances(s, atEachPoint, waves, s.referenceOhms),
    warnings: isOverruled
      ? [
          `${line.place}: the ports' impedances were taken from the comments, and not from the option line's ${ohmsText(s.referenceOhms)}. If the data are against that, delete the comments.`,
        ]
      : [],
  };
}
