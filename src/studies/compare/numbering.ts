import { magnitude } from '../../base/complex.js';
import { hypot } from '../../base/math.js';
import { entry, portIndices, type SParameters } from '../../circuit/s-parameters.js';

/** Another numbering is offered if it leaves this share of the squared error, or less. */
const MUCH_BETTER = 0.2;

function orderings(ports: number[]): number[][] {
  if (ports.length <= 1) return [ports];
  return ports.flatMap((port) => orderings(ports.filter((other) => other !== port)).map((rest) => [port, ...rest]));
}

/** The board's ports, counted from 1, that the measured ones look like, if the magnitudes fit far better so. */
export function likelierNumbering(
  measured: SParameters,
  known: boolean[],
  predicted: SParameters,
): number[] | undefined {
  const errorOf = (order: number[]): number => {
    let sum = 0;
    measured.re.forEach((re, index) => {
      const [k, place] = [Math.floor(index / known.length), index % known.length];
      const expected = entry(predicted, k, order[Math.floor(place / measured.ports)], order[place % measured.ports]);
      if (known[place]) sum += (hypot(re, measured.im[index]) - magnitude(expected)) ** 2;
    });
    return sum;
  };
  const tried = orderings(portIndices(measured.ports)).map((order) => ({ order, error: errorOf(order) }));
  // A symmetric device fits several numberings alike: the first keeps the most ports where they are.
  const best = tried.find(({ error }) => error <= MUCH_BETTER * tried[0].error);
  return best && best !== tried[0] ? best.order.map((port) => port + 1) : undefined;
}
