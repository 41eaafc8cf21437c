import { GROUND, type Mesh } from '../mesh/types.js';

/** Links with the sign that each is run through in. */
export type Loop = { link: number; sign: number }[];

/** A spanning forest of the cells, and closed loops that make up every current without divergence. */
export interface Topology {
  /** The cells that have a parent, each after its parent. */
  order: number[];
  /** The link from each cell's parent, and +1 if it points at the cell. */
  parentLink: Int32Array;
  parentSign: Int8Array;
  parent: Int32Array;
  /** The cells of each island that has no via. */
  floating: number[][];
  loops: Loop[];
}

function forestOf({ charged, links }: Mesh): Omit<Topology, 'loops'> {
  // Shifted by one, so that the ground has a place.
  const linksAt = Array.from({ length: charged + 1 }, (): number[] => []);
  links.forEach(({ from, to }, link) => [from, to].forEach((cell) => linksAt[cell + 1].push(link)));
  const forest = {
    order: [] as number[],
    parentLink: new Int32Array(charged).fill(-1),
    parentSign: new Int8Array(charged),
    parent: new Int32Array(charged),
    floating: [] as number[][],
  };
  const seen = new Uint8Array(charged + 1);
  for (let root = GROUND; root < charged; root++) {
    if (seen[root + 1]) continue;
    seen[root + 1] = 1;
    const reached = [root];
    for (const cell of reached) {
      for (const link of linksAt[cell + 1]) {
        const { from, to } = links[link];
        const next = from === cell ? to : from;
        if (seen[next + 1]) continue;
        seen[next + 1] = 1;
        reached.push(next);
        forest.order.push(next);
        forest.parent[next] = cell;
        forest.parentLink[next] = link;
        forest.parentSign[next] = next === to ? 1 : -1;
      }
    }
    if (root !== GROUND) forest.floating.push(reached);
  }
  return forest;
}

/** The loop that a link closes through the forest. */
function loopThrough(link: number, mesh: Mesh, { parent, parentLink, parentSign }: Omit<Topology, 'loops'>): Loop {
  const signs = new Map([[link, 1]]);
  const climb = (start: number, sign: number): void => {
    for (let cell = start; cell !== GROUND && parentLink[cell] >= 0; cell = parent[cell]) {
      signs.set(parentLink[cell], (signs.get(parentLink[cell]) ?? 0) + sign * parentSign[cell]);
    }
  };
  climb(mesh.links[link].from, 1);
  climb(mesh.links[link].to, -1);
  return [...signs].filter(([, sign]) => sign !== 0).map(([link, sign]) => ({ link, sign }));
}

/**
 * One small loop round each vertex, and a long one for each hole in the copper and each further via.
 * Those are the links left over when the forest and a spanning tree of the vertices have taken theirs.
 */
export function topologyOf(mesh: Mesh): Topology {
  const forest = forestOf(mesh);
  const loops = Array.from({ length: mesh.vertices }, (): Loop => []);
  const leaders = Int32Array.from({ length: mesh.vertices + 1 }, (_, index) => index);
  const leaderOf = (vertex: number): number => {
    let at = vertex + 1;
    while (leaders[at] !== at) at = leaders[at] = leaders[leaders[at]];
    return at;
  };
  const inForest = new Set(forest.parentLink);
  mesh.links.forEach(({ left, right }, link) => {
    if (left !== GROUND) loops[left].push({ link, sign: 1 });
    if (right !== GROUND) loops[right].push({ link, sign: -1 });
    if (inForest.has(link)) return;
    const [a, b] = [leaderOf(left), leaderOf(right)];
    if (a === b) loops.push(loopThrough(link, mesh, forest));
    else leaders[a] = b;
  });
  return { ...forest, loops };
}

/** Link currents along the forest that bring `inflow` to each cell. On an island with no via it must sum to zero. */
export function routed(
  { order, parent, parentLink, parentSign }: Topology,
  links: number,
  inflow: Float64Array,
): Float64Array {
  const flows = new Float64Array(links);
  const needed = inflow.slice();
  for (let index = order.length - 1; index >= 0; index--) {
    const cell = order[index];
    flows[parentLink[cell]] = parentSign[cell] * needed[cell];
    if (parent[cell] !== GROUND) needed[parent[cell]] += needed[cell];
  }
  return flows;
}

/** The potentials that rise by `rises` along each link, from zero at the ground and at each other root. */
export function integrated({ order, parent, parentLink, parentSign }: Topology, rises: Float64Array): Float64Array {
  const potentials = new Float64Array(parent.length);
  for (const cell of order) {
    potentials[cell] =
      (parent[cell] === GROUND ? 0 : potentials[parent[cell]]) + parentSign[cell] * rises[parentLink[cell]];
  }
  return potentials;
}
