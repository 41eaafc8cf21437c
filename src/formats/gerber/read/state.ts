import type { Point } from '../../../base/geometry/types.js';
import { Apertures } from './apertures.js';
import { Coordinates } from './coordinates.js';
import { Graphics } from './graphics.js';
import type { Budget } from './limits.js';
import { IDENTITY, ORIGIN, type Transform } from './transform.js';

/** The graphics state of the Gerber specification, and what has been drawn so far. */
export interface State {
  budget: Budget;
  coordinates: Coordinates;
  apertures: Apertures;
  graphics: Graphics;
  at: Point;
  /** The selected aperture's D code. */
  code?: number;
  /** Older files leave out an operation's D code if it is the same as the last. */
  operation: 'draw' | 'move' | 'flash';
  interpolation: 'line' | 'clockwise' | 'anticlockwise';
  quadrants?: 'single' | 'multi';
  dark: boolean;
  inRegion: boolean;
  /** The track or contour that the next draw extends. */
  path?: Point[];
  loaded: { mirrorX: boolean; mirrorY: boolean; turnDeg: number; scale: number };
  /** Of the whole image, in the file's units. */
  offset: [x: number, y: number];
  hasDrawn: boolean;
}

export function initialState(budget: Budget): State {
  return {
    budget,
    coordinates: new Coordinates(),
    apertures: new Apertures(budget),
    graphics: new Graphics(budget),
    at: ORIGIN,
    operation: 'move',
    interpolation: 'line',
    dark: true,
    inRegion: false,
    loaded: { mirrorX: false, mirrorY: false, turnDeg: 0, scale: 1 },
    offset: [0, 0],
    hasDrawn: false,
  };
}

/** What LM, LR and LS do to an aperture. Mirroring Y is mirroring X and half a turn. */
export function transformOf({ loaded: { mirrorX, mirrorY, turnDeg, scale }, inRegion }: State): Transform {
  return inRegion ? IDENTITY : { mirrored: mirrorX !== mirrorY, scale, turnDeg: turnDeg + (mirrorY ? 180 : 0) };
}
