import { rounded } from '../../base/format.js';
import { leastSquares } from '../../base/least-squares.js';
import { log } from '../../base/math.js';
import { clamp } from '../../base/number.js';
import { jackFor, misfit, shimFor } from './choose.js';
import { ladderOf, solveLadder, tonesOf } from './circuit.js';
import { COEFFICIENTS } from './coefficients.js';
import type { Launch, LaunchSite } from './launch.js';
import { MODELLED_HZ } from './model.js';
import { landingWith, LEAST_CHANGE_MM, leastPadMm, stepped, tidied, widestMm, type Widths } from './sizes.js';

/** Every landing is matched over the model's whole range. A reflection is weighed against what is allowed there. */
const MATCHED = [
  { hz: 1.5e9, weight: 1 },
  { hz: 3e9, weight: 1 },
  { hz: 4.5e9, weight: 0.6 },
  { hz: MODELLED_HZ, weight: 0.8 },
];
const DESIGN_WEIGHT = 1.5;
/**
 * Of a section that is e times as wide as the feed, for each millimetre of height. Of landings that match alike this picks
 * the plainest, and it keeps large steps off thick boards, where the model follows them least well.
 */
const DEPARTURE_WEIGHT = 0.018;
/** Of each millimetre by which the ground pads stand back. */
const SET_BACK_WEIGHT = 0.03;
/** The sizes that the model was fitted over. */
const NARROWEST_SHARE = 0.6;
const MOST_WIDENING_MM = 3;
const MOST_SET_BACK_MM = 2;

function matchedWidths(site: LaunchSite, { jack, shimMm }: Omit<Launch, 'landing'>, feedMm: number): Widths {
  const { substrate, fab, frequencyHz, portOhms } = site;
  const goals = [...MATCHED, { hz: Math.min(frequencyHz, MODELLED_HZ), weight: DESIGN_WEIGHT }];
  const tones = tonesOf(
    substrate,
    feedMm,
    goals.map(({ hz }) => hz),
  );
  // A narrow feed's neck may go a little further, down to half its width, or it could not differ from it at all.
  const neckedMm = clamp(feedMm - LEAST_CHANGE_MM, feedMm / 2, NARROWEST_SHARE * feedMm);
  const narrowestMm = Math.max(neckedMm, fab.trackMm);
  const underPinMm = Math.max(narrowestMm, leastPadMm(jack, fab));
  const mostMm = clamp(feedMm + MOST_WIDENING_MM, underPinMm, widestMm(jack, fab));
  const bounds = [
    ...[underPinMm, underPinMm, narrowestMm].map((leastMm) => ({ least: leastMm, most: mostMm })),
    { least: 0, most: MOST_SET_BACK_MM },
  ];

  const residualsAt = ([tabMm, padMm, neckMm, setBackMm]: number[]): number[] => {
    const landing = landingWith(site, jack, feedMm, { tabMm, padMm, neckMm, setBackMm });
    const ladder = ladderOf({ jack, shimMm, landing }, substrate, COEFFICIENTS);
    const residuals = [tabMm, padMm, neckMm].map(
      (widthMm) => DEPARTURE_WEIGHT * substrate.heightMm * log(widthMm / feedMm),
    );
    residuals.push(SET_BACK_WEIGHT * setBackMm);
    goals.forEach(({ weight }, k) => {
      const { re, im } = solveLadder(ladder, tones[k], portOhms).s11;
      residuals.push(weight * re, weight * im);
    });
    // In hundredths, so that the search's damping is small beside them.
    return residuals.map((residual) => 100 * residual);
  };
  // From the neck outwards, each width is settled, and those that are still free make up for that.
  let { x } = leastSquares(residualsAt, [feedMm + 1, feedMm, feedMm, 0], bounds);
  for (const section of [2, 1, 0]) {
    const widthMm = stepped(x[section], section === 2 ? feedMm : x[section + 1], bounds[section]);
    bounds[section] = { least: widthMm, most: widthMm };
    x = leastSquares(residualsAt, x.with(section, widthMm), bounds).x;
  }
  return { tabMm: x[0], padMm: x[1], neckMm: x[2], setBackMm: rounded(x[3], 1) };
}

/** The launch for feeds of `feedMm`, or why no jack can be soldered to them. */
export function launchFor(site: LaunchSite, feedMm: number): Launch | { refusal: string } {
  const jack = jackFor(site);
  const refusal = misfit(site, jack, feedMm);
  if (refusal) return { refusal };
  const fitted = { jack, shimMm: shimFor(site, jack) };
  return { ...fitted, landing: tidied(landingWith(site, jack, feedMm, matchedWidths(site, fitted, feedMm))) };
}
