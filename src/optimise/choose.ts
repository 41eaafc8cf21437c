import { noneTwice } from '../base/collections.js';
import { DesignError, orRefusal } from '../base/errors.js';
import { formatSize } from '../base/format.js';
import { sizeMmOf } from '../base/geometry/boxes.js';
import { assertRules, passesRules } from '../board/rules/check.js';
import { preferredChoices } from '../design/preferences.js';
import { FAMILIES, type Design, type Topology } from '../design/types.js';
import { deviceOf } from '../devices/registry.js';
import { BandError, bySections } from './band-limit.js';
import { inOrder } from './search/order.js';
import { poolOf, type Brief, type Placed, type Pool } from './search/pool.js';
import { AS_PREFERRED, WISHES, type Wish } from './search/wishes.js';

/** When this many boards have broken the rules, the cause is in the design, and more would too. */
const MOST_BROKEN = 12;
/** What counts of the doubt that a layout can be tuned, until one has failed. */
export const LEAST_CAUTION = 0.03;

/** Where a build looks for its layout. */
export interface Search {
  design: Design;
  /** The design's preferred values, if it has any that apply and can be built. */
  preferred?: Pool;
  own: Pool;
  /** Why preferred values were not used, if they could not be built. */
  warnings: string[];
}

export function isPreferred({ option: { given, design } }: Placed): boolean {
  return given !== design.pinned;
}

/** The same job as another topology, without the choices that were made for its own. */
export function asTopology(design: Design, topology: Topology): Design {
  if (topology === design.topology) return design;
  const { maxSizeMm, maxArmsMm } = design.pinned;
  return { ...design, topology, family: undefined, pinned: { maxSizeMm, maxArmsMm }, preferred: undefined };
}

/** One brief for each topology and count of sections that the build may choose. Pinned arms are the first one's, and so leave no choice. */
function briefsOf(design: Design): Brief[] {
  const { family, topology, pinned } = design;
  const topologies = family && !(pinned.through ?? pinned.cross ?? pinned.pair) ? FAMILIES[family] : [topology];
  return topologies
    .flatMap((each) => bySections(asTopology(design, each)))
    .map((each) => ({ design: each, given: each.pinned }));
}

/** The layouts that pass the rules, in the order of each wish in turn. `broken` is told of the others. */
export function* sound(pool: Pool, wishes: Wish[], broken: DesignError[] = []): Generator<Placed> {
  const isNew = noneTwice(({ key }: Placed) => key());
  for (const wish of wishes) {
    for (const placed of inOrder(pool, wish)) {
      if (!isNew(placed)) continue;
      const { checks } = placed.drawn();
      if (passesRules(checks)) yield placed;
      else orRefusal(broken, () => assertRules(checks));
      if (broken.length >= MOST_BROKEN) return;
    }
  }
}

/** Why no layout fits, when the circuit can be sized and no rule is at fault. */
function noRoom({ design, given }: Brief): DesignError {
  const { maxSizeMm, maxArmsMm, ...unlimited } = given;
  const { noun, roomierWay } = deviceOf(design);
  const limit = maxSizeMm ?? maxArmsMm;
  const [smallest] = limit ? sound(poolOf([{ design, given: unlimited }]), [WISHES.size(LEAST_CAUTION)]) : [];
  if (limit && smallest) {
    const { occupied, arms } = smallest.drawn().board;
    return new DesignError(
      `No layout fits ${formatSize(limit)}. Without that limit the ${noun} takes ${formatSize(sizeMmOf(maxSizeMm ? occupied : arms))}.`,
      'Raise the limit, or use a thinner substrate, a higher permittivity, a finer fab or soldered capacitors.',
    );
  }
  const isPinned = Object.values(unlimited).some((pins) => pins && Object.keys(pins).length > 0);
  return new DesignError(
    `No floor plan has room for this ${design.topology}: its arms are too short for their width, loads and clearances on ` +
      `${design.substrate.heightMm} mm of dielectric.`,
    `${isPinned ? 'Pin fewer choices, or use' : 'Use'} a thinner substrate, a lower frequency, or ${roomierWay}.`,
  );
}

/** A pool's first sound layout. Refuses if there is none. */
export function firstOf(pool: Pool, wishes: Wish[]): Placed {
  const broken: DesignError[] = [];
  const [first] = sound(pool, wishes, broken);
  if (first) return first;
  const isSized = [0, 1, 2].some((index) => pool.tier(index)?.length);
  // Of several counts of sections, the most says how wide a band can be.
  const reason = pool.refusals.find((each) => !(each instanceof BandError)) ?? pool.refusals.at(-1);
  throw broken[0] ?? (isSized ? undefined : reason) ?? noRoom(pool.briefs[0]);
}

export function searchFor(design: Design): Search {
  const own = poolOf(briefsOf(design));
  const given = preferredChoices(design);
  if (!given) return { design, own, warnings: [] };
  const [preferred, refusals] = [
    poolOf(bySections(design).map((each) => ({ design: each, given }))),
    [] as DesignError[],
  ];
  if (orRefusal(refusals, () => firstOf(preferred, AS_PREFERRED))) return { design, preferred, own, warnings: [] };
  const warning = `The design’s preferred values cannot be built, so others were chosen. ${refusals[0].message}`;
  return { design, own, warnings: [warning] };
}

/** The layout of an untuned build. Refuses if there is none. */
export function choose({ design, preferred, own }: Search): Placed {
  return preferred ? firstOf(preferred, AS_PREFERRED) : firstOf(own, [WISHES[design.optimize](LEAST_CAUTION)]);
}

/** The textbook device for the same job, if it has a floor plan. No size limit applies, and the band may be too wide for it. */
export function conventionalLayout(design: Design): Placed | undefined {
  const textbook = { ...asTopology(design, deviceOf(design).textbook), pinned: {} };
  const pool = poolOf([{ design: textbook, given: textbook.pinned }], { checksBand: false });
  const [placed] = inOrder(pool, WISHES.size(LEAST_CAUTION));
  return placed;
}
