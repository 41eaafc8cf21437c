// Untuned builds of seeded random designs: each must pass the rules, or be refused with a way out that builds.
import { builtInSubstrate, SUBSTRATE_NAMES } from '../dist/design/catalog.js';
import { buildHybrid, DesignError } from '../dist/index.js';
import { randomDesigns } from './designs.js';
import { followed } from './follow.js';
import { median } from './measure.js';

const COUNT = Number(process.env.COUNT ?? 200);
const LEAST_USUAL_SHARE = 0.95;
const substrates = SUBSTRATE_NAMES.map((name) => builtInSubstrate(name));

/** Why a design is refused, if it is. */
async function refusalOf(input, flags) {
  try {
    await buildHybrid(await followed(input, flags), { tune: false, alternatives: false });
  } catch (error) {
    if (error instanceof DesignError) return error;
    throw new Error(`Crashed on ${JSON.stringify(input)}`, { cause: error });
  }
}

for (const range of ['usual', 'whole']) {
  const seconds = [];
  let [refused, mended] = [0, 0];
  for (const input of randomDesigns({ seed: Number(process.env.SEED ?? 2013), count: COUNT, range, substrates })) {
    const start = performance.now();
    const refusal = await refusalOf(input);
    seconds.push((performance.now() - start) / 1000);
    if (!refusal) continue;
    const builds = refusal.wayOut && !(await refusalOf(input, refusal.wayOut));
    refused++;
    if (builds) mended++;
    if (!builds || process.env.VERBOSE) console.log(`  ${Object.values(input).join(' ')}: ${refusal.message}`);
  }
  console.log(
    `${range} range: ${COUNT - refused} of ${COUNT} built, and ${mended} more by their way out; ` +
      `median ${median(seconds).toFixed(2)} s, slowest ${Math.max(...seconds).toFixed(1)} s`,
  );
  if (mended < refused || (range === 'usual' && COUNT - refused < LEAST_USUAL_SHARE * COUNT)) process.exitCode = 1;
}
