import type { Point, Polygon } from '../../base/geometry/types.js';
import type { Artwork } from '../../field/types.js';
import type { HolesEntry, PortEntry } from '../../formats/board-file/schema.js';
import type { Via } from '../../formats/gerber/read-drill.js';

export type Hole = Artwork['vias'][number];

/** A place that the copper layer has made for a hole, or for a part. */
export interface Pad {
  at: Point;
  /** Its shorter side. */
  sizeMm: number;
  isRound: boolean;
}

/** What a board's files hold. The holes are the plated ones, where the drill files put them. */
export interface Drawing {
  copper: Polygon[];
  pads: Pad[];
  holes: Via[];
  outline?: Polygon[];
  /** The lines that draw the outline and its cut-outs. */
  profile?: Point[][];
  warnings: string[];
}

/** What is known of a board beside its files. */
export interface Stated {
  ports: PortEntry[];
  partPads: Point[];
  holes?: HolesEntry;
  heightMm: number;
  /** In the dielectric, at the design frequency. */
  wavelengthMm: number;
}

export interface Findings {
  warnings: string[];
  /** Why the board must not be solved. */
  faults: string[];
}

/** What is understood of a board. */
export interface Survey extends Findings {
  copper: Polygon[];
  outline?: Polygon[];
  vias: Hole[];
  pins: Hole[];
  unplaced: Hole[];
  /** Where the placement that a fault names would put the holes. */
  proposedHoles: Hole[];
  floating: Polygon[];
  /** Ground that is left out, to make room behind the ports. */
  cleared: Polygon[];
  ports: { entry: PortEntry; isRefused: boolean }[];
  /** The ports that the faults and warnings name as other choices. */
  proposedPorts: PortEntry[];
  parts: Artwork['parts'];
}
