import { expect, test } from '@jest/globals';
import { runsOf, schematic } from '../../src/report/views/schematic.js';
import { smpi, smt } from '../../src/synthesis/index.js';

const arms = [smt, smpi].flatMap((circuit) =>
  [1, 2, 3, 4, 8].map((cells) => circuit(70.71, { cells, lead: { ohms: 120, deg: 3 }, series: { ohms: 130 } })),
);

test('folded cells unfold to the arm', () => {
  for (const { sections } of arms) {
    expect(runsOf(sections).flatMap((run) => Array(run.times).fill(run.sections).flat())).toEqual(sections);
  }
});

test('eight cells take no more room than three', () => {
  const widths = arms.map((arm) => schematic(arm, [1, 2]).width);
  expect([widths[4], widths[9]]).toEqual([widths[2], widths[7]]);
});

test('the paper’s 35.35 Ω arm is labelled with the paper’s values', () => {
  const arm = smpi(35.35, { cells: 1, lead: { ohms: 120, deg: 5 }, series: { ohms: 130 } });
  const labels = schematic(arm, [1, 2]).shapes.flatMap((shape) => ('text' in shape ? shape.text : []));
  // The paper gives the susceptance as 1 / 49.29 Ω.
  expect(labels).toEqual(['5°', '120 Ω', '20.29 mS', '14.24°', '130 Ω', '20.29 mS', '5°', '120 Ω', '1', '2']);
});
