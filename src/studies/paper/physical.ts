import type { Artwork } from '../../field/types.js';
import { lineOf, pairOf } from '../../layout/sizing/track.js';
import { measureBranchLine, measureRing } from '../../paper/measure.js';
import { check, upperLimit } from './check.js';
import type { PaperCheck } from './types.js';

const UNSTATED_MODEL = {
  tolerance: 0.01,
  reason: 'the paper gives neither its line model nor its copper thickness; 17 µm more copper moves this by 0.02 mm',
};

function ringChecks(ring: Artwork): PaperCheck[] {
  const { arms, pair } = measureRing(ring);
  return [
    check('Table VI', 'w, the pair’s one strip as drawn', 'mm', '0.7548', pair.stripsMm[0], UNSTATED_MODEL),
    check('Table VI', 'w, the pair’s other strip as drawn', 'mm', '0.7548', pair.stripsMm[1], UNSTATED_MODEL),
    check('Table VI', 's, the pair’s gap as drawn', 'mm', '0.1704', pair.gapMm, UNSTATED_MODEL),
    check('Table VI', 'ΘsC as drawn', '°', '20', pairOf(ring, pair.series, pair.gapMm).deg),
    check('Table VI', 'ZsT as drawn', 'Ω', '127', lineOf(ring, arms[1].series).ohms),
  ];
}

function branchLineChecks(branchLine: Artwork): PaperCheck[] {
  const { arms, sizeMm } = measureBranchLine(branchLine);
  const [through, cross] = arms.map(({ series }) => lineOf(branchLine, series).ohms);
  return [
    check('Section V-A', 'ZsΠ of the 35.35 Ω arm as drawn', 'Ω', '130', through),
    check('Section V-A', 'ZsΠ of the 50 Ω arm as drawn', 'Ω', '130', cross),
    upperLimit('Section V-B', 'The branch-line’s arms as drawn, short side', 'mm', '9.04', Math.min(...sizeMm)),
    upperLimit('Section V-B', 'The branch-line’s arms as drawn, long side', 'mm', '10.38', Math.max(...sizeMm)),
  ];
}

/** The paper's dimensions against the copper of the two untuned boards. */
export function physicalChecks(ring: Artwork, branchLine: Artwork): PaperCheck[] {
  return [...ringChecks(ring), ...branchLineChecks(branchLine)].map((each) => ({ ...each, untuned: true }));
}
