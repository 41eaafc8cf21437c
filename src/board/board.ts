import type { Box, Point, Polygon } from '../base/geometry/types.js';
import type { CapacitorGrade, CapacitorValue, PartSeries } from '../design/part-types.js';
import type { Design, Job } from '../design/types.js';
import type { Port } from '../field/types.js';
import type { Launch } from './launch/launch.js';

/** A rectangular soldering land. */
export interface Pad {
  at: Point;
  /** Along X and along Y. */
  widthMm: number;
  heightMm: number;
}

/** A plated hole to the bottom ground. */
export interface Via {
  at: Point;
  drillMm: number;
  padMm: number;
}

export interface Hole {
  at: Point;
  drillMm: number;
}

/** For a screw, or for a pin that holds the board while its parts are placed. */
export interface UnplatedHole extends Hole {
  use: 'mounting' | 'tooling';
}

export const GROUND_NET = 'GND';
/** The net of a device's own lines. */
export const LINE_NET = 'RF';

export interface PartPad extends Pad {
  net: string;
}

/** A two-pad part, along X or Y. If one pad is grounded, it is the second. */
interface Mounted {
  ref: string;
  pads: [PartPad, PartPad];
}

/** Its ESL, ESR and body are those of the board's `capacitors`. */
export interface Capacitor extends Mounted {
  kind: 'capacitor';
  value: CapacitorValue;
  /** The one to order: the loosest that the design can stand. */
  grade: CapacitorGrade;
}

export interface Resistor extends Mounted {
  kind: 'resistor';
  series: PartSeries;
  value: { ohms: number };
  grade: { partNumber: string; tolerancePercent: number };
}

export type Part = Capacitor | Resistor;

/** An edge-launch SMA jack. */
export interface Connector {
  ref: string;
  port: number;
  /** Under the pin. */
  signal: Pad;
  /** The stretches of line that match the jack to the feed, from the board's edge in. `signal` lies on the first two. */
  sections: Pad[];
  /** Top copper either side of the feed. The jack's lower legs land on the ground plane under them. */
  grounds: Pad[];
  /** What the jack covers of the board. */
  body: Box;
}

/** A line drawn with a round pen. */
export interface Stroke {
  path: Point[];
  widthMm: number;
}

/** One island of top copper that the circuit calls for. */
export interface Conductor {
  name: string;
  net: string;
  /** Points that it must join. */
  points: Point[];
  /** How many vias ground it, and how many closed loops it forms. */
  vias: number;
  loops: number;
}

/** A dimension worth marking on a drawing, measured between two points on copper edges. */
export interface Callout {
  label: string;
  from: Point;
  to: Point;
  /** Whether the etch must hold it for the board to work. */
  critical: boolean;
}

/** How a device and its ports are called. */
export interface DeviceNames {
  /** Such as `Compact ring hybrid`, and `hybrid`. */
  title: string;
  noun: string;
  /** From port 1 on: its role in words, and a few capitals for the silkscreen. */
  ports: { role: string; label: string }[];
}

/** What a device draws: its copper and feeds on a rectangular board. Ports face along X, and port 1 is on the left. */
export interface Drawn {
  outline: Box;
  /** Round the arms' lines. */
  arms: Box;
  /** Round the arms, stubs, parts and their vias, without feeds or connectors. */
  occupied: Box;
  /** The part that is dropped into another board. The feeds cross its sides straight, at `terminals`. */
  core: Box;
  terminals: Port[];
  ports: Port[];
  /** All the top copper, merged: pads and via lands included. */
  topCopper: Polygon[];
  vias: Via[];
  parts: Part[];
  conductors: Conductor[];
  callouts: Callout[];
}

export interface BareBoard extends Drawn, Job, Pick<Design, 'name' | 'portOhms' | 'substrate' | 'fab' | 'capacitors'> {
  device: DeviceNames;
  tuned: boolean;
}

/** The one description of a board that every check, solver and file is made from. */
export interface Board extends BareBoard {
  connectors: Connector[];
  /** Present if there are connectors. */
  launch?: Launch;
  holes: UnplatedHole[];
  bottomCopper: Polygon[];
  /** Openings in the solder mask. */
  topMask: Polygon[];
  bottomMask: Polygon[];
  paste: Pad[];
  silk: Stroke[];
}
