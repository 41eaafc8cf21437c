import type { SectionRow, SectionSize } from '../board/build.js';
import { analysePair } from '../microstrip/coupled.js';
import { analyseLine } from '../microstrip/single.js';
import type { Equivalent } from '../synthesis/types.js';
import type { Fed } from './place/feed.js';
import { lineOf, ohmsOf, pairOf } from './sizing/track.js';
import { SLOTS, type ArmSize, type Load, type Process, type Slot, type Track } from './sizing/types.js';

/** A section's name and size. */
export type Section = [name: string, size: SectionSize];

const SERIES_NAMES: Partial<Record<Equivalent['circuit'], string>> = { line: 'line', scpi: 'coupled pair' };

/** With `gapMm`, it is a coupled pair. */
export function trackSection(process: Process, name: string, track: Track, gapMm?: number): Section {
  const { widthMm, lengthMm } = track;
  const line = gapMm === undefined ? lineOf(process, track) : { gapMm, ...pairOf(process, track, gapMm) };
  return [name, { widthMm, lengthMm, ...line }];
}

function loadSections(process: Process, load: Load, prefix: string): Section[] {
  return [
    trackSection(process, `${prefix}stalk`, load.stalk),
    load.kind === 'stub'
      ? trackSection(process, `${prefix}patch`, load.patch)
      : [`${prefix}capacitor`, { farads: load.value.farads }],
  ];
}

function armSections(process: Process, { circuit, lead, series, gapMm, loads: slotted }: ArmSize): Section[] {
  const loads = SLOTS.flatMap((slot) => (slotted[slot] ? [[slot, slotted[slot]] as const] : []));
  const prefix = (slot: Slot): string => {
    if (circuit === 'scpi' && slot === 'end') return 'outer ';
    return loads.length > 1 || slot === 'corner' ? `${slot} ` : '';
  };
  return [
    ...(lead ? [trackSection(process, 'lead', lead)] : []),
    trackSection(process, SERIES_NAMES[circuit] ?? 'series line', series, gapMm),
    ...loads.flatMap(([slot, load]) => loadSections(process, load, prefix(slot))),
  ];
}

/** Rows of the dimension table, from the same sections before and after tuning. */
export function sectionRows(arms: string, nominal: Section[], tuned?: Section[]): SectionRow[] {
  return nominal.map(([section, size], index) => {
    const tunedSize = tuned?.[index][1];
    const { ohms, oddOhms, deg } = tunedSize ?? size;
    return { arms, section, ohms, oddOhms, deg, nominal: size, tuned: tunedSize };
  });
}

/** An arm's rows. A series line is one cell's. */
export function pairedRows(process: Process, arms: string, nominal: ArmSize, tuned?: ArmSize): SectionRow[] {
  return sectionRows(arms, armSections(process, nominal), tuned && armSections(process, tuned));
}

/** The feeds' row. Tuning leaves them as they are. */
export function feedRow(site: Fed, isTuned: boolean): SectionRow {
  const size = { widthMm: site.feedWidthMm, ohms: ohmsOf(site, site.feedWidthMm) };
  return { arms: 'ports', section: 'feed', ohms: size.ohms, nominal: size, tuned: isTuned ? size : undefined };
}

/** Where an arm's lines are outside the range of their model. */
export function modelWarnings({ substrate, frequencyHz }: Process, { series, gapMm }: ArmSize): string[] {
  return gapMm === undefined
    ? analyseLine(substrate, series.widthMm, frequencyHz).warnings
    : analysePair(substrate, series.widthMm, gapMm, frequencyHz).warnings;
}
