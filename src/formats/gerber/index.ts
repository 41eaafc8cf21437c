import type { Board } from '../../board/board.js';
import { textFile, type OutputFile } from '../file.js';
import { writeJob } from './job.js';
import { LAYER_SUFFIXES, layersOf, type LayerName } from './layers.js';
import { writeDrill } from './write-drill.js';
import { plotGerber } from './write-gerber.js';

/** All that a fab needs, and nothing else. The keys are those of board.json's `files`. */
export type FabFiles = Record<LayerName | 'drill' | 'job', OutputFile> & { unplatedDrill?: OutputFile };

export function fabFiles(board: Board, stem: string): FabFiles {
  const images = layersOf(board);
  const names = Object.keys(LAYER_SUFFIXES) as LayerName[];
  const pathOf = (name: LayerName): string => `${stem}-${LAYER_SUFFIXES[name]}`;
  const layers = Object.fromEntries(names.map((name) => [name, textFile(pathOf(name), plotGerber(images[name]))]));
  const listed = names.map((name) => ({ ...images[name], path: pathOf(name) }));
  return {
    ...(layers as Record<LayerName, OutputFile>),
    drill: textFile(`${stem}-PTH.drl`, writeDrill(board.vias, 'plated')),
    ...(board.holes.length > 0 && { unplatedDrill: textFile(`${stem}-NPTH.drl`, writeDrill(board.holes, 'unplated')) }),
    job: textFile(`${stem}-job.gbrjob`, writeJob(board, listed)),
  };
}
