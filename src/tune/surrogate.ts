import { interpolate } from '../circuit/s-parameters.js';
import type { SParameters } from '../circuit/types.js';

/** A step shorter than this many strides says more of the mesh than of the slope. */
const LEAST_TELLING_STEP = 0.15;

/**
 * What the field solver sees and the circuit model does not, as last measured: output space mapping. The circuit model
 * plus this is exact at `strides`, and nearly so round them.
 */
export interface Correction {
  strides: number[];
  /** The delay by which the two models' ports differ, in radians at the design frequency. It harms nothing. */
  turnRad: number;
  /** Over the whole sweep, and at the design frequency as all the real parts and then all the imaginary ones. */
  swept: SParameters;
  centre: number[];
  /** How `centre` moves with each knob, learnt from the steps so far by Broyden's update. */
  slopes: number[][];
}

function flat({ re, im }: SParameters): number[] {
  return [...re, ...im];
}

/** The angle by which `field` leads `guide`, at the design frequency. */
function turnBetween(field: SParameters, guide: SParameters): number {
  let [re, im] = [0, 0];
  for (let index = 0; index < field.re.length; index++) {
    re += field.re[index] * guide.re[index] + field.im[index] * guide.im[index];
    im += field.im[index] * guide.re[index] - field.re[index] * guide.im[index];
  }
  return Math.atan2(im, re);
}

function difference(field: SParameters, guide: SParameters, radPerHz: number): SParameters {
  const angle = (index: number): number => radPerHz * field.frequenciesHz[Math.floor(index / field.ports ** 2)];
  return {
    ...field,
    re: field.re.map(
      (re, index) => re * Math.cos(angle(index)) + field.im[index] * Math.sin(angle(index)) - guide.re[index],
    ),
    im: field.im.map(
      (im, index) => im * Math.cos(angle(index)) - field.re[index] * Math.sin(angle(index)) - guide.im[index],
    ),
  };
}

function predictCentre({ strides, centre, slopes }: Correction, at: number[]): number[] {
  return centre.map((value, row) =>
    at.reduce((sum, stride, knob) => sum + slopes[row][knob] * (stride - strides[knob]), value),
  );
}

/** The correction after solving the board at `strides`. Both responses are over the same sweep. */
export function correct(
  last: Correction | undefined,
  strides: number[],
  field: SParameters,
  guide: SParameters,
  frequencyHz: number,
): Correction {
  const turnRad = last?.turnRad ?? turnBetween(interpolate(field, [frequencyHz]), interpolate(guide, [frequencyHz]));
  const swept = difference(field, guide, turnRad / frequencyHz);
  const centre = flat(interpolate(swept, [frequencyHz]));
  if (!last) return { strides, turnRad, swept, centre, slopes: centre.map(() => strides.map(() => 0)) };

  const step = strides.map((stride, knob) => stride - last.strides[knob]);
  const squared = step.reduce((sum, each) => sum + each * each, LEAST_TELLING_STEP ** 2);
  const expected = predictCentre(last, strides);
  const slopes = last.slopes.map((row, index) =>
    row.map((slope, knob) => slope + ((centre[index] - expected[index]) * step[knob]) / squared),
  );
  return { strides, turnRad, swept, centre, slopes };
}

/** The field solver's likely answer at `strides`, given the circuit model's there. The design frequency comes first. */
export function predict(correction: Correction, strides: number[], guide: SParameters): SParameters {
  const { re, im } = interpolate(correction.swept, guide.frequenciesHz);
  const centre = predictCentre(correction, strides);
  re.set(centre.slice(0, centre.length / 2));
  im.set(centre.slice(centre.length / 2));
  return {
    ...guide,
    re: guide.re.map((value, index) => value + re[index]),
    im: guide.im.map((value, index) => value + im[index]),
  };
}
