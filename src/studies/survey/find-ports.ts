// Which ends of tracks are a board's ports? Those at its edge, less the ground beside them and the shorted stubs.

import { leastBy, mean } from '../../base/collections.js';
import { boundsOf, sizeMmOf } from '../../base/geometry/boxes.js';
import { distance } from '../../base/geometry/points.js';
import { areaMm2, rectangle } from '../../base/geometry/shapes.js';
import type { Polygon } from '../../base/geometry/types.js';
import { atan2 } from '../../base/math.js';
import { crossings, packEdges } from '../../field/mesh/edges.js';
import { contoursInMm } from '../../field/mesh/feed-fit.js';
import { MAX_PORTS, type PortEntry } from '../../formats/board-file/schema.js';
import { extentMm } from './islands.js';
import { entryAt, holesIn, isSound, justInside, tryPort, type Site, type SoundPort } from './port-trial.js';
import { MOST_TRIALS } from './ports.js';

/** How far from the edge a feed may end: at an edge-launch jack, and at a jack that is soldered through the board. */
const EDGE_MM = 2.5;
const PIN_EDGE_MM = 8;
/** A board's feeds all end about as far from its edge. */
const ALIKE_MM = 1;
/** A 50 Ω line is within these on any usual laminate. */
const WIDTH_RANGE_MM = [0.1, 10];
/** A jack's ground pad is within this gap of the feed, and no longer than this. */
const GROUND_GAP_MM = 5;
const GROUND_PAD_MM = 8;
/** Copper with more vias than this at its end is ground. */
const MOST_PINS = 1;
/** An end that is shorter than so many widths, on copper with so many vias, is more likely a part's ground pad. */
const PAD_WIDTHS = 2;
export const GROUND_VIAS = 3;

interface Candidate extends SoundPort {
  edgeMm: number;
  island: Polygon;
  mayBeGround: boolean;
}

function candidatesOf(site: Site, board: Polygon[]): Candidate[] {
  const edges = packEdges(contoursInMm(board));
  const ends = site.copper
    .ends()
    .filter(({ widthMm }) => widthMm >= WIDTH_RANGE_MM[0] && widthMm <= WIDTH_RANGE_MM[1])
    .map((end) => {
      const behind = crossings(edges, end.at, end.inward).filter((mm) => mm < 0);
      // A slanted feed's middle stops short of the edge that its corner touches.
      const cornerMm = end.widthMm * Math.abs(end.inward.x * end.inward.y);
      return { end, edgeMm: behind.length % 2 === 1 ? Math.max(0, -behind[behind.length - 1] - cornerMm) : 0 };
    })
    .filter(({ edgeMm }) => edgeMm <= PIN_EDGE_MM)
    .sort((a, b) => a.edgeMm - b.edgeMm)
    .slice(0, MOST_TRIALS)
    .sort((a, b) => b.end.straightMm - a.end.straightMm);
  const found: Candidate[] = [];
  for (const { end, edgeMm } of ends) {
    const entry = entryAt(end, found.length + 1);
    const holes = holesIn(entry, site, Math.max(entry.widthMm, GROUND_PAD_MM / 2));
    const isKnown = found.some(({ extension }) => distance(extension.at, end.at) < extension.widthMm / 2);
    if (isKnown || holes.length > MOST_PINS) continue;
    const trial = tryPort(holes.length > 0 ? { ...entry, pin: true } : entry, site);
    const island = site.islandAt(justInside(entry));
    if (!island || !isSound(trial) || trial.pins.length !== holes.length) continue;
    const mayBeGround = end.straightMm < PAD_WIDTHS * end.widthMm && site.viasOn(island) - holes.length >= GROUND_VIAS;
    found.push({ ...trial, edgeMm, island, mayBeGround });
  }
  return found;
}

/** Whether one candidate is the pour or the jack's ground pad beside another. */
function isGroundBeside(ground: Candidate, feed: Candidate): boolean {
  const [a, b] = [ground.entry, feed.entry];
  const gapMm = distance(ground.extension.at, feed.extension.at) - (a.widthMm + b.widthMm) / 2;
  if (ground.island === feed.island || a.inward !== b.inward || gapMm > GROUND_GAP_MM) return false;
  const isPad = ({ island }: Candidate): boolean => extentMm([island]) < GROUND_PAD_MM;
  if (isPad(ground) !== isPad(feed)) return isPad(ground);
  return isPad(ground) ? areaMm2([feed.island]) > 1.2 * areaMm2([ground.island]) : a.widthMm > 1.5 * b.widthMm;
}

/** With no outline, an open stub reaches the copper's bounds as a feed does. Feeds on opposite sides are then preferred. */
function acrossTheBoard(candidates: Candidate[], board: Polygon[]): Candidate[] {
  const [widthMm, heightMm] = sizeMmOf(boundsOf(board));
  const axes = widthMm >= heightMm ? ['x', 'y'] : ['y', 'x'];
  const pairs = axes.map((axis) => candidates.filter(({ entry }) => entry.inward.endsWith(axis)));
  return pairs.find((pair) => new Set(pair.map(({ entry }) => entry.inward)).size === 2) ?? candidates;
}

/** Clockwise from the top one on the left, as a hybrid's are. */
function numbered(candidates: Candidate[], firstNumber: number): PortEntry[] {
  const entries = candidates.map(({ entry }) => entry).sort((a, b) => Math.round(a.xMm - b.xMm) || b.yMm - a.yMm);
  const [x, y] = [mean(entries.map(({ xMm }) => xMm)), mean(entries.map(({ yMm }) => yMm))];
  const bearing = ({ xMm, yMm }: PortEntry): number => atan2(xMm - x, yMm - y);
  const turn = (entry: PortEntry): number => (bearing(entry) - bearing(entries[0]) + 2 * Math.PI) % (2 * Math.PI);
  return entries
    .toSorted((a, b) => turn(a) - turn(b))
    .map((entry, index) => ({ ...entry, number: firstNumber + index }));
}

/** The ports of a board, and the other ends that might be ports. `mayBeGround` is true if no end looked like a feed. */
export function findPorts(
  site: Site,
  outline?: Polygon[],
): { ports: PortEntry[]; others: PortEntry[]; mayBeGround: boolean } {
  const bounds = [rectangle(boundsOf(outline ?? site.copper.islands))];
  // An outline that is not closed encloses nothing.
  const board = outline && areaMm2(outline) > areaMm2(bounds) / 4 ? outline : bounds;
  const all = candidatesOf(site, board);
  const feeds = all.filter((candidate) => !all.some((other) => isGroundBeside(candidate, other)));
  const open = feeds.filter(({ pins, edgeMm }) => pins.length === 0 && edgeMm <= EDGE_MM);
  const pinned = feeds.filter(({ pins, island, entry }) => pins.length > 0 && extentMm([island]) > 3 * entry.widthMm);
  const isFeed = ({ mayBeGround }: Candidate): boolean => !mayBeGround;
  const likely = [open.filter(isFeed), pinned.filter(isFeed), open, pinned].find(({ length }) => length > 0);
  if (!likely) return { ports: [], others: [], mayBeGround: false };
  const possible = open.includes(likely[0]) ? open : pinned;

  const nearestMm = leastBy(likely, ({ edgeMm }) => edgeMm).edgeMm;
  // A short feed counts if it is on the same copper as a long one.
  const outermost = possible
    .filter((end) => likely.some(({ island }) => island === end.island))
    .filter(({ edgeMm }) => edgeMm <= nearestMm + ALIKE_MM);
  const chosen = (outline ? outermost : acrossTheBoard(outermost, board)).slice(0, MAX_PORTS);
  const others = possible.filter((candidate) => !chosen.includes(candidate)).slice(0, MAX_PORTS);
  return {
    ports: numbered(chosen, 1),
    others: numbered(others, chosen.length + 1),
    mayBeGround: likely[0].mayBeGround,
  };
}
