import { cos, hypot, sin } from '../../base/math.js';
import { portIndices, type SParameters } from '../../circuit/s-parameters.js';
import { entriesOf, type Capture } from './captures.js';
import { asCaptured, bareFixture, type Impedances } from './fixture.js';

const { abs, PI } = Math;

const STEPS_PER_PERIOD = 36;
/** The longest path sought, in and out, in periods of the design frequency. */
const MOST_PERIODS = 40;
/** In a narrow sweep, delays a period apart fit alike. Each period costs this share, so that the shortest wins. */
const COST_PER_PERIOD = 0.002;

/** All ports together, each alone, and some against the others, which can leave a device's main paths as they are. */
function movesOf(ports: number): number[][] {
  const all = portIndices(ports);
  const signs = (count: number): number[][] =>
    count === 0 ? [[]] : [1, -1].flatMap((sign) => signs(count - 1).map((rest) => [sign, ...rest]));
  const halves = signs(ports - 2)
    .map((rest) => [1, -1, ...rest])
    .filter((move) => Math.abs(move.reduce((sum, sign) => sum + sign)) <= 1);
  return [all.map(() => 1), ...all.map((port) => all.map((other) => (other === port ? 1 : 0))), ...halves];
}

/**
 * Each port's delay, near enough for a fit to start from. Phase repeats, so a local search would settle a period away:
 * this one tabulates how well each entry correlates with the model at every delay.
 */
export function roughDelaysS(
  captures: Capture[],
  model: SParameters,
  impedances: Impedances,
  designHz: number,
): number[] {
  const stepS = 1 / (STEPS_PER_PERIOD * designHz);
  const spacingHz = Math.max(...captures.map(({ frequenciesHz: hz }) => (hz[hz.length - 1] - hz[0]) / (hz.length - 1)));
  const reach = Math.floor(STEPS_PER_PERIOD * Math.min(MOST_PERIODS, designHz / spacingHz / 2));

  const paths = captures.flatMap((capture) => {
    const expected = asCaptured(model, bareFixture(impedances, model.ports), capture);
    return entriesOf(capture)
      .filter(({ hasPhase }) => hasPhase)
      .map(({ place, row, column }) => {
        const correlation = new Float64Array(2 * reach + 1);
        let power = 0;
        capture.frequenciesHz.forEach((hz, k) => {
          const at = k * capture.ports ** 2 + place;
          const re = capture.re[at] * expected.re[at] + capture.im[at] * expected.im[at];
          const im = capture.im[at] * expected.re[at] - capture.re[at] * expected.im[at];
          power += hypot(re, im);
          const turn = 2 * PI * hz * stepS;
          const termAt = (steps: number): number => re * cos(steps * turn) - im * sin(steps * turn);
          // A sinusoid's next sample follows from its last two, which is far quicker than a cosine each.
          const twiceCos = 2 * cos(turn);
          for (let index = 0, last = termAt(-reach - 1), term = termAt(-reach); index < correlation.length; index++) {
            correlation[index] += term;
            const next = twiceCos * term - last;
            last = term;
            term = next;
          }
        });
        return (steps: number[]): number => {
          const total = steps[row] + steps[column];
          return (correlation[total + reach] ?? -Infinity) - (power * COST_PER_PERIOD * abs(total)) / STEPS_PER_PERIOD;
        };
      });
  });

  const score = (steps: number[]): number => paths.reduce((sum, path) => sum + path(steps), 0);
  const none = new Array<number>(model.ports).fill(0);
  let best = { steps: none, score: score(none) };
  for (let before = -Infinity; best.score > before;) {
    before = best.score;
    for (const move of movesOf(model.ports)) {
      const from = best.steps;
      for (let distance = -reach; distance <= reach; distance++) {
        const steps = from.map((value, port) => value + distance * move[port]);
        const scored = score(steps);
        if (scored > best.score) best = { steps, score: scored };
      }
    }
  }
  return best.steps.map((steps) => steps * stepS);
}
