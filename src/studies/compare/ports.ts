// Which of the board's ports a file was measured at. Ports are counted from 1 here.
import { InputError } from '../../base/errors.js';
import { quote } from '../../base/name.js';
import type { CsvMeasurement } from '../../circuit/csv/read.js';
import { entryName, type Entry } from '../../circuit/s-parameters.js';

function stemOf(path: string): string {
  return path.replace(/^.*[/\\]/, '').replace(/\.[^.]*$/, '');
}

/** The digits that `pattern` captures in a file's name, for each place where it stands. */
function digitsIn(path: string, pattern: string): number[][] {
  const matches = stemOf(path).matchAll(new RegExp(`(?<![a-z]|\\d(?=\\d))${pattern}(?!\\d)`, 'gi'));
  return [...matches].map((match) => match.slice(1).map(Number));
}

/** The S-parameter in a name such as `S31.csv`, counted from 0. */
export function entryInName(path: string): Entry | undefined {
  const found = digitsIn(path, 's([1-9])([1-9])');
  return found.length === 1 ? [found[0][0] - 1, found[0][1] - 1] : undefined;
}

/** The ports that a name such as `P1P3` or `1to3` lists, for each place where it lists so many. */
function listedIn(path: string, count: number): number[][] {
  const listed = digitsIn(
    path,
    Array<string>(count)
      .fill(String.raw`p(?:ort)?[ _-]?(\d)`)
      .join('[ _-]*(?:to[ _-]*)?'),
  );
  return listed.length > 0 || count !== 2 ? listed : digitsIn(path, String.raw`(\d)[ _-]?to[ _-]?(\d)`);
}

/** `P1P2`, `port1_port2`, `1to2` and `S21` all put the analyser's first port on the board's port 1. */
export function portsInName(path: string, count: number): number[] | undefined {
  const listed = listedIn(path, count);
  if (listed.length > 0) return listed.length === 1 ? listed[0] : undefined;
  const [to, from] = entryInName(path)?.map((port) => port + 1) ?? [];
  if (to === undefined) return undefined;
  return count === 2 ? [from, to] : count === 1 && to === from ? [to] : undefined;
}

/**
 * A CSV's headings count the analyser's ports. A two-port analyser calls every path S21, so there the file's name
 * decides. On one with more ports, which `isMultiport` says of the whole set, the headings are the board's own.
 */
export function portsOfCsv(path: string, file: CsvMeasurement, isMultiport: boolean): number[] | undefined {
  const { analyserPorts, measured, ports } = file;
  const most = analyserPorts.at(-1)!;
  const [listed, another] =
    [4, 3, 2, 1]
      .filter((count) => count >= most)
      .map((count) => listedIn(path, count))
      .find((found) => found.length > 0) ?? [];
  if (listed && !another) return analyserPorts.map((port) => listed[port - 1]);

  const named = entryInName(path);
  if (!named) return isMultiport ? analyserPorts : undefined;
  const traces = measured.flatMap((isMeasured, place) =>
    isMeasured ? [entryName(analyserPorts[Math.floor(place / ports)] - 1, analyserPorts[place % ports] - 1)] : [],
  );
  if (traces.includes(entryName(...named))) return analyserPorts;
  const byName = most <= 2 ? portsInName(path, ports) : undefined;
  if (byName) return traces.includes('S12') && !traces.includes('S21') ? byName.reverse() : byName;
  throw new InputError(
    `${path} is named for ${entryName(...named)}, and holds ${traces.join(', ')}. Correct its name, or give --ports.`,
  );
}

/** `1-2,1-3,1-4` or `12,13,14`: a group for each file. A single file's ports may also be `1,2`. */
export function parsePortGroups(text: string, files: number): number[][] {
  const groups = files === 1 ? [text] : text.trim().split(/[\s,;]+/);
  if (groups.length !== files || !groups.every((group) => /^[\d\s,:p-]+$/i.test(group))) {
    throw new InputError(
      `--ports: ${quote(text)} must give the ports of ${files} file${files > 1 ? 's, in order' : ''}, as in 1-2,1-3,1-4.`,
    );
  }
  return groups.map((group) => [...group.replace(/\D/g, '')].map(Number));
}
