// Embeds the data files and templates in the library, which then needs neither a file system nor a YAML parser for them.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { parse } from 'yaml';

const TARGET = 'src/design/built-in.generated.ts';

function folder(name, entryOf) {
  const stems = readdirSync(name)
    .filter((file) => file.endsWith('.yaml'))
    .map((file) => file.slice(0, -'.yaml'.length));
  const entries = stems.sort().map((stem) => {
    const text = readFileSync(`${name}/${stem}.yaml`, 'utf8').replaceAll('\r\n', '\n');
    return [stem, entryOf(parse(text, { schema: 'failsafe' }), text)];
  });
  return Object.fromEntries(entries);
}

const builtIn = {
  substrates: folder('substrates', (data) => data),
  fabs: folder('fabs', (data) => data),
  capacitors: folder('capacitors', (data) => data),
  resistors: folder('resistors', (data) => data),
  jacks: folder('jacks', (data) => data),
  templates: folder('templates', (data, text) => ({ text, data })),
};

const source = `// Written by scripts/generate/built-in.js.
type Entries = Record<string, { title: string; [key: string]: unknown }>;

export const BUILT_IN: {
  substrates: Entries;
  fabs: Entries;
  capacitors: Entries;
  resistors: Entries;
  jacks: Entries;
  templates: Record<string, { text: string; data: unknown }>;
} = ${JSON.stringify(builtIn, null, 2)};

export const JLCPCB_STOCK: { source: string; date: string; parts: Record<string, [code: string, count: number]> } =
  ${readFileSync('stock/jlcpcb.json', 'utf8').trim()};
`;
if (!existsSync(TARGET) || readFileSync(TARGET, 'utf8') !== source) writeFileSync(TARGET, source);
