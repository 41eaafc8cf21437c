import { RAD_PER_DEG } from '../base/constants.js';
import { tan, tanh } from '../base/math.js';
import { bend, openEndFarads, step, tee, viaHenries, type Parasitics } from '../microstrip/discontinuities.js';
import { GROUND, type Element, type NodeName } from './elements.js';
import { laidOut, microstripModes, type Wave } from './modes.js';

/** An admittance across a signed sum of node voltages. Ground is left out of `nodes`. */
export interface Branch {
  nodes: number[];
  signs: number[];
}

/** A network as numbered nodes and branches. */
export interface Circuit {
  nodeCount: number;
  branches: Branch[];
  /** Each port's node, or −1 for ground. */
  ports: number[];
  /** Each branch's admittance, in units of the ports', as `evaluate` last left it. */
  re: Float64Array;
  im: Float64Array;
  evaluate(frequencyHz: number): void;
}

/** Keeps the admittance of a perfect short finite, in units of the ports'. Far below what the solution can resolve. */
const LEAST_IMPEDANCE = 1e-16;
const EARTH = -1;

/**
 * Every element is a sum of branches. A line is two, one for each symmetry about its middle, with the admittances of
 * its open and its shorted half; a coupled pair is two such lines, one for each mode.
 */
export function circuitOf(elements: Element[], portNames: NodeName[], referenceOhms: number): Circuit {
  const numbers = new Map<NodeName, number>([[GROUND, EARTH]]);
  const branches: Branch[] = [];
  const updates: ((hz: number, re: Float64Array, im: Float64Array) => void)[] = [];
  const modes = microstripModes();
  let nodeCount = 0;

  function numberOf(name: NodeName): number {
    let number = numbers.get(name);
    if (number === undefined) numbers.set(name, (number = nodeCount++));
    return number;
  }

  function addBranch(nodes: number[], signs: number[]): number {
    const live = (_: number, index: number): boolean => nodes[index] !== EARTH;
    return (
      branches.push(
        nodes.includes(EARTH) ? { nodes: nodes.filter(live), signs: signs.filter(live) } : { nodes, signs },
      ) - 1
    );
  }

  /** `nodes` are near and far ends in turn, and `signs` give the mode's voltage on each. */
  function addLine(nodes: number[], signs: number[], waveAt: (hz: number) => Wave, length: number): void {
    const open = addBranch(nodes, signs);
    const shorted = addBranch(
      nodes,
      signs.map((sign, index) => (index % 2 ? -sign : sign)),
    );
    const scale = referenceOhms / nodes.length;
    updates.push((hz, re, im) => {
      const { ohms, nepers, radians, lag = 0 } = waveAt(hz);
      const fade = nepers === 0 || length === 0 ? LEAST_IMPEDANCE : tanh((nepers * length) / 2);
      const turn = tan((radians * length) / 2);
      const real = (scale / ohms) * fade * (1 + turn * turn);
      const imaginary = (scale / ohms) * turn * (1 - fade * fade);
      const [ofTanh, ofCoth] = [1 / (1 + (fade * turn) ** 2), 1 / (fade * fade + turn * turn)];
      const shrink = 1 / (1 + lag * lag);
      re[open] = (real - lag * imaginary) * ofTanh * shrink;
      im[open] = (imaginary + lag * real) * ofTanh * shrink;
      re[shorted] = (real + lag * imaginary) * ofCoth * shrink;
      im[shorted] = (lag * real - imaginary) * ofCoth * shrink;
    });
  }

  function addPair(nodes: number[], even: (hz: number) => Wave, odd: (hz: number) => Wave, length: number): void {
    addLine(nodes, [1, 1, 1, 1], even, length);
    addLine(nodes, [1, 1, -1, -1], odd, length);
  }

  /** R, L and C in series. No capacitor is an infinite one. */
  function addLumped(a: number, b: number, farads: number, henries = 0, ohms = 0): void {
    const branch = addBranch([a, b], [1, -1]);
    const r = ohms / referenceOhms || LEAST_IMPEDANCE;
    updates.push((hz, re, im) => {
      const omega = 2 * Math.PI * hz;
      const x = (omega * henries - (farads === Infinity ? 0 : 1 / (omega * farads))) / referenceOhms;
      re[branch] = r / (r * r + x * x);
      im[branch] = Math.abs(x) === Infinity ? 0 : -x / (r * r + x * x);
    });
  }

  function addParasitics([a, b]: number[], { farads, henries }: Parasitics): void {
    const middle = nodeCount++;
    addLumped(a, middle, Infinity, henries / 2);
    addLumped(middle, EARTH, farads);
    addLumped(middle, b, Infinity, henries / 2);
  }

  function ideal(ohms: number, atHz: number): (hz: number) => Wave {
    return (hz) => ({ ohms, nepers: 0, radians: (RAD_PER_DEG * hz) / atHz });
  }

  function add(element: Element): void {
    const nodes = element.nodes.map(numberOf);
    switch (element.kind) {
      case 'line':
        return addLine(nodes, [1, 1], ideal(element.ohms, element.atHz), element.deg);
      case 'pair':
        return addPair(nodes, ideal(element.evenOhms, element.atHz), ideal(element.oddOhms, element.atHz), element.deg);
      case 'microstrip':
        return addLine(
          nodes,
          [1, 1],
          laidOut(modes.line(element.stackup, element.widthMm), element.delayShare),
          element.lengthMm,
        );
      case 'microstrip-pair': {
        const [even, odd] = modes.pair(element.stackup, element.widthMm, element.gapMm);
        return addPair(
          nodes,
          laidOut(even, element.delayShare),
          laidOut(odd, element.delayShare && 1),
          element.lengthMm,
        );
      }
      case 'open-end':
        return addLumped(nodes[0], EARTH, openEndFarads(element.stackup, element.widthMm));
      case 'step':
        return addParasitics(nodes, step(element.stackup, ...element.widthsMm));
      case 'bend':
        return addParasitics(nodes, bend(element.stackup, element.widthMm, element.corner));
      case 'tee': {
        const { stackup, mainMm, branchMm } = element;
        const { mainShiftMm, branchShiftMm, farads } = tee(stackup, mainMm, branchMm);
        const middle = nodeCount++;
        addLine([nodes[0], middle], [1, 1], modes.line(stackup, mainMm), -mainShiftMm);
        addLine([nodes[1], middle], [1, 1], modes.line(stackup, mainMm), -mainShiftMm);
        addLine([nodes[2], middle], [1, 1], modes.line(stackup, branchMm), -branchShiftMm);
        return addLumped(middle, EARTH, farads);
      }
      case 'via':
        return addLumped(nodes[0], EARTH, Infinity, viaHenries(element.stackup, element.drillMm));
      case 'capacitor':
        return addLumped(nodes[0], nodes[1], element.farads, element.henries, element.ohms);
      case 'inductor':
        return addLumped(nodes[0], nodes[1], Infinity, element.henries, element.ohms);
      case 'mutual': {
        // The cross term of two voltages is a difference of squares.
        const henries = (2 * element.selfHenries[0] * element.selfHenries[1]) / element.henries;
        const [alike, opposed] = [addBranch(nodes, [1, -1, 1, -1]), addBranch(nodes, [1, -1, -1, 1])];
        updates.push((hz, _, im) => {
          im[alike] = referenceOhms / (2 * Math.PI * hz * henries);
          im[opposed] = -im[alike];
        });
        return;
      }
      case 'resistor':
        return addLumped(nodes[0], nodes[1], Infinity, 0, element.ohms);
    }
  }

  elements.forEach(add);
  const ports = portNames.map(numberOf);
  const [re, im] = [new Float64Array(branches.length), new Float64Array(branches.length)];
  const evaluate = (hz: number): void => {
    for (const update of updates) update(hz, re, im);
  };
  return { nodeCount, branches, ports, re, im, evaluate };
}
