// Wilkinson's divider (1960), with Parad and Moynihan's unequal split (1965) and Cohn's further sections (1968).

import { pow } from '../../base/math.js';
import { divides, matchedPorts, S } from '../../circuit/goals.js';
import type { Design } from '../../design/types.js';
import type { Device } from '../device.js';
import { railsDevice } from '../rails/device.js';
import type { Grid, Post, Role } from '../rails/grid.js';
import type { Pattern } from '../rails/pattern.js';

/** Cohn's resistors for an octave, from the common port on, in units of the ports' impedance. One section needs just 2. */
const RESISTORS = [[2], [1.96, 4.82], [2.14, 4.23, 8]];
/** Up to this split the outputs are within 30 dB of matched as they are, and need no transformers. */
const NEARLY_EQUAL_DB = 0.5;

/**
 * Each rail tapers from the impedance at which it takes its share of the power, to the one at which the two rails have
 * the same voltage. A quarter-wave transformer then brings each to the ports' impedance.
 */
function gridOf(sections: number, { portOhms, splitDb }: Pick<Design, 'portOhms' | 'splitDb'>): Grid {
  const k = pow(10, -splitDb / 20);
  const taper = Array.from({ length: sections }, (_, index) => {
    const along = (index + 0.5) / sections;
    return { name: sections > 1 ? `section ${index + 1}` : 'arm', share: pow(1 + k * k, 1 - along) * pow(k, along) };
  });
  const hasTransformers = Math.abs(splitDb) > NEARLY_EQUAL_DB;
  const steps = hasTransformers ? [...taper, { name: 'transformer', share: Math.sqrt(k) }] : taper;
  const role = (name: string, share: number): Role => ({ name, line: { ohms: portOhms * share, deg: 90 } });
  const roles =
    splitDb === 0
      ? steps.map(({ name, share }) => role(sections > 1 ? name : 'arms', share))
      : [
          ...steps.map(({ name, share }) => role(`${name} to port 2`, share)),
          ...steps.map(({ name, share }, index) => role(`${name} to port 3`, share / (index < sections ? k * k : k))),
        ];
  const top = steps.map((_, index) => index);
  const resistors = RESISTORS[sections - 1].map((share): Post => ({
    kind: 'resistor',
    ohms: (portOhms * share * (k + 1 / k)) / 2,
  }));
  return {
    ...{ roles, top, bottom: top.map((index) => index + roles.length - steps.length) },
    posts: [{ kind: 'joint' }, ...resistors, ...(hasTransformers ? [{ kind: 'none' } as const] : [])],
  };
}

/** The divider of one section, with those of two and three. */
export function divider(own: Pick<Pattern, 'title' | 'isCompact' | 'rival' | 'roomierWay'>): Device<unknown> {
  const [single, ...wider] = RESISTORS.map(({ length: sections }) =>
    railsDevice({
      ...{ ...own, sections, noun: 'divider', conventional: 'conventional-wilkinson' },
      title: sections > 1 ? `${own.title} of ${sections} sections` : own.title,
      ports: [
        { role: 'Common', label: 'COM' },
        { role: 'Output', label: 'OUT' },
        { role: 'Output', label: 'OUT' },
      ],
      goals: ({ splitDb }) => [
        ...matchedPorts(3),
        { kind: 'leak', of: S(3, 2) },
        ...divides(S(2, 1), S(3, 1), splitDb, 0),
      ],
      grid: (job) => gridOf(sections, job),
    }),
  );
  return { ...single, wider };
}
