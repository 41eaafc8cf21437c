import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { idealLoad } from '../../src/circuit/ideal.js';
import { sweep, type Network } from '../../src/circuit/network.js';
import { entry } from '../../src/circuit/s-parameters.js';
import * as synthesis from '../../src/synthesis/index.js';
import { between, SEEDED } from '../circuit/support.js';

/** A shunt B across a through path gives S21 = 1 / (1 + jB·Z0/2). */
function simulatedSiemens(network: Network): number {
  const { re, im } = entry(sweep(network, [1e9]), 0, 1, 0);
  return (-2 * im) / re / network.referenceOhms;
}

test('both forms give the susceptance asked for, and solve back to their stalk', () => {
  const property = fc.property(
    between(1e-3, 0.05),
    between(50, 150),
    between(0.01, 0.95),
    between(10, 60),
    (siemens, ohms, share, patchOhms) => {
      const stalk = { ohms, deg: (share * Math.atan(siemens * ohms) * 180) / Math.PI };
      const farads = synthesis.faradsForStalk(siemens, stalk, 1e9);
      const patch = { ohms: patchOhms, deg: synthesis.patchDegForStalk(siemens, stalk, patchOhms) };
      for (const end of [{ farads }, { patch }])
        expect(simulatedSiemens(idealLoad(stalk, end, 1e9, 50))).toBeCloseTo(siemens, 10);
      expect(synthesis.siemensOfCapacitor(stalk, farads, 1e9)).toBeCloseTo(siemens, 10);
      expect(synthesis.siemensOfStub(stalk, patch)).toBeCloseTo(siemens, 10);
      expect(synthesis.stalkDegForCapacitor(siemens, ohms, farads, 1e9)).toBeCloseTo(stalk.deg, 8);
      expect(synthesis.stalkDegForPatch(siemens, ohms, patch)).toBeCloseTo(stalk.deg, 8);
    },
  );
  fc.assert(property, SEEDED);
});

test.each([
  [30.57, 5e-12, 0.564],
  [49.29, 3e-12, 1.52],
  [69.1, 2.2e-12, 1.149],
])('the paper’s 1/%d S with %d F needs a stalk of %d°', (reactance, farads, deg) => {
  expect(synthesis.stalkDegForCapacitor(1 / reactance, 120, farads, 1e9)).toBeCloseTo(deg, 2);
});

test('what cannot be made is refused with its limit', () => {
  expect(() => synthesis.stalkDegForCapacitor(1 / 30.57, 120, 6e-12, 1e9)).toThrow(/at most 5.206\d pF/);
  expect(() => synthesis.siemensAtStalkEnd(0.01, { ohms: 100, deg: 50 })).toThrow(/shorter than 45°/);
  expect(() => synthesis.stalkDegForPatch(0.02, 120, { ohms: 50, deg: 60 })).toThrow(/shorter than 45°/);
  expect(() => synthesis.siemensOfStub({ ohms: 50, deg: 70 }, { ohms: 50, deg: 30 })).toThrow(
    /resonance.*shorter than 60°/,
  );
});
