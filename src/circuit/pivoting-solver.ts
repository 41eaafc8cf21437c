import type { Circuit } from './branches.js';
import type { Solver } from './sparse-solver.js';

/** A branch of more admittance than this, in units of the ports', enters by its impedance instead. */
const NEARLY_SHORT = 100;

interface Matrix {
  size: number;
  re: Float64Array;
  im: Float64Array;
}

/** Modified nodal analysis: the unknowns are the node voltages, then the currents in the near-shorts, then the border. */
function assemble({ nodeCount, branches, ports, re: branchRe, im: branchIm }: Circuit): Matrix {
  const power = branches.map((_, branch) => branchRe[branch] ** 2 + branchIm[branch] ** 2);
  const size = nodeCount + power.filter((value) => value > NEARLY_SHORT ** 2).length + ports.length;
  const [re, im] = [new Float64Array(size * size), new Float64Array(size * size)];
  let extra = nodeCount;
  const join = (node: number, sign: number): void => {
    re[node * size + extra] += sign;
    re[extra * size + node] += sign;
  };
  branches.forEach(({ nodes, signs }, branch) => {
    if (power[branch] > NEARLY_SHORT ** 2) {
      nodes.forEach((node, i) => join(node, signs[i]));
      re[extra * size + extra] = -branchRe[branch] / power[branch];
      im[extra * size + extra] = branchIm[branch] / power[branch];
      extra++;
      return;
    }
    for (let i = 0; i < nodes.length; i++) {
      for (let j = 0; j < nodes.length; j++) {
        re[nodes[i] * size + nodes[j]] += signs[i] * signs[j] * branchRe[branch];
        im[nodes[i] * size + nodes[j]] += signs[i] * signs[j] * branchIm[branch];
      }
    }
  });
  for (const node of ports) {
    if (node >= 0) {
      re[node * size + node] += 1;
      join(node, 1);
    }
    extra++;
  }
  return { size, re, im };
}

function swapRows(values: Float64Array, size: number, a: number, b: number): void {
  const row = values.slice(a * size, (a + 1) * size);
  values.copyWithin(a * size, b * size, (b + 1) * size);
  values.set(row, b * size);
}

/** Eliminates the first `count` unknowns. One that nothing fixes, such as a floating node's voltage, is taken as 0. */
function eliminate({ size, re, im }: Matrix, count: number): void {
  for (let k = 0; k < count; k++) {
    let best = k;
    let power = 0;
    for (let row = k; row < count; row++) {
      const candidate = re[row * size + k] ** 2 + im[row * size + k] ** 2;
      if (candidate > power) [best, power] = [row, candidate];
    }
    if (power === 0) continue;
    if (best !== k) for (const values of [re, im]) swapRows(values, size, k, best);
    const top = k * size;
    for (let row = top + size; row < size * size; row += size) {
      if (re[row + k] === 0 && im[row + k] === 0) continue;
      const fRe = (re[row + k] * re[top + k] + im[row + k] * im[top + k]) / power;
      const fIm = (im[row + k] * re[top + k] - re[row + k] * im[top + k]) / power;
      for (let column = k + 1; column < size; column++) {
        re[row + column] -= fRe * re[top + column] - fIm * im[top + column];
        im[row + column] -= fRe * im[top + column] + fIm * re[top + column];
      }
    }
  }
}

/** Slower than the sparse solver, but right at 0 Hz, at inner resonances and where a line is 0° or 180° long. */
export function pivotingSolver(circuit: Circuit): Solver<void> {
  const ports = circuit.ports.length;
  return (re, im, offset) => {
    const matrix = assemble(circuit);
    const first = matrix.size - ports;
    eliminate(matrix, first);
    for (let row = 0; row < ports; row++) {
      for (let column = 0; column < ports; column++) {
        const index = (first + row) * matrix.size + first + column;
        re[offset + row * ports + column] = -2 * matrix.re[index] - (row === column ? 1 : 0);
        im[offset + row * ports + column] = -2 * matrix.im[index];
      }
    }
  };
}
