import { InputError } from '../../base/errors.js';
import { formatFrequency } from '../../base/format.js';
import { writeTouchstone } from '../../circuit/touchstone/write.js';
import { quantityOption } from '../calculator.js';
import { defineCommand } from '../command.js';
import { forceOption } from '../force-option.js';
import { printResult, table } from '../print.js';
import { cvtSynthesiser } from '../synth/cvt.js';
import { scpiSynthesiser, sitlSynthesiser, smpiSynthesiser, smtSynthesiser } from '../synth/equivalents.js';
import { frequencyOf, type Flags } from '../synth/flags.js';
import type { Synthesiser } from '../synth/outcome.js';
import { responseOf, responseOptions, responseText } from '../synth/response.js';
import { susceptanceSynthesiser } from '../synth/susceptance.js';

const SYNTHESISERS: Record<string, Synthesiser> = {
  sitl: sitlSynthesiser,
  cvt: cvtSynthesiser,
  smt: smtSynthesiser,
  smpi: smpiSynthesiser,
  scpi: scpiSynthesiser,
  susceptance: susceptanceSynthesiser,
};
const NAMES = Object.keys(SYNTHESISERS).join(', ');

async function save(path: string, text: string, force: boolean): Promise<void> {
  if (!/\.s2p$/i.test(path))
    throw new InputError('--out must end in .s2p: other tools read the number of ports from that.');
  const { saveFile } = await import('../../node/save-file.js');
  saveFile(path, text, force);
}

async function run(synthesiser: Synthesiser, flags: Flags): Promise<void> {
  const frequencyHz = frequencyOf(flags);
  const outcome = synthesiser.solve(flags, frequencyHz);
  const title = `${outcome.title}, at ${formatFrequency(frequencyHz)}`;
  const swept = responseOf(flags, outcome, frequencyHz);
  const out = flags.out as string | undefined;
  if (swept && out !== undefined) {
    const comments = [title, 'Model: ideal lines and capacitors, from stripsmith synth'];
    await save(out, writeTouchstone(swept.s, comments), flags.force === true);
  }
  printResult(flags.json === true, { ...outcome.values, frequencyHz, response: swept?.response }, () => {
    const last = out === undefined ? swept && responseText(swept.response) : `Wrote ${out}`;
    return [title, table(outcome.rows, 2), last].filter(Boolean).join('\n\n');
  });
}

export const synthCommand = defineCommand({
  command: 'synth',
  describe: `Synthesise one of the paper's circuits: ${NAMES}`,
  builder(yargs) {
    for (const [name, synthesiser] of Object.entries(SYNTHESISERS)) {
      yargs.command({
        command: name,
        describe: synthesiser.describe,
        builder: (inner) =>
          inner
            .options(synthesiser.options)
            .option('frequency', { ...quantityOption('Design frequency'), default: '1GHz' })
            .options(responseOptions)
            .option('force', forceOption)
            .group([...Object.keys(synthesiser.options), 'frequency'], 'Circuit:')
            .group([...Object.keys(responseOptions), 'force'], 'Response:')
            .epilogue(`Example:\n  $0 synth ${name} ${synthesiser.example}`),
        handler: (flags) => run(synthesiser, flags),
      });
    }
    return yargs.demandCommand(1, `Name a circuit: ${NAMES}.`);
  },
  handler: () => {},
});
