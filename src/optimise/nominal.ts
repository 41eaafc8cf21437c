import { given } from '../base/collections.js';
import { orRefusal } from '../base/errors.js';
import { formatLength } from '../base/format.js';
import { artworkOf } from '../board/artwork.js';
import type { Board } from '../board/board.js';
import type { Alternative, Build, Response } from '../board/build.js';
import { launchFor } from '../board/launch/fit.js';
import { resistorStockWarnings } from '../board/resistors.js';
import type { RuleCheck } from '../board/rules/types.js';
import { stockWarnings } from '../board/stock.js';
import type { Network } from '../circuit/elements.js';
import { figuresOf } from '../circuit/figures.js';
import { sweep } from '../circuit/network.js';
import { sweepAround } from '../circuit/s-parameters.js';
import { checkSpec } from '../circuit/spec.js';
import { resistorsOf } from '../design/catalog.js';
import type { Design } from '../design/types.js';
import { targetFor } from '../devices/device.js';
import { etchableWidthMm, etchedLeastMm } from '../layout/sizing/track.js';
import { paperReadings } from '../paper/readings.js';
import { paperRows, valuesOf } from '../paper/rows.js';
import { alternativesOf, estimatedAlternative, outdoneWarnings } from './alternatives.js';
import { choose, conventionalLayout, searchFor, type Search } from './choose.js';
import type { Checked } from './draw.js';
import type { Placed } from './search/pool.js';
import { judged, type Unjudged } from './verdict.js';

/** The design without connectors, if no jack fits it. */
export function withFittingConnectors(asked: Design): { design: Design; warnings: string[] } {
  const launch = asked.connectors === 'sma' && launchFor(asked, etchableWidthMm(asked, asked.portOhms));
  if (!launch || !('refusal' in launch)) return { design: asked, warnings: [] };
  return {
    design: { ...asked, connectors: 'none' },
    warnings: [`The board has no landings. ${launch.refusal} If you need none, add --connectors none.`],
  };
}

/** Automatic choices keep tracks and gaps clear of the fab's minimum by its etch. Pins and high impedances may not. */
function etchWarnings(design: Design, checks: RuleCheck[]): string[] {
  return (['track', 'gap'] as const).flatMap((kind) => {
    const { measuredMm = Infinity } = checks.find(({ rule }) => rule === kind) ?? {};
    if (measuredMm >= etchedLeastMm(design, `${kind}Mm`)) return [];
    return (
      `The narrowest ${kind} is ${formatLength(measuredMm)}. An etch of ±${formatLength(design.fab.etchToleranceMm)} ` +
      `could take it under the fab’s ${formatLength(design.fab[`${kind}Mm`])}.`
    );
  });
}

function againstPaper(untuned: Board, board: Board): Build['paper'] {
  return orRefusal([], () => {
    const [before, drawn] = [untuned, board].map((each) => paperReadings(each, artworkOf(each)));
    const nominal = valuesOf(before);
    return { rows: paperRows(drawn, nominal, board.substrate, board.tuned), nominal };
  });
}

/** A layout of `search` as it stands, with the circuit model's response. Its account also gives the dimensions of `tuned`. */
export function buildOf(search: Search, placed: Placed, warnings: string[], tuned?: Checked<unknown>): Unjudged {
  const { device, design: member } = placed.option;
  const design = { ...search.design, topology: member.topology, ...given({ sections: member.sections }) };
  const { board, checks } = tuned ?? placed.drawn();
  const target = targetFor(device, design);
  const responseOf = (model: Response['model'], network: Network): Response => {
    const s = sweep(network, sweepAround(design.frequencyHz));
    return { model, s, figures: figuresOf(s, target) };
  };
  const response = responseOf(
    'circuit',
    device.network(member, placed.problem().nominal)(() => 0),
  );
  const account = device.account(member, placed.problem().nominal, tuned?.layout);
  const conventional = device.conventional(design);
  return {
    ...{ ...account, design, target, board, checks, response },
    spec: checkSpec(response.figures, design.spec),
    paper: againstPaper(placed.drawn().board, board),
    conventional: {
      response: responseOf('ideal', conventional.network),
      sizeMm: conventionalLayout(design)?.plan.sizeMm ?? conventional.sizeMm,
    },
    warnings: [
      ...new Set([
        ...warnings,
        ...search.warnings,
        ...account.warnings,
        ...stockWarnings(board),
        ...resistorStockWarnings(resistorsOf(design), board.parts),
        ...etchWarnings(design, checks),
      ]),
    ],
  };
}

export function withAlternatives(build: Unjudged, alternatives: Alternative[]): Unjudged {
  return { ...build, alternatives, warnings: [...build.warnings, ...outdoneWarnings(build.design, alternatives)] };
}

/** The board with its nominal dimensions. It passes the rules, but its copper has not been solved. */
export function nominalBuild(asked: Design, { alternatives = false } = {}): Build {
  const { design, warnings } = withFittingConnectors(asked);
  const search = searchFor(design);
  const placed = choose(search);
  const build = buildOf(search, placed, warnings);
  if (!alternatives) return judged(build, warnings);
  // Preferred values took no search, and a quick look at them should not wait for one.
  const found = alternativesOf(search, [[placed, estimatedAlternative(design, placed)]], !search.preferred);
  return judged(withAlternatives(build, found), warnings);
}
