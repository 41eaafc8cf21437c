import { DesignError } from '../../base/errors.js';
import { cross, cyclic, distance } from '../../base/geometry/points.js';
import { along, between, heading, leftOf, type ContourMm, type Vec } from '../../base/geometry/vectors.js';
import { atan2 } from '../../base/math.js';
import { clamp } from '../../base/number.js';
import type { Stackup } from '../../design/types.js';
import { edgeInsetMm, equivalentStripWidthMm } from '../kernel/edge-filaments.js';
import type { Artwork } from '../types.js';
import { triangleCell } from './cells.js';
import { checkCellCount, type Density } from './density.js';
import { packEdges, widthAndGap } from './edges.js';
import { symmetrised } from './mirrors.js';
import { planOf, type Plan } from './plan.js';
import { probeOf, sourceOf } from './ports.js';
import { strapOver } from './strap.js';
import { edgeKey, type Triangulation } from './triangulate.js';
import { GROUND, type Branch, type Cell, type EdgeCell, type Mesh, type ViaSegment } from './types.js';
import { viaFilaments, type MeshVia } from './vias.js';

type Strip = Pick<EdgeCell, 'stripWidthMm' | 'groundShare'>;

interface Graph {
  cells: Cell[];
  branches: Branch[];
  viaSegments: ViaSegment[];
  /** The triangle to the left of each edge. */
  owners: Map<number, number>;
}

function triangleGraph({ nodes, triangles }: Triangulation): Graph {
  const graph: Graph = { cells: [], branches: [], viaSegments: [], owners: new Map() };
  triangles.forEach((triangle, cell) => {
    graph.cells.push(triangleCell(nodes[triangle[0]], nodes[triangle[1]], nodes[triangle[2]]));
    triangle.forEach((right, corner) => {
      const left = cyclic(triangle, corner + 1);
      graph.owners.set(edgeKey(right, left), cell);
      const to = graph.owners.get(edgeKey(left, right));
      if (to !== undefined)
        graph.branches.push({ from: cell, to, at: between(nodes[left], nodes[right], 0.5), left, right });
    });
  });
  return graph;
}

/**
 * For each segment of a contour, a branch out of the triangle beside it. Each branch ends on ground, as a via's does;
 * `addEdgeCells` redirects the others.
 */
function boundaryBranches(contour: number[], nodes: Vec[], { owners }: Graph): Branch[] {
  return contour.map((right, index) => {
    const left = cyclic(contour, index + 1);
    const from = owners.get(edgeKey(right, left)) ?? GROUND;
    return { from, to: GROUND, at: between(nodes[right], nodes[left], 0.5), left, right };
  });
}

/** Adds an edge cell on each segment of a contour, with branches to its triangle and to its two neighbours. */
function addEdgeCells(
  graph: Graph,
  contour: ContourMm,
  boundary: Branch[],
  stripOf: (a: Vec, b: Vec, triangle: Cell) => Strip,
  copperMm: number,
): void {
  const first = graph.cells.length;
  const offsets = boundary.map((branch, index) => {
    const [a, b] = [contour[index], cyclic(contour, index + 1)];
    const { stripWidthMm, groundShare } = stripOf(a, b, graph.cells[branch.from]);
    const offset = along({ x: 0, y: 0 }, leftOf(heading(a, b)), edgeInsetMm(stripWidthMm, copperMm));
    const centre = along(branch.at, offset, 1);
    graph.cells.push({ kind: 'edge', corners: [a, b], centre, stripWidthMm, groundShare });
    graph.branches.push({
      from: branch.from,
      to: first + index,
      at: branch.at,
      left: branch.left,
      right: branch.right,
    });
    return offset;
  });
  boundary.forEach((branch, index) => {
    const at = along(contour[index], between(cyclic(offsets, index - 1), offsets[index], 0.5), 1);
    const from = first + ((index + contour.length - 1) % contour.length);
    graph.branches.push({ from, to: first + index, at, left: branch.right, right: GROUND });
  });
}

function addViaSegments(graph: Graph, via: MeshVia, boundary: Branch[]): void {
  for (const branch of boundary) {
    const bearing = atan2(branch.at.y - via.at.y, branch.at.x - via.at.x);
    graph.viaSegments.push({ branch: graph.branches.push(branch) - 1, ...viaFilaments(via, bearing, Math.PI / 2, 3) });
  }
}

/** A via with no hole in the mesh is one segment, joined to the triangle that it lies in. */
function addStitchingVia(graph: Graph, via: MeshVia): void {
  const from = graph.cells.findIndex(
    ({ kind, corners }) =>
      kind === 'triangle' && corners.every((corner, i) => cross(corner, cyclic(corners, i + 1), via.at) > -1e-9),
  );
  if (from < 0) return;
  const branch = graph.branches.push({ from, to: GROUND, at: via.at, left: GROUND, right: GROUND }) - 1;
  graph.viaSegments.push({ branch, ...viaFilaments(via, 0, 2 * Math.PI, 4) });
}

/** The cells and branches of a plan. Gives nothing if its triangles do not reach every edge. */
export function meshOn(plan: Plan, { heightMm, copperMm }: Stackup): Mesh | undefined {
  const { nodes, outlines, vias, feeds, gaps } = plan;
  const placesOf = (indices: number[]): Vec[] => indices.map((index) => nodes[index]);
  const edges = packEdges(outlines.map(placesOf));
  const stripOf = (a: Vec, b: Vec, { corners }: Cell): Strip => {
    const { widthMm, gapMm } = widthAndGap(edges, a, b, 40 * heightMm);
    const depthMm = cross(corners[0], corners[1], corners[2]) / distance(a, b);
    const equivalentMm = equivalentStripWidthMm(widthMm, gapMm, heightMm);
    return {
      // An edge cell much wider than the cells round it would be nearly linearly dependent on them.
      stripWidthMm: clamp(equivalentMm, copperMm, 6 * Math.min(distance(a, b), depthMm)),
      groundShare: equivalentMm / equivalentStripWidthMm(widthMm, Infinity, heightMm),
    };
  };
  const graph = triangleGraph(plan);
  const edgeBranches = outlines.map((outline) => boundaryBranches(outline, nodes, graph));
  const viaBranches = vias.map(({ rim = [] }) => boundaryBranches(rim, nodes, graph));
  if ([...edgeBranches, ...viaBranches].flat().some(({ from }) => from === GROUND)) return undefined;
  outlines.forEach((outline, at) => addEdgeCells(graph, placesOf(outline), edgeBranches[at], stripOf, copperMm));
  vias.forEach(({ via }, at) => addViaSegments(graph, via, viaBranches[at]));
  for (const { via, rim } of vias) if (!rim) addStitchingVia(graph, via);

  const { cells, branches, viaSegments } = graph;
  const copperCells = cells.length;
  const probes = feeds.map(({ extension, plane }) => probeOf(extension, placesOf(plane), cells));
  const sources = feeds.map(({ extension }) => sourceOf(extension, cells));
  const straps = gaps.map(({ ref, ends }) => strapOver(ref, ends, cells));
  checkCellCount(cells.length);
  return {
    cells,
    copperCells,
    vertices: nodes.length,
    branches,
    viaSegments,
    terminals: [...sources, ...straps],
    probes,
  };
}

/**
 * Meshes the copper. If chords cross each other in a tight spot, it tries again with the outline followed more closely.
 */
export async function meshOf(artwork: Artwork, density: Density): Promise<{ plan: Plan; mesh: Mesh }> {
  // Even a square takes six cells. This refuses a hopeless board before any work is done on it.
  checkCellCount(6 * artwork.copper.length);
  for (const closeness of [1, 0.6, 0.35]) {
    const { scale, shortestMm } = density;
    const drawn = await planOf(artwork, {
      ...density,
      scale: scale * closeness,
      shortestMm: shortestMm * closeness ** 2,
    });
    const plan = drawn && symmetrised(drawn);
    const mesh = plan && meshOn(plan, artwork.substrate);
    if (mesh) return { plan, mesh };
  }
  throw new DesignError('The copper has slivers or gaps too thin to mesh. Remove any under 0.01 mm wide.');
}
