import { formatFarads, formatHenries, formatLength, formatOhms } from '../base/format.js';
import { ratedText } from '../board/parts.js';
import {
  builtInCapacitors,
  builtInFab,
  builtInJack,
  builtInResistors,
  builtInSubstrate,
  CAPACITOR_NAMES,
  FAB_NAMES,
  JACK_NAMES,
  RESISTOR_NAMES,
  SUBSTRATE_NAMES,
} from '../design/catalog.js';
import { template, TEMPLATE_NAMES } from '../design/templates.js';
import { table } from './print.js';

/** One kind of built-in data, as `list` shows it. */
export interface Listing {
  name: string;
  entries: object[];
  table: string;
  sources: string[];
}

function listing<Entry extends { name: string; source?: string }>(
  name: string,
  entries: Entry[],
  columns: Record<string, (entry: Entry) => string | number>,
  textColumns: number,
): Listing {
  const rows = entries.map((entry) => Object.values(columns).map((cell) => String(cell(entry))));
  const sources = entries.flatMap((entry) => (entry.source ? [`${entry.name}: ${entry.source}`] : []));
  return { name, entries, table: table([Object.keys(columns), ...rows], textColumns), sources };
}

export function listings(): Listing[] {
  const templates = TEMPLATE_NAMES.map(template).map(({ name, summary }) => ({ name, summary }));
  return [
    listing('templates', templates, { Template: ({ name }) => name, '': ({ summary }) => summary }, 2),
    listing(
      'substrates',
      SUBSTRATE_NAMES.map(builtInSubstrate),
      {
        Substrate: ({ name }) => name,
        '': ({ title }) => title,
        εr: ({ er, erTolerance }) => `${er.toFixed(2)} ± ${erTolerance.toFixed(2)}`,
        'tan δ': ({ tanD }) => tanD,
        Height: ({ heightMm }) => formatLength(heightMm),
        Copper: ({ copperMm }) => formatLength(copperMm),
        'Stock heights, mm': ({ stockHeightsMm }) => stockHeightsMm.join(' '),
      },
      7,
    ),
    listing(
      'fabs',
      FAB_NAMES.map(builtInFab),
      {
        Fab: ({ name }) => name,
        'Least, in mm': ({ title }) => title,
        Track: ({ trackMm }) => trackMm.toFixed(3),
        Gap: ({ gapMm }) => gapMm.toFixed(3),
        Drill: ({ drillMm }) => drillMm.toFixed(3),
        'Annular ring': ({ annularRingMm }) => annularRingMm.toFixed(3),
        Edge: ({ edgeMm }) => edgeMm.toFixed(3),
        'Mask sliver': ({ maskSliverMm }) => maskSliverMm.toFixed(3),
      },
      2,
    ),
    listing(
      'stackups',
      FAB_NAMES.map(builtInFab).flatMap(({ name, laminates = [] }) =>
        laminates.map((laminate) => ({ name: `${name} ${laminate.substrate}`, fab: name, ...laminate })),
      ),
      {
        'Sold by': ({ fab }) => fab,
        Substrate: ({ substrate }) => substrate,
        Finishes: ({ finishes }) => finishes.join(' '),
        'Heights, mm': ({ boards }) => boards.map(({ heightMm }) => heightMm).join(' '),
      },
      4,
    ),
    listing(
      'jacks',
      JACK_NAMES.map(builtInJack),
      {
        Jack: ({ name }) => name,
        '': ({ title }) => title,
        Slot: ({ slotMm }) => formatLength(slotMm),
        Pin: ({ pinMm }) => formatLength(pinMm),
      },
      2,
    ),
    listing(
      'capacitors',
      CAPACITOR_NAMES.map(builtInCapacitors),
      {
        Capacitors: ({ name }) => name,
        '': ({ title }) => title,
        Values: ({ values }) =>
          `${formatFarads(values[0].farads)} to ${formatFarads(values[values.length - 1].farads)}`,
        Rated: ratedText,
        ESL: ({ eslHenries }) => formatHenries(eslHenries),
        ESR: ({ esrOhms }) => formatOhms(esrOhms),
      },
      2,
    ),
    listing(
      'resistors',
      RESISTOR_NAMES.map(builtInResistors),
      {
        Resistors: ({ name }) => name,
        '': ({ title }) => title,
        Values: ({ values }) => `${formatOhms(values[0].ohms)} to ${formatOhms(values[values.length - 1].ohms)}`,
        Rated: ratedText,
        ESL: ({ eslHenries }) => formatHenries(eslHenries),
      },
      2,
    ),
  ];
}
