import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { resolveDesign, templateDesign } from '../../src/design/resolve.js';
import { placeFrame } from '../../src/devices/four-arm/frame.js';
import { DEVICES } from '../../src/devices/registry.js';
import { COUPLED_BACK } from '../../src/devices/ring/coupled-back.js';
import { armKnobs, knob, turn } from '../../src/layout/knobs.js';
import { choose, searchFor } from '../../src/optimise/choose.js';

function subjectOf(design) {
  const device = DEVICES[design.topology];
  const layout = choose(searchFor(design)).problem().nominal;
  return { design, layout, knobs: device.knobs(design, layout) };
}

const ring = subjectOf(templateDesign('ring'));
const branchLine = subjectOf(templateDesign('branch-line'));
const straightRing = subjectOf(resolveDesign({ topology: 'ring', frequency: '1GHz', through: { folds: 0 } }));
const plain = subjectOf(resolveDesign({ topology: 'conventional-branch-line', frequency: '2GHz' }));
const SUBJECTS = Object.entries({ ring, branchLine, straightRing, plain });

/** Checks layouts with each knob at either bound, or anywhere between. */
function forAnySetting({ layout, knobs }, check) {
  const settings = knobs.map(({ least, most }) =>
    fc.oneof(
      fc.constantFrom(least, most),
      fc.nat(100).map((percent) => least + ((most - least) * percent) / 100),
    ),
  );
  fc.assert(
    fc.property(fc.tuple(...settings), (strides) => void check(turn(layout, knobs, strides))),
    { seed: 1, numRuns: 40 },
  );
}

/** Every value under `key`, at any depth. */
function valuesOf(data, key) {
  return Object.entries(data).flatMap(([name, value]) => {
    if (value === undefined) return [];
    return name === key ? [value] : typeof value === 'object' ? valuesOf(value, key) : [];
  });
}

const toNanometres = (data) => JSON.stringify(data, (key, value) => (key.endsWith('Mm') ? value?.toFixed(6) : value));
const symmetric = (subject) => ({ ...subject, knobs: subject.knobs.filter(({ isReserve }) => !isReserve) });
const frameOf = ({ design }, layout) =>
  placeFrame({ ...design, feedWidthMm: layout.feedWidthMm, pattern: { back: COUPLED_BACK } }, layout);

describe('a knob', () => {
  const set = (layout, mm) => ({ ...layout, mm });

  test('counts its bounds and its settings in strides from the nominal value', () => {
    const length = knob(10, [0.5, 8, 13], set);
    expect([length.least, length.most]).toEqual([-4, 6]);
    expect(turn({ mm: 10, other: 1 }, [length], [3])).toEqual({ mm: 11.5, other: 1 });
  });

  test('may stay at a nominal value that is outside its range, but go no further', () => {
    expect(knob(7, [0.5, 8, 13], set)).toMatchObject({ least: 0, most: 12 });
    expect(knob(14, [0.5, 8, 13], set)).toMatchObject({ least: -12, most: 0 });
  });
});

describe.each(SUBJECTS)('the knobs of %s', (_, subject) => {
  const { design, layout, knobs } = subject;
  const zeros = knobs.map(() => 0);

  test('at zero give the nominal layout', () => {
    const { dimensions, plan, skew = {} } = turn(layout, knobs, zeros);
    expect(toNanometres(dimensions)).toBe(toNanometres(layout.dimensions));
    expect(plan).toEqual(layout.plan);
    expect(Object.values(skew).filter((mm) => mm !== 0)).toEqual([]);
  });

  test('each do something of their own, and leave the nominal layout as it was', () => {
    const before = structuredClone(layout);
    const settings = [zeros, ...knobs.map((_, index) => zeros.with(index, 0.5))];
    const layouts = settings.map((strides) => turn(layout, knobs, strides));
    expect(new Set(layouts.map(({ dimensions, skew, plan }) => toNanometres([dimensions, skew, plan]))).size).toBe(
      knobs.length + 1,
    );
    expect(layout).toEqual(before);
  });

  test('keep the fab’s minimum, even where the nominal board is close to it', () => {
    const least = (dimensions, key) => Math.min(...valuesOf(dimensions, key));
    const [trackMm, gapMm] = ['widthMm', 'gapMm'].map((key) => 0.95 * least(layout.dimensions, key));
    const coarse = { ...design, fab: { ...design.fab, trackMm, gapMm } };
    forAnySetting({ layout, knobs: DEVICES[design.topology].knobs(coarse, layout) }, ({ dimensions }) => {
      expect(least(dimensions, 'widthMm')).toBeGreaterThanOrEqual(trackMm);
      expect(least(dimensions, 'gapMm')).toBeGreaterThanOrEqual(gapMm);
    });
  });

  test('are in reserve just if they skew it', () => {
    const skews = knobs.map((each) => turn(layout, [each], [1]).skew !== undefined);
    expect(knobs.map(({ isReserve }) => isReserve === true)).toEqual(skews);
    expect(skews.includes(true)).toBe(design.topology === 'ring');
  });
});

describe('arms that are alike', () => {
  test.each([
    ['compact', branchLine],
    ['conventional', plain],
  ])('stay alike in a %s branch-line', (_, subject) => {
    forAnySetting(subject, ({ dimensions }) => expect(dimensions.back).toEqual(dimensions.through));
  });

  test('stay alike in a ring, as do the pair’s two capacitors', () => {
    forAnySetting(symmetric(ring), (layout) => {
      const { cross, right } = frameOf(ring, layout);
      expect(right).toEqual(cross);
      const { end, inner } = layout.dimensions.back.loads;
      expect(inner.value.farads).toBe(end.value.farads);
    });
  });

  test('may differ by the reserve, which keeps their span and the fab’s minimum', () => {
    const widthsOf = (arm) => valuesOf(arm.pieces, 'widthMm');
    const skewed = frameOf(
      ring,
      turn(
        ring.layout,
        ring.knobs,
        ring.knobs.map(({ isReserve }) => (isReserve ? 1 : 0)),
      ),
    );
    expect(widthsOf(skewed.right)).not.toEqual(widthsOf(skewed.cross));
    forAnySetting(ring, (layout) => {
      const { cross, right } = frameOf(ring, layout);
      expect(right.spanMm).toBeCloseTo(cross.spanMm, 6);
      expect(Math.min(...widthsOf(right))).toBeGreaterThanOrEqual(ring.design.fab.trackMm);
    });
  });
});

describe('the ring closes', () => {
  test('under a straight arm 1–2, whose whole length the pair and its leads span', () => {
    forAnySetting(straightRing, (layout) => {
      const { cells, series, lead } = layout.dimensions.through;
      const lengthMm = cells * series.lengthMm + 2 * (lead?.lengthMm ?? 0);
      expect(frameOf(straightRing, layout).back.spanMm).toBeCloseTo(lengthMm, 6);
    });
  });

  test('under a folded arm 1–2, which takes the pair’s span', () => {
    expect(ring.layout.plan.through.folds).toBeGreaterThan(0);
    forAnySetting(ring, (layout) => {
      const { through, back } = frameOf(ring, layout);
      expect(through.spanMm).toBeCloseTo(back.spanMm, 6);
    });
  });
});

describe('a capacitor', () => {
  const { design, layout } = ring;
  const pair = layout.dimensions.back;

  test('goes from the least value in stock to the most, and at each is the part that is sold', () => {
    const { values } = design.capacitors;
    const part = armKnobs(design, pair).find(({ stock }) => stock);
    const valueAt = (strides) => turn(pair, [part], [strides]).loads.end.value;
    expect([part.least, part.most].map(valueAt)).toEqual([values[0], values.at(-1)]);
    expect(values.map(({ farads }) => valueAt((farads - part.nominal) / part.stride))).toEqual(values);
  });

  test('that is pinned has no knob, though its stalks keep theirs', () => {
    const { farads } = pair.loads.end.value;
    const pinned = { ...design, pinned: { ...design.pinned, pair: { capacitorFarads: farads } } };
    const knobs = DEVICES.ring.knobs(pinned, layout);
    expect(knobs).toHaveLength(ring.knobs.length - 1);
    forAnySetting({ layout, knobs }, ({ dimensions }) =>
      expect(valuesOf(dimensions.back, 'farads')).toEqual([farads, farads]),
    );
  });

  test('of another value than the pinned one keeps its knob', () => {
    const knobs = armKnobs(design, pair, { pinnedFarads: 1.02 * pair.loads.end.value.farads });
    expect(knobs.filter(({ stock }) => stock)).toHaveLength(1);
  });
});
