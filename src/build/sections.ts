import { isRing, type Design } from '../design/types.js';
import { cellsOf } from '../sizing/cells.js';
import { etchableWidthMm, lineOf } from '../sizing/track.js';
import { SLOTS, type ArmName, type ArmSize, type Dimensions, type Load, type Slot } from '../sizing/types.js';
import type { Equivalent, Hybrid } from '../synthesis/types.js';
import type { SectionRow, SectionSize } from './types.js';

type Row = Pick<SectionRow, 'section' | 'ohms' | 'oddOhms' | 'deg'> & { size: SectionSize };

const SERIES_NAMES: Partial<Record<Equivalent['circuit'], string>> = { line: 'line', scpi: 'coupled pair' };

/** Each distinct arm, and the ports that it joins. */
export function distinctArms({ topology }: Design): [ArmName, string][] {
  const cross: [ArmName, string] = ['cross', '1–4, 2–3'];
  return isRing(topology) ? [['through', '1–2'], cross, ['back', '4–3']] : [['through', '1–2, 4–3'], cross];
}

function loadRows(design: Design, load: Load, prefix: string): Row[] {
  return [
    { section: `${prefix}stalk`, ...lineOf(design, load.stalk), size: load.stalk },
    load.kind === 'stub'
      ? { section: `${prefix}patch`, ...lineOf(design, load.patch), size: load.patch }
      : { section: `${prefix}capacitor`, size: { farads: load.value.farads } },
  ];
}

function armRows(design: Design, arm: Equivalent, size: ArmSize): Row[] {
  const { lead, series } = cellsOf(arm);
  const loads = SLOTS.flatMap((slot) => (size.loads[slot] ? [[slot, size.loads[slot]] as const] : []));
  const prefix = (slot: Slot): string => {
    if (arm.circuit === 'scpi' && slot === 'end') return 'outer ';
    return loads.length > 1 || slot === 'corner' ? `${slot} ` : '';
  };
  return [
    ...(lead && size.lead ? [{ section: 'lead', ohms: lead.ohms, deg: lead.deg, size: size.lead }] : []),
    {
      section: SERIES_NAMES[arm.circuit] ?? 'series line',
      ohms: series.ohms,
      oddOhms: series.oddOhms,
      deg: series.deg,
      size: { ...size.series, gapMm: size.gapMm },
    },
    ...loads.flatMap(([slot, load]) => loadRows(design, load, prefix(slot))),
  ];
}

/** The dimension table. A series line is one cell's. */
export function sectionsOf(design: Design, hybrid: Hybrid, nominal: Dimensions, tuned?: Dimensions): SectionRow[] {
  const feed = { widthMm: etchableWidthMm(design, design.portOhms) };
  return [
    ...distinctArms(design).flatMap(([name, arms]) => {
      const tunedRows = tuned && armRows(design, hybrid[name], tuned[name]);
      return armRows(design, hybrid[name], nominal[name]).map(({ size, ...row }, index) => ({
        arms,
        ...row,
        nominal: size,
        tuned: tunedRows?.[index].size,
      }));
    }),
    { arms: 'ports', section: 'feed', ohms: design.portOhms, nominal: feed, tuned: tuned && feed },
  ];
}
