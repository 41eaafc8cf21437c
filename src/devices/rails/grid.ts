import { ascending, noneTwice } from '../../base/collections.js';
import type { NodeName } from '../../circuit/elements.js';
import type { Line } from '../../synthesis/types.js';

/** One kind of arm. All arms of a role are alike, and stay so. */
export interface Role {
  /** For the tables, such as `outer branches`. */
  name: string;
  /** The uniform line that it stands for. */
  line: Line;
}

/** What joins the two rails at a column. */
export type Post = { kind: 'arm'; role: number } | { kind: 'resistor'; ohms: number } | { kind: 'joint' | 'none' };

/**
 * A circuit of two rails with posts between them. Ports go clockwise from the top left, and a joint has one port for both
 * rails.
 *
 *   1 ─┬─ top ─┬─ top ─┬─ 2        ┌─ top ─┬─ top ─┬─ 2
 *     arm     arm     arm       1 ─┤       R       R
 *   4 ─┴───────┴───────┴─ 3        └───────┴───────┴─ 3
 */
export interface Grid {
  roles: Role[];
  /** Each rail's roles, from the left. */
  top: number[];
  bottom: number[];
  /** One more than a rail has arms. */
  posts: Post[];
}

export type Rail = 'top' | 'bottom';
export const RAILS: Rail[] = ['top', 'bottom'];

/** An arm of a grid: along a rail from `column` to the next, or else across at `column`. */
export interface Member {
  role: number;
  column: number;
  rail?: Rail;
}

export function membersOf(grid: Grid): Member[] {
  return [
    ...RAILS.flatMap((rail) => grid[rail].map((role, column) => ({ role, column, rail }))),
    ...grid.posts.flatMap((post, column) => (post.kind === 'arm' ? { role: post.role, column } : [])),
  ];
}

export function isJoined({ posts }: Grid): boolean {
  return posts[0].kind === 'joint';
}

/** The design's key for a role's choices. */
export function keyOf({ top, bottom }: Grid, role: number): 'through' | 'cross' {
  return top.includes(role) || bottom.includes(role) ? 'through' : 'cross';
}

export function nodeAt(rail: Rail, column: number): NodeName {
  return `${rail} ${column}`;
}

/** Where each port is, from port 1 on. */
export function portPlaces(grid: Grid): { rail: Rail; column: number }[] {
  const last = grid.top.length;
  const places: [Rail, number][] = [
    ['top', 0],
    ['top', last],
    ['bottom', last],
    ['bottom', 0],
  ];
  return places.slice(0, isJoined(grid) ? 3 : 4).map(([rail, column]) => ({ rail, column }));
}

/** The sets of roles that must have the same span: the two rails between two columns, and all the arms across. */
export function baysOf(grid: Grid): number[][] {
  const across = membersOf(grid).flatMap(({ role, rail }) => (rail ? [] : role));
  const bays = [...grid.top.map((role, column) => [role, grid.bottom[column]]), across].map(ascending);
  return bays.filter((roles) => roles.length > 0).filter(noneTwice(String));
}
