import { indexEdges, type Edge } from '../../base/geometry/edges.js';
import { toMm, type Polygon } from '../../base/geometry/types.js';
import { along, between, distanceAlong, inMm, leftOf, type Vec } from '../../base/geometry/vectors.js';
import { atan2, tan } from '../../base/math.js';

const { abs, max, min, PI } = Math;

/** The sides of a feed that is drawn on a coarse grid are parallel within this. */
const PARALLEL_RAD = 0.01;
/** Each side of a tapered feed leans by no more than this. */
const TAPER_RAD = 0.45;
const NARROWEST_MM = 0.05;
/** A pad may reach this much further to one side of its track than to the other. */
const LOPSIDED_MM = 0.04;
/** In widths of the feed: the shortest side that counts as straight, and the longest way round its end, pad and all. */
const SIDE_WIDTHS = 0.25;
const CAP_WIDTHS = 12;
const MAX_CAP_EDGES = 600;

/**
 * A place where the outline turns back between two straight sides. It may be a port.
 *
 *      ╭───── side ─────
 *   at ●  → inward
 *      ╰───── side ─────
 */
export interface FeedEnd {
  at: Vec;
  inward: Vec;
  widthMm: number;
  /** The length of its shorter side. */
  straightMm: number;
}

function turnAfter({ dx, dy, next }: Edge): number {
  return atan2(dx * next.dy - dy * next.dx, dx * next.dx + dy * next.dy);
}

/**
 * `outgoing` is the side that runs towards the end, and `cap` the edges between it and the side that runs back. An end
 * with a pad is given twice: with the track's width, and then with the pad's.
 */
function endsBetween(outgoing: Edge, cap: Edge[], returning: Edge): FeedEnd[] | undefined {
  const outward = { x: outgoing.dx, y: outgoing.dy };
  const corner = inMm(outgoing.to);
  const across = (point: Vec): number => distanceAlong(corner, leftOf(outward), inMm(point));
  const widthMm = across(returning.from);
  const straightMm = toMm(min(outgoing.length, returning.length));
  const capMm = toMm(cap.reduce((sum, { length }) => sum + length, 0));
  if (widthMm < NARROWEST_MM || straightMm < SIDE_WIDTHS * widthMm || capMm > CAP_WIDTHS * widthMm) return undefined;
  const tip = cap.find(({ from, to }) => across(from) < widthMm / 2 && across(to) >= widthMm / 2);
  if (!tip) return undefined;
  const share = (widthMm / 2 - across(tip.from)) / (across(tip.to) - across(tip.from));
  const sides = [0, widthMm, ...cap.map(({ to }) => across(to))];
  if (abs(max(...sides) + min(...sides) - widthMm) > LOPSIDED_MM) return undefined;
  const at = between(inMm(tip.from), inMm(tip.to), share);
  const padMm = max(...sides) - min(...sides);
  const widthsMm = padMm > widthMm + 1e-3 ? [widthMm, padMm] : [widthMm];
  return widthsMm.map((mm) => ({ at, inward: { x: -outward.x, y: -outward.y }, widthMm: mm, straightMm }));
}

function parallelEnds(outgoing: Edge): FeedEnd[] | undefined {
  if (toMm(outgoing.length) < SIDE_WIDTHS * NARROWEST_MM) return undefined;
  const cap: Edge[] = [];
  let [turnedRad, capLength] = [turnAfter(outgoing), 0];
  for (let edge = outgoing.next; edge !== outgoing && cap.length < MAX_CAP_EDGES; edge = edge.next) {
    const ends = abs(turnedRad - PI) < PARALLEL_RAD && endsBetween(outgoing, cap, edge);
    if (ends) return ends;
    capLength += edge.length;
    if (capLength * SIDE_WIDTHS > CAP_WIDTHS * outgoing.length) break;
    turnedRad += turnAfter(edge);
    cap.push(edge);
  }
  return undefined;
}

/** A flat end whose sides lean alike. Its width is that of the cut at which a port is measured. */
function taperedEnd(flat: Edge): FeedEnd | undefined {
  const [first, second] = [flat.previous, flat].map((edge) => PI / 2 - turnAfter(edge));
  const flatMm = toMm(flat.length);
  const isTaper = abs(first) > PARALLEL_RAD / 2 && abs(first) < TAPER_RAD && abs(first - second) < PARALLEL_RAD;
  if (!isTaper || flatMm < NARROWEST_MM) return undefined;
  return {
    at: along(inMm(flat.from), { x: flat.dx, y: flat.dy }, flatMm / 2),
    inward: leftOf({ x: flat.dx, y: flat.dy }),
    widthMm: flatMm / (1 - tan(first) / 4),
    straightMm: toMm(min(flat.previous.length, flat.next.length)),
  };
}

/** Every end of a track, and much else that looks like one. `fitFeed` tells which of them can be ports. */
export function feedEnds(copper: Polygon[]): FeedEnd[] {
  return indexEdges(copper).edges.flatMap((edge) => [parallelEnds(edge) ?? [], taperedEnd(edge) ?? []].flat());
}
