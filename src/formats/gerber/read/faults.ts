import { InputError } from '../../../base/errors.js';

/** What is wrong with one command. Whoever knows its file and line adds them. */
export class Fault extends InputError {}

export function refusal(name: string, line: number, fault: string): InputError {
  return new InputError(`${name}, line ${line}: ${fault}`);
}

/** Does `obey` for each command in turn, and adds the place to a `Fault`. */
export function obeyAll<Command extends { line: number }>(
  commands: Command[],
  name: string,
  obey: (command: Command) => void,
): void {
  for (const command of commands) {
    try {
      obey(command);
    } catch (error) {
      throw error instanceof Fault ? refusal(name, command.line, error.message) : error;
    }
  }
}

/** The start of a file's own text, with its control codes escaped. */
export function quoted(text: string): string {
  return JSON.stringify(text.slice(0, 40));
}
