import { loadDesign } from '../dist/node/index.js';

/** The design of `input`, a design file's keys, with a refusal's `flags` added, as the command line would read them. */
export function followed({ topology, solderedParts, ...input }, flags = []) {
  const args = Object.fromEntries(
    Object.entries(input).map(([key, value]) => [key.replace('maxSize', 'max-size'), String(value)]),
  );
  args['soldered-parts'] = solderedParts;
  for (let at = 0; at < flags.length; at++) {
    const name = flags[at].slice(2);
    args[name] = name === 'soldered-parts' || flags[++at];
  }
  return loadDesign(topology, { optimize: 'size', ...args });
}
