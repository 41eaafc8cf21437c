import { exp, expm1 } from '../base/math.js';
import { parasiticsAt } from '../board/parts.js';
import { gradesToOrder } from '../board/stock.js';
import { GROUND, type Element, type NodeName } from '../circuit/elements.js';
import { PAIR_GAP, PAIR_WIDTH, usableMm } from '../microstrip/limits.js';
import { couplingsAmong, loadPath, routePath, type Path } from './coupling.js';
import type { Piece, PlacedArm, PlacedLoad, PlacedPair, Seat } from './place/types.js';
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

export function strip(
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
    widthMm: widthMm * exp(3 * trim(`${name} width`)),
    lengthMm: lengthMm * exp(trim(`${name} length`)),
  };
}

/** `end` is the stalk's far end, and `plate` the capacitance's upper side. */
function loadElements(
  site: Process,
  { load, slot }: PlacedLoad,
  [from, end, plate]: NodeName[],
  trim: Trim,
): Element[] {
  const stalk = strip(site, load.stalk, from, end);
  const factor = exp(trim(`${slot} load`));
  if (load.kind === 'stub') {
    const { farads, henries } = patchModel(site, load.stalk.widthMm, load.patch);
    const ohms = site.substrate.tanD / (2 * Math.PI * site.frequencyHz * farads);
    return [stalk, { kind: 'capacitor', nodes: [end, GROUND], farads: farads * factor, henries, ohms }];
  }
  const { farads } = load.value;
  const henries = mountHenries(site, farads);
  return [
    stalk,
    { kind: 'capacitor', nodes: [end, GROUND], farads: padFarads(site) },
    { kind: 'inductor', nodes: [end, plate], henries },
    {
      kind: 'capacitor',
      nodes: [plate, GROUND],
      farads: farads * factor,
      henries: henries * expm1(2 * trim(`${slot} mount`)),
      ohms: parasiticsAt(site.capacitors, farads).esrOhms,
      toleranceFarads: gradesToOrder(load.value)[0]?.toleranceFarads,
    },
  ];
}

/** An arm, where it lies, and the nodes at its two ends. */
export interface SeatedArm {
  arm: PlacedArm;
  seat: Seat;
  nodes: [NodeName, NodeName];
  /** Arms that are alike share their trims. */
  name: string;
}

/** Each piece of an arm, with the node before it, the one after it, and a spare one. A load's are its own. */
function wired({ arm: { pieces }, nodes: [first, last] }: SeatedArm): { piece: Piece; nodes: NodeName[] }[] {
  const lastLine = pieces.findLastIndex(({ kind }) => kind !== 'load');
  let node = first;
  return pieces.map((piece, index) => {
    const [from, own] = [node, `${first}-${last} ${index}`];
    if (piece.kind !== 'load') node = index === lastLine ? last : own;
    return { piece, nodes: [from, piece.kind === 'load' ? own : node, `${own} spare`] };
  });
}

function pairElements(site: Process, pair: PlacedPair, [from, to, spare]: NodeName[], trim: Trim): Element[] {
  const { widthMm, lengthMm } = trimmed(pair, trim, 'pair');
  const { heightMm } = site.substrate;
  const shorts = [`${spare} far`, `${spare} near`];
  return [
    {
      kind: 'microstrip-pair',
      nodes: [from, shorts[0], shorts[1], to],
      stackup: site.substrate,
      // A trim that would leave the model's range has no further effect.
      widthMm: usableMm(PAIR_WIDTH, widthMm, heightMm),
      gapMm: usableMm(PAIR_GAP, pair.gapMm * exp(3 * trim('gap')), heightMm),
      delayShare: pair.fold ? (pair.fold.actsLikeMm / pair.lengthMm) * exp(trim('fold')) : 1,
      lengthMm,
    },
    ...shorts.map((short): Element => ({
      kind: 'via',
      nodes: [short],
      stackup: site.substrate,
      drillMm: site.fab.drillMm,
    })),
  ];
}

function pieceElements(site: Process, piece: Piece, nodes: NodeName[], trim: Trim): Element[] {
  switch (piece.kind) {
    case 'load':
      return loadElements(site, piece, nodes, trim);
    case 'route':
      return [strip(site, trimmed(piece, trim, piece.role), nodes[0], nodes[1], piece.actsLikeMm / piece.lengthMm)];
    case 'pair':
      return pairElements(site, piece, nodes, trim);
  }
}

function pathsOf(site: Process, seated: SeatedArm): Path[] {
  return wired(seated).flatMap(({ piece, nodes: [from, to, plate] }) => {
    if (piece.kind === 'pair') return [];
    if (piece.kind === 'route') return routePath(site, seated.seat, piece, [from, to]);
    return piece.load.kind === 'stub'
      ? loadPath(site, seated.seat, piece, [from, to], 0)
      : loadPath(site, seated.seat, piece, [from, plate], mountHenries(site, piece.load.value.farads));
  });
}

/** The circuit model of some placed arms, and of what they do to each other unless they stand `apart`. */
export function armsModel(site: Process, arms: SeatedArm[], apart = false): (trim: Trim) => Element[] {
  const couplings = apart
    ? []
    : couplingsAmong(
        site,
        arms.flatMap((arm) => pathsOf(site, arm)),
      );
  const pieces = arms.flatMap((arm) => wired(arm).map((each) => ({ ...each, name: arm.name })));
  return (trim) => [
    ...pieces.flatMap(({ piece, nodes, name }) => pieceElements(site, piece, nodes, trimsOf(trim, name))),
    ...couplings,
  ];
}
