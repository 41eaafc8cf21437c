import type { Design } from '../../design/types.js';
import type { Knob } from '../../layout/knobs.js';
import type { Loaded } from '../../layout/sizing/termination.js';
import { etchableWidthMm } from '../../layout/sizing/track.js';
import type { Device, Scheme } from '../device.js';
import { accountOf } from './account.js';
import { drawTerminated } from './draw.js';
import { loadKnobs, sizeLoad, type Load } from './load.js';
import { withIdealLoad, withLoad } from './network.js';
import { numberingOf, renumberedGoals } from './numbering.js';

export interface Terminated<Whole> {
  whole: Whole;
  load: Load;
  feedWidthMm: number;
}

function withLayouts<Whole>(
  scheme: Scheme<Whole>,
  wrap: (whole: Whole) => Terminated<Whole>,
): Scheme<Terminated<Whole>> {
  return {
    ...scheme,
    parts: scheme.parts + 1,
    sketch: wrap(scheme.sketch),
    variants: () => scheme.variants().map((variant) => withLayouts(variant, wrap)),
    plan(headroom) {
      const plan = scheme.plan(headroom);
      return plan && { ...plan, layout: wrap(plan.layout) };
    },
  };
}

function onPart<Layout, Key extends keyof Layout>(key: Key, knobs: Knob<Layout[Key]>[]): Knob<Layout>[] {
  return knobs.map((knob) => ({
    ...knob,
    set: (layout, value) => ({ ...layout, [key]: knob.set(layout[key], value) }),
  }));
}

/**
 * `device` with a load in place of one port's jack. Its feeds must be those of layout/place/feed.ts, which leave room for
 * the load when a design has `terminate`.
 */
export function terminated<Whole>(device: Device<Whole>, port: number): Device<Terminated<Whole>> {
  type Layout = Terminated<Whole>;
  const numbering = numberingOf(device, port);
  const { noun, rival, textbook, roomierWay } = device;
  const siteOf = (design: Design, { feedWidthMm }: Pick<Layout, 'feedWidthMm'>): Loaded => ({ ...design, feedWidthMm });
  return {
    ...{ title: `${device.title} with its load`, noun, ports: numbering.ports, rival, textbook, roomierWay },
    wider: device.wider?.map((wider) => terminated(wider, port)),
    goals: (job) => renumberedGoals(device.goals(job), numbering),
    *schemes(design, choices, refusals) {
      const feedWidthMm = etchableWidthMm(design, design.portOhms);
      const load = sizeLoad(siteOf(design, { feedWidthMm }));
      for (const tier of device.schemes(design, choices, refusals))
        yield tier.map((scheme) => withLayouts(scheme, (whole) => ({ whole, load, feedWidthMm })));
    },
    *ideals(design, choices) {
      for (const ideal of device.ideals(design, choices)) yield withIdealLoad(ideal, numbering);
    },
    misfitMm: (design, { whole }, room) => device.misfitMm(design, whole, room),
    knobs: (design, layout) => [
      ...onPart<Layout, 'whole'>('whole', device.knobs(design, layout.whole)),
      // Both set an impedance, and are no way to make up for the device's own lengths.
      ...onPart<Layout, 'load'>('load', loadKnobs(siteOf(design, layout), layout.load)).map((knob) => ({
        ...knob,
        isCrossSection: true,
      })),
    ],
    network(design, layout) {
      const [site, whole] = [siteOf(design, layout), device.network(design, layout.whole)];
      return (trim) => withLoad(site, whole(trim), numbering, layout.load, trim);
    },
    ideal: (design, { whole }) => withIdealLoad(device.ideal(design, whole), numbering),
    draw: (design, layout) =>
      drawTerminated(siteOf(design, layout), device.draw(design, layout.whole), numbering, layout.load),
    account: (design, nominal, tuned) =>
      accountOf(siteOf(design, nominal), device.account(design, nominal.whole, tuned?.whole), { numbering, noun }, [
        nominal.load,
        tuned?.load,
      ]),
    conventional(design) {
      const whole = device.conventional(design);
      return { ...whole, network: withIdealLoad(whole.network, numbering) };
    },
  };
}
