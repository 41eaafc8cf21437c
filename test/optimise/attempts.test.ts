import { expect, test } from '@jest/globals';
import { DesignError } from '../../src/base/errors.js';
import { sweep } from '../../src/circuit/network.js';
import { resolveDesign } from '../../src/design/resolve.js';
import { solveField } from '../../src/field/solve.js';
import { attemptsAt } from '../../src/optimise/attempts.js';
import { choose, searchFor } from '../../src/optimise/choose.js';

const FEW = { forYield: 2, forSpec: 2, forSize: 0 };
const search = searchFor(
  resolveDesign({ topology: 'wilkinson', frequency: '2GHz', substrate: 'ro4350b', optimize: 'yield' }),
);

test('a first layout that cannot be solved gives way to the next, and is the refusal only if none can', async () => {
  const refusingUpTo = (most) => {
    let solves = 0;
    return (artwork) =>
      ++solves <= most ? Promise.reject(new DesignError(`Refusal ${solves}.`)) : solveField(artwork);
  };
  const layouts = new Set();
  const attempts = await attemptsAt(search, refusingUpTo(1), (_, layout) => layouts.add(layout), FEW);
  expect([attempts.length, [...layouts]]).toEqual([1, [2]]);
  await expect(attemptsAt(search, refusingUpTo(Infinity), () => {}, FEW)).rejects.toThrow('Refusal 1.');
});

test('no trim takes a ring’s pair out of the line model’s range, even on a thick laminate', () => {
  const ring = searchFor(
    resolveDesign({
      topology: 'ring',
      frequency: '1GHz',
      substrate: 'fr4',
      fab: 'jlcpcb',
      arms: { track: '0.3mm', circuit: 'smt', cells: 2 },
    }),
  );
  const { device, design, nominal } = choose(ring).problem();
  for (const trim of [-1.2, 1.2])
    expect(
      sweep(
        device.network(design, nominal)(() => trim),
        [1e9],
      ).re.every(Number.isFinite),
    ).toBe(true);
});
