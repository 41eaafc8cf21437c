import { dB } from '../../base/complex.js';
import { fixed, formatFrequency } from '../../base/format.js';
import { entry, type SParameters } from '../../circuit/s-parameters.js';
import { embedded } from '../../circuit/transforms.js';
import type { JackSizes, Launch } from './launch.js';
import { launchResponse, outsideModel, type Host } from './model.js';

/** One launch's return loss at the design frequency, if the model covers it. */
export function launchMatchDb(launch: Launch<JackSizes>, host: Host): number | undefined {
  if (outsideModel(launch, host)) return undefined;
  return -dB(entry(launchResponse(launch, host, [host.frequencyHz]), 0, 0, 0));
}

/** A response from behind the landings, carried out to the board's edges. */
export function throughLaunches(s: SParameters, launch: Launch<JackSizes>, host: Host): SParameters {
  return embedded(s, launchResponse(launch, host, s.frequenciesHz));
}

/** The model is good to about 0.03 in reflection, which is this return loss. */
const SUREST_DB = 30;
/** On boards this thick, above this frequency, it has been seen to err by this much. */
const LESS_SURE = { heightMm: 1.2, hz: 3e9, error: 0.05 };

export function launchMatchText(matchDb: number): string {
  return matchDb > SUREST_DB ? `${SUREST_DB} dB or more` : `${fixed(matchDb, 1)} dB`;
}

export function launchWarnings({ substrate, frequencyHz }: Host): string[] {
  if (substrate.heightMm <= LESS_SURE.heightMm || frequencyHz <= LESS_SURE.hz) return [];
  return [
    `On a board this thick, above ${formatFrequency(LESS_SURE.hz)}, a launch’s reflection may be ${LESS_SURE.error} from its prediction. ` +
      'Check it with "stripsmith verify --launch", or use a thinner board.',
  ];
}
