type Vertex = [number, number, number];

/** A binary STL file's size, volume and soundness, worked out from its bytes alone. */
export function measureStl(bytes: Uint8Array) {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const facets = view.getUint32(80, true);
  if (bytes.length !== 84 + 50 * facets) throw new Error('The facet count does not match the length.');
  const least = [Infinity, Infinity, Infinity];
  const most = [-Infinity, -Infinity, -Infinity];
  const edges = new Map<string, number>();
  let volumeMm3 = 0;
  for (let facet = 0; facet < facets; facet++) {
    const [a, b, c] = [1, 2, 3].map(
      (slot) => [0, 1, 2].map((axis) => view.getFloat32(84 + 50 * facet + 12 * slot + 4 * axis, true)) as Vertex,
    );
    volumeMm3 +=
      (a[0] * (b[1] * c[2] - b[2] * c[1]) - a[1] * (b[0] * c[2] - b[2] * c[0]) + a[2] * (b[0] * c[1] - b[1] * c[0])) /
      6;
    for (const edge of [`${a} ${b}`, `${b} ${c}`, `${c} ${a}`]) edges.set(edge, (edges.get(edge) ?? 0) + 1);
    for (const axis of [0, 1, 2]) {
      least[axis] = Math.min(least[axis], a[axis], b[axis], c[axis]);
      most[axis] = Math.max(most[axis], a[axis], b[axis], c[axis]);
    }
  }
  // In a closed manifold, each edge is run along once each way.
  const faultyEdges = [...edges].filter(
    ([edge, uses]) => uses !== 1 || !edges.has(edge.split(' ').reverse().join(' ')),
  );
  return {
    least,
    most,
    sizeMm: most.map((value, axis) => value - least[axis]),
    volumeMm3,
    faultyEdges: faultyEdges.length,
  };
}
