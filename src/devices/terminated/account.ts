import { fixed, formatOhms, listed } from '../../base/format.js';
import type { Account, Decision } from '../../board/build.js';
import { sectionRows, trackSection, type Section } from '../../layout/rows.js';
import { loadSeatOf, type Loaded } from '../../layout/sizing/termination.js';
import { returnLossDb, type Load } from './load.js';
import { renumberedText, type Numbering } from './numbering.js';

/** The circuit model of a load is not to be believed past this return loss. */
const SUREST_DB = 25;

function loadSections(site: Loaded, { neck, plateWidthMm }: Load): Section[] {
  return [
    ...(neck ? [trackSection(site, 'neck', neck)] : []),
    trackSection(site, 'plate', { widthMm: plateWidthMm, lengthMm: loadSeatOf(site).plateLengthMm }),
  ];
}

function loadDecision(site: Loaded, load: Load): Decision {
  const matchDb = returnLossDb(site, load);
  return {
    what: 'Load',
    value: `${formatOhms(load.resistor.value.ohms, 3)} on three vias, behind ${load.neck ? 'a neck and a plate' : 'a plate'}`,
    why:
      `They match its inductance. By the circuit model its return loss is ${matchDb > SUREST_DB ? `over ${SUREST_DB}` : fixed(matchDb, 1)} dB, ` +
      'and the isolation between the outputs depends on it.',
  };
}

function numberingDecision({ loaded, kept }: Numbering, noun: string): Decision {
  return {
    what: 'Ports',
    value: `1 to ${kept.length}, from the input`,
    why: `They are ports ${listed(kept.map((port) => `${port + 1}`))} of the whole ${noun}, whose port ${loaded + 1} has the load.`,
  };
}

/** The whole device's account in the board's numbering, with the load's. */
export function accountOf(
  site: Loaded,
  whole: Account,
  { numbering, noun }: { numbering: Numbering; noun: string },
  [nominal, tuned]: [Load, Load?],
): Account {
  const text = (words: string): string => renumberedText(words, numbering);
  const endOf = (port: number | string): number | string => numbering.kept.indexOf(Number(port) - 1) + 1 || 'R';
  const ports = numberingDecision(numbering, noun);
  return {
    ...whole,
    arms: whole.arms.map(({ name, circuit, ports: ends }) => ({
      name: text(name),
      circuit,
      ports: ends && [endOf(ends[0]), endOf(ends[1])],
    })),
    decisions: [
      ...whole.decisions.map(({ what, value, why }) => ({ what: text(what), value: text(value), why: text(why) })),
      ports,
      loadDecision(site, nominal),
    ],
    sections: [
      ...whole.sections.map((row) => ({ ...row, arms: text(row.arms), section: text(row.section) })),
      ...sectionRows('load', loadSections(site, nominal), tuned && loadSections(site, tuned)),
    ],
    warnings: [
      ...whole.warnings,
      ...(numbering.kept[0] === 0
        ? []
        : [
            `The ${noun}’s own port 1 is not this board’s input. The board’s ports are numbered ${ports.value}. ${ports.why}`,
          ]),
      ...(site.solderedParts
        ? []
        : [
            '--no-soldered-parts leaves out the capacitors, but the load is a soldered resistor. For a board with no parts, add --terminate none.',
          ]),
    ],
  };
}
