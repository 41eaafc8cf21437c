import type { DesignError } from '../../base/errors.js';
import type { Choices, Design, Topology } from '../../design/types.js';
import type { Fed } from '../../layout/place/feed.js';
import type { ArmPlan, PlacedArm, Room } from '../../layout/place/types.js';
import type { ArmOption, ArmRequest } from '../../layout/plan/arm-options.js';
import type { Arms, Hybrid, Line } from '../../synthesis/types.js';
import type { Device } from '../device.js';
import type { ArmName, Dimensions } from './arms.js';
import type { Frame } from './frame.js';
import type { Recipe } from './recipe.js';
import type { Skew } from './skew.js';

/** What tells one four-arm hybrid from another. Ports 1 to 4 go clockwise from the top left. */
export interface Pattern extends Purpose, Pick<Device<unknown>, 'title' | 'roomierWay' | 'rival'> {
  back: BackArm;
  /** Feeds leave along X, rather than diagonally to clear loads and folds. */
  straightFeeds: boolean;
  /** Why an arm is a plain line, for the report. */
  whyPlain: string;
  /** The recipes that keep `choices`: the usual ones, then those of last resort. */
  recipes(site: Site, choices: Choices): Recipe[][];
  /** Gives a function that completes a recipe with each back arm that might suit it, the most usual first. */
  completer?(site: Site, choices: Choices, refusals: DesignError[]): (recipe: Recipe) => Iterable<Recipe>;
}

/** What a compact hybrid shares with the conventional one for the same job. */
export interface Purpose extends Pick<Device<unknown>, 'ports' | 'goals'> {
  /** The uniform lines that the arms stand for, given the shares of port 1's voltage that reach each output. */
  armLines(portOhms: number, toPort2: number, toOther: number): Arms<Line>;
  conventional: Topology;
}

/** How arm 4–3 is laid out opposite arm 1–2. */
export interface BackArm {
  /** It is arm 1–2 over again, so that the board mirrors from top to bottom. */
  isCopy: boolean;
  /** Each way to lay out the two together. `list` gives an arm's own options, with `only` for a span that it must have. */
  options(
    requests: Arms<ArmRequest>,
    list: (request: ArmRequest, only?: number) => ArmOption[],
    room: Room,
  ): [through: ArmOption, back: ArmOption][];
  place(
    layout: Layout,
    place: (name: ArmName, plan: ArmPlan) => PlacedArm,
    room: Room,
  ): Pick<Frame, 'through' | 'back'>;
  /** Sets whatever of its size follows from the other's. */
  close(dimensions: Dimensions, plan: Arms<ArmPlan>): Dimensions;
}

/** A design as the layout sees it. */
export interface Site extends Design, Fed {
  pattern: Pattern;
}

/** All that fixes a hybrid's copper. */
export interface Layout {
  dimensions: Dimensions;
  plan: Arms<ArmPlan>;
  skew?: Skew;
}

/** A layout, and what it came from. */
export interface Candidate extends Layout {
  recipe: Recipe;
  hybrid: Hybrid;
  /** The choices that it was given, rather than left to make. */
  given: Choices;
  feedWidthMm: number;
  /** It has no floor plan yet. */
  isSketch?: boolean;
}
