import { expect, test } from '@jest/globals';
import { launchFor } from '../../../src/board/launch/fit.js';
import type { LaunchSite } from '../../../src/board/launch/launch.js';
import { builtInFab, builtInJack, FAB_NAMES } from '../../../src/design/catalog.js';
import { resolveDesign } from '../../../src/design/resolve.js';
import { feedOf, launchAt, ownJack, siteOn } from './support.js';

test.each([
  [0.508, 0.035, '142-0701-881', 0.25],
  [0.787, 0.035, '142-0701-881', undefined],
  [0.87, 0.035, '142-0701-831', undefined],
  [0.813, 0.07, '142-0701-831', undefined],
  [1.11, 0.035, '142-0711-871', undefined],
  [1.16, 0.035, '142-0711-871', undefined],
  [1.3, 0.035, '142-0701-801', 0.25],
  [1.66, 0.035, '142-0701-801', undefined],
])('a %f ±0.05 mm core with %f mm of copper gets %s, and a shim of %s mm', (heightMm, copperMm, partNumber, shimMm) => {
  const launch = launchAt(siteOn('fr4', { heightMm, copperMm, heightToleranceMm: 0.05 }));
  expect([launch.jack.partNumber, launch.shimMm]).toEqual([partNumber, shimMm]);
});

test('on every board that a fab sells, a shim goes in under the thickest, and leaves what solder can bridge', () => {
  const shimmed = FAB_NAMES.map(builtInFab).flatMap(({ name: fab, laminates = [] }) =>
    laminates.flatMap(({ substrate, boards }) =>
      boards.flatMap(({ heightMm }) => {
        const site = resolveDesign({ topology: 'ring', frequency: '1GHz', fab, substrate, height: `${heightMm}mm` });
        const launch = launchFor(site, feedOf(site));
        if ('refusal' in launch) return [];
        const playMm = launch.jack.slotMm - heightMm - 2 * site.substrate.copperMm - (launch.shimMm ?? 0);
        expect(playMm).toBeLessThanOrEqual(0.3);
        if (launch.shimMm) expect(playMm).toBeGreaterThanOrEqual(site.substrate.heightToleranceMm);
        return launch.shimMm ? heightMm : [];
      }),
    ),
  );
  expect([...new Set(shimmed)].sort()).toEqual([0.406, 0.508, 0.51]);
});

test('the user’s jack is kept, though a built-in one fits more closely', () => {
  const jack = builtInJack('142-0701-831');
  expect(launchAt(siteOn('ro4003c', { heightMm: 0.813 }, { jack })).jack).toBe(jack);
});

const fr4 = (jack: Parameters<typeof ownJack>[0]): LaunchSite => siteOn('fr4', {}, { jack: ownJack(jack) });

test.each<[string, LaunchSite, RegExp]>([
  ['a thick board', siteOn('fr4', { heightMm: 1.91 }), /1\.98 mm thick.*built-in jack is 1\.73 mm.*thinner substrate/],
  ['a board thicker than the user’s slot', fr4({ slotMm: 1.5 }), /1\.58 mm thick.*mine is 1\.5 mm.*another jack/],
  ['a thin board', siteOn('ro4003c', { heightMm: 0.203 }), /0\.273 mm thick.*at least 0\.42 mm.*thicker substrate/],
  ['a board that rattles in the user’s slot', fr4({ slotMm: 2.4 }), /1\.58 mm thick.*mine needs at least 1\.88 mm/],
  [
    'a pin much wider than the line',
    siteOn('ro4003c', { heightMm: 0.203 }, { jack: ownJack({ slotMm: 0.4, pinMm: 1.27 }) }),
    /1\.27 mm pin.*1\.37 mm pad.* is 25 Ω.*thinner pin/,
  ],
  [
    'a feed wider than the legs allow',
    fr4({ flangeMm: 5 }),
    /feeds are 2\.9\d? mm wide.*room for 2\.16 mm.*wider flange/,
  ],
  ['a pin wider than the legs allow', fr4({ flangeMm: 3.5 }), /0\.86 mm pad.*room for 0\.66 mm/],
  ['a wide flange', fr4({ flangeMm: 12.7 }), /either side of the feed.*room for 6\.5 mm.*smaller jack/],
  ['long legs', fr4({ legLengthMm: 7 }), /7\.3 mm in from the edge for its legs/],
  ['a long pin', fr4({ pinLengthMm: 6 }), /6\.3 mm in from the edge for its pin/],
  [
    'a pin that barely reaches the copper',
    siteOn('fr4', {}, { fab: { ...builtInFab('generic'), edgeMm: 1.5 } }),
    /reaches 1\.9 mm.*1\.5 mm from the edge.*smaller edge clearance/,
  ],
])('%s is refused, with the limit and a way out', (_, site, message) => {
  expect(launchFor(site, feedOf(site))).toEqual({ refusal: expect.stringMatching(message) });
});
