import { fourArmDevice } from '../four-arm/device.js';
import { LOADED_ARMS } from '../four-arm/recipes.js';
import { MIRRORED_BACK } from './mirrored-back.js';
import { QUADRATURE } from './quadrature.js';
import { widerBranchLines } from './wider.js';

/** Ahn and Nam's (2013) compact branch-line: four loaded arms. */
const single = fourArmDevice({
  title: 'Compact branch-line hybrid',
  ...QUADRATURE,
  ...LOADED_ARMS,
  back: MIRRORED_BACK,
  rival: 'conventional-branch-line',
  roomierWay: 'the conventional-branch-line topology',
});

export const branchLine = { ...single, wider: widerBranchLines(single, true) };
