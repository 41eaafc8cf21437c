import { pointAt } from '../../../base/geometry/types.js';
import { Fault, quoted } from './faults.js';
import { inReach } from './limits.js';
import type { State } from './state.js';
import type { Word } from './words.js';

const NUMBER = String.raw`([+-]?(?:\d+(?:\.\d*)?|\.\d+))`;

/** Commands for photoplotters, with the values at which they change nothing. */
const NEUTRAL =
  /^(IPPOS(ITIVE)?|IC(AS|EB)|IR0+(\.0*)?|ASAXBY|MI(A0)?(B0)?|SF(A1(\.0*)?)?(B1(\.0*)?)?|IO(A[0.]+)?(B[0.]+)?|RO[0.]+|KO)$/;

export const NEGATIVE =
  'it is a negative image, which shows where there is no copper. Export the top copper again as a positive, with the "negative" plot option off.';

/** A `#` stands for a number. */
function command(pattern: string, obey: (state: State, fields: string[], word: Word) => void): [RegExp, typeof obey] {
  return [new RegExp(`^${pattern.replaceAll('#', NUMBER)}$`), obey];
}

const COMMANDS = [
  command('FS.*', ({ coordinates }, _, { text }) => coordinates.setFormat(text)),
  command('MO(MM|IN)', ({ coordinates }, [unit]) => coordinates.setUnit(unit === 'IN', 'MO')),
  command('AM(.+)', ({ apertures }, [name], { body = [] }) => apertures.defineMacro(name, body)),
  command(String.raw`ADD(\d+)(\D.*)`, ({ apertures, graphics }, [code, definition]) => {
    graphics.blocks.delete(Number(code));
    apertures.define(Number(code), definition);
  }),
  command('LP([DC])', (state, [polarity]) => (state.dark = polarity === 'D')),
  command('LM(N|X|Y|XY)', ({ loaded }, [axes]) => {
    [loaded.mirrorX, loaded.mirrorY] = [axes.includes('X'), axes.includes('Y')];
  }),
  command('LR#', ({ loaded }, [deg]) => (loaded.turnDeg = Number(deg))),
  command('LS(?!-)#', ({ loaded }, [scale]) => (loaded.scale = Number(scale))),
  command(String.raw`ABD(\d+)`, ({ graphics }, [code]) => graphics.openBlock(Number(code))),
  command('AB', ({ graphics }) => graphics.closeBlock()),
  command(String.raw`SR(?:X(\d+))?(?:Y(\d+))?(?:I#)?(?:J#)?`, ({ graphics, coordinates }, [x, y, i = '0', j = '0']) => {
    graphics.closeRepeat();
    const [columns, rows] = [x, y].map((count) => Math.max(1, Number(count ?? 1)));
    if (columns * rows === 1) return;
    const mm = coordinates.mmPerUnit();
    graphics.openRepeat({ columns, rows, step: inReach(pointAt(Number(i) * mm, Number(j) * mm)) });
  }),
  command('OF(?:A#)?(?:B#)?', (state, [a = '0', b = '0']) => {
    const changed = Number(a) !== state.offset[0] || Number(b) !== state.offset[1];
    if (changed && state.hasDrawn) throw new Fault('the offset (%OF) changes part way. Export it with no offset.');
    state.offset = [Number(a), Number(b)];
  }),
  command('IPNEG.*', () => {
    throw new Fault(`%IPNEG says that ${NEGATIVE}`);
  }),
];

/** Obeys a command that stands between % signs. */
export function obeyExtended(state: State, word: Word): void {
  if (NEUTRAL.test(word.text)) return;
  for (const [pattern, obey] of COMMANDS) {
    const match = pattern.exec(word.text);
    if (!match) continue;
    if (state.inRegion && state.path) throw new Fault(`${quoted(word.text)} is inside a region. Export it again.`);
    state.path = undefined;
    return obey(state, match.slice(1), word);
  }
  throw new Fault(
    `${quoted(`%${word.text}`)} is not supported. Export plain RS-274X, with the image not mirrored, rotated or scaled.`,
  );
}
