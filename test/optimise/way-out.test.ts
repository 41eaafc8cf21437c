import { expect, test } from '@jest/globals';
import { randomDesigns } from '../../bench/designs.js';
import { commandWith } from '../../src/cli/command-line.js';
import { builtInSubstrate, SUBSTRATE_NAMES } from '../../src/design/catalog.js';
import { scratch, stripsmith } from '../support/cli.js';

function build(args) {
  const { status, stdout } = stripsmith([
    'build',
    ...args,
    '--out',
    scratch(),
    '--json',
    '--formats',
    'svg',
    '--no-alternatives',
  ]);
  return { status, ...JSON.parse(stdout) };
}

function expectWayOut(args, cause, flag) {
  const { status, error, wayOut } = build(args);
  expect([status, error]).toEqual([1, expect.stringMatching(cause)]);
  expect(error).toMatch(new RegExp(`Use ${wayOut.join(' ')}.*: with that it was`));
  expect(wayOut[0]).toMatch(flag);
  expect(build(commandWith(args, wayOut).split(' ').slice(1)).status).toBe(0);
}

// `npm run bench -- sweep` follows every refusal of the sweep. These are its first few among the conventional designs.
const substrates = SUBSTRATE_NAMES.map((name) => builtInSubstrate(name));
const hard = randomDesigns({ seed: 7, count: 120, range: 'whole', substrates })
  .filter(({ topology, z0, split }) => topology === 'conventional-ring' && z0 === 100 && split > 0)
  .slice(0, 2);

test('the seeded sweep has designs that cannot be etched', () => expect(hard).toHaveLength(2));

test.each(hard)('$topology at $frequency on $substrate is refused with a change that builds', (input) => {
  const flags = ['frequency', 'substrate', 'height', 'fab', 'z0', 'split'].flatMap((key) => [
    `--${key}`,
    String(input[key]),
  ]);
  expectWayOut(
    [input.topology, ...flags, '--no-tune'],
    /narrower than the fab's minimum|No line on this substrate/,
    /^--/,
  );
});

test.each([
  ['branch-line --frequency 900MHz --max-size 3x3mm --no-tune', /No layout fits 3 × 3 mm/, /--max-size/],
  ['branch-line --frequency 900MHz --arms series=190ohm --no-tune', /190\.0 Ω needs/, /--arms/],
  [
    'conventional-branch-line --band 900-1100MHz --sections 1 --no-tune',
    /cannot cover 0.9–1.1 GHz|cannot cover 900–1100 MHz/,
    /--sections/,
  ],
  ['conventional-ring --band 2-3GHz --no-tune', /cannot cover 2–3 GHz/, /--band/],
  ['conventional-wilkinson --frequency 2GHz --substrate fr4 --loss 0.02', /loss is [\d.]+ dB, which misses/, /--loss/],
])('%s is refused with a change that builds', (command, cause, flag) => {
  expectWayOut(command.split(' '), cause, flag);
});
