// What the form shows of each flag. Its help and its choices come from the design schema and the catalogues.

import * as z from 'zod';
import { given } from '../base/collections.js';
import { ifReadable } from '../base/errors.js';
import { formatLength, formatMicrons, formatNumber } from '../base/format.js';
import { remembered } from '../base/memo.js';
import { isBand } from '../base/quantity.js';
import {
  builtInFab,
  builtInSubstrate,
  CAPACITORS,
  FABS,
  JACKS,
  namesOf,
  RESISTORS,
  SUBSTRATE_NAMES,
} from '../design/catalog.js';
import { SWITCHES } from '../design/flags.js';
import { thicknessText } from '../design/order.js';
import { designSchema } from '../design/schema/design.js';
import { FAMILIES, isFamily, TOPOLOGY_NAMES, type Family, type SoldLaminate } from '../design/types.js';
import { DEVICES } from '../devices/registry.js';
import { PRESETS } from './presets.js';
import { changed, designOf, entriesOfSettings, pathOfFlag, type Flag, type Settings } from './settings.js';

export interface Choice {
  value: string;
  label: string;
}

/** The first group is the short form. The others are folded away. */
const LABELS = {
  Job: { topology: 'Kind', band: 'Band', fab: 'Fab', substrate: 'Laminate', height: 'Thickness' },
  Circuit: {
    ...{ frequency: 'Design frequency', z0: 'Port impedance', split: 'Split', sections: 'Sections' },
    ...{ optimize: 'Optimise for', terminate: 'Load on port', power: 'Power' },
  },
  Limits: {
    ...{ match: 'Return loss', isolation: 'Isolation', imbalance: 'Imbalance', phase: 'Phase error' },
    ...{ loss: 'Loss', bandwidth: 'Bandwidth', yield: 'Yield', 'max-size': 'Greatest size' },
  },
  'Board and parts': {
    ...{ name: 'Name', connectors: 'Connectors', jack: 'Jack', 'mounting-holes': 'Mounting holes' },
    ...{
      'soldered-parts': 'Soldered capacitors',
      capacitors: 'Capacitors',
      esl: 'Capacitor ESL',
      esr: 'Capacitor ESR',
    },
    resistors: 'Resistors',
  },
  'Laminate data': {
    er: 'Permittivity',
    'tan-d': 'Loss tangent',
    copper: 'Copper',
    finish: 'Finish',
    roughness: 'Roughness',
  },
  'Pinned choices': {
    arms: 'All arms',
    through: 'Through arms',
    cross: 'Cross arms',
    pair: 'Coupled pair',
    'max-arms': 'Greatest size of arms',
  },
};

type Group = keyof typeof LABELS;
/** A flag that has no label above does not compile. */
const LABEL_OF: Record<Flag, string> = Object.assign({}, ...Object.values(LABELS)) as Record<
  { [Each in Group]: keyof (typeof LABELS)[Each] }[Group],
  string
>;

export const [MAIN_FIELDS, ...FOLDED_FIELDS] = Object.entries(LABELS).map(([title, labels]) => ({
  title,
  flags: Object.keys(labels) as Flag[],
}));

const FAMILY_LABELS: Record<Family, string> = {
  quadrature: 'Any 90° hybrid',
  'sum-difference': 'Any 180° hybrid',
};
const CATALOGUES = { fab: FABS, capacitors: CAPACITORS, resistors: RESISTORS, jack: JACKS };
const SCHEMA = z.toJSONSchema(designSchema, { io: 'input' });

function schemaOf(flag: Flag): z.core.JSONSchema.BaseSchema {
  return pathOfFlag(flag).reduce<z.core.JSONSchema.BaseSchema>(
    (schema, key) => schema.properties![key] as z.core.JSONSchema.BaseSchema,
    SCHEMA,
  );
}

export function labelOf(flag: Flag): string {
  return LABEL_OF[flag];
}

/** The first sentences of a catalogue's key are about files, which a page cannot read. */
export function helpOf(flag: Flag): string {
  const { description = '', properties } = schemaOf(flag);
  const keys = properties && ` Write key=value, with commas between: ${Object.keys(properties).join(', ')}.`;
  return description.replace(/^A built-in [^.]*\.\s*/, '') + (keys ?? '');
}

function kindChoices(): Choice[] {
  const names = [...new Set([...(Object.keys(FAMILIES) as Family[]), ...TOPOLOGY_NAMES])];
  return names.map((value) => ({ value, label: isFamily(value) ? FAMILY_LABELS[value] : DEVICES[value].title }));
}

/** The form asks at every render, and a fab's file is parsed anew at each look-up. */
const laminatesSoldBy = remembered(
  (fab: string | undefined): SoldLaminate[] => (fab && ifReadable(() => builtInFab(fab).laminates)) || [],
);

function laminateChoices(settings: Settings): Choice[] {
  const sold = laminatesSoldBy(settings.fab).map(({ substrate, title }) => ({ value: substrate, label: title }));
  return sold.length > 0 ? sold : SUBSTRATE_NAMES.map((value) => ({ value, label: builtInSubstrate(value).title }));
}

function heightChoices(settings: Settings): Choice[] {
  const { substrate = '' } = settings;
  const sold = laminatesSoldBy(settings.fab).find((laminate) => laminate.substrate === substrate)?.boards;
  const heights =
    sold ?? ifReadable(() => builtInSubstrate(substrate).stockHeightsMm.map((heightMm) => ({ heightMm })));
  return (heights ?? []).map((board) => ({
    value: `${board.heightMm}mm`,
    label:
      'thicknessMm' in board
        ? `${thicknessText(board.thicknessMm as number)} board, ${formatLength(board.heightMm)} dielectric`
        : `${formatLength(board.heightMm)} dielectric`,
  }));
}

/** Nothing, if the flag takes free text. */
export function choicesOf(flag: Flag, settings: Settings): Choice[] | undefined {
  if (flag === 'topology') return kindChoices();
  if (flag === 'substrate') return laminateChoices(settings);
  if (flag === 'height') return heightChoices(settings);
  if (SWITCHES.some((each) => each === flag))
    return [
      { value: 'true', label: 'Yes' },
      { value: 'false', label: 'No' },
    ];
  if (!Object.hasOwn(CATALOGUES, flag))
    return schemaOf(flag).enum?.map((value) => ({ value: String(value), label: String(value) }));
  const kind = CATALOGUES[flag as keyof typeof CATALOGUES];
  return namesOf(kind).map((value) => ({ value, label: kind.builtIn[value].title }));
}

/** What the engine takes for a field that is not set, if that depends on the others or is worth knowing. */
export function impliedValues(settings: Settings): Settings {
  const { fab, substrate, band } = settings;
  // Only what decides these is passed on, so that a fault in another field does not hide them.
  const job = {
    topology: TOPOLOGY_NAMES[0],
    [band ? 'band' : 'frequency']: band ? '0.9-1GHz' : '1GHz',
    ...given({ fab, substrate }),
  };
  const design = ifReadable(() => designOf(job));
  if (!design) return {};
  const { spec, substrate: laminate } = design;
  return {
    ...{ fab: design.fab.name, substrate: laminate.name, height: `${laminate.heightMm}mm` },
    ...{
      z0: `${design.portOhms}ohm`,
      split: `${design.splitDb}dB`,
      match: `${spec.matchDb}dB`,
      isolation: `${spec.isolationDb}dB`,
    },
    ...{ imbalance: `${spec.imbalanceDb}dB`, phase: `${spec.phaseDeg}deg` },
    ...{
      er: formatNumber(laminate.er),
      'tan-d': formatNumber(laminate.tanD),
      copper: formatMicrons(laminate.copperMm),
    },
  };
}

/** One field's change, with what must follow it: another fab sells other boards, and another kind has other arms. */
export function withFollowers(flag: Flag, value: string, settings: Settings): Settings {
  // A preset's name would be wrong on the silkscreen of another job.
  const unnamed = PRESETS.some((preset) => preset.settings.name === settings.name) && { name: '' };
  if (flag === 'band') return { ...unnamed, band: '', frequency: '', [isBand(value) ? 'band' : 'frequency']: value };
  if (flag === 'topology')
    return { ...unnamed, topology: value, sections: '', arms: '', through: '', cross: '', pair: '' };
  if (flag === 'substrate') return { substrate: value, height: '' };
  if (flag !== 'fab') return { [flag]: value };
  const sold = laminateChoices({ fab: value }).map((choice) => choice.value);
  return { fab: value, height: '', substrate: sold.find((name) => name === settings.substrate) ?? sold[0] };
}

/** Such as `Laminate: Rogers RO4350B`. */
export function settingText(flag: Flag, value: string, settings: Settings): string {
  const choice = choicesOf(flag, settings)?.find((each) => each.value === value);
  return `${labelOf(flag)}: ${choice?.label ?? (value || 'default')}`;
}

/** Values that are taken away are named only if nothing is set in their place. */
export function changesText(changes: Settings, settings: Settings): string {
  const set = entriesOfSettings(changed({}, changes));
  return (set.length > 0 ? set : entriesOfSettings(changes))
    .map(([flag, value]) => settingText(flag, value, { ...settings, ...changes }))
    .join('; ');
}
