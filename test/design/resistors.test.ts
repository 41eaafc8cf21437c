import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { resistorNear, resistorStockWarnings } from '../../src/board/resistors.js';
import { builtInResistors, RESISTOR_NAMES, resistorsOf } from '../../src/design/catalog.js';
import { eSeries } from '../../src/design/e-series.js';
import { resolveDesign } from '../../src/design/resolve.js';

const designWith = (keys) => resolveDesign({ topology: 'ring', frequency: '1GHz', ...keys });

test('E96 is as IEC 60063 lists it', () => {
  expect(eSeries(96, 10, 99.9)).toHaveLength(96);
  expect(eSeries(96, 44, 57)).toEqual([44.2, 45.3, 46.4, 47.5, 48.7, 49.9, 51.1, 52.3, 53.6, 54.9, 56.2]);
  expect(eSeries(48, 900, 1100)).toEqual([909, 953, 1000, 1050, 1100]);
});

// Each is in JLCPCB's list.
test.each([
  ['0402', 50, 'RC0402FR-0749R9L'],
  ['0603', 100, 'RC0603FR-07100RL'],
  ['0805', 1200, 'RC0805FR-071K2L'],
  ['1206', 1000, 'RC1206FR-071KL'],
  ['2512', 100, 'RC2512FK-07100RL'],
])('a %s of %d Ω is a %s', (name, ohms, partNumber) => {
  expect(resistorNear(builtInResistors(name), ohms).grade).toEqual({ partNumber, tolerancePercent: 1 });
});

test('any resistance gets a part within 5%, and a stocked one if there is one that near', () => {
  fc.assert(
    fc.property(fc.constantFrom(...RESISTOR_NAMES), fc.double({ min: 10, max: 2000, noNaN: true }), (name, ohms) => {
      const series = builtInResistors(name);
      const error = (value) => Math.abs(Math.log(value.ohms / ohms));
      const { value } = resistorNear(series, ohms);
      const stockError = Math.min(...series.values.filter(({ isStocked }) => isStocked).map(error));
      expect(error(value)).toBeLessThanOrEqual(0.05);
      if (stockError <= 0.05) expect(error(value)).toBe(stockError);
    }),
    { seed: 1 },
  );
});

test('a value that is only made draws a warning', () => {
  const series = builtInResistors('2512');
  const parts = [70, 100].map((ohms, index) => ({
    kind: 'resistor',
    ref: `R${index + 1}`,
    ...resistorNear(series, ohms),
  }));
  expect(resistorStockWarnings(series, parts)).toEqual([expect.stringMatching(/^69.8 Ω \(R1\).*RC2512FK-0769R8L/)]);
});

test('resistors have the capacitors’ package, unless they are named', () => {
  const odd = { package: '1111', esl: '1nH', esr: 0.1, values: ['1pF'] };
  const sizes = {
    body: { length: '3mm', width: '3mm', height: '1mm' },
    land: { padLength: '1mm', padWidth: '3mm', gap: '2mm' },
  };
  const keys = [
    {},
    { capacitors: '0402' },
    { capacitors: { ...odd, ...sizes } },
    { capacitors: '0402', resistors: 1206 },
  ];
  expect(keys.map((each) => resistorsOf(designWith(each)).name)).toEqual(['0603', '0402', '0603', '1206']);
});

test('a series of the user’s takes the rest from its package', () => {
  const { resistors } = designWith({
    resistors: { package: '0805', power: '0.5W', tolerance: '±5%', partNumber: 'X$&{code}', values: ['1.5kohm', 47] },
  });
  expect(resistors).toMatchObject({ ratedWatts: 0.5, ratedVolts: 150, tolerancePercent: 5, manufacturer: '' });
  expect(resistors.values.map(({ partNumber }) => partNumber)).toEqual(['X$&47R', 'X$&1K5']);
});

test.each([
  ['10W', 10],
  ['500 mW', 0.5],
  ['40dBm', 10],
  ['+30 dBm', 1],
  ['−10dBm', 1e-4],
  ['20dBW', 100],
  ['1,5 kW', 1500],
])('a power of %s is %d W', (power, watts) => {
  expect(designWith({ power }).power.watts).toBeCloseTo(watts, 10);
});

test('only the series that a design does not name are free to change', () => {
  const keys = [{}, { capacitors: '0603' }, { esr: 0.1 }, { resistors: '0603' }];
  expect(keys.map((each) => designWith({ power: '1W', ...each }).power.free)).toEqual([
    ['capacitors', 'resistors'],
    ['resistors'],
    ['resistors'],
    ['capacitors'],
  ]);
});

test.each([
  [{ power: 10 }, /power: .*no unit.*10W/],
  [{ power: '40dB' }, /is not a power/],
  [{ power: '-1W' }, /out of range/],
  [{ power: '0W' }, /out of range/],
  [{ resistors: '0630' }, /unknown resistor series/],
  [{ resistors: { package: '2010' } }, /is missing. Only the 0402, 0603, 0805, 1206 and 2512/],
  [{ resistors: { values: [] } }, /holds no resistor/],
  [{ resistors: { stock: [] } }, /holds no resistor/],
  [{ resistors: { stock: [50] } }, /50 Ω, which is not among/],
  [{ resistors: { values: [{ from: 100, to: 10, step: 'E24' }] } }, /a "to" above it/],
])('%j is refused', (keys, message) => {
  expect(() => designWith(keys)).toThrow(message);
});
