// The divider's length stands for a capacitor, and its circuit model for the field solver. The best is 1.25 times nominal.
import { expect, test } from '@jest/globals';
import { sweep } from '../../src/circuit/network.js';
import { meetsAll } from '../../src/circuit/spec.js';
import { DEVICES } from '../../src/devices/registry.js';
import { choose, searchFor } from '../../src/optimise/choose.js';
import { problemOf } from '../../src/optimise/tune/problem.js';
import { rankOf } from '../../src/optimise/tune/stock.js';
import { tune } from '../../src/optimise/tune/tune.js';
import { dividerDesign } from '../support/divider.js';

async function tuned(stock, made, startShare = 1) {
  const design = dividerDesign({ spec: { match: '25dB', isolation: '25dB' } });
  const device = DEVICES[design.topology];
  const layout = choose(searchFor(design)).problem().nominal;
  let drawn;
  const watched = { ...device, draw: (job, each) => device.draw(job, (drawn = each)) };
  const problem = problemOf(watched, design, { ...layout, lengthMm: startShare * layout.lengthMm });
  const valuesAt = (shares) => shares.map((share) => ({ farads: share * layout.lengthMm, grades: [] }));
  const knobs = problem.knobs.with(0, { ...problem.knobs[0], stock: valuesAt(stock), made: valuesAt(made) });
  const solve = async () => {
    const network = device.network(design, drawn)(() => 0);
    return { response: (frequenciesHz) => sweep(network, frequenciesHz), warnings: [] };
  };
  const shareOf = (trial) => Number((trial.layout.lengthMm / layout.lengthMm).toFixed(6));
  const tried = [];
  const { best } = await tune({ ...problem, knobs }, solve, (trial) => tried.push(shareOf(trial)));
  return { best, share: shareOf(best), tried };
}

test('a stocked value that meets the spec is kept, and a better one that is merely made is never tried', async () => {
  const { best, share, tried } = await tuned([1, 1.18], [1, 1.18, 1.25]);
  expect([share, best.isFromStock, meetsAll(best.spec)]).toEqual([1.18, true, true]);
  expect(tried).not.toContain(1.25);
});

test('a perfect start that is not stocked gives way to stock', async () => {
  expect((await tuned([1, 1.18], [1, 1.18, 1.25], 1.25)).share).toBe(1.18);
});

test('a value that is merely made is taken once stock has missed the spec', async () => {
  const { best, share } = await tuned([0.9, 1], [0.9, 1, 1.25]);
  expect([share, best.isFromStock, meetsAll(best.spec)]).toEqual([1.25, false, true]);
  expect(rankOf(best)).toBeGreaterThan(1);
});
