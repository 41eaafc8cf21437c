import { artworkOf } from '../../board/artwork.js';
import type { Build } from '../../board/build.js';
import { templateDesign } from '../../design/resolve.js';
import { nominalBuild } from '../../optimise/nominal.js';
import { paperComparisons, type Predicted } from './comparisons.js';
import { paperCurves } from './curves.js';
import { exampleChecks } from './examples.js';
import { physicalChecks } from './physical.js';
import { tableChecks } from './tables.js';
import type { PaperResults } from './types.js';

/** Ahn and Nam (2013), recomputed: its numbers, its measurements beside our predictions, and its curves. */
export function paperResults(): PaperResults {
  const [ring, branchLine] = ['ring', 'branch-line'].map(
    (name) => nominalBuild(templateDesign(name, { copper: '18um' })) as Build & Predicted,
  );
  return {
    checks: [
      ...tableChecks(),
      ...exampleChecks(),
      ...physicalChecks(artworkOf(ring.board), artworkOf(branchLine.board)),
    ],
    comparisons: paperComparisons(ring, branchLine),
    curves: paperCurves(),
  };
}
