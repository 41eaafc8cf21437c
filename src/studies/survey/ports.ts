import { formatLength, rounded } from '../../base/format.js';
import { distance } from '../../base/geometry/points.js';
import { distanceAlong, formatPlace, inMm, leftOf } from '../../base/geometry/vectors.js';
import { hypot } from '../../base/math.js';
import { portName, WHAT_A_PORT_IS } from '../../field/mesh/feed-extension.js';
import { portOf } from '../../formats/board-file/read.js';
import type { PortEntry } from '../../formats/board-file/schema.js';
import { entryAt, holesIn, isSound, tryPort, type RefusedPort, type Site, type SoundPort } from './port-trial.js';
import type { Findings } from './types.js';

/** Each trial looks at every edge of the board. */
export const MOST_TRIALS = 200;
/** A via in a feed, this near its port, shunts it with about a third of the line's impedance or less. */
const SHORTING_WAVELENGTHS = 1 / 20;

export interface SurveyedPorts extends Findings {
  sound: SoundPort[];
  proposed: PortEntry[];
}

/** As it is written in board.json. */
export function entryText(entry: PortEntry): string {
  const fields = Object.entries(entry).map(([key, value]) => `"${key}": ${JSON.stringify(value)}`);
  return `{ ${fields.join(', ')} }`;
}

/** The first of the ports that can be solved, with the hole in its end taken as a pin if it has one. */
function firstSound(entries: PortEntry[], site: Site, others: SoundPort[]): SoundPort | undefined {
  for (const entry of entries.slice(0, MOST_TRIALS)) {
    const trial = tryPort(holesIn(entry, site).length > 0 ? { ...entry, pin: true } : entry, site, others);
    if (isSound(trial)) return trial;
  }
  return undefined;
}

function adviceFor({ entry }: RefusedPort, site: Site, others: SoundPort[]): { text: string; port?: SoundPort } {
  const { number, xMm, yMm, widthMm, inward } = entry;
  const own = { number, xMm, yMm, widthMm, inward };
  const asItIs = firstSound([own], site, others);
  if (asItIs) return { port: asItIs, text: `This would do: ${entryText(asItIs.entry)}` };

  const flipped = { '+x': '+x', '-x': '-x', '+y': '-y', '-y': '+y' } as const;
  const upsideDown = [inward, flipped[inward]].map((way) => ({ ...own, yMm: 0 - yMm, inward: way }));
  const negated = yMm !== 0 && firstSound(upsideDown, site, others);
  if (negated) {
    const text = `Y points up in a Gerber file, and down in KiCad's editor. This would do: ${entryText(negated.entry)}`;
    return { port: negated, text };
  }
  const costOf = (end: PortEntry): number => hypot(end.xMm - xMm, end.yMm - yMm) + Math.abs(end.widthMm - widthMm);
  const ends = site.copper.ends().map((end) => entryAt(end, number));
  const port = firstSound(
    ends.sort((a, b) => costOf(a) - costOf(b)),
    site,
    others,
  );
  if (!port) return { text: `No end of a track near it would do. ${WHAT_A_PORT_IS}` };
  const awayMm = rounded(distance(port.extension.at, { x: xMm, y: yMm }), 2);
  return {
    port,
    text: `The nearest port that would do${awayMm > 0 ? `, ${awayMm} mm away,` : ''} is ${entryText(port.entry)}`,
  };
}

function warningsOf({ entry, extension, pins, cleared }: SoundPort, site: Site, wavelengthMm: number): string[] {
  const reachMm = Math.min(SHORTING_WAVELENGTHS * wavelengthMm, 4 * entry.widthMm);
  const shunt = holesIn(entry, site, reachMm).find(
    (hole) =>
      entry.pin !== false &&
      !pins.includes(hole) &&
      Math.abs(distanceAlong(extension.at, leftOf(extension.inward), inMm(hole.at))) < entry.widthMm / 2,
  );
  return [
    pins.length > 0 &&
      `The hole at port ${entry.number} is taken as a connector's pin, and left out. So is the connector's own mismatch.`,
    cleared.length > 0 &&
      `The ground behind port ${entry.number} is left out for ${formatLength(extension.lengthMm, 2)}, so that its feed can be continued. The result is that of the line from the port inwards.`,
    shunt &&
      `A via at ${formatPlace(inMm(shunt.at))} is in the feed of port ${entry.number}, and all but shorts it. If it is meant to, give the port "pin": false.`,
  ].filter((warning) => typeof warning === 'string');
}

/** Tries every port. For each that is refused, it names the cause and a port that passes the same trial. */
export function surveyPorts(entries: PortEntry[], site: Site, wavelengthMm: number): SurveyedPorts {
  const alone = entries.map((entry) => tryPort(entry, site)).filter(isSound);
  // Of two ports in one place, the first stands.
  const rivalsOf = (entry: PortEntry): SoundPort[] =>
    alone
      .filter(
        ({ entry: other }) =>
          other.number < entry.number || hypot(other.xMm - entry.xMm, other.yMm - entry.yMm) > entry.widthMm / 2,
      )
      .filter((other) => other.entry !== entry);
  const trials = entries.map((entry) => tryPort(entry, site, rivalsOf(entry)));
  const sound = trials.filter(isSound);
  const proposed: SoundPort[] = [];
  const faults = trials.flatMap((trial) => {
    if (isSound(trial)) return [];
    const { text, port } = adviceFor(trial, site, [...sound, ...proposed]);
    if (port) proposed.push(port);
    return [`${portName(portOf(trial.entry))} ${trial.fault}.\n${text}`];
  });
  const warnings = sound.flatMap((port) => warningsOf(port, site, wavelengthMm));
  return { sound, proposed: proposed.map(({ entry }) => entry), faults, warnings };
}
