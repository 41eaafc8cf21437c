import { expect, test } from '@jest/globals';
import { DesignError, InputError } from '../../src/base/errors.js';
import { stroke } from '../../src/base/geometry/boolean.js';
import { pointAt } from '../../src/base/geometry/types.js';
import { solveField } from '../../src/field/solve.js';
import type { Artwork, Port } from '../../src/field/types.js';
import { box, RT5880, strips, worstDifference } from './support.js';

const line = strips(RT5880, 1e9, 20, 2.4);
const withPort = (change: Partial<Port>): Artwork => ({
  ...line,
  ports: [{ ...line.ports[0], ...change }, line.ports[1]],
});
const withPart = (x: number, y: number): Artwork => ({
  ...line,
  parts: [{ ref: 'C7', pads: [pointAt(10, 0), pointAt(x, y)], farads: 1e-12, henries: 0, ohms: 0 }],
});

test.each<[RegExp, Artwork]>([
  [/Port 1 at \(0, 5\) mm is off the copper/, withPort({ at: pointAt(0, 5) })],
  [/Port 1 .* faces the wrong way/, withPort({ inward: '-x' })],
  [/Port 1 .* is not at the end of its feed/, withPort({ at: pointAt(5, 0) })],
  [/is 2 mm wide, but its feed is 2.400 mm/, withPort({ widthMm: 2 })],
  [/0.500 mm off its feed's centre line/, withPort({ at: pointAt(0, 0.5) })],
  [/behind port 1/, { ...line, copper: [...line.copper, box(-4, -3, -3, 3)] }],
  [/behind port 1/, withPort({ ...line.ports[1], number: 1 })],
  [/C7's pad at \(10, 3\) mm is off the copper/, withPart(10, 3)],
  [/C7 must cross one gap/, withPart(12, 0)],
  [/too thick to act as microstrip/, { ...line, frequencyHz: 4e10 }],
  [/needs a port/, { ...line, ports: [] }],
])('refuses with %s', async (message, artwork) => {
  const failure = await solveField(artwork).catch((error: unknown) => error);
  expect(failure).toBeInstanceOf(InputError);
  expect((failure as Error).message).toMatch(message);
});

test.each<[string, Artwork]>([
  ['a very long line', strips(RT5880, 6e9, 9000, 2.4)],
  ['a very large plane', { ...line, frequencyHz: 6e9, copper: [...line.copper, box(0, 5, 400, 400)] }],
  [
    'thousands of vias',
    { ...line, vias: Array.from({ length: 3000 }, (_, i) => ({ at: pointAt(i / 200, 0), drillMm: 0.3 })) },
  ],
])('refuses %s, naming the limit', async (_, artwork) => {
  const failure = await solveField(artwork).catch((error: unknown) => error);
  expect(failure).toBeInstanceOf(DesignError);
  expect((failure as Error).message).toMatch(/limit is \d+/);
});

test.each<[RegExp, Artwork]>([
  [/leaves out radiation/, { ...line, frequencyHz: 1e10 }],
  [/times as thick as the substrate/, strips({ ...RT5880, heightMm: 0.1, copperMm: 0.07 }, 1e9, 5, 0.3)],
  [/skin depths/, { ...line, frequencyHz: 1e7 }],
])('warns with %s', async (message, artwork) => {
  expect((await solveField(artwork)).warnings).toEqual([expect.stringMatching(message)]);
});

test('a track with round ends, or one drawn in abutting pieces, is the same line', async () => {
  const s = (await solveField(line)).response([1e9]);
  const round = stroke([pointAt(0, 0), pointAt(20, 0)], 2.4);
  const cracked = [box(0, -1.2, 9, 1.2), box(9.00005, -1.2, 20, 1.2)];
  for (const copper of [round, cracked]) {
    expect(worstDifference((await solveField({ ...line, copper })).response([1e9]), s)).toBeLessThan(0.001);
  }
});
