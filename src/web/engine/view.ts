// A build as the page shows it: the report's own parts, and the data that make them answer to the pointer.

import type { Board } from '../../board/board.js';
import type { Build } from '../../board/build.js';
import { letterOf } from '../../report/alternative-rows.js';
import { deviceOnLaminateText } from '../../report/describe.js';
import { markup, type Content } from '../../report/html.js';
import { linePlot, type LinePlot } from '../../report/plots/line-plot.js';
import { responsePanels } from '../../report/response-plots.js';
import { alternativesSection } from '../../report/sections/alternatives.js';
import { armsSection } from '../../report/sections/arms.js';
import { boardFacts } from '../../report/sections/board.js';
import { choicesSection } from '../../report/sections/choices.js';
import { dimensionsSection } from '../../report/sections/dimensions.js';
import { paperSection } from '../../report/sections/paper.js';
import { powerSection } from '../../report/sections/power.js';
import { responseFigures, responseSmith, shownResponses } from '../../report/sections/response.js';
import { rulesSection } from '../../report/sections/rules.js';
import { banner, keyFiguresOf, summaryFigures } from '../../report/sections/summary.js';
import { settingsOfFlags, type Settings } from '../settings.js';

/** Markup in which all text has been escaped. */
export type Safe = string & { readonly safe: true };

export interface Chart extends Pick<LinePlot, 'title' | 'x' | 'y' | 'series'> {
  figure: Safe;
}

export interface View {
  board: Board;
  subtitle: string;
  summary: Safe;
  facts: Safe;
  charts: Chart[];
  tuned?: {
    verdict: Build['verdict'];
    yieldPercent?: number;
    banner: Safe;
    smith: Safe;
    figures: Safe;
    /** The table's buttons give their place in `ways` as `data-way`. */
    alternatives: Safe;
    ways: Settings[];
    /** The nearest stack-up that a fab sells, if this one is not sold. */
    sold?: Settings;
    details: Safe;
  };
}

export function safe(content: Content): Safe {
  return markup`${content}`.source as Safe;
}

export function sketchView(build: Build): View {
  const { board, target, design } = build;
  const shown = shownResponses(build).map((each, index) =>
    index === 0 && !board.tuned ? { ...each, label: 'Sketch' } : each,
  );
  return {
    board,
    subtitle: deviceOnLaminateText(board),
    summary: safe(keyFiguresOf(build)),
    facts: safe(boardFacts(board)),
    charts: responsePanels(shown, target, design.spec).map((panel) => ({ ...panel, figure: safe(linePlot(panel)) })),
  };
}

export function tunedView(build: Build): View {
  const { verdict, yieldPercent, order, alternatives = [] } = build;
  const button = (_: string[], index: number): Content =>
    markup`<button type="button" data-way="${index}">Build ${letterOf(index)}</button>`;
  return {
    ...sketchView(build),
    summary: safe(summaryFigures(build)),
    tuned: {
      ...{ verdict, yieldPercent, banner: safe(banner(build)) },
      smith: safe(responseSmith(build, shownResponses(build))),
      figures: safe(responseFigures(build)),
      alternatives: safe(alternativesSection(build, button)),
      ways: alternatives.map(({ flags }) => settingsOfFlags(flags ?? [])),
      sold: order.nearest && settingsOfFlags(order.nearest.flags),
      details: safe([
        armsSection(build.arms),
        dimensionsSection(build),
        paperSection(build.paper?.rows),
        powerSection(build),
        choicesSection(build),
        rulesSection(build),
      ]),
    },
  };
}
