import type { Account } from '../../board/build.js';
import { idealNetwork } from '../../circuit/ideal.js';
import type { Design } from '../../design/types.js';
import { armDecisions } from '../../layout/decisions.js';
import { modelWarnings } from '../../layout/rows.js';
import { etchableWidthMm } from '../../layout/sizing/track.js';
import type { Arms } from '../../synthesis/types.js';
import type { Device } from '../device.js';
import { ARM_NAMES, CHOICE_KEYS } from './arms.js';
import { conventionalOf } from './conventional.js';
import { drawHybrid } from './draw.js';
import { misfitMm, placeFrame } from './frame.js';
import { knobsOf } from './knobs.js';
import { networkOf } from './network.js';
import type { Candidate, Pattern, Site } from './pattern.js';
import { idealsOf } from './recipes.js';
import { schemesOf } from './schemes.js';
import { distinctArms, sectionsOf } from './sections.js';

function accountOf(site: Site, nominal: Candidate, tuned?: Candidate): Account {
  const { hybrid, dimensions } = nominal;
  const ports: Arms<[number, number]> = { through: [1, 2], cross: [1, 4], back: [4, 3] };
  return {
    hybrid,
    arms: distinctArms(site).map(([arm, ends]) => ({
      name: ends.includes(',') ? `Arms ${ends.replace(',', ' and')}` : `Arm ${ends}`,
      circuit: hybrid[arm],
      ports: ports[arm],
    })),
    decisions: distinctArms(site).flatMap(([arm, name]) => {
      const key = CHOICE_KEYS[arm];
      return armDecisions(site, {
        ...{ name, circuit: hybrid[arm], size: dimensions[arm], plan: nominal.plan[arm], isShaped: arm !== 'back' },
        ...{ made: nominal.recipe[key], given: nominal.given[key], pinned: site.pinned[key] },
        whyPlain: site.pattern.whyPlain,
      });
    }),
    sections: sectionsOf(site, dimensions, tuned),
    warnings: ARM_NAMES.flatMap((arm) => modelWarnings(site, dimensions[arm])),
  };
}

/** The device of a hybrid that is a loop of four arms on a rectangle. */
export function fourArmDevice(pattern: Pattern): Device<Candidate> {
  const { title, ports, goals, roomierWay, rival } = pattern;
  const siteOf = (design: Design, { feedWidthMm }: Pick<Candidate, 'feedWidthMm'>): Site => ({
    ...design,
    pattern,
    feedWidthMm,
  });
  return {
    ...{ title, noun: 'hybrid', ports, goals, roomierWay, rival, textbook: pattern.conventional },
    ideals: (design, given) =>
      idealsOf(siteOf(design, { feedWidthMm: etchableWidthMm(design, design.portOhms) }), given),
    schemes: (design, given, refusals) =>
      schemesOf(siteOf(design, { feedWidthMm: etchableWidthMm(design, design.portOhms) }), given, refusals),
    misfitMm: (design, layout, room) => misfitMm(siteOf(design, layout), layout, layout.given, room),
    knobs: (design, layout) => knobsOf(siteOf(design, layout), layout),
    network(design, layout) {
      const site = siteOf(design, layout);
      return networkOf(site, placeFrame(site, layout), layout.isSketch);
    },
    ideal: (design, { hybrid }) => idealNetwork(hybrid, design.frequencyHz),
    draw: (design, layout) => drawHybrid(siteOf(design, layout), layout),
    account: (design, nominal, tuned) => accountOf(siteOf(design, nominal), nominal, tuned),
    conventional: (design) => conventionalOf(pattern, design),
  };
}
