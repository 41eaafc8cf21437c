import type { Equivalent, Hybrid, Line } from '../synthesis/types.js';
import { GROUND, type Element, type Network, type NodeName } from './elements.js';

/** An equivalent circuit between two nodes, with an ideal capacitor for each susceptance. */
export function armElements(
  { sections }: Pick<Equivalent, 'sections'>,
  [from, to]: [NodeName, NodeName],
  atHz: number,
): Element[] {
  const last = sections.findLastIndex(({ kind }) => kind !== 'shunt');
  let node = from;
  const elements = sections.map((section, index): Element => {
    if (section.kind === 'shunt') {
      return { kind: 'capacitor', nodes: [node, GROUND], farads: section.siemens / (2 * Math.PI * atHz) };
    }
    const near = node;
    node = index === last ? to : `${from}-${to}.${index}`;
    if (section.kind === 'line')
      return { kind: 'line', nodes: [near, node], ohms: section.ohms, deg: section.deg, atHz };
    const { evenOhms, oddOhms, deg } = section;
    return { kind: 'pair', nodes: [near, GROUND, GROUND, node], evenOhms, oddOhms, deg, atHz };
  });
  return last < 0 ? [...elements, { kind: 'inductor', nodes: [from, to], henries: 0 }] : elements;
}

/** One circuit as a two-port. */
export function idealTwoPort(
  circuit: Pick<Equivalent, 'sections'>,
  frequencyHz: number,
  referenceOhms: number,
): Network {
  return { elements: armElements(circuit, ['1', '2'], frequencyHz), ports: ['1', '2'], referenceOhms };
}

/** A susceptance of Fig. 13, a stalk ending in a capacitor or an open patch, in shunt across a two-port's through path. */
export function idealLoad(
  stalk: Line,
  end: { farads: number } | { patch: Line },
  atHz: number,
  referenceOhms: number,
): Network {
  const elements: Element[] = [
    { kind: 'line', nodes: ['1', 'end'], ohms: stalk.ohms, deg: stalk.deg, atHz },
    'farads' in end
      ? { kind: 'capacitor', nodes: ['end', GROUND], farads: end.farads }
      : { kind: 'line', nodes: ['end', 'open'], ohms: end.patch.ohms, deg: end.patch.deg, atHz },
  ];
  return { elements, ports: ['1', '1'], referenceOhms };
}

/** A hybrid of ideal lines and capacitors, designed for `frequencyHz`. */
export function idealNetwork({ through, cross, back, portOhms }: Hybrid, frequencyHz: number): Network {
  return {
    elements: [
      ...armElements(through, ['1', '2'], frequencyHz),
      ...armElements(cross, ['1', '4'], frequencyHz),
      ...armElements(cross, ['2', '3'], frequencyHz),
      ...armElements(back, ['4', '3'], frequencyHz),
    ],
    ports: ['1', '2', '3', '4'],
    referenceOhms: portOhms,
  };
}
