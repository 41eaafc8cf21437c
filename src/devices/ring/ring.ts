import { fourArmDevice } from '../four-arm/device.js';
import { LOADED_ARMS } from '../four-arm/recipes.js';
import { COUPLED_BACK } from './coupled-back.js';
import { ringCompleter } from './recipes.js';
import { SUM_DIFFERENCE } from './sum-difference.js';

/** Ahn and Nam's (2013) compact ring: three loaded arms, and a coupled pair that stands for the 270° one. */
export const ring = fourArmDevice({
  title: 'Compact ring hybrid',
  ...SUM_DIFFERENCE,
  ...LOADED_ARMS,
  back: COUPLED_BACK,
  rival: 'conventional-ring',
  roomierWay: 'the conventional-ring topology',
  completer: ringCompleter,
});
