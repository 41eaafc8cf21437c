import { InputError } from '../base/errors.js';
import { lazy } from '../base/memo.js';
import { circuitOf } from './branches.js';
import { GROUND, type Element, type Network } from './elements.js';
import { pivotingSolver } from './pivoting-solver.js';
import { emptySParameters, type SParameters } from './s-parameters.js';
import { sparseSolver } from './sparse-solver.js';

export { GROUND, type Element, type Network, type NodeName } from './elements.js';

function requireNumbers(element: Element): void {
  for (const key in element) {
    const value: unknown = element[key as keyof Element];
    if (typeof value !== 'number') continue;
    const isDivisor = key === 'atHz' || ('atHz' in element && key !== 'deg');
    if (!Number.isFinite(value) || (isDivisor && value <= 0)) {
      const need = isDivisor ? 'a number above 0' : 'a finite number';
      throw new InputError(
        `The ${element.kind} at ${element.nodes.join(', ')} needs ${need} for ${key}, not ${value}.`,
      );
    }
  }
}

function requireNetwork({ elements, ports, referenceOhms }: Network): void {
  if (!(referenceOhms > 0 && Number.isFinite(referenceOhms))) {
    throw new InputError(`The reference impedance must be above 0 Ω, not ${referenceOhms}.`);
  }
  elements.forEach(requireNumbers);
  const loose = ports.find((port) => port !== GROUND && !elements.some(({ nodes }) => nodes.includes(port)));
  if (loose !== undefined) throw new InputError(`No element touches the port at node "${loose}". Check its name.`);
}

/** A network's S-parameters, by nodal analysis. */
export function sweep(network: Network, frequenciesHz: number[]): SParameters {
  requireNetwork(network);
  const { elements, ports, referenceOhms } = network;
  const circuit = circuitOf(elements, ports, referenceOhms);
  const [quickly, carefully] = [sparseSolver(circuit), lazy(() => pivotingSolver(circuit))];
  const s = emptySParameters(ports.length, referenceOhms, frequenciesHz);
  frequenciesHz.forEach((hz, k) => {
    if (!(hz >= 0 && Number.isFinite(hz)))
      throw new InputError(`A sweep's frequencies must be 0 Hz or more, not ${hz}.`);
    circuit.evaluate(hz);
    const offset = k * ports.length ** 2;
    if (!quickly(s.re, s.im, offset)) carefully()(s.re, s.im, offset);
  });
  return s;
}
