import { defineCommand } from '../command.js';

export const paperCommand = defineCommand({
  command: 'paper [board]',
  describe: 'Check a board, or our equations, against the numbers of Ahn and Nam (2013)',
  builder: (yargs) =>
    yargs
      .positional('board', { type: 'string', describe: 'The board.json of the ring or the branch-line template' })
      .option('out', { type: 'string', nargs: 1, describe: 'Also write paper.html into this folder' }),
  handler: async (args) => (await import('../run-paper.js')).runPaper(args),
});
