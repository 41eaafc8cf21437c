import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { fileStem, nearest, unknownName } from '../../src/base/name.js';

test.each([
  ['branch-line', 'branch-line'],
  ['LoRa 2.4 GHz', 'LoRa-2.4-GHz'],
  ['../../etc/passwd', 'etc-passwd'],
  ['=cmd|"<b>*100%"', 'cmd-b-100'],
  ['C:\\boards\\Käthe', 'C-boards-Kathe'],
  ['nul.1', 'nul_.1'],
  ['..', 'hybrid'],
  ['耦合器', 'hybrid'],
])('%s is filed as %s', (name, stem) => {
  expect(fileStem(name)).toBe(stem);
});

test('a stem is short, plain, and its own stem', () => {
  const name = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 200, size: 'max' }),
    fc.string({ maxLength: 200, size: 'max' }),
  );
  fc.assert(
    fc.property(name, (text) => {
      expect(fileStem(text)).toMatch(/^\w([\w.-]{0,62}\w)?$/);
      expect(fileStem(fileStem(text))).toBe(fileStem(text));
    }),
    { seed: 1 },
  );
});

const KNOWN = ['format', 'frequency', 'height', 'ring', 'conventional-ring', 'sma', 'none', 'er', 'jlcpcb', '0603'];

test.each([
  ['frequncy', 'frequency'],
  ['Freq', 'frequency'],
  ['rnig', 'ring'],
  ['heigth', 'height'],
  ['heightMm', 'height'],
  ['jlc', 'jlcpcb'],
  ['conventional_rng', 'conventional-ring'],
  ...['u.fl', 'laminates', 'formulation', 'engineering', 'n', 'xr', '0805', '', '…'].map((word) => [word, undefined]),
])('%j suggests %s', (word, guess) => {
  expect(nearest(word, KNOWN)).toBe(guess);
  expect(unknownName('key', word, KNOWN).includes('Did you mean')).toBe(guess !== undefined);
});
