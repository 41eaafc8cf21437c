// Whole builds of the paper's two boards: untuned, what the hand-off formats add to that, and tuned. Then the
// templates that are found by a search.
import { median, timeBuild } from './measure.js';

const RUNS = 5;
const BASIC = 'gerber,dxf,svg,touchstone,report';
const TARGETS = {
  untunedS: 1,
  untunedMb: 200,
  handOffS: 1.5,
  searchedS: 60,
  searchedMb: 1024,
  tunedS: { 'branch-line': 30, ring: 60 },
};

function report(what, value, most, unit) {
  console.log(`  ${what}: ${value.toFixed(unit === 's' ? 2 : 0)} ${unit} (at most ${most})`);
  if (value > most) process.exitCode = 1;
}

for (const template of ['branch-line', 'ring']) {
  const untuned = (formats) =>
    Array.from({ length: RUNS }, () => timeBuild([template, '--no-tune', '--formats', formats]));
  const [basic, all] = [untuned(BASIC), untuned('all')];
  const [basicS, allS] = [basic, all].map((runs) => median(runs.map(({ seconds }) => seconds)));
  const tuned = timeBuild([template]);
  console.log(template);
  report(`untuned, ${BASIC}`, basicS, TARGETS.untunedS, 's');
  report('added by KiCad, drawings, assembly and 3D', allS - basicS, TARGETS.handOffS, 's');
  report(
    'untuned, every format, peak memory',
    Math.max(...all.map(({ megabytes }) => megabytes)),
    TARGETS.untunedMb,
    'MB',
  );
  report(`tuned in ${tuned.result.tuning.solves} solves, every format`, tuned.seconds, TARGETS.tunedS[template], 's');
}

for (const template of ['ring-mini', 'gnss-quadrature', 'wilkinson', 'wilkinson-wideband']) {
  const { seconds, megabytes, result } = timeBuild([template]);
  console.log(template);
  report(`tuned in ${result.tuning.solves} solves, every format`, seconds, TARGETS.searchedS, 's');
  report('peak memory', megabytes, TARGETS.searchedMb, 'MB');
}
