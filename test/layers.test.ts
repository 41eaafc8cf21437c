// The structure's two guards: the lint rule on imports, and the compiler on the registry of devices.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { Linter } from 'eslint';
import ts from 'typescript';
import tseslint from 'typescript-eslint';
import { layers } from '../scripts/eslint-layers.js';
import { ROOT } from './support/cli.js';

function faults(file, code) {
  const config = {
    files: ['**/*.ts'],
    languageOptions: { parser: tseslint.parser },
    plugins: { own: { rules: { layers } } },
    rules: { 'own/layers': 'error' },
  };
  return new Linter({ cwd: ROOT }).verify(code, config, join(ROOT, 'src', file)).map(({ message }) => message);
}

test.each([
  ['circuit/a.ts', "import { x } from '../field/b.js';", /circuit may not import field/],
  ['circuit/a.ts', "import type { X } from '../board/b.js';", /circuit may not import board/],
  ['circuit/a.ts', "type X = import('../board/b.js').X;", /circuit may not import board/],
  ['report/views/a.ts', "await import('../../devices/registry.js');", /report may not import devices/],
  ['formats/a.ts', "export * from '../optimise/b.js';", /formats may not import optimise/],
  ['studies/a.ts', "import 'node:fs';", /Only node and cli/],
  ['optimise/a.ts', "import { ring } from '../devices/ring/ring.js';", /Ask the registry/],
  ['web/a.ts', "import '../node/solver.js';", /web may not import node/],
  ['extra/a.ts', '', /Give extra a level/],
])('%s may not say: %s', (file, code, message) => {
  expect(faults(file, code)).toEqual([expect.stringMatching(message)]);
});

test('a folder may import itself, what is below it, and packages', () => {
  const code = "import './b.js'; import '../base/errors.js'; import '../devices/registry.js'; import 'zod';";
  expect(faults('optimise/a.ts', code)).toEqual([]);
});

test('a topology that has no device does not compile', () => {
  const [types, registry] = ['src/design/types.ts', 'src/devices/registry.ts'].map((file) => join(ROOT, file));
  const options = { strict: true, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2023, types: [] };
  const host = ts.createCompilerHost(options);
  host.readFile = (file) =>
    readFileSync(file, 'utf8').replace('TOPOLOGIES = [', (text) => (file === types ? `${text}'lange', ` : text));
  const program = ts.createProgram([registry], options, host);
  const messages = program
    .getSemanticDiagnostics(program.getSourceFile(registry))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
  expect(messages).toEqual([expect.stringMatching(/'lange' is missing/)]);
});
