import type { Build } from '../board/build.js';
import { meetsAll } from '../circuit/spec.js';
import { sizesOf } from '../formats/board-file/write.js';
import type { OutputFile } from '../formats/file.js';

export function buildJson(build: Build, folder: string, files: OutputFile[]): object {
  const { design, board, sections, decisions, response, tuning, spec, warnings, withJacks, order } = build;
  const { verdict, reasons, usableBand, yieldPercent, alternatives } = build;
  const { name, topology, frequencyHz, bandsHz = [], portOhms, splitDb } = design;
  return {
    ...{ name, topology, frequencyHz, bandsHz, portOhms, splitDb, tuned: board.tuned },
    sectionCount: design.sections ?? 1,
    size: sizesOf(board),
    ...{ sections, decisions, model: response.model, figures: response.figures },
    tuning: tuning && { solves: tuning.solves, before: tuning.before.figures },
    ...{ spec, meetsSpec: board.tuned ? meetsAll(spec) : undefined, warnings, folder },
    aim: build.aim,
    ...{ verdict, reasons, usableBand, yieldPercent, order, power: build.power },
    alternatives: alternatives?.map((each) => ({ ...each, drawn: undefined })),
    withJacks: withJacks && {
      figures: withJacks.response.figures,
      spec: withJacks.spec,
      launchMatchDb: withJacks.launchMatchDb,
    },
    files: files.map(({ path }) => path),
  };
}
