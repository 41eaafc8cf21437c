import type { Options } from 'yargs';

/** For every command that writes a file of the user's naming with `saveFile`. */
export const forceOption = {
  type: 'boolean',
  describe: 'Replace a file that stripsmith did not write, or that has been changed since',
} as const satisfies Options;
