import { fixed, formatNumber } from '../../base/format.js';
import type { PaperRow } from '../../board/build.js';
import { grid, keyFigures, list, mark, note, subheading, table, verdict } from '../../report/blocks.js';
import { Html, markup, type Content } from '../../report/html.js';
import { page, section } from '../../report/page.js';
import { linePlot } from '../../report/plots/line-plot.js';
import { cycleColour, type Pen } from '../../report/plots/pens.js';
import { smithChart } from '../../report/plots/smith-chart.js';
import { paperSection } from '../../report/sections/paper.js';
import { quantityText, UNTUNED_NOTE } from './check.js';
import type { PaperCheck, PaperCurve, PaperResults } from './types.js';

const CITATION =
  'H.-R. Ahn and S. Nam, IEEE Transactions on Microwave Theory and Techniques, March 2013, doi 10.1109/TMTT.2013.2241783';

/** Beyond those that the paper prints, to show how near a number comes. */
const EXTRA_DECIMALS = 2;

function withPens({ series }: PaperCurve): (Pen & { x: number[]; y: number[] })[] {
  return series.map(({ baseline, ...each }, index) => ({
    ...each,
    colour: cycleColour(index),
    ...(baseline && { dash: 'dashed', thin: true }),
  }));
}

function curveFigure(curve: PaperCurve): Html {
  const caption = { title: `${curve.figure}. ${curve.title}`, note: curve.note };
  const series = withPens(curve);
  return curve.kind === 'smith'
    ? smithChart({ ...caption, traces: series.map(({ x, y, ...pen }) => ({ ...pen, re: x, im: y })) })
    : linePlot({ ...caption, x: { label: curve.xLabel }, y: { label: curve.yLabel, domain: curve.yRange }, series });
}

function checkTable(checks: PaperCheck[], reasons: string[]): Html {
  const rows = checks.map(({ unit, published, computed, decimals, tolerance, kind, reason, ok }, index) => [
    `${quantityText(checks[index])}${unit && ` (${unit})`}`,
    fixed(published, decimals),
    fixed(computed, decimals + EXTRA_DECIMALS),
    markup`${kind === 'upper-limit' ? 'at most' : `±${formatNumber(tolerance, 2)}`} <span class="note">(${String.fromCharCode(97 + reasons.indexOf(reason))})</span>`,
    mark(ok ? 'pass' : 'fail'),
  ]);
  return table(['Quantity', 'Published', 'Computed', 'Tolerance', 'Result'], rows);
}

function checkTables(checks: PaperCheck[]): Content {
  const reasons = [...new Set(checks.map(({ reason }) => reason))];
  return [
    [...new Set(checks.map(({ source }) => source))].map((source) => [
      subheading(source),
      checkTable(
        checks.filter((check) => check.source === source),
        reasons,
      ),
    ]),
    subheading('Where the tolerances come from'),
    markup`<ol class="note" type="a">${reasons.map((reason) => markup`<li>${reason}</li>`)}</ol>`,
  ];
}

/** The page of `stripsmith paper BOARD.json --out`. */
export function boardPage(name: string, rows: PaperRow[]): string {
  return page({ title: name, subtitle: CITATION, body: paperSection(rows) });
}

/** The page of `stripsmith paper --out`: the paper's figures and numbers, recomputed. */
export function paperPage({ checks, comparisons, curves }: PaperResults): string {
  const failed = checks.filter(({ ok }) => !ok);
  const method = 'Each is recomputed from the paper’s equations, or measured on the polygons of the untuned board.';
  return page({
    title: 'The paper, recomputed',
    subtitle: CITATION,
    body: [
      failed.length === 0
        ? verdict('pass', `All ${checks.length} printed numbers agree`, method)
        : verdict('fail', `${failed.length} of ${checks.length} printed numbers disagree`, method),
      note(UNTUNED_NOTE),
      failed.length > 0 && list(failed.map(({ source, quantity }) => `${source}: ${quantity}`)),
      keyFigures([
        { label: 'Numbers checked', value: String(checks.length) },
        { label: 'Outside tolerance', value: String(failed.length), tone: failed.length > 0 ? 'fail' : 'pass' },
        { label: 'Plots recomputed', value: String(curves.length) },
        { label: 'Comparisons', value: String(comparisons.length), note: 'with no verdict' },
      ]),
      section('Figures', grid(curves.map(curveFigure))),
      section('Printed numbers', checkTables(checks)),
      section(
        'Comparisons, with no verdict',
        comparisons.map((each) => [
          subheading(each.title),
          table(each.columns, each.rows, each.columns.length),
          note(each.note),
        ]),
      ),
    ],
    footer: 'The measurements quoted are the paper’s. Every curve and prediction is simulated.',
  });
}
