import { sizeMmOf } from '../../base/geometry/boxes.js';
import { toMm, toNm } from '../../base/geometry/types.js';
import type { Board } from '../../board/board.js';
import { FINISH_NAMES } from '../finish.js';

interface JobEntry {
  path: string;
  fileFunction: string;
  polarity?: string;
}

/** The job file spells some of X2's file functions differently. */
function jobFunction(fileFunction: string): string {
  return fileFunction
    .replace('Soldermask', 'SolderMask')
    .replace('Paste', 'SolderPaste')
    .replace('Profile,NP', 'Profile');
}

/** The Gerber job file: the size, stack-up and rules, and what each Gerber file is. Viewers load all that it lists as Gerber, so it lists no drill file. */
export function writeJob({ name, outline, substrate, fab }: Board, entries: JobEntry[]): string {
  const [X, Y] = sizeMmOf(outline);
  const copper = (Name: string): object => ({ Type: 'Copper', Name, Thickness: substrate.copperMm });
  const job = {
    Header: { GenerationSoftware: { Vendor: 'stripsmith', Application: 'stripsmith' } },
    GeneralSpecs: {
      ProjectId: { Name: name },
      Size: { X, Y },
      LayerNumber: 2,
      BoardThickness: toMm(toNm(substrate.heightMm + 2 * substrate.copperMm)),
      ImpedanceControlled: false,
      Finish: substrate.finish && FINISH_NAMES[substrate.finish],
    },
    DesignRules: [
      {
        Layers: 'Outer',
        PadToPad: fab.gapMm,
        PadToTrack: fab.gapMm,
        TrackToTrack: fab.gapMm,
        TrackToRegion: fab.gapMm,
        RegionToRegion: fab.gapMm,
        MinLineWidth: fab.trackMm,
      },
    ],
    FilesAttributes: entries.map(({ path, fileFunction, polarity = 'Positive' }) => ({
      Path: path,
      FileFunction: jobFunction(fileFunction),
      FilePolarity: polarity,
      FileFormat: 'Gerber',
    })),
    MaterialStackup: [
      { Type: 'Legend', Name: 'Top silkscreen' },
      { Type: 'SolderPaste', Name: 'Top paste' },
      { Type: 'SolderMask', Name: 'Top mask' },
      copper('Top copper, finished'),
      {
        Type: 'Dielectric',
        Name: 'Core',
        Material: substrate.title,
        Thickness: substrate.heightMm,
        DielectricConstant: substrate.er,
        LossTangent: substrate.tanD,
      },
      copper('Bottom copper, finished'),
      { Type: 'SolderMask', Name: 'Bottom mask' },
    ],
  };
  return `${JSON.stringify(job, null, 2)}\n`;
}
