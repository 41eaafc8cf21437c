import { InputError } from '../../base/errors.js';
import { defineCommand } from '../command.js';
import { printResult } from '../print.js';

export const listCommand = defineCommand({
  command: 'list [kind]',
  describe: 'Show the built-in templates, substrates, fabs and their stack-ups, jacks, capacitors and resistors',
  builder: (yargs) =>
    yargs.positional('kind', {
      type: 'string',
      describe: 'templates, substrates, fabs, stackups, jacks, capacitors or resistors, with their sources',
    }),
  handler: async ({ json, kind }) => {
    const { listings } = await import('../listings.js');
    const { fold, unknownName } = await import('../../base/name.js');
    const all = listings();
    const shown = kind ? all.filter(({ name }) => [fold(kind), `${fold(kind)}s`].includes(name)) : all;
    if (kind && shown.length === 0) {
      throw new InputError(
        `list: ${unknownName(
          'kind',
          kind,
          all.map(({ name }) => name),
        )}`,
      );
    }
    printResult(json, Object.fromEntries(shown.map(({ name, entries }) => [name, entries])), () =>
      kind
        ? [shown[0].table, ...shown[0].sources].join('\n\n')
        : [
            ...all.map(({ table }) => table),
            'The figures are second-hand: confirm them with your fab. "stripsmith list substrates" (or any other\nkind) gives the sources.',
          ].join('\n\n'),
    );
  },
});
