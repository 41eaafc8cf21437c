import type { Choices, ArmChoices, Design, Topology } from '../../design/types.js';
import type { Fed } from '../../layout/place/feed.js';
import type { ArmPlan } from '../../layout/place/types.js';
import type { ArmSize } from '../../layout/sizing/types.js';
import type { Equivalent } from '../../synthesis/types.js';
import type { Device } from '../device.js';
import type { Grid } from './grid.js';

/** What tells one device of two rails from another. */
export interface Pattern extends Pick<Device<unknown>, 'title' | 'noun' | 'ports' | 'goals' | 'roomierWay' | 'rival'> {
  sections: number;
  /** Its arms are loaded lines wherever that shortens them. */
  isCompact: boolean;
  conventional: Topology;
  /** The textbook circuit. With more than one section it is only where the synthesis starts. */
  grid(job: Pick<Design, 'portOhms' | 'splitDb'>): Grid;
}

/** A design as the layout sees it. */
export interface Site extends Design, Fed {
  pattern: Pattern;
}

/** A grid as it was synthesised. Each list is by role. */
export interface Circuit {
  grid: Grid;
  arms: Equivalent[];
  choices: ArmChoices[];
}

/** All that fixes a device's copper, and what it came from. */
export interface Layout {
  circuit: Circuit;
  sizes: ArmSize[];
  plans: ArmPlan[];
  given: Choices;
  feedWidthMm: number;
  /** It has no floor plan yet. */
  isSketch?: boolean;
}
