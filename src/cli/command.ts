import type { ArgumentsCamelCase, Argv, CommandModule } from 'yargs';

/** The options that every command has. */
export interface GlobalOptions {
  json: boolean;
}

/**
 * Declares a command. Its module is loaded at every start, so `handler` imports whatever is heavy by itself.
 * A handler throws `InputError` or `DesignError` to refuse, or sets `process.exitCode` after printing its result.
 */
export function defineCommand<Options>(command: {
  command: string;
  describe: string;
  builder: (yargs: Argv<GlobalOptions>) => Argv<Options>;
  handler: (args: ArgumentsCamelCase<Options>) => void | Promise<void>;
}): CommandModule<GlobalOptions, Options> {
  return command;
}
