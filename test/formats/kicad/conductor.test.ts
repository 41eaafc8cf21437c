// The limits are from KiCad 9.0.8's source: ConnectBoardShapes, makePolysFromChainedSegs and splitCollinearOutlines.
import { expect, test } from '@jest/globals';
import { pointInPolygon, PointInPolygonResult } from 'clipper2-ts';
import fc from 'fast-check';
import { DesignError } from '../../../src/base/errors.js';
import { fill, subtract } from '../../../src/base/geometry/boolean.js';
import { distance, distanceToSegment, midpoint } from '../../../src/base/geometry/points.js';
import { areaMm2, disc, mapPoints, polygonOf } from '../../../src/base/geometry/shapes.js';
import { pointAt, type Contour, type Point, type Polygon } from '../../../src/base/geometry/types.js';
import { along, heading, leftOf } from '../../../src/base/geometry/vectors.js';
import type { Board } from '../../../src/board/board.js';
import { templateDesign } from '../../../src/design/resolve.js';
import { copperDxf } from '../../../src/formats/dxf.js';
import { nominalBuild } from '../../../src/optimise/nominal.js';
import { block, sampleBoard } from '../../support/sample-board.js';
import { strayMm2 } from '../../support/stray.js';

function outlinesIn(board: Board): Contour[] {
  const [, ...polylines] = copperDxf(board).split('\nLWPOLYLINE\n');
  return polylines.map((text) =>
    [...text.split('\nENDSEC\n')[0].matchAll(/^10\n(.*)\n20\n(.*)$/gm)].map(([, x, y]) => pointAt(+x, +y)),
  );
}

function turnedBy(deg: number): (point: Point) => Point {
  const [cos, sin] = [Math.cos, Math.sin].map((of) => of((deg * Math.PI) / 180));
  return ({ x, y }) => ({ x: Math.round(x * cos - y * sin), y: Math.round(x * sin + y * cos) });
}

/** Where two edges run together for over 25 nm, and the even-odd rule finds nothing 10 nm to either side. */
function waistsOf(outline: Contour): Point[] {
  const edges = outline.map((to, index) => [outline.at(index - 1)!, to]);
  const endsOn = (ends: Point[], [from, to]: Point[]) => ends.filter((end) => distanceToSegment(end, from, to) <= 10);
  return edges.flatMap((edge, index) =>
    edges.slice(0, index).flatMap((other) => {
      const [first, ...rest] = [...endsOn(edge, other), ...endsOn(other, edge)];
      const last = rest.find((end) => distance(first, end) > 25);
      if (!last) return [];
      const sides = [-10, 10].map((nm) => along(midpoint(first, last), leftOf(heading(first, last)), nm));
      return sides.every((side) => pointInPolygon(side, outline) === PointInPolygonResult.IsOutside) ? first : [];
    }),
  );
}

function expectSafe(board: Board, conductor: Polygon, deg: number): void {
  const [outline, ...others] = outlinesIn(board);
  expect(others).toEqual([]);
  expect(outline.filter((a, index) => outline.slice(0, index).some((b) => distance(a, b) <= 100))).toEqual([]);
  for (const turn of [0, deg].map(turnedBy)) {
    const filled = fill([outline.map(turn)]);
    expect(waistsOf(outline.map(turn))).toEqual([]);
    expect(strayMm2(filled, mapPoints([conductor], turn), 0.0005)).toBe(0);
    expect(filled.map(({ holes }) => holes.length)).toEqual([conductor.holes.length]);
  }
}

const boardOf = (...topCopper: Polygon[]): Board => sampleBoard({ topCopper, parts: [] });

test.each([
  ['branch-line', { substrate: 'fr4' }, 1],
  ['conventional-branch-line', { sections: 2 }, 2],
  ['wilkinson', { connectors: 'none' }, 0],
  ['ring', { terminate: 'isolated' }, 0],
  // Its copper has edges of a nanometre.
  ['conventional-ring', { frequency: '1.3GHz' }, 1],
] as const)('the copper DXF of %s %j is safe to import, and keeps its %i loops', (template, changes, loops) => {
  const { board } = nominalBuild(templateDesign(template, changes));
  const [largest] = board.topCopper.toSorted((a, b) => areaMm2([b]) - areaMm2([a]));
  expect(largest.holes).toHaveLength(loops);
  expectSafe(board, largest, 37);
});

test('so is any plate with holes, whether they are slanted, level with each other or a nanometre out', () => {
  const shapes = [block(0, 0, 1, 1), block(0, 0, 1.2, 0.01), disc(pointAt(0, 0), 1.3, 3), disc(pointAt(0, 0), 1.3, 16)];
  const hole = fc.record({
    cell: fc.nat(15),
    shape: fc.constantFrom(...shapes),
    deg: fc.oneof(fc.constant(0), fc.nat(359)),
    offNm: fc.oneof(fc.nat(2), fc.nat(400)),
  });
  const holes = fc.uniqueArray(hole, { selector: ({ cell }) => cell, minLength: 1, maxLength: 8 });
  fc.assert(
    fc.property(holes, fc.integer({ min: 3, max: 9 }), fc.nat(359), (chosen, sides, deg) => {
      const cuts = chosen.flatMap(({ cell, shape, deg, offNm }) =>
        mapPoints(mapPoints([shape], turnedBy(deg)), ({ x, y }) => ({
          x: x + 2e6 * (cell % 4),
          y: y + 2e6 * (cell >> 2) + offNm,
        })),
      );
      const [plate] = subtract([disc(pointAt(3, 3), 24, sides)], cuts);
      expectSafe(boardOf(plate), plate, deg);
    }),
    { seed: 5, numRuns: 100 },
  );
});

test('so are two hooked holes, each of which has the other on its left', () => {
  const hook = (side: number) => [
    block(-2 * side, 0, 0.5, 6),
    block(-side / 2, 3 * side, 3, 0.5),
    block(side, side, 0.5, 4),
  ];
  const [plate] = subtract([block(0, 0, 10, 10)], [...hook(1), ...hook(-1)]);
  expect(plate.holes).toHaveLength(2);
  expectSafe(boardOf(plate), plate, 37);
});

test('edges too short to chain are left out, wherever they are in an outline', () => {
  const steps = fc.array(fc.integer({ min: 1, max: 150 }), { minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(steps, fc.nat(8), (stepsNm, start) => {
      const [corner, ...others] = block(0, 0, 4, 4).outer;
      let { x, y } = corner;
      const outer = [corner, ...stepsNm.map((nm) => ({ x: (x += nm), y: (y -= 1) })), ...others];
      const plate = polygonOf([...outer.slice(start), ...outer.slice(0, start)]);
      expectSafe(boardOf(plate), plate, 0);
    }),
    { seed: 2, numRuns: 40 },
  );
});

test.each([
  ['lines in two pieces', [block(0, 0, 1, 1), block(5, 0, 1, 1)], /in 2 pieces/],
  ['a slit 80 nm wide', subtract([block(0, 0, 4, 4)], [block(1, 2, 8e-5, 2)]), /within 0.1 µm .* \(1, 2\) mm/],
])('copper with %s is refused', (_, copper, reason) => {
  expect(() => copperDxf(boardOf(...copper))).toThrow(DesignError);
  expect(() => copperDxf(boardOf(...copper))).toThrow(reason);
});
