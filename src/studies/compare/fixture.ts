import { fromPolar, phaseDeg } from '../../base/complex.js';
import { pow } from '../../base/math.js';
import { emptySParameters, interpolate, type SParameters } from '../../circuit/s-parameters.js';
import { delayed, renormalised, seenAt } from '../../circuit/transforms.js';
import { entriesOf, type Capture } from './captures.js';

/** The impedances of what is between the board and the analyser, and of the loads on its idle ports. */
export interface Impedances {
  connectorOhms: number;
  loadOhms: number;
}

export interface Fixture extends Impedances {
  /** One way, at each of the board's ports. */
  delaysS: number[];
  /** Through two connectors. */
  lossDb: number;
}

/** A whole matrix made of a measurement's files. */
export interface Assembled {
  /** At the board's ports and impedance. What was not measured is the model's. */
  s: SParameters;
  /** For each entry, row by row: whether it or its reciprocal was measured. */
  known: boolean[];
  /** And whether its phase was. Where it was not, the phase is the model's. */
  phased: boolean[];
  /** The largest root-mean-square difference between one file's entry and the mean of all that give it. */
  disagreement: { size: number; name: string; row: number; column: number };
}

/**
 * A file does not say what loads and connectors were used. If its reference is not the board's impedance, they may be
 * of either: a 75 Ω board may have been measured with a 50 Ω kit, or a 50 Ω one saved against 75 Ω.
 */
export function possibleImpedances(captures: Capture[], board: SParameters): Impedances[] {
  const ohms = [...new Set([board.referenceOhms, captures[0].referenceOhms[0]])];
  const hasLoads = captures.some(({ ports }) => ports < board.ports);
  return ohms.flatMap((connectorOhms) =>
    (hasLoads ? ohms : [connectorOhms]).map((loadOhms) => ({ connectorOhms, loadOhms })),
  );
}

/** Connectors of no length and no loss. */
export function bareFixture({ connectorOhms, loadOhms }: Impedances, ports: number): Fixture {
  return { connectorOhms, loadOhms, lossDb: 0, delaysS: new Array<number>(ports).fill(0) };
}

function throughConnectors(board: SParameters, { connectorOhms, loadOhms, delaysS, lossDb }: Fixture): SParameters {
  return renormalised(delayed(renormalised(board, connectorOhms), delaysS, pow(10, -lossDb / 20)), loadOhms);
}

/** What the analyser would have saved of `board`, in the form of `capture`. */
export function asCaptured(board: SParameters, fixture: Fixture, capture: Capture): SParameters<number[]> {
  const outside = throughConnectors(interpolate(board, capture.frequenciesHz), fixture);
  return renormalised(seenAt(outside, capture.boardPorts), capture.referenceOhms);
}

/**
 * Undoes `asCaptured`, at the frequencies of `model`, and leaves the connectors' loss in. A change of reference mixes all
 * the entries, so there the model stands in for those that were not measured.
 */
export function assemble(captures: Capture[], fixture: Fixture, model: SParameters): Assembled {
  const { frequenciesHz, ports } = model;
  const readings = captures.flatMap((capture) => {
    const [read, expected] = [
      interpolate(capture, frequenciesHz),
      asCaptured(model, fixture, { ...capture, frequenciesHz }),
    ];
    const filled = (part: 're' | 'im'): Float64Array =>
      read[part].map((value, index) => {
        const place = index % capture.ports ** 2;
        if (!capture.measured[place]) return expected[part][index];
        if (!capture.magnitudeOnly?.[place]) return value;
        return read.re[index] * fromPolar(1, phaseDeg({ re: expected.re[index], im: expected.im[index] }))[part];
      });
    const network = renormalised({ ...read, re: filled('re'), im: filled('im') }, fixture.loadOhms);
    return entriesOf(capture).map(({ place, row, column, hasPhase }) => {
      const trace = (values: Float64Array): number[] =>
        frequenciesHz.map((_, k) => values[k * capture.ports ** 2 + place]);
      return { name: capture.name, row, column, hasPhase, re: trace(network.re), im: trace(network.im) };
    });
  });

  const merged = emptySParameters(ports, fixture.loadOhms, frequenciesHz);
  const expected = throughConnectors(model, fixture);
  merged.re.set(expected.re);
  merged.im.set(expected.im);
  let disagreement = { size: 0, name: '', row: 0, column: 0 };
  const phased = new Array<boolean>(ports ** 2).fill(false);
  const known = Array.from({ length: ports ** 2 }, (_, place) => {
    const [row, column] = [Math.floor(place / ports), place % ports];
    const direct = readings.filter((reading) => reading.row === row && reading.column === column);
    const found =
      direct.length > 0 ? direct : readings.filter((reading) => reading.row === column && reading.column === row);
    if (found.length === 0) return false;
    phased[place] = found.some(({ hasPhase }) => hasPhase);
    const used = found.filter(({ hasPhase }) => hasPhase === phased[place]);
    const [re, im] = (['re', 'im'] as const).map((part) =>
      frequenciesHz.map((_, k) => used.reduce((sum, reading) => sum + reading[part][k], 0) / used.length),
    );
    frequenciesHz.forEach((_, k) => {
      merged.re[k * ports ** 2 + place] = re[k];
      merged.im[k * ports ** 2 + place] = im[k];
    });
    for (const reading of direct) {
      const squares = re.reduce((sum, _, k) => sum + (reading.re[k] - re[k]) ** 2 + (reading.im[k] - im[k]) ** 2, 0);
      const size = Math.sqrt(squares / re.length);
      if (size > disagreement.size) disagreement = { size, name: reading.name, row, column };
    }
    return true;
  });

  const inside = delayed(
    renormalised(merged, fixture.connectorOhms),
    fixture.delaysS.map((seconds) => -seconds),
  );
  return { s: renormalised(inside, model.referenceOhms), known, phased, disagreement };
}
