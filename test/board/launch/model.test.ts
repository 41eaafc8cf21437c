import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { dB, magnitude, minus, phaseDeg, plus, times, wrapDeg, type Complex } from '../../../src/base/complex.js';
import { launchFor } from '../../../src/board/launch/fit.js';
import type { JackSizes, Launch, LaunchSite } from '../../../src/board/launch/launch.js';
import { launchResponse, outsideModel, type Host } from '../../../src/board/launch/model.js';
import { entry, linearSweep, trace } from '../../../src/circuit/s-parameters.js';
import { builtInFab, builtInSubstrate, SUBSTRATE_NAMES } from '../../../src/design/catalog.js';
import { onEndlessFeed } from '../../../src/studies/verify/launch/compare.js';
import { launchFixture } from '../../verify/support.js';
import { anySite, feedOf, launchAt, ownJack, siteOn } from './support.js';

interface Run {
  host: Host;
  launch: Launch<JackSizes>;
  reflected: number[];
  passed: number[];
}

const TO_6_GHZ = linearSweep(1e9, 6e9, 6);

test('the model is within 0.03 and 5° of openEMS runs that it was not fitted to', () => {
  const runs: Run[] = JSON.parse(readFileSync(launchFixture('held-out.json'), 'utf8'));
  expect(runs).toHaveLength(24);
  for (const { host, launch, reflected, passed } of runs) {
    expect(outsideModel(launch, host)).toBeUndefined();
    onEndlessFeed(launchResponse(launch, host, TO_6_GHZ), launch.landing.feedMm, host).forEach((waves, k) => {
      const at = (parts: number[]): Complex => ({ re: parts[2 * k], im: parts[2 * k + 1] });
      expect(magnitude(minus(waves.reflected, at(reflected)))).toBeLessThan(0.03);
      expect(Math.abs(wrapDeg(phaseDeg(waves.passed) - phaseDeg(at(passed))))).toBeLessThan(5);
    });
  }
});

test('any launch is passive and reciprocal, from 0 Hz to past its sweep', () => {
  fc.assert(
    fc.property(anySite, (site) => {
      const launch = launchFor(site, feedOf(site));
      if ('refusal' in launch) return;
      const s = launchResponse(launch, site, linearSweep(0, 2 * site.frequencyHz, 9));
      expect(trace(s, 0, 1)).toEqual(trace(s, 1, 0));
      s.frequenciesHz.forEach((_, k) => {
        // I − SᴴS has no negative eigenvalue.
        const [s11, s21, s22] = [entry(s, k, 0, 0), entry(s, k, 1, 0), entry(s, k, 1, 1)];
        const conjugate = ({ re, im }: Complex): Complex => ({ re, im: -im });
        const [lost1, lost2] = [s11, s22].map((back) => 1 - magnitude(back) ** 2 - magnitude(s21) ** 2);
        const shared = magnitude(plus(times(conjugate(s11), s21), times(conjugate(s21), s22)));
        expect(Math.min(lost1, lost2, lost1 * lost2 - shared ** 2)).toBeGreaterThan(-1e-12);
      });
    }),
    { seed: 6, numRuns: 100 },
  );
});

test('a launch on FR-4 loses what 6.2 mm of its line does', () => {
  // Measured lines on such boards lose about 7.5 dB/m at 2.4 GHz.
  const site = siteOn('fr4', {});
  const s = launchResponse(launchAt(site), site, [2.4e9]);
  const lossDb = -10 * Math.log10(magnitude(entry(s, 0, 0, 0)) ** 2 + magnitude(entry(s, 0, 1, 0)) ** 2);
  expect(Math.abs(lossDb / (7.5 * 0.0062) - 1)).toBeLessThan(0.2);
});

test('every stock height from 0.5 to 1.6 mm is predicted to have 27 dB up to 3 GHz, and 22 dB up to 6 GHz', () => {
  const sites = SUBSTRATE_NAMES.flatMap((name) =>
    builtInSubstrate(name)
      .stockHeightsMm.filter((heightMm) => heightMm >= 0.5 && heightMm <= 1.6)
      .flatMap((heightMm) =>
        [0.4e9, 5.8e9].flatMap((frequencyHz) =>
          ['generic', 'oshpark'].map((fab) => siteOn(name, { heightMm }, { frequencyHz, fab: builtInFab(fab) })),
        ),
      ),
  );
  expect(sites.length).toBeGreaterThan(60);
  for (const site of sites) {
    const launch = launchAt(site);
    expect(outsideModel(launch, site)).toBeUndefined();
    const matchDb = trace(launchResponse(launch, site, TO_6_GHZ), 0, 0).map((s11) => -dB(s11));
    expect(Math.min(...matchDb.slice(0, 3))).toBeGreaterThan(27);
    expect(Math.min(...matchDb)).toBeGreaterThan(22);
  }
});

test('a 75 Ω feed that is narrower than the pin gets a neck, and no landing has a step of 0.1 mm or less', () => {
  const narrow = siteOn('fr4', { heightMm: 0.71, er: 4.68 }, { portOhms: 75, frequencyHz: 2.4e9 });
  expect(-dB(entry(launchResponse(launchAt(narrow), narrow, [2.4e9]), 0, 0, 0))).toBeGreaterThan(30);
  fc.assert(
    fc.property(anySite, (site) => {
      const launch = launchFor(site, feedOf(site));
      if ('refusal' in launch) return;
      const { tabMm, padMm, neckMm, feedMm } = launch.landing;
      const stepsMm = [tabMm - padMm, padMm - neckMm, neckMm - feedMm].map((mm) => Math.abs(mm) / 2);
      expect(stepsMm.filter((mm) => mm > 0 && mm <= 0.1)).toEqual([]);
    }),
    { seed: 9, numRuns: 100 },
  );
});

test.each<[LaunchSite, RegExp]>([
  [siteOn('ro4350b', {}, { frequencyHz: 8e9 }), /up to 6 GHz.* 8 GHz/],
  [siteOn('ro4350b', { er: 6.15 }), /permittivities of 2\.1 to 5,.* 6\.15/],
  [siteOn('rt5880', { heightMm: 0.381, copperMm: 0.035 }), /heights of 0\.4 to.* 0\.381 mm/],
  [siteOn('ro4350b', {}, { portOhms: 35 }), /ports of 50 to 75 Ω.* 35 Ω/],
  [siteOn('fr4', {}, { jack: ownJack({ pinMm: 1.27 }) }), /pin diameters.* 1\.27 mm/],
])('a launch outside the model’s range is drawn, and said to be so (%#)', (site, message) => {
  expect(outsideModel(launchAt(site), site)).toMatch(message);
});
