import { distance } from '../../../base/geometry/points.js';
import type { Point } from '../../../base/geometry/types.js';
import { inOneQuadrant, pointsAlong } from './curves.js';
import { Fault, quoted } from './faults.js';
import { transformOf, type State } from './state.js';
import type { Word } from './words.js';

type Fields = Partial<Record<string, string>>;

const FIELD = /([GXYIJ])([+-]?(?:\d+(?:\.\d*)?|\.\d+))|([NDM])(\d+)|[^]/g;
const OPERATIONS = { 1: 'draw', 2: 'move', 3: 'flash' } as const;
const FIRST_APERTURE = 4;

function setRegion(state: State, inRegion: boolean): void {
  [state.inRegion, state.path] = [inRegion, undefined];
}

const G_CODES: Record<number, (state: State) => void> = {
  1: (state) => (state.interpolation = 'line'),
  2: (state) => (state.interpolation = 'clockwise'),
  3: (state) => (state.interpolation = 'anticlockwise'),
  36: (state) => setRegion(state, true),
  37: (state) => setRegion(state, false),
  54: () => {},
  55: () => {},
  70: ({ coordinates }) => coordinates.setUnit(true, 'G'),
  71: ({ coordinates }) => coordinates.setUnit(false, 'G'),
  74: (state) => (state.quadrants = 'single'),
  75: (state) => (state.quadrants = 'multi'),
  90: ({ coordinates }) => (coordinates.incremental = false),
  91: ({ coordinates }) => (coordinates.incremental = true),
};

/** The points that a draw adds to its path. */
function drawnTo(to: Point, { I, J }: Fields, { at: from, interpolation, quadrants, coordinates }: State): Point[] {
  // Some files leave out the G01 after an arc.
  if (interpolation === 'line' || (I ?? J) === undefined) return [to];
  const offset = coordinates.offset(I, J);
  const centre = { x: from.x + offset.x, y: from.y + offset.y };
  const arc = { from, to, centre, clockwise: interpolation === 'clockwise' };
  if (quadrants === 'multi' || (!quadrants && (offset.x < 0 || offset.y < 0))) return pointsAlong(arc);
  if (distance(from, to) === 0) {
    if (quadrants || distance(from, centre) === 0) return [to];
    throw new Fault('an arc may be a dot or a whole circle, as there is no G74 or G75. Export it as RS-274X.');
  }
  const short = inOneQuadrant(arc);
  if (!short && quadrants) throw new Fault('an arc does not fit in one quadrant, as G74 says. Export it with G75.');
  return pointsAlong(short ?? arc);
}

/** Starts a graphic at the current point. */
function begin(state: State, line: number): Point[] {
  const { at, code, dark, inRegion, apertures, coordinates } = state;
  if (!inRegion && code === undefined) throw new Fault('it draws before it selects an aperture. Export it again.');
  const aperture = inRegion ? undefined : apertures.get(code!, coordinates.mmPerUnit());
  const path = [at];
  state.graphics.add({ line, dark, path, aperture, transform: transformOf(state) });
  state.hasDrawn = true;
  return path;
}

function operate(state: State, fields: Fields, line: number): void {
  const to = state.coordinates.next(state.at, fields.X, fields.Y);
  if (state.operation === 'draw') {
    const points = drawnTo(to, fields, state);
    state.budget.addVertices('described', points.length);
    (state.path ??= begin(state, line)).push(...points);
  } else if (state.operation === 'flash' || state.inRegion || distance(state.at, to) > 0) state.path = undefined;
  state.at = to;
  if (state.operation !== 'flash') return;
  if (state.inRegion) throw new Fault('there is a flash inside a region. Export it again.');
  const block = state.graphics.blocks.get(state.code!);
  if (block) state.graphics.addCopy(block, to, transformOf(state), state.dark);
  else begin(state, line);
}

/** Obeys a command of G, D and M codes and coordinates. */
export function obeyWord(state: State, { text, line }: Word): void {
  const unknown = (): Fault => new Fault(`${quoted(text)} is not a Gerber command that can be read. Export it again.`);
  const fields: Fields = {};
  for (const match of text.matchAll(FIELD)) {
    const [letter, value] = [match[1] ?? match[3], match[2] ?? match[4]];
    const code = Number(value);
    if (letter === 'G' && code in G_CODES) G_CODES[code](state);
    else if (letter === 'D' && code >= FIRST_APERTURE) {
      state.code = code;
      if (!state.inRegion) state.path = undefined;
    } else if (!letter || letter === 'G' || letter in fields || (letter === 'M' && code > 2)) throw unknown();
    else fields[letter] = value;
  }
  if (fields.D) state.operation = OPERATIONS[Number(fields.D) as 1 | 2 | 3];
  if (!state.operation) throw unknown();
  if (fields.D ?? fields.X ?? fields.Y ?? fields.I ?? fields.J) operate(state, fields, line);
}
