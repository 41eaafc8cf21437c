import { beforeAll, describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { dB, fromPolar, magnitude, minus, over, phaseDeg, times } from '../../src/base/complex.js';
import { insetMm } from '../../src/base/geometry/boxes.js';
import { artworkOf } from '../../src/board/artwork.js';
import { errorSizeOf, mainGoal, S } from '../../src/circuit/goals.js';
import { sweep } from '../../src/circuit/network.js';
import { entry, linearSweep } from '../../src/circuit/s-parameters.js';
import { writeTouchstone } from '../../src/circuit/touchstone/write.js';
import { resolveDesign } from '../../src/design/resolve.js';
import { DEVICES, deviceOf } from '../../src/devices/registry.js';
import { renumberedText } from '../../src/devices/terminated/numbering.js';
import { terminated } from '../../src/devices/terminated/terminated.js';
import { solveField } from '../../src/field/solve.js';
import { parseBoardFile } from '../../src/formats/board-file/read.js';
import { textOf } from '../../src/formats/file.js';
import { exportFiles } from '../../src/formats/package.js';
import { buildBoard } from '../../src/optimise/build.js';
import { choose, searchFor } from '../../src/optimise/choose.js';
import { nominalBuild } from '../../src/optimise/nominal.js';
import { capturesOf } from '../../src/studies/compare/captures.js';
import { compare } from '../../src/studies/compare/compare.js';
import { subjectOf } from '../../src/studies/compare/subject.js';
import { jobOf } from '../../src/studies/described.js';
import { analyseStudy } from '../../src/studies/tolerance/analyse.js';
import { studyOf } from '../../src/studies/tolerance/study.js';
import { loneLoad } from '../support/lone-load.js';

const HZ = 2.4e9;
const JOB = { topology: 'conventional-branch-line', frequency: '2.4GHz', substrate: 'ro4350b', height: '0.508mm' };
const designOf = (changes) => resolveDesign({ ...JOB, terminate: 'isolated', ...changes });
const levelDb = (s, to, from) => dB(entry(s, 0, ...S(to, from)));

describe('the ports that are left', () => {
  // Pozar's matrices, with each output's phase in degrees.
  test.each([
    ['conventional-branch-line', 4, 'IN THRU CPL', -90, 180],
    ['conventional-branch-line', 1, 'IN THRU CPL', -90, 180],
    ['conventional-branch-line', 2, 'IN THRU CPL', -90, 180],
    ['conventional-branch-line', 3, 'IN THRU CPL', -90, 180],
    ['conventional-ring', 3, 'SUM OUT OUT', -90, -90],
    ['conventional-ring', 4, 'SUM OUT OUT', -90, -90],
    ['conventional-ring', 1, 'DIFF OUT OUT', 90, -90],
    ['conventional-ring', 2, 'DIFF OUT OUT', 90, -90],
  ])(
    '%s with a load on port %i is %s, and port 2 has the larger share',
    (topology, terminate, labels, toTwo, toThree) => {
      const design = designOf({ topology, terminate, split: 10 * Math.log10(2) });
      const device = deviceOf(design);
      const s = sweep(device.conventional(design).network, [HZ]);
      expect(device.ports.map(({ label }) => label).join(' ')).toBe(labels);
      expect(magnitude(minus(entry(s, 0, 1, 0), fromPolar(Math.sqrt(2 / 3), toTwo)))).toBeLessThan(1e-6);
      expect(magnitude(minus(entry(s, 0, 2, 0), fromPolar(Math.sqrt(1 / 3), toThree)))).toBeLessThan(1e-6);
      const goals = device.goals(design);
      for (const goal of goals) expect(errorSizeOf(goal, s, 0)).toBeLessThan(1e-4);
      const mains = ['reflection', 'leak', 'ratio', 'phase'].map((kind) => mainGoal(goals, kind).of);
      expect([goals.length, ...mains]).toEqual([6, S(1, 1), S(3, 2), S(2, 1), S(2, 1)]);
    },
  );

  test('a port that is not there, or that is needed, is refused', () => {
    expect(() => terminated(DEVICES.ring, 5)).toThrow('no port 5 to terminate');
    expect(() => terminated(DEVICES.wilkinson, 2)).toThrow(/Port 2 of this divider cannot be terminated.*no isolation/);
  });

  test('arms and ports are renamed, and ranges of numbers are not', () => {
    const text = 'Arms 1–4 and 2–3, 4–3, port 4, port 3, 2.1–2.4 GHz, 902–928 MHz';
    expect(renumberedText(text, { kept: [0, 1, 3] })).toBe(
      'Arms 1–3 and 2–load, 3–load, port 3, the load, 2.1–2.4 GHz, 902–928 MHz',
    );
  });
});

describe('a load by itself, in the field solver', () => {
  const matchDb = async ({ artwork }) => -levelDb((await solveField(artwork)).response([artwork.frequencyHz]), 1, 1);

  test.each([
    ['ro4350b', '0.254mm', '400MHz', 50, '0603', 49.9],
    ['ro4350b', '0.508mm', '5.8GHz', 50, '0603', 49.9],
    ['fr4', '1.51mm', '2.4GHz', 50, '0603', 49.9],
    ['fr4', '1.51mm', '915MHz', 75, '0603', 75],
    ['ro4350b', '0.508mm', '2.4GHz', 50, '2512', 59],
  ])(
    'on %s of %s at %s, %i Ω in %s has 30 dB of return loss',
    async (substrate, height, frequency, z0, resistors, ohms) => {
      const lone = loneLoad({ substrate, height, frequency, z0, resistors });
      expect(lone.load.resistor.value.ohms).toBe(ohms);
      expect(await matchDb(lone)).toBeGreaterThan(30);
    },
  );

  test('it would not without its neck and plate', async () => {
    const bare = (load) => ({ ...load, neck: undefined, plateWidthMm: 0.95 });
    expect(await matchDb(loneLoad({ substrate: 'fr4', frequency: '2.4GHz' }, bare))).toBeLessThan(18);
  });

  test('one that cannot isolate the outputs is refused', () => {
    const design = designOf({ height: '0.254mm', frequency: '5.8GHz', resistors: '2512' });
    expect(() => nominalBuild(design)).toThrow(/A 2512 load can be matched here to only .* Use smaller resistors/);
  });
});

test('any such board has three equal feeds, its input on the left, and its load in its core', () => {
  const changes = fc.record({
    topology: fc.constantFrom('conventional-ring', 'conventional-branch-line'),
    terminate: fc.integer({ min: 1, max: 4 }),
    height: fc.constantFrom('0.254mm', '0.508mm', '1.524mm'),
    resistors: fc.constantFrom('0402', '0603', '2512'),
    connectors: fc.constantFrom('sma', 'none'),
    mountingHoles: fc.boolean(),
  });
  const holds = (fields) => {
    const { board, checks, design } = nominalBuild(designOf({ frequency: '1.5GHz', ...fields }));
    const { ports, terminals, core, outline, parts, vias, connectors } = board;
    expect(checks.flatMap(({ violations }) => violations)).toEqual([]);
    expect([ports.map(({ number }) => number), ports[0].inward, outline.bottom]).toEqual([[1, 2, 3], '+x', 0]);
    expect(connectors).toHaveLength(design.connectors === 'sma' ? 3 : 0);
    expect(new Set(ports.map(({ at }, index) => Math.abs(at.x - terminals[index].at.x))).size).toBe(1);
    expect(vias.filter(({ at }) => insetMm(core, at) > 1)).toHaveLength(3);
    for (const { at } of parts[0].pads) expect(insetMm(core, at)).toBeGreaterThan(1);
    expect(Math.min(core.bottom, outline.top - core.top)).toBeGreaterThan(fields.mountingHoles ? 6.3e6 : 3e6);
  };
  fc.assert(fc.property(changes, holds), { seed: 1, numRuns: 12 });
});

test.each([1, 2])('with %i sections, the circuit model has the load where the copper has it', async (sections) => {
  const { option, plan, drawn } = choose(searchFor(designOf({ sections })));
  const { load } = plan.layout;
  const artwork = artworkOf(drawn().board);
  const model = await solveField(artwork);
  const layoutWith = (ohms) => ({ ...plan.layout, load: { ...load, resistor: { ...load.resistor, value: { ohms } } } });
  const circuit = (ohms) =>
    sweep(
      option.device.network(option.design, layoutWith(ohms))(() => 0),
      [HZ],
    );
  const field = (ohms) => model.response([HZ], [{ ...artwork.parts[0], ohms }]);
  // A wrong load adds S21·Γ·S31 to S32. Dividing by those paths leaves Γ, without the model's error in the arms.
  const [modelled, solved] = [circuit, field].map((responseWith) => {
    const [near, far] = [responseWith(50), responseWith(60)];
    const added = minus(entry(far, 0, 2, 1), entry(near, 0, 2, 1));
    return over(added, times(entry(near, 0, 1, 0), entry(near, 0, 2, 0)));
  });
  // A millimetre of feed, there and back, is 10°.
  expect(Math.abs(phaseDeg(over(modelled, solved)))).toBeLessThan(7);
});

test('with no soldered parts, the load stays and the build says so', () => {
  const { board, warnings } = nominalBuild(designOf({ solderedParts: false }));
  expect(board.parts.map(({ kind }) => kind)).toEqual(['resistor']);
  expect(warnings).toContainEqual(expect.stringContaining('the load is a soldered resistor'));
});

describe('a tuned board', () => {
  let build, files, description, artwork, model;
  beforeAll(async () => {
    build = await buildBoard(designOf({ connectors: 'none' }));
    files = await exportFiles(build, { formats: ['gerber', 'touchstone'] });
    description = parseBoardFile(textOf(files[0]), 'board.json');
    artwork = artworkOf(build.board);
    model = await solveField(artwork);
  });

  test('its load isolates the outputs: half of what the load reflects gets across', () => {
    expect(build.verdict).toBe('ready');
    expect(levelDb(model.response([HZ]), 3, 2)).toBeLessThan(-30);
    const open = model.response([HZ], [{ ...artwork.parts[0], ohms: 1e9 }]);
    expect(Math.abs(levelDb(open, 3, 2) + 6.02)).toBeLessThan(0.6);
    expect(levelDb(open, 1, 1)).toBeLessThan(-30);
  });

  test('its files say which port has the load', () => {
    expect(jobOf(description)).toMatchObject({ topology: JOB.topology, terminate: 4 });
    expect(description.parts).toEqual([expect.objectContaining({ ref: 'R1', kind: 'resistor', ohms: 49.9 })]);
    const touchstone = files.find(({ path }) => path.endsWith('.s3p'));
    expect(textOf(touchstone)).toMatch(/1 input, 2 through output, 3 coupled output[^]*port 4 of the whole hybrid/);
  });

  test('a tolerance study varies the load, and needs to know that there is one', async () => {
    const tolerances = { er: 0, heightMm: 0, etchMm: 0, copperMm: 0, ohms: { percent: 50 } };
    const study = studyOf(description, artwork, { tolerances });
    const result = await analyseStudy(study, { solve: solveField, trials: 600, distribution: 'uniform' });
    // 22 dB holds while the load reflects under 0.16, from 36 to 69 Ω: 65% of 25 to 75 Ω, less what the hybrid adds.
    expect(result.yield.percent).toBeGreaterThan(50);
    expect(result.yield.percent).toBeLessThan(69);
    expect(result.causes.map(({ name }) => name)).toEqual(['resistor values', 'resistor ESL']);

    const unsaid = { ...description, terminate: undefined };
    expect(() => studyOf(unsaid, artwork)).toThrow('add "terminate": 4 to board.json');
    expect(studyOf({ ...unsaid, topology: undefined }, artwork, { topology: 'branch-line' }).target.terminate).toBe(4);
  });

  test('three pairs of ports give back its laminate, and what kind of board it is', async () => {
    const made = await solveField({ ...artwork, substrate: { ...artwork.substrate, er: 3.7 } });
    const s = made.response(linearSweep(2e9, 2.8e9, 41));
    const pairs = ['12', '13', '23'].map(([from, to]) => {
      const isKept = (_, index) => [Math.floor(index / 3), index].every((at) => [+from, +to].includes((at % 3) + 1));
      const text = writeTouchstone({ ...s, ports: 2, re: s.re.filter(isKept), im: s.im.filter(isKept) }, []);
      return { name: `P${from}P${to}.s2p`, text };
    });
    const subject = subjectOf({ ...description, topology: undefined, terminate: undefined }, artwork);
    const { target, verdict, estimate } = await compare(subject, capturesOf(pairs, HZ, 3), { solve: solveField });
    expect([target.topology, target.terminate, verdict]).toEqual(['branch-line', 4, 'meets']);
    expect(estimate.er).toBeCloseTo(3.7, 2);
  });
});
