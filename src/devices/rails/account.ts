import { capitalised, formatOhms, listed } from '../../base/format.js';
import type { Account, Decision } from '../../board/build.js';
import { resistorNear } from '../../board/resistors.js';
import { resistorsOf } from '../../design/catalog.js';
import { armDecisions, WHY_PLAIN } from '../../layout/decisions.js';
import { feedRow, modelWarnings, pairedRows } from '../../layout/rows.js';
import { drawnSizes } from './frame.js';
import { keyOf } from './grid.js';
import type { Circuit, Layout, Site } from './pattern.js';

function resistorDecisions(site: Site, { grid }: Circuit): Decision[] {
  const wanted = grid.posts.flatMap((post) => (post.kind === 'resistor' ? post.ohms : []));
  if (wanted.length === 0) return [];
  const series = resistorsOf(site);
  const values = wanted.map((ohms) => formatOhms(resistorNear(series, ohms).value.ohms));
  const why = `From the common port on. They are the nearest in stock to ${listed(wanted.map((ohms) => formatOhms(ohms, 3)))}.`;
  return [{ what: 'resistors', value: `${listed(values)}, ${series.package}`, why }];
}

function sectionsDecision({ pattern: { sections } }: Site): Decision {
  const synthesis = 'The impedances give equal ripple over the band, within what the fab can etch.';
  const why = `More sections widen the band, and take more room.${sections > 1 ? ` ${synthesis}` : ''}`;
  return { what: 'sections', value: String(sections), why };
}

export function accountOf(site: Site, nominal: Layout, tuned?: Layout): Account {
  const { circuit, plans, given } = nominal;
  const { grid, arms, choices } = circuit;
  const [sizes, tunedSizes] = [drawnSizes(nominal).sizes, tuned && drawnSizes(tuned).sizes];
  const ofArms = grid.roles.flatMap(({ name }, role) =>
    armDecisions(site, {
      ...{ name, circuit: arms[role], size: sizes[role], plan: plans[role], isShaped: true },
      ...{ made: choices[role], given: given[keyOf(grid, role)], pinned: site.pinned[keyOf(grid, role)] },
      whyPlain: WHY_PLAIN[site.pattern.isCompact ? 'compact' : 'conventional'],
    }),
  );
  return {
    arms: grid.roles.map(({ name }, role) => ({ name: capitalised(name), circuit: arms[role] })),
    decisions: [sectionsDecision(site), ...ofArms, ...resistorDecisions(site, circuit)],
    sections: [
      ...grid.roles.flatMap(({ name }, role) => pairedRows(site, name, sizes[role], tunedSizes?.[role])),
      feedRow(site, tuned !== undefined),
    ],
    warnings: sizes.flatMap((size) => modelWarnings(site, size)),
  };
}
