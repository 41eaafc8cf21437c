import { magnitude, minus, plus, scaled, times, ZERO, type Complex } from '../../../base/complex.js';
import { LIGHT_M_PER_S } from '../../../base/constants.js';
import { pow, sin } from '../../../base/math.js';
import { linearSweep } from '../../../circuit/s-parameters.js';
import { SETTLED, type Follower, type Progress } from '../job.js';
import { continued, withSilence } from '../recording.js';
import { signalOf, spectrum, type Signal } from '../signals.js';
import { pulseSecondsOf } from '../xml.js';
import type { LaunchArtwork } from './artwork.js';
import { PROBE_PLANES_MM, type LaunchMesh } from './mesh.js';
import { currentPlanesMm, LAUNCH_PROBES, launchPulseHz, WAYS } from './model.js';
import { COAX } from './solids.js';

/** There and back along the jack and the landing. */
const TRANSIT_SECONDS = 0.15e-9;
const CHECK_SECONDS = 0.04e-9;
const PREDICTED_SECONDS = 2e-9;

/** What a launch does to a unit wave at `portOhms`, from the board's edge to the end of the landing's zone. */
export interface LaunchWaves {
  reflected: Complex;
  passed: Complex;
}

export interface LaunchRecording extends Progress {
  wavesAt(hz: number): LaunchWaves;
}

function over(a: Complex, b: Complex): Complex {
  return scaled(times(a, { re: b.re, im: -b.im }), pow(magnitude(b), -2));
}

/** A standing wave's value at the board's edge, from two planes in the coaxial line. This needs no impedance. */
function atEdge([a, b]: Complex[], [aMm, bMm]: number[], hz: number): Complex {
  const radPerMm = (2 * Math.PI * hz * Math.sqrt(COAX.er)) / (LIGHT_M_PER_S * 1e3);
  const sine = (mm: number): number => sin(radPerMm * mm);
  return scaled(minus(scaled(a, sine(bMm)), scaled(b, sine(aMm))), 1 / sine(bMm - aMm));
}

const PLANES = PROBE_PLANES_MM.map((_, plane) => plane);
const NAMES = [
  LAUNCH_PROBES.feed,
  ...PLANES.flatMap((plane) => [
    LAUNCH_PROBES.amps(plane),
    ...Object.keys(WAYS).map((way) => LAUNCH_PROBES.volts(plane, way)),
  ]),
];

function wavesIn(signals: Signal[], mesh: LaunchMesh, portOhms: number, hz: number): LaunchWaves {
  const probe = (name: string): Complex => spectrum(signals[NAMES.indexOf(name)], hz);
  const across = (plane: number): Complex =>
    Object.entries(WAYS).reduce(
      (sum, [way, weight]) => plus(sum, scaled(probe(LAUNCH_PROBES.volts(plane, way)), weight)),
      ZERO,
    );
  const volts = atEdge(PLANES.map(across), PROBE_PLANES_MM, hz);
  const amps = atEdge(PLANES.map(LAUNCH_PROBES.amps).map(probe), currentPlanesMm(mesh.lines), hz);
  const [incident, reflected] = [1, -1].map((sign) => scaled(plus(volts, scaled(amps, sign * portOhms)), 0.5));
  return { reflected: over(reflected, incident), passed: over(probe(LAUNCH_PROBES.feed), incident) };
}

/** The run is judged at fixed times and cut at the first by which it had settled, as a board's is. */
export function followLaunch({ frequencyHz, portOhms }: LaunchArtwork, mesh: LaunchMesh): Follower<LaunchRecording> {
  const pulseHz = launchPulseHz(frequencyHz);
  const pulseSeconds = pulseSecondsOf(pulseHz);
  const watchedHz = linearSweep(pulseHz / 12, pulseHz / 2, 6);
  return (read, ended = false) => {
    const probes = NAMES.map((name) => signalOf(read(name), 'the launch'));
    const signals = ended && probes[0].seconds.length > 1 ? withSilence(probes, 2 * TRANSIT_SECONDS) : probes;
    const recordedSeconds = Math.min(...signals.map(({ seconds }) => seconds.at(-1) ?? 0));
    const until = (seconds: number): LaunchRecording['wavesAt'] => {
      const whole = continued(signals, pulseSeconds, seconds, PREDICTED_SECONDS);
      return (hz) => wavesIn(whole, mesh, portOhms, hz);
    };
    let seconds = pulseSeconds + TRANSIT_SECONDS;
    let latest = { seconds: recordedSeconds, change: Infinity, wavesAt: until(seconds) };
    while (!(latest.change <= SETTLED) && (seconds += CHECK_SECONDS) <= recordedSeconds) {
      const [before, wavesAt] = [latest.wavesAt, until(seconds)];
      const changes = watchedHz.map((hz) => magnitude(minus(wavesAt(hz).reflected, before(hz).reflected)));
      latest = { seconds, change: Math.max(...changes), wavesAt };
    }
    return latest;
  };
}
