import { dirname, extname, isAbsolute, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Template } from '../../design/templates.js';
import { defineCommand } from '../command.js';
import { printResult } from '../print.js';

const SCHEMA = new URL('../../../schema/design.schema.json', import.meta.url);

export const initCommand = defineCommand({
  command: 'init <template> [file]',
  describe: 'Write a commented design file to edit',
  builder: (yargs) =>
    yargs
      .positional('template', { type: 'string', demandOption: true, describe: 'One from "stripsmith list"' })
      .positional('file', { type: 'string', describe: "The file to write: the template's name with .yaml by default" })
      .example('$0 init branch-line lora.yaml', ''),
  handler: async (args) => {
    const { template } = await import('../../design/templates.js');
    const chosen = template(args.template);
    const file = args.file || `${chosen.name}.yaml`;
    const { createFile } = await import('../../node/save-file.js');
    createFile(file, await textOf(chosen, file));
    printResult(
      args.json,
      { template: chosen.name, file },
      () => `Wrote ${file}. Edit it, and give it to "stripsmith build".`,
    );
  },
});

async function textOf({ text }: Template, file: string): Promise<string> {
  const path = relative(dirname(resolve(file)), fileURLToPath(SCHEMA));
  const schema = isAbsolute(path) ? SCHEMA.href : encodeURI(path.replaceAll(sep, '/'));
  if (extname(file).toLowerCase() !== '.json') return `# yaml-language-server: $schema=${schema}\n${text}`;
  const { readDocument } = await import('../../design/document.js');
  return `${JSON.stringify({ $schema: schema, ...(readDocument(text, file).data as object) }, null, 2)}\n`;
}
