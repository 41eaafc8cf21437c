// These run the compiled command line, and judge the files that it wrote rather than the tuner's own figures.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { bandwidthPercent } from '../../src/circuit/spec.js';
import { readTouchstone } from '../../src/circuit/touchstone/read.js';
import { analysePair } from '../../src/microstrip/coupled.js';
import { analyseLine } from '../../src/microstrip/single.js';
import { figuresOfMerit } from '../../src/released.js';
import { scratch, stripsmith } from '../support/cli.js';

function build(args) {
  const folder = scratch();
  const run = stripsmith(['build', ...args, '--out', folder, '--json', '--formats', 'touchstone', '--no-alternatives']);
  expect([run.status, run.stderr]).toEqual([0, expect.stringContaining('Field solve 1')]);
  return {
    folder,
    result: JSON.parse(run.stdout),
    board: JSON.parse(readFileSync(join(folder, 'board.json'), 'utf8')),
  };
}

function figuresIn(file, board) {
  const s = readTouchstone(readFileSync(file, 'utf8'), `board.s${board.ports.length}p`);
  return figuresOfMerit({ ...s, referenceOhms: board.portOhms }, board);
}

/** The figures of the Gerber files as written, which the build's own Touchstone file must share. */
function simulated({ folder, board }) {
  const file = join(folder, `simulated.s${board.ports.length}p`);
  expect(stripsmith(['simulate', join(folder, 'board.json'), '--out', file]).status).toBe(0);
  const figures = figuresIn(file, board);
  expect(figuresIn(join(folder, board.files.touchstone), board).splitDb).toBeCloseTo(figures.splitDb, 1);
  return figures;
}

function expectWithin(figures, dB, imbalanceDb, phaseDeg) {
  expect(figures.matchDb).toBeGreaterThanOrEqual(dB);
  expect(figures.isolationDb).toBeGreaterThanOrEqual(dB);
  expect(figures.imbalanceDb).toBeLessThanOrEqual(imbalanceDb);
  expect(figures.phaseErrorDeg).toBeLessThanOrEqual(phaseDeg);
}

/** Terman's flat strip, 0.8 mm wide, less Grover's mutual inductance with its image. It is good to 5% when so short. */
function strapNh([[x0, y0], [x1, y1]], { heightMm }) {
  const [l, w, d] = [Math.hypot(x1 - x0, y1 - y0), 0.8, 2 * heightMm];
  const self = 0.2 * l * (Math.log((2 * l) / w) + 0.5 + (0.2235 * w) / l);
  return self - 0.2 * (l * Math.asinh(l / d) - Math.hypot(l, d) + d);
}

/** The electrical length of a line as drawn, or the mean of a pair's two modes. */
function degreesOf({ widthMm, lengthMm, gapMm }, { substrate, frequencyHz }) {
  const degreesIn = (erEff) => (360 * lengthMm * frequencyHz * Math.sqrt(erEff)) / 299_792_458e3;
  if (gapMm === undefined) return degreesIn(analyseLine(substrate, widthMm, frequencyHz).erEff);
  const { evenErEff, oddErEff } = analysePair(substrate, widthMm, gapMm, frequencyHz);
  return (degreesIn(evenErEff) + degreesIn(oddErEff)) / 2;
}

describe('the templates', () => {
  test('branch-line is tuned within the paper’s size, with capacitors that are sold', () => {
    const first = build(['branch-line']);
    expectWithin(simulated(first), 25, 0.3, 2);
    const { size, parts, tuned } = first.board;
    expect(tuned).toBe(true);
    expect(size.armsMm[0]).toBeLessThanOrEqual(9.04);
    expect(size.armsMm[1]).toBeLessThanOrEqual(10.38);
    expect(parts).toHaveLength(8);
    for (const { partNumber, farads, henries, padsMm } of parts) {
      // The board that met the spec above has the 0.49 nH of the series' small values in each part, of which the strap is most.
      expect(Math.abs((henries * 1e9 + strapNh(padsMm, first.board.substrate)) / 0.49 - 1)).toBeLessThan(0.05);
      expect(partNumber).toMatch(/^GRM1885C1H(2R[027]B|2R4C|3R0C|3R3B)/);
      expect(partNumber).toMatch(new RegExp(`^GRM1885C1H${(farads * 1e12).toFixed(1).replace('.', 'R')}[WBC]`));
    }
  });

  test('ring is ready within 40 × 40 mm, keeps its band and clears the fab’s gap by the etch, and its feeds stay alike', () => {
    const ring = build(['ring']);
    const figures = simulated(ring);
    expectWithin(figures, 25, 0.3, 2);
    // The paper's ideal circuit has 43%, and the conventional ring 40%.
    expect(figures.bands.match.percent).toBeGreaterThanOrEqual(42);
    expect(ring.result.verdict).toBe('ready');
    expect(ring.result.sections.find(({ section }) => section === 'coupled pair').tuned.gapMm).toBeGreaterThan(
      0.127 + 0.025,
    );
    expect(Math.max(...ring.board.size.occupiedMm)).toBeLessThanOrEqual(40);
    expect(ring.result.sections.map(({ section }) => section)).not.toContain('extra feed');
  });

  test('branch-line-mini takes less than the paper’s 93.8 mm², all included', () => {
    const mini = build(['branch-line-mini']);
    expectWithin(simulated(mini), 22, 0.4, 3);
    expect(mini.board.size.occupiedMm[0] * mini.board.size.occupiedMm[1]).toBeLessThan(93.8);
  });

  test.each([
    ['ring-mini', 240, [22, 0.4, 3]],
    ['gnss-quadrature', 900, [20, 0.6, 4]],
    ['wilkinson', 100, [20, 0.6, 4]],
    ['wilkinson-wideband', 300, [20, 0.6, 4]],
  ])('%s is ready in at most %i mm², and holds the default limits wherever its spec does', (name, mostMm2, limits) => {
    const built = build([name]);
    expectWithin(simulated(built), ...limits);
    expect(built.result.verdict).toBe('ready');
    expect(built.board.size.occupiedMm[0] * built.board.size.occupiedMm[1]).toBeLessThanOrEqual(mostMm2);
  });

  test('ring-wideband has over 50% of bandwidth in at most 183° of line', () => {
    const wide = build(['ring-wideband']);
    const figures = simulated(wide);
    expectWithin(figures, 22, 0.4, 3);
    expect(bandwidthPercent(figures)).toBeGreaterThan(50);
    // A row gives one cell's line or one of two leads, and stands for each arm that it names.
    const perArm = { 'series line': 3, 'coupled pair': 1, lead: 2 };
    const lines = wide.result.sections
      .filter(({ section }) => Object.hasOwn(perArm, section))
      .flatMap(({ arms, section, tuned }) => Array(arms.split(',').length * perArm[section]).fill(tuned));
    expect(lines).toHaveLength(9 + 1 + 2);
    expect(lines.reduce((sum, line) => sum + degreesOf(line, wide.board), 0)).toBeLessThanOrEqual(183);
  });
});

test.each([
  ['branch-line --frequency 2.4GHz --substrate ro4350b --split 3 --z0 75 --no-soldered-parts', 3],
  ['conventional-ring --frequency 2.4GHz --substrate fr4 --split -2', -2],
])('%s meets the default spec', (command, splitDb) => {
  const figures = simulated(build(command.split(' ')));
  expectWithin(figures, 22, 0.4, 3);
  expect(Math.abs(figures.splitDb - splitDb)).toBeLessThan(0.4);
});

// The pair couples to one side more than the other, which tuning cannot undo while the ring stays symmetric.
test('a ring on a thick substrate gives up its symmetry, and is ready without buying that with slope', () => {
  const ring = build('ring --frequency 2.4GHz --substrate ro4350b --height 0.762mm'.split(' '));
  const figures = simulated(ring);
  expectWithin(figures, 22, 0.4, 3);
  expect(ring.result.verdict).toBe('ready');
  expect(ring.result.sections.map(({ section }) => section)).toContain('extra feed');
  // The textbook ring holds its split within 1 dB over 31%.
  expect(figures.bands.split.percent).toBeGreaterThan(31 / 2);
});

// Without probes its first three layouts fail, and the one that is left takes 419 mm².
test('a ring for Wi-Fi on 1.6 mm FR-4, of which the circuit model is a poor guide, is ready in a small layout', () => {
  const { result } = build('ring --band 2400-2483.5MHz --substrate fr4 --fab jlcpcb'.split(' '));
  expect(result.verdict).toBe('ready');
  expect(result.alternatives[0].areaMm2).toBeLessThan(0.85 * 419);
});

// A board of 6.5 × 16.4 mm is known to do. As tuned, the smallest layout yields 84%.
test('centring makes the smallest layout of a lossy branch-line ready', () => {
  const { result } = build('branch-line --band 528-544MHz --substrate fr4 --fab oshpark --capacitors 0402'.split(' '));
  expect(result.verdict).toBe('ready');
  expect(0.85 * result.alternatives[0].areaMm2).toBeLessThan(6.5 * 16.4);
});

describe('a spec that cannot be met', () => {
  const design = join(scratch(), 'strict.yaml');
  writeFileSync(
    design,
    'topology: conventional-branch-line\nfrequency: 2GHz\nsubstrate: fr4\nspec: {bandwidth: 60%}\narms: {folds: 0}\n',
  );

  test('is refused with the shortfall, and nothing is written', () => {
    const folder = join(scratch(), 'out');
    const { status, stderr } = stripsmith(['build', design, '--out', folder]);
    expect(status).toBe(1);
    expect(stderr).toMatch(/bandwidth is [\d.]+%, which misses 60% by [\d.]+%.*--keep/);
    expect(existsSync(folder)).toBe(false);
  });

  test('is written with --keep, and says so', () => {
    const { result } = build([design, '--keep']);
    expect(result.meetsSpec).toBe(false);
    expect(result.warnings.join()).toMatch(/misses its spec/);
  });
});

test('tuning keeps a pinned capacitor', () => {
  const design = join(scratch(), 'pinned.yaml');
  writeFileSync(
    design,
    'topology: branch-line\nfrequency: 1GHz\narms: {circuit: smpi, cells: 1, lead: 120ohm 5deg, series: 130ohm}\ncross: {capacitor: 2.2pF}\n',
  );
  const { parts } = build([design]).board;
  expect(parts.filter(({ farads }) => Math.abs(farads - 2.2e-12) < 1e-16).length).toBeGreaterThanOrEqual(4);
});
