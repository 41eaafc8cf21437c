// That these give the same bits in Chromium is tested in interop/browser.test.ts. Here the engine's own are the judge.
import { expect, test } from '@jest/globals';
import { ESLint } from 'eslint';
import fc from 'fast-check';
import * as math from '../../src/base/math.js';
import { ROOT } from '../support/cli.js';

const SPECIAL = [0, 1, -1, Infinity, -Infinity, NaN];
const ordinary = fc.integer({ min: -5e6, max: 5e6 }).map((millionths) => millionths / 1e6);

test.each(Object.keys(math))(
  '%s is within two units of the last place of the engine’s, and alike at the edges',
  (name) => {
    const expectClose = (x, y) => {
      const [ours, theirs] = [math[name](x, y), Math[name](x, y)];
      if (!Number.isFinite(theirs) || theirs === 0) expect([x, y, ours]).toEqual([x, y, theirs]);
      else expect(Math.abs(ours / theirs - 1)).toBeLessThanOrEqual(2 * Number.EPSILON);
    };
    fc.assert(fc.property(ordinary, ordinary, expectClose), { seed: 1, numRuns: 200 });
    for (const x of SPECIAL) expectClose(x, 3);
  },
);

test('the linter refuses the engine’s own, but for squares', async () => {
  const code = 'export const x = [Math.sin(1), 3 ** 0.5, 3 ** 2, Math.sqrt(2)];\nexport const { exp } = Math;\n';
  const [{ messages }] = await new ESLint({ cwd: ROOT }).lintText(code, { filePath: 'src/base/a.ts' });
  expect(messages.map(({ message }) => message)).toEqual(Array(3).fill(expect.stringContaining('base/math.ts')));
});
