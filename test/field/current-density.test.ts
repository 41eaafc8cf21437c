import { expect, test } from '@jest/globals';
import { sum } from '../../src/base/collections.js';
import { LIGHT_M_PER_S } from '../../src/base/constants.js';
import { cross } from '../../src/base/geometry/points.js';
import { solveField } from '../../src/field/solve.js';
import { analyseLine, widthForOhms } from '../../src/microstrip/single.js';
import { PERFECT, RT5880, sampleBoard, strips } from './support.js';

const WATT_AMPS = Math.sqrt(1 / 50);

/** The mean density over the triangles whose centres `isInside`, and their area. */
function meanOver({ nodes, triangles, ampsPerMm }, isInside) {
  const mean = (corners, of) => sum(corners.map(of)) / 3;
  const inside = triangles.filter((corners) =>
    isInside(
      mean(corners, (n) => nodes[n].x),
      mean(corners, (n) => nodes[n].y),
    ),
  );
  const areas = inside.map((corners) => cross(...corners.map((n) => nodes[n])) / 2);
  const areaMm2 = sum(areas);
  return {
    areaMm2,
    ampsPerMm: sum(inside.map((corners, i) => areas[i] * mean(corners, (n) => ampsPerMm[n]))) / areaMm2,
  };
}

test('a matched line carries the current of one watt, from either port and at any frequency, on its own copper alone', async () => {
  const widthMm = widthForOhms(RT5880, 50, 1e9);
  const model = await solveField(strips(RT5880, 1e9, 40, widthMm), PERFECT);
  for (const [port, hz] of [
    [1, 1e9],
    [2, 0.6e9],
  ]) {
    const { areaMm2, ampsPerMm } = meanOver(await model.currentDensity(port, hz), () => true);
    expect(areaMm2).toBeCloseTo(40 * widthMm, 1);
    expect(Math.abs((ampsPerMm * widthMm) / WATT_AMPS - 1)).toBeLessThan(0.02);
  }
  await expect(model.currentDensity(3, 1e9)).rejects.toThrow('no port 3');
});

test('in the middle of a half-wave line of higher impedance, the current is less by the ratio of the impedances', async () => {
  const { ohms, erEff } = analyseLine(RT5880, 0.6, 2e9);
  const lengthMm = (1e3 * LIGHT_M_PER_S) / 2e9 / Math.sqrt(erEff) / 2;
  const density = await (await solveField(strips(RT5880, 2e9, lengthMm, 0.6), PERFECT)).currentDensity(1, 2e9);
  const { ampsPerMm } = meanOver(density, (x) => Math.abs(x / lengthMm - 0.5) < 0.04);
  expect(Math.abs((0.6 * ampsPerMm) / ((WATT_AMPS * 50) / ohms) - 1)).toBeLessThan(0.06);
});

test('with capacitors in place, each feed carries the current of the wave that leaves by it', async () => {
  const { artwork, openEms } = await sampleBoard('compact');
  const k = openEms.frequenciesHz.indexOf(artwork.frequencyHz);
  const density = await (await solveField(artwork, PERFECT)).currentDensity(1, artwork.frequencyHz);
  artwork.ports.slice(1).forEach(({ at, widthMm }, index) => {
    const place = (k * 4 + index + 1) * 4;
    const { ampsPerMm } = meanOver(density, (x, y) => Math.hypot(x - at.x / 1e6, y - at.y / 1e6) < widthMm);
    expect(Math.abs((ampsPerMm * widthMm) / WATT_AMPS - Math.hypot(openEms.re[place], openEms.im[place]))).toBeLessThan(
      0.04,
    );
  });
});
