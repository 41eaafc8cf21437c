import { describe, expect, test } from '@jest/globals';
import { DesignError, InputError } from '../../src/base/errors.js';
import { readDocument } from '../../src/design/document.js';
import { designFrom, resolveDesign, templateDesign, type DesignInput } from '../../src/design/resolve.js';
import { template, TEMPLATE_NAMES } from '../../src/design/templates.js';

const ring = (more: DesignInput = {}) => resolveDesign({ topology: 'ring', frequency: '1GHz', ...more });
const USUAL_SPEC = { matchDb: 22, isolationDb: 22, imbalanceDb: 0.4, phaseDeg: 3 };
const PAPER_SPEC = { matchDb: 25, isolationDb: 25, imbalanceDb: 0.3, phaseDeg: 2 };

test('everything but the topology and frequency has a default', () => {
  expect(ring()).toMatchObject({
    name: 'ring',
    frequencyHz: 1e9,
    portOhms: 50,
    splitDb: 0,
    substrate: { name: 'rt5880', er: 2.2, tanD: 0.0009, heightMm: 0.787, copperMm: 0.035 },
    fab: { name: 'generic', trackMm: 0.127, gapMm: 0.127, drillMm: 0.3, annularRingMm: 0.18, edgeMm: 0.3 },
    capacitors: { package: '0603', eslHenries: 0.5e-9, esrOhms: 0.3 },
    optimize: 'size',
    solderedParts: true,
    connectors: 'sma',
    mountingHoles: false,
    spec: USUAL_SPEC,
  });
  expect(ring().pinned).toEqual({});
});

describe('templates', () => {
  test.each(TEMPLATE_NAMES)('%s is the same embedded and read as a file', (name) => {
    const file = { ...readDocument(template(name).text, name), stem: name };
    expect(designFrom(file)).toStrictEqual(templateDesign(name));
  });

  test.each(['ring', 'branch-line', 'conventional-ring'])('the commented keys of %s are valid', (name) => {
    const uncommented = template(name).text.replace(/^# (?=[a-z]\w*: )/gm, '');
    expect(designFrom(readDocument(uncommented, name)).substrate.heightMm).toBe(0.508);
  });

  test("ring prefers the paper's values", () => {
    const arm = {
      circuit: 'smt',
      cells: 3,
      leadDeg: 0,
      seriesOhms: 127,
      load: 'stub',
      stalkOhms: 120,
      stalkDeg: 1.95,
      patchOhms: 18,
      loadSide: 'both',
    };
    const pair = {
      leadOhms: 120,
      leadDeg: 5,
      couplingDb: -8.3,
      pairDeg: 20,
      load: 'capacitor',
      capacitorFarads: 5e-12,
      stalkOhms: 120,
    };
    expect(templateDesign('ring').preferred).toMatchObject({ through: arm, cross: arm, pair, maxSizeMm: [40, 40] });
    expect(templateDesign('ring')).toMatchObject({ aim: PAPER_SPEC, spec: USUAL_SPEC });
  });

  test("branch-line prefers the paper's values", () => {
    const arm = {
      circuit: 'smpi',
      cells: 1,
      leadOhms: 120,
      leadDeg: 5,
      seriesOhms: 130,
      load: 'capacitor',
      stalkOhms: 120,
    };
    expect(templateDesign('Branch-Line').preferred).toMatchObject({
      through: { ...arm, capacitorFarads: 3e-12 },
      cross: { ...arm, capacitorFarads: 2.2e-12 },
      maxArmsMm: [9.04, 10.38],
    });
  });

  const otherJobs = [
    { frequency: '915MHz' },
    { substrate: 'fr4' },
    { height: '0.508mm' },
    { er: 2.33 },
    { fab: 'jlcpcb', substrate: 'zyf255da', height: '1.52mm' },
    { fab: 'jlcpcb', substrate: 'zyf265d' },
    { fab: 'pcbway', substrate: 'ro4003c' },
    { z0: 75 },
    { split: 1 },
    { topology: 'branch-line' },
    { optimize: 'bandwidth' },
    { solderedParts: false },
  ];
  test.each(otherJobs)('%j sets the preferences aside, as a flag or as an edit', (change) => {
    const edited = resolveDesign({ ...(template('ring').source.data as DesignInput), ...change });
    for (const design of [templateDesign('ring', change), edited]) {
      expect(design.preferred).toBeUndefined();
      expect([design.spec, design.aim]).toEqual([USUAL_SPEC, undefined]);
    }
  });

  test.each([
    { frequency: '1000MHz' },
    { substrate: 'RT/duroid 5880' },
    { height: '31mil' },
    { copper: '1oz' },
    { fab: 'oshpark' },
    { fab: 'jlcpcb', substrate: 'zyf255da', height: '0.76mm' },
  ])('%j keeps them', (change) => {
    expect(templateDesign('ring', change)).toMatchObject({ preferred: { pair: { pairDeg: 20 } }, aim: PAPER_SPEC });
  });

  test('preferences with no "for" suit the file as it stands', () => {
    const data = { topology: 'ring', frequency: '2GHz', z0: 75, prefer: { arms: { cells: 2 } } };
    const file = readDocument(JSON.stringify(data), 'a.json');
    expect(designFrom(file).preferred?.cross).toEqual({ cells: 2 });
    expect(designFrom(file, readDocument('z0: 50', 'flags')).preferred).toBeUndefined();
  });

  test("the user's own spec outranks a preferred one", () => {
    for (const matchDb of [20, 28]) {
      const { aim, spec } = templateDesign('ring', { spec: { match: `-${matchDb}dB` } });
      expect([aim, spec]).toEqual([PAPER_SPEC, USUAL_SPEC].map((limits) => ({ ...limits, matchDb })));
    }
  });

  test('a preferred limit that is looser than the default, or that has none, is the spec', () => {
    const { aim, spec } = ring({ prefer: { spec: { match: 18, loss: 0.5 } } });
    expect([aim, spec]).toEqual([undefined, { ...USUAL_SPEC, matchDb: 18, lossDb: 0.5 }]);
  });

  test('a template keeps its name unless its topology changes', () => {
    expect(templateDesign('ring', { frequency: '2GHz' }).name).toBe('ring');
    expect(templateDesign('ring', { topology: 'conventional-ring' }).name).toBe('conventional-ring');
    expect(templateDesign('ring', { name: ' a\nb ' }).name).toBe('a b');
  });
});

describe('pins', () => {
  test("an arm's own choices override the common ones", () => {
    const { pinned } = ring({
      arms: { lead: '120ohm 5deg', series: '127ohm', patch: 18, stalk: '110ohm 2deg' },
      through: { lead: '3deg', series: '14deg', capacitor: '3pF' },
      pair: { coupling: 8 },
      maxSize: '40x30mm',
    });
    expect(pinned).toStrictEqual({
      through: { leadOhms: 120, leadDeg: 3, seriesDeg: 14, load: 'capacitor', capacitorFarads: 3e-12, stalkOhms: 110 },
      cross: { leadOhms: 120, leadDeg: 5, seriesOhms: 127, load: 'stub', patchOhms: 18, stalkOhms: 110, stalkDeg: 2 },
      pair: { couplingDb: -8 },
      maxSizeMm: [40, 30],
    });
  });

  test.each<[DesignInput, RegExp]>([
    [{ arms: { series: '120ohm 10deg' } }, /arms.series: .*only one/],
    [{ cross: { load: 'stub', capacitor: '1pF' } }, /cross.capacitor: a stub has no capacitor/],
    [{ pair: { capacitor: '1pF', patch: 18 } }, /pair.patch: .*not both/],
    [{ arms: { stalk: '2deg' }, through: { capacitor: '1pF' } }, /arms.stalk: .*follows from the capacitor/],
    [{ solderedParts: false, pair: { capacitor: '5pF' } }, /no soldered parts/],
    [{ topology: 'branch-line', pair: { angle: 20 } }, /no coupled pair/],
    [{ topology: 'conventional-ring', arms: { cells: 2 } }, /arms.cells: .*plain lines/],
    [{ arms: { cells: 9 } }, /1 to 8/],
    [{ arms: { cells: 1.5 } }, /whole number/],
    [{ arms: { lead: '-5deg' } }, /out of range/],
    [{ maxSize: '0x5mm' }, /more than 0/],
    [{ frequency: '-1GHz' }, /more than 0/],
    [{ er: 0.5 }, /1 to 128/],
    [{ z0: NaN }, /z0: /],
  ])('%j is refused', (input, message) => {
    expect(() => ring(input)).toThrow(message);
    expect(() => ring(input)).toThrow(InputError);
  });
});

test.each<[DesignInput, RegExp]>([
  [{ z0: 24.9 }, /25 Ω to 100 Ω/],
  [{ z0: '101ohm' }, /25 Ω to 100 Ω/],
  [{ split: '-6.1dB' }, /-6 dB to 6 dB/],
  [{ frequency: '2.4MHz' }, /10 MHz to 40 GHz/],
])('%j cannot be designed', (input, message) => {
  expect(() => ring(input)).toThrow(message);
  expect(() => ring(input)).toThrow(DesignError);
});

test('the limits themselves can be designed', () => {
  expect(ring({ z0: 25, split: 6, arms: { cells: 8 } })).toMatchObject({ portOhms: 25, splitDb: 6 });
  expect(ring({ z0: 100, split: -6 })).toMatchObject({ portOhms: 100, splitDb: -6 });
});
