import { expect, test } from '@jest/globals';
import { boundsOf } from '../../src/base/geometry/boxes.js';
import { currentContours, currentLegend, scaleTopOf } from '../../src/report/views/current-view.js';

/** A strip 10 mm long, whose density rises from 0 to 1 A/mm along it. */
const RAMP = {
  nodes: [
    [0, 0],
    [10, 0],
    [10, 1],
    [0, 1],
  ].map(([x, y]) => ({ x, y })),
  triangles: [
    [0, 1, 2],
    [0, 2, 3],
  ],
  ampsPerMm: [0, 1, 1, 0],
};

test('each contour of a ramp is one piece, and begins where the legend says', () => {
  const contours = currentContours(RAMP, 1);
  expect(contours.map(({ polygons }) => polygons.length)).toEqual(Array(16).fill(1));
  const startsMm = contours.map(({ polygons }) => boundsOf(polygons).left / 1e6);
  // The middle of the legend is a tenth of its top.
  expect([startsMm[0], startsMm[8], startsMm[12]]).toEqual([0, 1, expect.closeTo(Math.sqrt(10), 5)]);
  const { source } = currentLegend(1);
  expect(source.match(/[\d.]+(?= A\/mm)/g)).toEqual(['0.01', '0.1', '1']);
  expect(source.match(/rgb\(.*?\)/g)).toEqual(contours.map(({ colour }) => colour));
});

test('the scale ends at a round number, which a lone peak does not set', () => {
  expect(scaleTopOf({ ampsPerMm: [...Array(99).fill(0.13), 40] })).toBeCloseTo(0.2);
});
