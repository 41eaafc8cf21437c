import { parasiticsAt } from '../board/parts.js';
import { gradesToOrder } from '../board/stock.js';
import { GROUND, type Element, type NodeName } from '../circuit/elements.js';
import type { Fed, Feed } from './place/feed.js';
import type { PlacedArm, PlacedLoad } from './place/types.js';
import { padFarads } from './sizing/capacitor.js';
import { mountHenries } from './sizing/mount.js';
import { patchModel } from './sizing/stub.js';
import type { Process, Track } from './sizing/types.js';

/**
 * Gives the adjustment of the model that is called `name`; 0 leaves it as drawn. It is the logarithm of the factor on a
 * length, width or capacitance, or a reactance or susceptance in units of the port's.
 */
export type Trim = (name: string) => number;

/** The trims whose names begin with `part`. */
export function trimsOf(trim: Trim, part: string): Trim {
  return (name) => trim(`${part} ${name}`);
}

function strip(
  { substrate }: Process,
  { widthMm, lengthMm }: Track,
  from: NodeName,
  to: NodeName,
  delayShare = 1,
): Element {
  return { kind: 'microstrip', nodes: [from, to], stackup: substrate, widthMm, lengthMm, delayShare };
}

function trimmed({ widthMm, lengthMm }: Track, trim: Trim, name: string): Track {
  // Impedance goes as about the cube root of the width.
  return {
    widthMm: widthMm * Math.exp(3 * trim(`${name} width`)),
    lengthMm: lengthMm * Math.exp(trim(`${name} length`)),
  };
}

function loadElements(site: Process, { load, slot }: PlacedLoad, from: NodeName, end: NodeName, trim: Trim): Element[] {
  const stalk = strip(site, load.stalk, from, end);
  const nodes: [NodeName, NodeName] = [end, GROUND];
  const factor = Math.exp(trim(`${slot} load`));
  if (load.kind === 'stub') {
    const { farads, henries } = patchModel(site, load.stalk.widthMm, load.patch);
    const ohms = site.substrate.tanD / (2 * Math.PI * site.frequencyHz * farads);
    return [stalk, { kind: 'capacitor', nodes, farads: farads * factor, henries, ohms }];
  }
  const { farads } = load.value;
  const henries = mountHenries(site, farads) * Math.exp(2 * trim(`${slot} mount`));
  return [
    stalk,
    { kind: 'capacitor', nodes, farads: padFarads(site) },
    {
      kind: 'capacitor',
      nodes,
      farads: farads * factor,
      henries,
      ohms: parasiticsAt(site.capacitors, farads).esrOhms,
      toleranceFarads: gradesToOrder(load.value)[0]?.toleranceFarads,
    },
  ];
}

/** The circuit model of a placed arm, between two nodes. */
export function placedArmElements(
  site: Process,
  { pieces }: PlacedArm,
  first: NodeName,
  last: NodeName,
  trim: Trim,
): Element[] {
  const lastLine = pieces.findLastIndex(({ kind }) => kind !== 'load');
  let node = first;
  return pieces.flatMap((piece, index): Element[] => {
    const [from, own] = [node, `${first}-${last} ${index}`];
    if (piece.kind === 'load') return loadElements(site, piece, from, own, trim);
    node = index === lastLine ? last : own;
    if (piece.kind === 'route') {
      return [strip(site, trimmed(piece, trim, piece.role), from, node, piece.actsLikeMm / piece.lengthMm)];
    }
    const shorts = [`${own} far`, `${own} near`];
    const gapMm = piece.gapMm * Math.exp(3 * trim('gap'));
    return [
      {
        kind: 'microstrip-pair',
        nodes: [from, shorts[0], shorts[1], node],
        stackup: site.substrate,
        gapMm,
        delayShare: piece.fold && (piece.fold.actsLikeMm / piece.lengthMm) * Math.exp(trim('fold')),
        ...trimmed(piece, trim, 'pair'),
      },
      ...shorts.map((short): Element => ({
        kind: 'via',
        nodes: [short],
        stackup: site.substrate,
        drillMm: site.fab.drillMm,
      })),
    ];
  });
}

/** The circuit model of a feed, with trims for the junction that it ends in. */
export function feedElements(
  site: Fed,
  portOhms: number,
  { neck, lengthMm }: Feed,
  port: NodeName,
  corner: NodeName,
  trim: Trim,
): Element[] {
  const omega = 2 * Math.PI * site.frequencyHz;
  const [henries, farads] = [(trim('reactance') * portOhms) / omega, trim('susceptance') / portOhms / omega];
  const tip = neck ? `${port} tip` : corner;
  const end = henries === 0 ? tip : `${port} end`;
  const elements: Element[] = [
    strip(site, { widthMm: site.feedWidthMm, lengthMm: lengthMm * Math.exp(trim('length')) }, port, end),
  ];
  if (neck) elements.push(strip(site, neck, tip, corner));
  if (henries !== 0) elements.push({ kind: 'inductor', nodes: [end, tip], henries });
  if (farads !== 0) elements.push({ kind: 'capacitor', nodes: [corner, GROUND], farads });
  return elements;
}
