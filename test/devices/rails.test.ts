import { describe, expect, test } from '@jest/globals';
import { sizeMmOf } from '../../src/base/geometry/boxes.js';
import { worstErrors } from '../../src/circuit/goals.js';
import { sweep } from '../../src/circuit/network.js';
import { resolveDesign } from '../../src/design/resolve.js';
import { deviceOf, targetOf } from '../../src/devices/registry.js';
import { analyseLine } from '../../src/microstrip/single.js';
import { bySections } from '../../src/optimise/band-limit.js';
import { nominalBuild } from '../../src/optimise/nominal.js';

const ROGERS = { substrate: 'ro4350b', height: '0.762mm', fab: 'jlcpcb' };

/** The impedances and resistors of a device of plain lines, and the worst errors of that ideal circuit. */
function synthesised(input) {
  const design = resolveDesign({ ...ROGERS, ...input });
  const [device, { goals, heldHz }] = [deviceOf(design), targetOf(design)];
  const [[{ sketch }]] = device.schemes(design, {}, []);
  const { roles, posts } = sketch.circuit.grid;
  return {
    design,
    ohms: roles.map(({ line }) => line.ohms),
    resistors: posts.flatMap(({ ohms }) => ohms ?? []),
    ...worstErrors(goals, sweep(device.ideal(design, sketch), heldHz)),
  };
}

function expectNear(values, expected, share) {
  expect(values.map((value, index) => Math.abs(value / expected[index] - 1) < share || value)).toEqual(
    expected.map(() => true),
  );
}

describe('equal ripple', () => {
  test('gives two sections of branch-line for 32% that have 32 Ω series lines, and branches of 110 and 34 Ω', () => {
    const found = synthesised({ topology: 'conventional-branch-line', band: '1164-1610MHz', sections: 2 });
    // SciPy's differential evolution, on the even and odd halves' ABCD matrices.
    expectNear(found.ohms, [31.92, 110.27, 33.63], 0.02);
    expect(Math.min(found.matchDb, found.isolationDb)).toBeGreaterThan(22.5);
    expect(found.imbalanceDb).toBeLessThan(0.45);
  });

  test('keeps the thin branches of three sections to what the fab can etch', () => {
    const { ohms, design } = synthesised({ topology: 'conventional-branch-line', band: '1200-1500MHz', sections: 3 });
    const mostOhms = analyseLine(design.substrate, 0.1 + 0.025, design.frequencyHz).ohms;
    expect(Math.max(...ohms)).toBeLessThan(mostOhms);
    expect(Math.max(...ohms)).toBeGreaterThan(0.95 * mostOhms);
  });

  // Cohn (1968), table I, from the common port on and for 50 Ω.
  test.each([
    [2, [81.99, 60.99], [98.01, 241.0], 25],
    [3, [89.9, 70.71, 55.62], [95.24, 187.3, 500], 36],
  ])('gives Cohn’s Wilkinson of %i sections for an octave', (sections, ohms, resistors, leastDb) => {
    const found = synthesised({ topology: 'conventional-wilkinson', band: '1-2GHz', sections });
    expectNear(found.ohms, ohms, 0.01);
    expectNear(found.resistors, resistors, 0.05);
    expect(Math.min(found.matchDb, found.isolationDb)).toBeGreaterThan(leastDb);
  });
});

// Pozar, Microwave Engineering, section 7.3, with twice the power at port 2.
test('an unequal Wilkinson has the textbook’s lines, resistor and transformers, and is exact', () => {
  const found = synthesised({ topology: 'conventional-wilkinson', frequency: '1GHz', split: 3.0103 });
  expectNear([...found.ohms, ...found.resistors], [51.49, 42.04, 102.99, 59.46, 106.07], 0.001);
  expect(Math.min(found.matchDb, found.isolationDb)).toBeGreaterThan(80);
  expect(found.imbalanceDb + found.phaseErrorDeg).toBeLessThan(1e-6);
});

test.each([
  ['branch-line', '902-928MHz', 1],
  ['branch-line', '1400-1610MHz', 2],
  ['branch-line', '1164-1610MHz', 3],
  ['wilkinson', '902-928MHz', 1],
  ['wilkinson', '1-1.5GHz', 2],
  ['ring', '1164-1610MHz', 1],
])('a %s for %s is tried with up to %i sections', (topology, band, most) => {
  expect(bySections(resolveDesign({ topology, band, ...ROGERS }))).toHaveLength(most);
});

test.each([
  [{ topology: 'conventional-wilkinson', band: '2-5GHz', sections: 3, z0: 75 }, 3, 0],
  [{ topology: 'conventional-wilkinson', frequency: '2.4GHz', split: -2, resistors: '1206' }, 1, 0],
  [
    {
      topology: 'wilkinson',
      frequency: '433MHz',
      split: 3,
      substrate: 'fr4',
      height: '1.51mm',
      arms: { track: '0.2mm', circuit: 'smt', cells: 1 },
    },
    1,
    0,
  ],
  [{ topology: 'conventional-branch-line', band: '2-2.5GHz', sections: 2, split: 2 }, 0, 2],
  [
    {
      topology: 'branch-line',
      band: '800-960MHz',
      sections: 3,
      arms: { track: '0.4mm', circuit: 'smt', cells: 2, load: 'stub' },
    },
    0,
    3,
  ],
])('%j passes the rules, with its resistors and loops', (input, resistors, loops) => {
  const { board, checks, response, conventional } = nominalBuild(resolveDesign({ ...ROGERS, ...input }));
  expect(checks.flatMap(({ violations }) => violations)).toEqual([]);
  expect(board.parts.filter(({ kind }) => kind === 'resistor')).toHaveLength(resistors);
  expect(board.topCopper.flatMap(({ holes }) => holes)).toHaveLength(loops);
  expect(response.figures.matchDb).toBeGreaterThan(16);
  expect(response.figures.imbalanceDb).toBeLessThan(0.8);
  const [widthMm, heightMm] = sizeMmOf(board.occupied);
  if (!input.topology.startsWith('conventional'))
    expect(widthMm * heightMm).toBeLessThan((conventional.sizeMm[0] * conventional.sizeMm[1]) / 2);
});

test.each([1, 3, -3])(
  'with a split of %i dB, the feeds leave transformers as wide as themselves without a notch',
  (split) => {
    const job = { topology: 'conventional-wilkinson', frequency: '915MHz', substrate: 'fr4', fab: 'jlcpcb', split };
    expect(nominalBuild(resolveDesign(job)).checks.flatMap(({ violations }) => violations)).toEqual([]);
  },
);
