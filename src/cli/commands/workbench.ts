import { InputError } from '../../base/errors.js';
import { defineCommand } from '../command.js';
import { printResult } from '../print.js';

const MOST_PORT = 65_535;

export const workbenchCommand = defineCommand({
  command: 'workbench',
  describe: 'Design a board in the browser',
  builder: (yargs) =>
    yargs.options({
      port: { type: 'string', nargs: 1, describe: 'On 127.0.0.1 (8350 by default, or any that is free)' },
      open: { type: 'boolean', default: true, describe: '--no-open only prints the address' },
    }),
  handler: async ({ port, open, json }) => {
    if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= MOST_PORT))
      throw new InputError(`--port: give a whole number up to ${MOST_PORT}, or 0 for any that is free.`);
    const { serveWorkbench, WORKBENCH_FOLDER } = await import('../../node/workbench-server.js');
    const url = await serveWorkbench(port === undefined ? undefined : Number(port));
    printResult(
      json,
      { url, folder: WORKBENCH_FOLDER },
      () => `The workbench is at ${url}\nPress Ctrl+C to stop it. To put it on a web host, copy ${WORKBENCH_FOLDER}`,
    );
    if (!open) return;
    const { warn } = await import('../../node/stderr.js');
    const giveUp = (): void => warn('No browser could be started. Open that address in one.');
    await (await import('open')).default(url).then((child) => child.on('error', giveUp), giveUp);
  },
});
