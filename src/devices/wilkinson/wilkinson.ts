import { divider } from './divider.js';

/** A Wilkinson divider whose quarter-wave lines are Ahn and Nam's (2013) loaded ones. */
export const wilkinson = divider({
  title: 'Compact Wilkinson divider',
  isCompact: true,
  rival: 'conventional-wilkinson',
  roomierWay: 'the conventional-wilkinson topology',
});

/** The textbook one, of plain lines. */
export const conventionalWilkinson = divider({
  title: 'Conventional Wilkinson divider',
  isCompact: false,
  rival: 'wilkinson',
  roomierWay: 'smaller resistors',
});
