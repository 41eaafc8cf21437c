import { formatFrequency, formatOhms, heldText } from '../../base/format.js';
import type { Build, Response } from '../../board/build.js';
import { launchMatchText } from '../../board/launch/with-jacks.js';
import { goalsOfKind } from '../../circuit/goals.js';
import { trace } from '../../circuit/s-parameters.js';
import { grid, note, subheading } from '../blocks.js';
import { MODEL_NAMES } from '../describe.js';
import { figuresTable } from '../figures-table.js';
import { Html, type Content } from '../html.js';
import { section } from '../page.js';
import type { Pen } from '../plots/pens.js';
import { smithChart, type SmithTrace } from '../plots/smith-chart.js';
import { responsePlots } from '../response-plots.js';

type Shown = Response & Pen & { label: string };

export function shownResponses({ response, tuning, conventional, withJacks }: Build): Shown[] {
  return [
    { ...response, label: tuning ? 'Tuned' : 'This board', colour: 'blue' },
    ...(withJacks ? [{ ...withJacks.response, label: 'With jacks', colour: 'green', thin: true } as const] : []),
    ...(tuning
      ? [{ ...tuning.before, label: 'Before tuning', colour: 'orange', dash: 'dashed', thin: true } as const]
      : []),
    { ...conventional.response, label: 'Conventional', colour: 'grey', thin: true },
  ];
}

function locus({ s, label, colour, dash, thin }: Shown, port: number, designHz: number): SmithTrace {
  const points = trace(s, port, port);
  const misses = s.frequenciesHz.map((hz) => Math.abs(hz - designHz));
  return {
    ...{ colour, dash, thin, label: `${label}, S${port + 1}${port + 1}` },
    re: points.map(({ re }) => re),
    im: points.map(({ im }) => im),
    marks: [{ index: misses.indexOf(Math.min(...misses)), label: formatFrequency(designHz) }],
  };
}

/** The conventional device and the board with jacks are left off: their ports lie elsewhere, which turns a reflection. */
export function responseSmith({ board, target, tuning }: Build, [final, ...others]: Shown[]): Html {
  // An input that divides in another phase, such as a ring's difference port, has a locus of its own.
  const phases = goalsOfKind(target.goals, 'phase');
  const otherInputs = phases
    .filter(({ deg }) => deg !== phases[0].deg)
    .map(({ of: [, driven] }) => driven)
    .slice(0, 1);
  const first = locus(final, 0, board.frequencyHz);
  const ends = [0, first.re.length - 1].map((index) => ({
    index,
    label: formatFrequency(final.s.frequenciesHz[index], 3),
  }));
  return smithChart({
    title: 'Smith chart',
    note: `Normalised to ${formatOhms(board.portOhms)}, ${board.launch ? 'behind the jacks’ landings' : 'at the outer ends of the feeds'}.`,
    traces: [
      { ...first, marks: [...(first.marks ?? []), ...ends] },
      ...otherInputs.map((port) => locus({ ...final, dash: 'dotted' }, port, board.frequencyHz)),
      ...others.filter(({ s }) => s === tuning?.before.s).map((each) => locus(each, 0, board.frequencyHz)),
    ],
  });
}

/** The table under the plots, and where each response comes from. */
export function responseFigures(build: Build): Content {
  const { design, tuning, withJacks } = build;
  const shown = shownResponses(build);
  const sources = shown
    .map(
      ({ label, model, s }) =>
        `${label}: ${MODEL_NAMES[model]}${s === withJacks?.response.s ? ' and launch model' : ''}.`,
    )
    .join(' ');
  const solves = tuning && ` Tuning took ${tuning.solves} field ${tuning.solves === 1 ? 'solve' : 'solves'}.`;
  return [
    subheading(`Figures ${heldText(design)}, and their bands`),
    figuresTable(shown),
    note(
      sources,
      solves,
      ' The centre is where port 1 is best matched. A band marked ≥ runs past the sweep.',
      withJacks &&
        ` Each launch has ${launchMatchText(withJacks.launchMatchDb)} of return loss. All but “With jacks” are behind the landings.`,
    ),
  ];
}

export function responseSection(build: Build): Html {
  const shown = shownResponses(build);
  const plots = responsePlots(shown, build.target, build.design.spec);
  return section('Response', grid(plots, responseSmith(build, shown)), responseFigures(build));
}
