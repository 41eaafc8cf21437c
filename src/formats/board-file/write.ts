import { rounded } from '../../base/format.js';
import { sizeMmOf } from '../../base/geometry/boxes.js';
import { toMm, type SizeMm } from '../../base/geometry/types.js';
import type { Board, Part } from '../../board/board.js';
import type { Build } from '../../board/build.js';
import { LANDING_ZONE, type Launch } from '../../board/launch/launch.js';
import { launchMatchDb } from '../../board/launch/with-jacks.js';
import { lumpedPartOf } from '../../board/parts.js';
import { boardTolerances, partTolerances } from '../../board/tolerances.js';
import { FORMAT } from '../../design/limits.js';
import { stackupOf } from '../../design/substrate.js';
import type { Port } from '../../field/types.js';
import type { BoardFile, PartEntry, PortEntry } from './schema.js';

export function describePort({ number, at, widthMm, inward }: Port): PortEntry {
  return { number, xMm: toMm(at.x), yMm: toMm(at.y), widthMm, inward };
}

function describePart(board: Board, part: Part): PartEntry {
  const { ref, farads, henries, ohms, pads } = lumpedPartOf(board, part);
  const [first, second] = pads.map(({ x, y }): [number, number] => [toMm(x), toMm(y)]);
  const common = { henries, ohms, padsMm: [first, second] as PartEntry['padsMm'], partNumber: part.grade.partNumber };
  const { farads: toleranceFarads, henries: toleranceHenries, ohms: toleranceOhms } = partTolerances(board, part);
  if (part.kind === 'resistor') return { ref, kind: 'resistor', ...common, toleranceOhms, toleranceHenries };
  const grades = part.value.grades.map((grade) => ({ ...grade }));
  return { ref, kind: 'capacitor', farads, ...common, toleranceFarads, toleranceHenries, grades };
}

function describeJack(board: Board, launch: Launch): BoardFile['jack'] {
  const { partNumber, slotMm, pinMm, pinLengthMm, legLengthMm, legWidthMm, flangeMm } = launch.jack;
  const matchDb = launchMatchDb(launch, board);
  return {
    ...{ partNumber, slotMm, pinMm, pinLengthMm, legLengthMm, legWidthMm, flangeMm },
    shimMm: launch.shimMm,
    landingMm: LANDING_ZONE.depthMm,
    matchDb: matchDb === undefined ? null : rounded(matchDb),
    landing: { ...launch.landing },
  };
}

export function sizesOf({ arms, occupied, outline }: Board): Record<'armsMm' | 'occupiedMm' | 'boardMm', SizeMm> {
  return { armsMm: sizeMmOf(arms), occupiedMm: sizeMmOf(occupied), boardMm: sizeMmOf(outline) };
}

/** The text of board.json. `files` gives each written file's path by its role. */
export function describeBoard(
  { board, design, paper }: Pick<Build, 'board' | 'design' | 'paper'>,
  files: BoardFile['files'],
): string {
  const { name, topology, tuned, frequencyHz, portOhms, splitDb, substrate, fab } = board;
  const { trackMm, gapMm, drillMm, annularRingMm, edgeMm } = fab;
  const description: BoardFile = {
    format: FORMAT,
    name,
    topology,
    terminate: board.terminate,
    tuned,
    frequencyHz,
    bandsHz: board.bandsHz ?? [],
    portOhms,
    splitDb,
    substrate: { name: substrate.name, ...stackupOf(substrate) },
    rules: { trackMm, gapMm, drillMm, annularRingMm, edgeMm },
    spec: { ...design.spec },
    tolerances: boardTolerances(board),
    size: sizesOf(board),
    ports: board.ports.toSorted((a, b) => a.number - b.number).map(describePort),
    jack: board.launch && describeJack(board, board.launch),
    capacitors: board.capacitors.name,
    parts: board.parts.map((part) => describePart(board, part)),
    paperNominal: paper?.nominal,
    files,
  };
  return `${JSON.stringify(description, null, 2)}\n`;
}
