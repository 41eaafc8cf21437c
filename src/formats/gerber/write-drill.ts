import { toMm, toNm } from '../../base/geometry/types.js';
import type { Hole, UnplatedHole } from '../../board/board.js';

const DRILL_KINDS = {
  plated: { fileFunction: 'Plated,1,2,PTH', role: 'Plated,PTH' },
  unplated: { fileFunction: 'NonPlated,1,2,NPTH', role: 'NonPlated,NPTH' },
};

const USES = { via: 'ViaDrill', mounting: 'MechanicalDrill', tooling: 'MechanicalDrill,Tooling' };

const IDLE_TOOL_MM = 1;

/** Exact, and always with a decimal point: readers scale a bare `X12` by a format that they have to guess. */
function decimal(nm: number): string {
  return toMm(nm)
    .toFixed(6)
    .replace(/0{1,3}$/, '');
}

/** An Excellon file, with the smallest tool first. Sizes are those of the finished holes. */
export function writeDrill(holes: (Hole & Partial<UnplatedHole>)[], kind: keyof typeof DRILL_KINDS): string {
  const { fileFunction, role } = DRILL_KINDS[kind];
  const sizesNm = [...new Set(holes.map(({ drillMm }) => toNm(drillMm)))].sort((a, b) => a - b);
  // Readers that sniff a file's type want a tool, even where there is nothing to drill.
  if (sizesNm.length === 0) sizesNm.push(toNm(IDLE_TOOL_MM));
  const hits = (sizeNm: number): string[] =>
    holes.filter(({ drillMm }) => toNm(drillMm) === sizeNm).map(({ at }) => `X${decimal(at.x)}Y${decimal(at.y)}`);
  const useOf = (sizeNm: number): string => USES[holes.find(({ drillMm }) => toNm(drillMm) === sizeNm)?.use ?? 'via'];
  return [
    'M48',
    `; #@! TF.FileFunction,${fileFunction}`,
    'FMAT,2',
    'METRIC,TZ',
    ...sizesNm.flatMap((sizeNm, index) => [
      `; #@! TA.AperFunction,${role},${useOf(sizeNm)}`,
      `T${index + 1}C${decimal(sizeNm)}`,
    ]),
    '%',
    'G90',
    'G05',
    ...sizesNm.flatMap((sizeNm, index) => [`T${index + 1}`, ...hits(sizeNm)]),
    'M30\n',
  ].join('\n');
}
