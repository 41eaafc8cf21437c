import { leastBy, sum, thinned } from '../../base/collections.js';
import { pow } from '../../base/math.js';
import { extentOf, placeArm, STRAIGHT } from '../../layout/place/arm.js';
import { armLengthMm, stretchedTo } from '../../layout/place/ladder.js';
import type { ArmOption, ArmRequest } from '../../layout/plan/arm-options.js';
import type { Planner } from '../../layout/plan/planner.js';
import type { FloorPlan } from '../device.js';
import { cornerMm, crowdingBetweenArms, frameOf, sizeOf } from './frame.js';
import { baysOf, isJoined, keyOf, type Grid } from './grid.js';
import type { Layout, Site } from './pattern.js';

/** About how many arrangements are tried. */
const MOST_ARRANGEMENTS = 4000;
const INSIDE_SHARES = [0.1, 1];
/** The share of its area that a board pays if its middle arm leans to one side. Its halves then differ, and cannot both be tuned. */
const LOPSIDED = 0.12;
/** A straight arm may be this much longer or shorter than it should, to fit its bay. Tuning makes up for it. */
const MOST_STRETCH = 0.1;
/** Rails with arms between them are planned at least this many substrate heights apart. */
const LEAST_SIDE_HEIGHTS = 3;
/** The span of a textbook Wilkinson's one hairpin, as shares of its length: the first that fits is taken. */
const LOOP_SPANS = [0.35, 0.45, 0.6];

/** An option for each role of a bay. */
type Filling = Map<number, ArmOption>;

interface Brief {
  site: Site;
  planner: Planner;
  grid: Grid;
  requests: ArmRequest[];
}

function cornerOf({ site, grid, requests }: Brief, role: number): number {
  return cornerMm(
    site,
    grid,
    requests.map(({ shapes }) => shapes[0]),
    role,
  );
}

/** Between joined rails there is room for nothing but resistors, and plain lines would couple if they ran side by side. */
function optionsOf(brief: Brief, role: number, only?: number): ArmOption[] {
  const options = brief.planner.options(brief.requests[role], cornerOf(brief, role), only);
  if (!isJoined(brief.grid)) return options;
  return options.filter(
    ({ size, plan, placed, extent }) => extent.all.v0 >= placed.spine.v0 && (size.circuit !== 'line' || plan.folds > 0),
  );
}

function leaderOptions(brief: Brief, role: number): ArmOption[] {
  const { site, grid, requests } = brief;
  if (isJoined(grid) && requests[role].choices.folds === 1 && !site.pattern.isCompact) {
    const lengthMm = armLengthMm(requests[role].shapes[0]);
    return (
      LOOP_SPANS.map((share) => optionsOf(brief, role, share * lengthMm)).find((options) => options.length > 0) ?? []
    );
  }
  const leastMm = keyOf(grid, role) === 'cross' ? LEAST_SIDE_HEIGHTS * site.substrate.heightMm : 0;
  return optionsOf(brief, role).filter(({ placed }) => placed.spanMm >= leastMm);
}

function followerOptions(brief: Brief, role: number, spanMm: number): ArmOption[] {
  const { site, grid, planner, requests } = brief;
  const [shape] = requests[role].shapes;
  const options = optionsOf(brief, role, spanMm).filter(({ plan }) => plan.folds > 0);
  if (options.length === 0 && !isJoined(grid) && Math.abs(armLengthMm(shape) / spanMm - 1) < MOST_STRETCH) {
    const size = stretchedTo(shape, spanMm);
    const placed = placeArm(site, size, STRAIGHT, cornerOf(brief, role), planner.room);
    if (placed.crowdingMm === 0) options.push({ size, plan: STRAIGHT, placed, extent: extentOf(placed) });
  }
  return options.map((option) => ({ ...option, plan: { ...option.plan, isFollower: true } }));
}

/** Those of some things that no other is as small as in every one of their `measures`. */
function leanest<Item>(items: Item[], measures: (item: Item) => number[]): Item[] {
  const kept: [Item, number[]][] = [];
  const measured = items.map((item): [Item, number[]] => [item, measures(item)]).sort((a, b) => sum(a[1]) - sum(b[1]));
  for (const [item, own] of measured) {
    if (!kept.some(([, other]) => other.every((mm, index) => mm <= own[index] + 0.05))) kept.push([item, own]);
  }
  return kept.map(([item]) => item);
}

/** The ways to fill a bay. Its shortest arm sets the span, and the others fold to that. */
function fillingsOf(brief: Brief, roles: number[], most: number): Filling[] {
  const { planner, requests } = brief;
  const measures = (option: ArmOption): number[] => {
    const { placed, extent } = option;
    return [placed.spanMm, extent.all.v1, -extent.all.v0].map((mm) => mm * (1 + planner.fuss(option)));
  };
  const leader = leastBy(roles, (role) => armLengthMm(requests[role].shapes[0]));
  const fillings = leanest(leaderOptions(brief, leader), measures).flatMap((option) =>
    roles
      .filter((role) => role !== leader)
      .reduce(
        (partial, role) => {
          const followers = leanest(followerOptions(brief, role, option.placed.spanMm), measures);
          return partial.flatMap((filling) => followers.map((follower) => new Map([...filling, [role, follower]])));
        },
        [new Map([[leader, option]])],
      ),
  );
  // Room inside is free if the neighbours leave any, so some are picked as if it were, and some as if it were not.
  const picks = INSIDE_SHARES.flatMap((share) => {
    const areaOf = (filling: Filling): number =>
      sum(
        [...filling.values()].map(
          ({ placed, extent }) => placed.spanMm * (extent.all.v1 - share * extent.all.v0 + placed.spanMm / 8),
        ),
      );
    return fillings.toSorted((a, b) => areaOf(a) - areaOf(b)).slice(0, Math.ceil(most / 3));
  });
  return [...new Set([...picks, ...thinned(fillings, Math.max(2, Math.floor(most / 3)))])];
}

function isLopsided({ posts }: Grid, options: ArmOption[]): boolean {
  const middle = posts.length % 2 === 1 ? posts[(posts.length - 1) / 2] : undefined;
  const option = middle?.kind === 'arm' ? options[middle.role] : undefined;
  return option !== undefined && (option.plan.folds > 0 || (option.size.circuit !== 'line' && !option.size.twin));
}

/** The cheapest arrangement of a grid's arms, if any fits. Each bay's own fillings are listed first; then they are tried against each other. */
export function floorPlanOf(brief: Brief): FloorPlan<Pick<Layout, 'sizes' | 'plans'>> | undefined {
  const { site, planner, grid } = brief;
  const bays = baysOf(grid);
  const most = Math.floor(pow(MOST_ARRANGEMENTS, 1 / bays.length));
  const arrangements = bays
    .map((roles) => fillingsOf(brief, roles, most))
    .reduce((partial, fillings) =>
      partial.flatMap((some) => fillings.map((filling) => new Map([...some, ...filling]))),
    );
  const priced = arrangements.map((arrangement) => {
    const options = grid.roles.map((_, role) => arrangement.get(role)!);
    const frame = frameOf(
      site,
      grid,
      options.map(({ placed }) => placed),
    );
    const sizeMm = sizeOf(frame, 'all');
    return {
      options,
      frame,
      sizeMm,
      cost: planner.cost(sizeMm, sum(options.map(planner.fuss)) + (isLopsided(grid, options) ? LOPSIDED : 0)),
    };
  });
  const best = priced
    .sort((a, b) => a.cost - b.cost)
    .find(
      ({ frame, sizeMm }) =>
        planner.keepsLimits(sizeMm, sizeOf(frame, 'lines')) && crowdingBetweenArms(frame, planner.room) === 0,
    );
  if (!best) return undefined;
  const { options, sizeMm, cost } = best;
  return { layout: { sizes: options.map(({ size }) => size), plans: options.map(({ plan }) => plan) }, sizeMm, cost };
}
