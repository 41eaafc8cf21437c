// The limits are from KiCad 9.0.8's source: ConnectBoardShapes, and CONVERT_TOOL::makePolysFromChainedSegs.
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { grow, subtract, union } from '../../../src/base/geometry/boolean.js';
import { distance } from '../../../src/base/geometry/points.js';
import { disc, polygonOf } from '../../../src/base/geometry/shapes.js';
import { pointAt, type Contour, type Polygon } from '../../../src/base/geometry/types.js';
import type { Board } from '../../../src/board/board.js';
import { templateDesign } from '../../../src/design/resolve.js';
import { TEMPLATE_NAMES } from '../../../src/design/templates.js';
import { copperDxf } from '../../../src/formats/dxf.js';
import { nominalBuild } from '../../../src/optimise/nominal.js';
import { block, sampleBoard } from '../../support/sample-board.js';

function outlinesIn(board: Board): Contour[] {
  const [, ...polylines] = copperDxf(board).split('\nLWPOLYLINE\n');
  return polylines.map((text) =>
    [...text.split('\nENDSEC\n')[0].matchAll(/^10\n(.*)\n20\n(.*)$/gm)].map(([, x, y]) => pointAt(+x, +y)),
  );
}

function shortestEdgeNm(outlines: Contour[]): number {
  return Math.min(...outlines.flatMap((outline) => outline.map((at, index) => distance(at, outline.at(index - 1)!))));
}

/** For each outline, which vertices "Fix discontinuities" would join to a later one if its walk began there. */
function hazards(outlines: Contour[]): boolean[][] {
  return outlines.map((outline, index) => {
    const later = outlines.slice(index + 1).flat();
    return outline.map((vertex) => later.some((at) => distance(vertex, at) < 1e6));
  });
}

function expectCovers(outlines: Contour[], copper: Polygon[], withinMm: number): void {
  const covered = union(outlines.map(polygonOf));
  expect(grow([...subtract(copper, covered), ...subtract(covered, copper)], -withinMm)).toEqual([]);
}

describe.each([
  ...TEMPLATE_NAMES.map((name) => [name, {}] as const),
  ['conventional-ring', { frequency: '1.3GHz' }] as const,
])('the copper DXF of %s %j', (template, changes) => {
  test('has no edge that KiCad cannot chain, and is not mended if it is walked in its own order', () => {
    const { board } = nominalBuild(templateDesign(template, changes));
    const outlines = outlinesIn(board);
    expectCovers(outlines, board.topCopper, 2e-6);
    expect(shortestEdgeNm(outlines)).toBeGreaterThan(100);
    expect(hazards(outlines).flatMap((near) => near.slice(0, 2))).not.toContain(true);
    expect(outlines[0].length).toBe(Math.max(...outlines.map(({ length }) => length)));
  });
});

test('edges of 100 nm or less are left out, wherever they are in an outline', () => {
  const steps = fc.array(fc.integer({ min: 1, max: 150 }), { minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(steps, fc.nat(8), (stepsNm, start) => {
      const [corner, ...others] = block(0, 0, 4, 4).outer;
      let { x, y } = corner;
      const outer = [corner, ...stepsNm.map((nm) => ({ x: (x += nm), y: (y -= 1) })), ...others];
      const topCopper = [polygonOf([...outer.slice(start), ...outer.slice(0, start)])];
      const outlines = outlinesIn(sampleBoard({ topCopper }));
      expect(shortestEdgeNm(outlines)).toBeGreaterThan(100);
      expectCovers(outlines, topCopper, 1e-4);
    }),
    { seed: 2, numRuns: 40 },
  );
});

test('an outline begins with its longest run of vertices that are clear of the others', () => {
  fc.assert(
    fc.property(fc.uniqueArray(fc.nat(11), { minLength: 1, maxLength: 6 }), (hours) => {
      const pads = hours.map((hour) =>
        block(5.7 * Math.cos((hour * Math.PI) / 6), 5.7 * Math.sin((hour * Math.PI) / 6), 0.5, 0.5),
      );
      const [near] = hazards(outlinesIn(sampleBoard({ topCopper: [...pads, disc(pointAt(0, 0), 10, 96)] })));
      const runs = [...near, ...near].map(Number).join('').split('1');
      expect(near).toHaveLength(96);
      expect(near.indexOf(true)).toBe(Math.max(...runs.map(({ length }) => length)));
    }),
    { seed: 3, numRuns: 25 },
  );
});
