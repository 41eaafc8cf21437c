import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { EPSILON0_F_PER_M } from '../../src/base/constants.js';
import { DesignError } from '../../src/base/errors.js';
import { addedHenries } from '../../src/board/parts.js';
import { resolveDesign } from '../../src/design/resolve.js';
import { capacitorLoad, padFarads } from '../../src/layout/sizing/capacitor.js';
import { mountHenries } from '../../src/layout/sizing/mount.js';
import { stubLoad } from '../../src/layout/sizing/stub.js';
import { etchableWidthMm, lineOf } from '../../src/layout/sizing/track.js';
import { patchFarads } from '../../src/microstrip/discontinuities.js';

const paper = resolveDesign({ topology: 'ring', frequency: '1GHz', copper: '18um' });
const OMEGA = 2 * Math.PI * 1e9;

/** The textbook input admittance of a line that ends in a susceptance. */
function through({ ohms, deg }, siemens) {
  const tan = Math.tan((deg * Math.PI) / 180);
  return (siemens + tan / ohms) / (1 - siemens * ohms * tan);
}

describe('capacitor loads', () => {
  test.each([
    [30.57, 5e-12, 0.564],
    [49.29, 3e-12, 1.52],
    [69.1, 2.2e-12, 1.149],
  ])('1/%f S from a given capacitor has the stalk of eq. 15a', (ohms, capacitorFarads, deg) => {
    const { stalk } = capacitorLoad(paper, 1 / ohms, { capacitorFarads, stalkOhms: 120 });
    expect(lineOf(paper, stalk).deg).toBeCloseTo(deg, 1);
  });

  test('a chosen capacitor is stocked, and leaves the lines at most 12% to make up', () => {
    for (let ohms = 25; ohms <= 120; ohms++) {
      const { value, stalk } = capacitorLoad(paper, 1 / ohms, {});
      expect(value.stocked).not.toEqual([]);
      const end =
        OMEGA * padFarads(paper) + 1 / (1 / (OMEGA * value.farads) - OMEGA * mountHenries(paper, value.farads));
      expect(Math.abs(through(lineOf(paper, stalk), end) * ohms - 1)).toBeLessThan(0.12);
    }
  });

  test('with every value in stock, a chosen capacitor gives the susceptance with its stray inductance', () => {
    const paper = resolveDesign({ topology: 'ring', frequency: '1GHz', capacitors: { base: '0603' } });
    fc.assert(
      fc.property(fc.double({ min: 25, max: 120, noNaN: true }), (ohms) => {
        const { value, stalk } = capacitorLoad(paper, 1 / ohms, {});
        expect(paper.capacitors.values).toContain(value);
        const end = 1 / (1 / (OMEGA * value.farads) - OMEGA * mountHenries(paper, value.farads));
        // The pad adds up to 3% that this leaves out.
        expect(through(lineOf(paper, stalk), end) * ohms).toBeGreaterThan(0.94);
        expect(through(lineOf(paper, stalk), end) * ohms).toBeLessThan(1.02);
      }),
      { seed: 15, numRuns: 40 },
    );
  });

  test('a gap in the stock is bridged by a longer stalk, and only one too wide for that by a value that is merely made', () => {
    const stocking = (stock) =>
      resolveDesign({ topology: 'ring', frequency: '1GHz', capacitors: { base: '0603', stock } });
    const [free, bridged, fallen] = [undefined, ['2.7pF', '3.9pF'], ['1pF', '10pF']].map((stock) =>
      capacitorLoad(stocking(stock), 1 / 43, {}),
    );
    expect([free, bridged, fallen].map(({ value }) => value.farads)).toEqual([3e-12, 2.7e-12, 3e-12]);
    expect(bridged.stalk.lengthMm).toBeGreaterThan(free.stalk.lengthMm + 1);
  });

  test('a value that is not made is refused with the nearest one', () => {
    expect(() => capacitorLoad(paper, 1 / 40, { capacitorFarads: 3.04e-12 })).toThrow(
      /no 3\.04 pF capacitor; the nearest is 3 pF/,
    );
  });

  test('an ESL below the strap’s own never becomes a negative inductance', () => {
    expect(addedHenries(paper.substrate, paper.capacitors, 0)).toBe(0);
  });
});

describe('stub loads', () => {
  const choices = { stalkOhms: 120, stalkDeg: 1.95, patchOhms: 18 };

  test('the paper’s patch is 9.1 mm wide, and its fringe makes it shorter than the 1.3 mm of a bare line', () => {
    const { patch } = stubLoad(paper, 1 / 410, choices);
    expect(patch.widthMm).toBeCloseTo(9.118, 1);
    expect(patch.lengthMm).toBeLessThan(1);
    const plateFarads = (EPSILON0_F_PER_M * 2.2 * patch.widthMm * patch.lengthMm) / 787;
    expect(patchFarads(paper.substrate, patch.widthMm, patch.lengthMm)).toBeGreaterThan(1.5 * plateFarads);
  });

  test.each([undefined, 0.45, 1, 6])('a patch of aspect %s keeps the susceptance', (aspect) => {
    const { stalk, patch } = stubLoad(paper, 1 / 410, choices, aspect);
    const end = OMEGA * patchFarads(paper.substrate, patch.widthMm, patch.lengthMm);
    expect(Math.abs(through(lineOf(paper, stalk), end) * 410 - 1)).toBeLessThan(0.02);
  });

  test('a susceptance that no patch gives is refused', () => {
    expect(() => stubLoad(paper, 1 / 1e5, {}, 1)).toThrow(DesignError);
  });
});

test('an impedance that cannot be etched is refused with the highest that can', () => {
  expect(() => etchableWidthMm(paper, 200)).toThrow(
    /200\.0 Ω needs a track narrower than .* 0\.127 mm, which gives 17\d\.\d Ω/,
  );
});
