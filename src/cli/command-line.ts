import { nearest } from '../base/name.js';
import { shellWords } from '../base/shell.js';

/** The command that was run, with `flags`, which are names and values in turn, in place of its own of those names. */
export function commandWith(words: string[], flags: string[]): string {
  const names = flags.filter((_, index) => index % 2 === 0);
  const kept = words.filter((word, index) => !names.includes(word.split('=')[0]) && !names.includes(words[index - 1]));
  return shellWords(['stripsmith', ...kept, ...flags]);
}

/** The arguments with every `--band` made one, since of any other repeated flag the last one wins. */
export function withBandsJoined(args: string[]): string[] {
  const bands: string[] = [];
  const rest: string[] = [];
  let first = -1;
  for (let index = 0; index < args.length; index++) {
    const isSplit = args[index] === '--band' && index + 1 < args.length && !args[index + 1].startsWith('--');
    if (!isSplit && !args[index].startsWith('--band=')) rest.push(args[index]);
    else if (bands.push(isSplit ? args[++index] : args[index].slice('--band='.length)) === 1) first = rest.length;
  }
  return first < 0 ? args : rest.toSpliced(first, 0, '--band', bands.join(';'));
}

/** What yargs gives to a failure's handler: the subcommands and the flags of the command that failed. */
export interface Usage {
  getCommands(): [syntax: string][];
  getDescriptions(): Record<string, string>;
}

function suggestionFor(message: string, usage: Usage): string | undefined {
  const [, given, choices] = /Given: "(.*)", Choices: "(.*)"/.exec(message) ?? [];
  if (choices) return nearest(given, choices.split('", "'));
  const commands = usage.getCommands().map(([syntax]) => syntax.split(' ')[0]);
  const flags = Object.keys(usage.getDescriptions()).map((flag) => `--${flag}`);
  const unknown = /^Unknown arguments?: (.*)/.exec(message)?.[1].split(', ') ?? [];
  // Under a mistyped command, its flags are unknown too.
  return [commands, flags].flatMap((known) => unknown.flatMap((word) => nearest(word, known) ?? []))[0];
}

/** A refusal by yargs, with the command, flag or choice that was probably meant. */
export function withSuggestion(message: string, usage: Usage): string {
  const guess = suggestionFor(message, usage);
  return guess ? `${message}\nDid you mean "${guess}"?` : message;
}
