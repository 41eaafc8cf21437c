import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { DesignError } from '../../src/base/errors.js';
import { grow, intersect, subtract } from '../../src/base/geometry/boolean.js';
import { boxAround, growBox } from '../../src/base/geometry/boxes.js';
import { areaMm2, contains, disc, rectangle } from '../../src/base/geometry/shapes.js';
import { pointAt, toMm, toNm, type Point, type Polygon } from '../../src/base/geometry/types.js';
import type { Board } from '../../src/board/board.js';
import { finishBoard } from '../../src/board/finish/finish.js';
import { letter, printable } from '../../src/board/finish/font.js';
import { padBox } from '../../src/board/lands.js';
import { partBox } from '../../src/board/parts.js';
import { checkRules } from '../../src/board/rules/check.js';
import { builtInFab, FAB_NAMES } from '../../src/design/catalog.js';
import { DEVICES } from '../../src/devices/registry.js';
import { bareFrameBoard, frameBoard, slab } from './rules/frame-board.js';
import { isPrinted } from './silk.js';

const board = frameBoard();
const isIn = (polygons: Polygon[], point: Point): boolean => polygons.some((polygon) => contains(polygon, point));
const faultsOf = (each: Board): string[] =>
  checkRules(each).flatMap(({ violations }) => violations.map(({ message }) => message));

test('any feed, fab and huddle of capacitors is finished within the rules', () => {
  const hundredths = (least: number, most: number): fc.Arbitrary<number> =>
    fc.integer({ min: least, max: most }).map((n) => n / 100);
  const samples = fc.record({
    feedMm: hundredths(30, 1200),
    fab: fc.constantFrom(...FAB_NAMES).map(builtInFab),
    mountingHoles: fc.boolean(),
    wantsJacks: fc.boolean(),
    name: fc.string({ unit: 'binary', maxLength: 80 }),
    partsAtMm: fc.tuple(hundredths(106, 160), hundredths(0, 320)).map(([dx, dy]): [number, number][] => [
      [0, 5],
      [dx, 5 - dy],
    ]),
  });
  fc.assert(
    fc.property(samples, ({ wantsJacks, ...sample }) => {
      const connectors = wantsJacks && sample.feedMm < 6.6 ? 'sma' : 'none';
      expect(faultsOf(frameBoard({ ...sample, connectors }))).toEqual([]);
    }),
    { seed: 3, numRuns: 40 },
  );
});

test('dams that overlap by only a corner leave no sliver', () => {
  expect(
    faultsOf(
      frameBoard({
        partsAtMm: [
          [0, 5],
          [1.27, 2.43],
        ],
      }),
    ),
  ).toEqual([]);
});

describe('landings', () => {
  test('lie under the jack’s legs, on both sides', () => {
    expect(board.connectors.map(({ ref }) => ref)).toEqual(['J1', 'J2', 'J3', 'J4']);
    // The legs lie from 3.74 to 4.76 mm off the axis, and are 4.75 mm long.
    const edgeMm = toMm(board.outline.left);
    for (const side of [1, -1]) {
      const land = [slab(edgeMm + 0.3, 7.5 + side * 4.25 - 0.6, edgeMm + 5, 7.5 + side * 4.25 + 0.6)];
      for (const layer of [board.topCopper, board.bottomCopper, board.topMask, board.bottomMask]) {
        expect(subtract(land, layer)).toEqual([]);
      }
    }
  });

  test('are left out on request', () => {
    const plain = frameBoard({ connectors: 'none' });
    expect(plain.connectors).toEqual([]);
    expect(areaMm2(plain.topCopper)).toBeCloseTo(areaMm2(bareFrameBoard({ connectors: 'none' }).topCopper), 6);
  });

  test('are refused for a feed or a board that the jack cannot take', () => {
    expect(() => frameBoard({ feedMm: 7 })).toThrow(DesignError);
    const bare = bareFrameBoard();
    const thick = { ...bare, substrate: { ...bare.substrate, heightMm: 3.175 } };
    expect(() => finishBoard(thick, { connectors: 'sma', mountingHoles: false })).toThrow(
      /3\.25 mm thick.*1\.73 mm.*thinner substrate/,
    );
  });
});

describe('mask', () => {
  test('is open over the copper and its fringe, but for the dams', () => {
    const plain = frameBoard({ connectors: 'none' });
    const dams = plain.parts.map((part) => rectangle(growBox(partBox(plain, part), 0.26)));
    const fringe = intersect(grow(plain.topCopper, 0.7), [rectangle(plain.outline)]);
    expect(subtract(fringe, [...plain.topMask, ...dams])).toEqual([]);
  });

  test('dams each soldered pad off from the copper beyond it', () => {
    for (const pad of board.parts.flatMap(({ pads }) => pads)) {
      const ring = subtract([rectangle(growBox(padBox(pad), 0.24))], [rectangle(growBox(padBox(pad), 0.06))]);
      expect(intersect(ring, board.topMask)).toEqual([]);
    }
    const { signal, grounds } = board.connectors[0];
    expect(isIn(board.topMask, { x: padBox(grounds[0]).right + toNm(0.15), y: signal.at.y })).toBe(false);
  });

  test('paste is on the capacitors’ pads only', () => {
    expect(board.paste.map(({ at }) => [toMm(at.x), toMm(at.y)])).toEqual([
      [-2, 5],
      [-2, 3.6],
      [2, 5],
      [2, 3.6],
    ]);
  });
});

test('mounting holes are clear of the ground, and their screws of all top copper', () => {
  const { holes, topCopper, bottomCopper } = frameBoard({ mountingHoles: true, partsAtMm: [] });
  expect(holes).toHaveLength(4);
  expect(
    intersect(
      holes.map(({ at }) => disc(at, 4)),
      bottomCopper,
    ),
  ).toEqual([]);
  expect(
    intersect(
      holes.map(({ at }) => rectangle(boxAround(at, 6, 6))),
      topCopper,
    ),
  ).toEqual([]);
});

test('a board with parts has tooling holes of 1.152 mm in opposite corners, clear of all copper', () => {
  for (const fab of [{}, builtInFab('oshpark'), { edgeMm: 1, trackMm: 0.25 }]) {
    for (const sample of [{}, { mountingHoles: true }, { mountingHoles: true, connectors: 'none' }] as const) {
      const made = frameBoard({ ...sample, fab });
      const tooling = made.holes.filter(({ drillMm }) => drillMm === 1.152);
      expect(tooling.map(({ at }) => `${Math.sign(at.x)} ${Math.sign(at.y)}`)).toEqual(['-1 1', '1 -1', '-1 -1']);
      const discs = tooling.map(({ at }) => disc(at, 2));
      expect(intersect(discs, [...made.topCopper, ...made.bottomCopper])).toEqual([]);
      expect(faultsOf(made)).toEqual([]);
    }
  }
  expect(frameBoard({ partsAtMm: [] }).holes).toEqual([]);
});

describe('silkscreen', () => {
  test.each(['1 IN', '2 THRU', '3 CPL', '4 ISO', 'sample', '1 GHz', 'C1', 'C2'])('has %s', (text) => {
    expect(isPrinted(board, text)).toBe(true);
  });

  test('names a ring’s ports by their own roles', () => {
    const ring = finishBoard(
      { ...bareFrameBoard(), device: DEVICES.ring },
      { connectors: 'none', mountingHoles: false },
    );
    expect(['1 SUM', '3 DIFF', '1 IN'].map((text) => isPrinted(ring, text))).toEqual([true, true, false]);
  });

  test('cuts a long name short', () => {
    const long = frameBoard({ name: 'A very long name '.repeat(5000) });
    expect(isPrinted(long, 'A very long name A')).toBe(true);
    expect(faultsOf(long)).toEqual([]);
  });

  test('spells any script in the font’s letters', () => {
    expect(printable('Гибрид\tÅ 50 Ω\u0000')).toBe('Gibrid A 50 Ω');
    const ascii = String.fromCharCode(...Array.from({ length: 94 }, (_, index) => 33 + index));
    expect(printable(ascii)).toBe(ascii);
    expect(
      letter(ascii, 1)
        .strokesAt(pointAt(0, 0))
        .every(({ path }) => path.length > 1),
    ).toBe(true);
  });
});
