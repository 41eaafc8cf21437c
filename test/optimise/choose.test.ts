import { describe, expect, test } from '@jest/globals';
import { randomDesigns } from '../../bench/designs.js';
import { DesignError } from '../../src/base/errors.js';
import { sizeMmOf } from '../../src/base/geometry/boxes.js';
import { idealNetwork } from '../../src/circuit/ideal.js';
import { sweep } from '../../src/circuit/network.js';
import { builtInSubstrate, SUBSTRATE_NAMES } from '../../src/design/catalog.js';
import { resolveDesign, templateDesign } from '../../src/design/resolve.js';
import { nominalBuild } from '../../src/optimise/nominal.js';
import { figuresOfMerit } from '../../src/released.js';

const substrates = SUBSTRATE_NAMES.map((name) => builtInSubstrate(name));
const build = (input) =>
  nominalBuild(resolveDesign({ topology: 'branch-line', frequency: '915MHz', substrate: 'fr4', ...input }));
const area = (box) => sizeMmOf(box)[0] * sizeMmOf(box)[1];

function outcome(input) {
  try {
    return build(input);
  } catch (error) {
    if (error instanceof DesignError) return error;
    throw error;
  }
}

describe.each([
  ['usual', 4, 4],
  ['whole', 8, 4],
])('seeded designs from the %s range', (range, count, leastBuilt) => {
  test('each passes the rules and is an exact hybrid as synthesised, or is refused with a limit and a way out', () => {
    const outcomes = randomDesigns({ seed: 7, count, range, substrates }).map(outcome);
    const builds = outcomes.filter((each) => !(each instanceof Error));
    for (const refusal of outcomes.filter((each) => each instanceof Error))
      expect(refusal.message).toMatch(/\d.*\b[Uu]se\b/s);
    for (const { design, hybrid, checks, board } of builds) {
      expect(checks.flatMap(({ violations }) => violations)).toEqual([]);
      const ideal = figuresOfMerit(sweep(idealNetwork(hybrid, design.frequencyHz), [design.frequencyHz]), design);
      expect(Math.min(ideal.matchDb, ideal.isolationDb)).toBeGreaterThan(80);
      expect(ideal.splitDb).toBeCloseTo(design.splitDb, 5);
      if (!design.solderedParts) expect(board.parts).toEqual([]);
    }
    expect(builds.length).toBeGreaterThanOrEqual(leastBuilt);
  });
});

describe('pinned choices', () => {
  test.each([
    ['smt', 2, '0deg', 8],
    ['smpi', 1, '0deg', 4],
    ['smpi', 2, '0deg', 8],
    ['smpi', 2, '110ohm 4deg', 12],
    ['smt', 1, '110ohm 4deg', 4],
  ])('%s with N = %i and leads of %s is built as asked', (circuit, cells, lead, capacitors) => {
    const { hybrid, board, sections, decisions } = build({
      arms: { circuit, cells, lead, series: '115ohm', load: 'capacitor' },
    });
    expect([hybrid.through.circuit, hybrid.cross.circuit]).toEqual([circuit, circuit]);
    expect(board.parts).toHaveLength(capacitors);
    expect(sections.filter(({ section }) => section === 'series line').map(({ ohms }) => ohms)).toEqual([115, 115]);
    expect(decisions.find(({ what }) => what.endsWith('circuit')).why).toMatch(/Pinned/);
  });

  test('a series length takes the place of a template’s preferred impedance', () => {
    const { hybrid } = nominalBuild(templateDesign('ring', { arms: { series: '16deg' } }));
    expect(hybrid.cross.sections[0].deg).toBeCloseTo(8, 9);
  });

  test('a pin that cannot be etched is refused, not dropped', () => {
    expect(() => build({ arms: { series: '190ohm' } })).toThrow(/190\.0 Ω needs a track narrower/);
  });

  test('a pair without leads is refused with the reason', () => {
    expect(() => build({ topology: 'ring', pair: { lead: '0deg' } })).toThrow(/without leads/);
  });
});

describe('aims and limits', () => {
  test('bandwidth costs area, and both beat the conventional hybrid', () => {
    const [small, wide] = ['size', 'bandwidth'].map((optimize) => build({ optimize }));
    expect(wide.response.figures.bands.match.percent).toBeGreaterThan(small.response.figures.bands.match.percent);
    expect(area(small.board.occupied)).toBeLessThan(area(wide.board.occupied));
    expect(area(wide.board.occupied)).toBeLessThan(wide.conventional.sizeMm[0] * wide.conventional.sizeMm[1]);
  });

  test('a size limit folds a conventional hybrid', () => {
    const { board } = build({ topology: 'conventional-branch-line', height: '0.51mm', maxSize: '36x36mm' });
    expect(Math.max(...sizeMmOf(board.occupied))).toBeLessThanOrEqual(36);
  });

  test('an impossible size is refused with one that would do', () => {
    expect(() => build({ maxSize: '3x3mm' })).toThrow(
      /No layout fits 3 × 3 mm\. Without that limit the hybrid takes [\d.]+ × [\d.]+ mm/,
    );
  });

  test('preferred values that a fab cannot make give way, with a warning', () => {
    const fab = { track: '0.2mm', gap: '0.2mm' };
    const { warnings, sections } = nominalBuild(templateDesign('ring', { fab }));
    expect(warnings.join()).toMatch(/preferred values cannot be built.*coupled pair/);
    expect(sections.find(({ section }) => section === 'coupled pair').nominal.gapMm).toBeGreaterThanOrEqual(0.2);
  });

  test('feeds too wide for a jack lose their landings, with a warning', () => {
    const { board, warnings } = build({ z0: 25, frequency: '500MHz' });
    expect(board.connectors).toEqual([]);
    expect(warnings.join()).toMatch(/no landings. The feeds are 7.97 mm wide/);
  });
});
