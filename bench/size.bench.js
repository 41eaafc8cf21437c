// Is the default board the smallest? Each seeded design is built, and then built again within limits that have 15% less
// area, in three shapes. A limited build that is ready counts against the default. SEED, COUNT and EVERY pick other
// designs, and SHEET names a folder for a picture of each board.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { builtInFab, FAB_NAMES } from '../dist/design/catalog.js';
import { DesignError, exportFiles, resolveDesign } from '../dist/index.js';
import { withSolver } from '../dist/node/index.js';
import { tunedBuild } from '../dist/optimise/tuned.js';
import { compactDesigns } from './designs.js';
import { median } from './measure.js';

const SHARE = 0.85;
const ASPECTS = [1, 1.5, 2.4];
const MOST_MM2 = [
  [{ topology: 'branch-line', frequency: '435MHz', substrate: 'fr4', fab: 'jlcpcb' }, 220],
  [{ topology: 'ring', frequency: '1GHz', substrate: 'rt5880' }, 240],
];
const { SEED = 2013, COUNT = 30, EVERY = 1, FIRST = 0, SHEET } = process.env;

async function built(input, solve) {
  const start = performance.now();
  try {
    const build = await tunedBuild(resolveDesign(input), solve, { alternatives: false });
    const isGood = build.verdict !== 'fails' && build.yieldPercent >= 90;
    return { build, isGood, ...build.alternatives[0], seconds: (performance.now() - start) / 1e3 };
  } catch (error) {
    if (!(error instanceof DesignError)) throw error;
    return { isGood: false };
  }
}

/** The most that tuning changed the length of a line, in percent. */
function trimPercent({ sections }) {
  const lines = sections.filter(({ section }) => /line$|pair$/.test(section));
  return 100 * Math.max(...lines.map(({ nominal, tuned }) => Math.abs(tuned.lengthMm / nominal.lengthMm - 1)));
}

async function smallerThan(input, areaMm2, solve) {
  for (const aspect of ASPECTS) {
    const sideMm = Math.sqrt((SHARE * areaMm2) / aspect);
    const limited = await built({ ...input, maxSize: `${(aspect * sideMm).toFixed(2)}x${sideMm.toFixed(2)}mm` }, solve);
    if (limited.isGood) return limited;
  }
}

await withSolver(async (solve) => {
  for (const [input, mostMm2] of FIRST > 0 ? [] : MOST_MM2) {
    const { areaMm2, yieldPercent, isGood } = await built(input, solve);
    console.log(`${Object.values(input).join(' ')}: ${areaMm2} mm², yield ${yieldPercent}%`);
    if (!isGood || areaMm2 > mostMm2) process.exitCode = 1;
  }

  const outcomes = [];
  const designs = compactDesigns({ seed: Number(SEED), count: Number(COUNT), fabs: FAB_NAMES.map(builtInFab) });
  for (const [index, input] of designs.entries()) {
    if (index < FIRST || (index - FIRST) % EVERY) continue;
    const own = await built(input, solve);
    const smaller = own.isGood && (await smallerThan(input, own.areaMm2, solve));
    outcomes.push({ ...own, smaller });
    const size = ({ sizeMm, areaMm2, yieldPercent, layout }) =>
      `${sizeMm.map((mm) => mm.toFixed(1)).join(' × ')} mm, ${areaMm2} mm², ${yieldPercent}% (${layout})`;
    const found = own.build ? `${size(own)}, in ${own.seconds.toFixed(0)} s` : 'refused';
    console.log(
      `  ${index}. ${Object.values(input).join(' ')}: ${found}${smaller ? `; beaten by ${size(smaller)}` : ''}`,
    );
    if (!SHEET || !own.build) continue;
    const files = await exportFiles(own.build, { formats: ['svg'] });
    mkdirSync(SHEET, { recursive: true });
    writeFileSync(
      join(SHEET, `${String(index).padStart(2, '0')}.svg`),
      files.find(({ path }) => path.endsWith('.svg')).bytes,
    );
  }
  const good = outcomes.filter(({ isGood }) => isGood);
  const beaten = good.filter(({ smaller }) => smaller).length;
  const spread = (values) => `median ${median(values).toFixed(1)}, most ${Math.max(...values).toFixed(1)}`;
  console.log(
    `${good.length} of ${outcomes.length} meet the spec with 90% of yield, and ${beaten} of those are beaten`,
  );
  console.log(
    `longer side over shorter: ${spread(good.map(({ sizeMm }) => Math.max(...sizeMm) / Math.min(...sizeMm)))}`,
  );
  console.log(
    `greatest change of a line's length in tuning, %: ${spread(good.map(({ build }) => trimPercent(build)))}`,
  );
  console.log(`seconds: ${spread(good.map(({ seconds }) => seconds))}`);
  if (beaten > 0) process.exitCode = 1;
});
