import { DesignError, orRefusal } from '../../base/errors.js';
import type { ArmChoices, LoadChoices, PairChoices } from '../../design/types.js';
import { smpi, smt } from '../../synthesis/modified.js';
import { scpi } from '../../synthesis/scpi.js';
import { uniform } from '../../synthesis/sections.js';
import type { Equivalent, Line } from '../../synthesis/types.js';
import { sizeLines, sizeLoads } from '../sizing/arm.js';
import type { ArmSize, Process } from '../sizing/types.js';
import type { ArmRequest } from './arm-options.js';
import { styleKey } from './arm-styles.js';

/** Patch shapes for the floor plan to pick from, as width over length. */
const PATCH_ASPECTS = [1, 2.5, 6, 0.45];

function leadOf({ leadOhms, leadDeg }: ArmChoices | PairChoices): Line | undefined {
  return leadOhms !== undefined && leadDeg ? { ohms: leadOhms, deg: leadDeg } : undefined;
}

export function synthesiseArm(line: Line, choices: ArmChoices): Equivalent {
  const { circuit, cells = 1, seriesOhms, seriesDeg } = choices;
  if (!circuit) return uniform(line);
  const series = seriesDeg === undefined ? { ohms: seriesOhms ?? line.ohms } : { deg: seriesDeg };
  return (circuit === 'smt' ? smt : smpi)(line.ohms, { cells, lead: leadOf(choices), series });
}

export function synthesisePair(
  line: Line,
  choices: Required<Pick<PairChoices, 'couplingDb' | 'pairDeg'>> & PairChoices,
): Equivalent {
  return scpi(line.ohms, { lead: leadOf(choices), couplingDb: choices.couplingDb, pair: { deg: choices.pairDeg } });
}

/** An arm in millimetres, once for each shape of patch that it may have. */
function shapesOf(process: Process, arm: Equivalent, choices: ArmChoices, onCorners: number): ArmSize[] {
  const lines = sizeLines(process, arm, choices.folds);
  const aspects = choices.load === 'stub' ? [...(choices.patchOhms ? [undefined] : []), ...PATCH_ASPECTS] : [undefined];
  const refusals: DesignError[] = [];
  const shapes = aspects.flatMap(
    (aspect) =>
      orRefusal(refusals, () => sizeLoads(process, lines, arm, { choices, cornerSiemens: onCorners, aspect })) ?? [],
  );
  if (shapes.length === 0) throw refusals[0];
  return Object.keys(shapes[0].loads).length > 0 ? shapes : shapes.slice(0, 1);
}

/** Returns a function that sizes an arm that carries `onCorners` siemens at each end. It sizes each only once. */
export function armRequester(
  process: Process,
): (arm: Equivalent, choices: ArmChoices, pinned: LoadChoices | undefined, onCorners: number) => ArmRequest {
  const known = new Map<string, ArmRequest | DesignError>();
  return (arm, choices, pinned, onCorners) => {
    const isShapePinned = pinned?.patchOhms !== undefined;
    const mayGrow = !choices.circuit || choices.trackMm !== undefined;
    const key = JSON.stringify([arm, styleKey(choices), isShapePinned, onCorners]);
    const refusals: DesignError[] = [];
    const found =
      known.get(key) ??
      orRefusal(refusals, () => ({
        shapes: shapesOf(process, arm, choices, onCorners),
        isShapePinned,
        mayGrow,
        choices,
      })) ??
      refusals[0];
    known.set(key, found);
    if (found instanceof DesignError) throw found;
    return found;
  };
}
