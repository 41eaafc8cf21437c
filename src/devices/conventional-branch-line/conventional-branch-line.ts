import { MIRRORED_BACK } from '../branch-line/mirrored-back.js';
import { QUADRATURE } from '../branch-line/quadrature.js';
import { widerBranchLines } from '../branch-line/wider.js';
import { fourArmDevice } from '../four-arm/device.js';
import { PLAIN_ARMS } from '../four-arm/recipes.js';

/** The textbook branch-line: four quarter-wave lines. */
const single = fourArmDevice({
  title: 'Conventional branch-line hybrid',
  ...QUADRATURE,
  ...PLAIN_ARMS,
  back: MIRRORED_BACK,
  rival: 'branch-line',
});

export const conventionalBranchLine = { ...single, wider: widerBranchLines(single, false) };
