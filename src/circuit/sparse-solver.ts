import type { Circuit } from './branches.js';

/**
 * Writes one frequency's S-matrix, row by row, from `offset` on.
 * Both solvers border the terminated nodal matrix Y with a row and column for each port. Eliminating all the rest
 * leaves −Z between the ports in that border, and S = 2Z − 1.
 */
export type Solver<Result> = (re: Float64Array, im: Float64Array, offset: number) => Result;

/** Entries larger than this, in units of the ports' admittance, would cost more than five of the sixteen digits. */
const GREATEST_ENTRY = 1e5;

interface Plan {
  slots: number;
  /** Triples of branch, slot and sign. */
  stamps: number[];
  /** The slots to which the ports add 1. */
  ones: number[];
  /** For each node in turn: its own slot, its number of neighbours, its slots with each, then theirs with each other. */
  steps: number[];
  /** The slots of the border, row by row. */
  border: number[];
}

/** Gives each entry of the symmetric matrix a slot, and orders the nodes fewest neighbours first, so that little fills in. */
function planOf({ nodeCount, branches, ports }: Circuit): Plan {
  const size = nodeCount + ports.length;
  const neighbours = Array.from({ length: size }, (): number[] => []);
  const links = Array.from({ length: size }, (): number[] => []);
  let slots = size;
  const slotOf = (a: number, b: number): number => {
    if (a === b) return a;
    const index = neighbours[a].indexOf(b);
    if (index >= 0) return links[a][index];
    neighbours[a].push(b);
    neighbours[b].push(a);
    links[a].push(slots);
    links[b].push(slots);
    return slots++;
  };

  const stamps: number[] = [];
  branches.forEach(({ nodes, signs }, branch) => {
    for (let i = 0; i < nodes.length; i++) {
      for (let j = 0; j < nodes.length; j++) {
        if (nodes[i] <= nodes[j]) stamps.push(branch, slotOf(nodes[i], nodes[j]), signs[i] * signs[j]);
      }
    }
  });
  const ones = ports.flatMap((node, port) => (node < 0 ? [] : [node, slotOf(node, nodeCount + port)]));

  const steps: number[] = [];
  const left = Array.from({ length: nodeCount }, (_, node) => node);
  while (left.length > 0) {
    let best = 0;
    for (let i = 1; i < left.length; i++) if (neighbours[left[i]].length < neighbours[left[best]].length) best = i;
    const node = left[best];
    left[best] = left[left.length - 1];
    left.pop();
    const others = neighbours[node];
    steps.push(node, others.length, ...links[node]);
    for (let i = 0; i < others.length; i++) {
      const index = neighbours[others[i]].indexOf(node);
      neighbours[others[i]].splice(index, 1);
      links[others[i]].splice(index, 1);
      for (let j = 0; j <= i; j++) steps.push(slotOf(others[i], others[j]));
    }
  }
  const border = ports.flatMap((_, row) => ports.map((__, column) => slotOf(nodeCount + row, nodeCount + column)));
  return { slots, stamps, ones, steps, border };
}

/** A search sweeps the same few networks over and over with other values, so the latest plans are kept. */
const recentPlans: { shape: number[]; plan: Plan }[] = [];
const MOST_RECENT = 6;

function recalledPlan(circuit: Circuit): Plan {
  const shape = [circuit.nodeCount, ...circuit.ports];
  for (const { nodes, signs } of circuit.branches) {
    shape.push(-2);
    for (let i = 0; i < nodes.length; i++) shape.push(2 * nodes[i] + (signs[i] > 0 ? 1 : 0));
  }
  const known = recentPlans.find(
    (each) => each.shape.length === shape.length && each.shape.every((value, i) => value === shape[i]),
  );
  if (known) return known.plan;
  if (recentPlans.unshift({ shape, plan: planOf(circuit) }) > MOST_RECENT) recentPlans.pop();
  return recentPlans[0].plan;
}

/**
 * Symmetric elimination in an order fixed beforehand, in time proportional to the number of nodes for ladders and loops.
 * It gives up, returning false, at a short circuit or an inner resonance, where that order would lose accuracy.
 */
export function sparseSolver(circuit: Circuit): Solver<boolean> {
  const { slots, stamps, ones, steps, border } = recalledPlan(circuit);
  const yRe = new Float64Array(slots);
  const yIm = new Float64Array(slots);
  const { re: branchRe, im: branchIm } = circuit;

  function assemble(): boolean {
    for (let branch = 0; branch < branchRe.length; branch++) {
      if (!(Math.abs(branchRe[branch]) + Math.abs(branchIm[branch]) < GREATEST_ENTRY)) return false;
    }
    yRe.fill(0);
    yIm.fill(0);
    for (let i = 0; i < stamps.length; i += 3) {
      yRe[stamps[i + 1]] += stamps[i + 2] * branchRe[stamps[i]];
      yIm[stamps[i + 1]] += stamps[i + 2] * branchIm[stamps[i]];
    }
    for (let i = 0; i < ones.length; i++) yRe[ones[i]] += 1;
    return true;
  }

  function eliminate(): boolean {
    for (let at = 0; at < steps.length;) {
      const pivot = steps[at];
      const first = at + 2;
      const end = first + steps[at + 1];
      const scale = 1 / (yRe[pivot] * yRe[pivot] + yIm[pivot] * yIm[pivot]);
      at = end;
      for (let i = first; i < end; i++) {
        const aRe = yRe[steps[i]];
        const aIm = yIm[steps[i]];
        const fRe = (aRe * yRe[pivot] + aIm * yIm[pivot]) * scale;
        const fIm = (aIm * yRe[pivot] - aRe * yIm[pivot]) * scale;
        if (!((Math.abs(fRe) + Math.abs(fIm)) * (Math.abs(aRe) + Math.abs(aIm)) < GREATEST_ENTRY)) return false;
        for (let j = first; j <= i; j++, at++) {
          yRe[steps[at]] -= fRe * yRe[steps[j]] - fIm * yIm[steps[j]];
          yIm[steps[at]] -= fRe * yIm[steps[j]] + fIm * yRe[steps[j]];
        }
      }
    }
    return true;
  }

  const diagonalStride = circuit.ports.length + 1;
  return (re, im, offset) => {
    if (!assemble() || !eliminate()) return false;
    for (let i = 0; i < border.length; i++) {
      re[offset + i] = -2 * yRe[border[i]] - (i % diagonalStride === 0 ? 1 : 0);
      im[offset + i] = -2 * yIm[border[i]];
    }
    return true;
  };
}
