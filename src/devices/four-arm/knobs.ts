import type { Design } from '../../design/types.js';
import { armKnobs, knob, loadStrideMm, spanKnobs, type Knob } from '../../layout/knobs.js';
import { CHOICE_KEYS, type ArmName, type Dimensions } from './arms.js';
import type { Candidate, Layout, Site } from './pattern.js';
import { NO_SKEW, type Skew } from './skew.js';

function skewKnobs({ substrate: { heightMm } }: Design, { cross, back }: Dimensions): Knob<Candidate>[] {
  const load = cross.loads.end ?? cross.loads.inner;
  const strides: Skew = {
    splayMm: 2 * heightMm,
    pairMm: back.circuit === 'scpi' ? 0.1 * (back.lead?.lengthMm ?? 0) : 0,
    widthMm: 0.08 * cross.series.widthMm,
    loadMm: !load ? 0 : loadStrideMm(load),
  };
  return Object.entries(strides)
    .filter(([, stride]) => stride > 0)
    .map(([name, stride]) => ({
      ...knob<Candidate>(0, [stride, -5 * stride, 5 * stride], (layout, value) => ({
        ...layout,
        skew: { ...NO_SKEW, ...layout.skew, [name]: value },
      })),
      isReserve: true,
    }));
}

/** The knobs of a layout. But for a ring's reserve, they keep its symmetry: arms that are alike stay alike. */
export function knobsOf(site: Site, { dimensions, plan }: Layout): Knob<Candidate>[] {
  const { back } = site.pattern;
  const onArm = (name: ArmName): Knob<Candidate>[] =>
    armKnobs(site, dimensions[name], {
      pinnedFarads: site.pinned[CHOICE_KEYS[name]]?.capacitorFarads,
      isLeadTied: name === 'back' && plan.through.folds === 0,
    }).map((each) => ({
      ...each,
      set: (layout, value) => ({
        ...layout,
        dimensions: back.close({ ...layout.dimensions, [name]: each.set(layout.dimensions[name], value) }, plan),
      }),
    }));
  const onSpan = (name: ArmName): Knob<Candidate>[] =>
    spanKnobs(plan[name]).map((each) => ({
      ...each,
      set: (layout, value) => ({ ...layout, plan: { ...layout.plan, [name]: each.set(layout.plan[name], value) } }),
    }));
  return [
    ...onArm('through'),
    ...onArm('cross'),
    ...(dimensions.back.circuit === 'scpi' ? [] : onSpan('through')),
    ...onSpan('cross'),
    ...(back.isCopy ? [] : [...onArm('back'), ...skewKnobs(site, dimensions)]),
  ];
}
