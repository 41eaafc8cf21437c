/** Seeded normal deviates: the minimal standard generator, and Box and Muller's transform. */
export function gaussians(seed: number): () => number {
  let state = (seed * 2654435761) % 2147483647 || 1;
  const uniform = () => (state = (state * 48271) % 2147483647) / 2147483647;
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}
