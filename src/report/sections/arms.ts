import { formatDegrees, formatOhms } from '../../base/format.js';
import type { ArmCircuit } from '../../board/build.js';
import type { Equivalent } from '../../synthesis/types.js';
import { figure, grid, note } from '../blocks.js';
import { Html } from '../html.js';
import { section } from '../page.js';
import { schematic } from '../views/schematic.js';
import { sceneSvg } from '../views/svg.js';

const CIRCUIT_NAMES: Record<Equivalent['circuit'], string> = {
  line: 'uniform line',
  sitl: 'stepped-impedance line',
  smt: 'SMT',
  smpi: 'SMΠ',
  scpi: 'SCΠ',
};

function armFigure({ name, circuit: arm, ports }: ArmCircuit): Html {
  const { ohms, deg } = arm.standsFor;
  const line = `${formatOhms(ohms)}, ${formatDegrees(deg)}`;
  const caption = `${name}: ${CIRCUIT_NAMES[arm.circuit]}${arm.circuit === 'line' ? '' : ` for ${line}`}`;
  return figure(caption, sceneSvg(schematic(arm, ports), 'schematic', caption));
}

export function armsSection(arms: ArmCircuit[]): Html {
  const kinds = new Set(arms.flatMap(({ circuit }) => circuit.sections.map(({ kind }) => kind)));
  return section(
    'Arms',
    grid(arms.map(armFigure)),
    note(
      'As synthesised, at the design frequency, before any tuning.',
      kinds.has('shunt') &&
        ' Each shunt susceptance is made of the stalks and the capacitors or patches in the dimension table.',
      kinds.has('pair') && ' The coupled pair has its even and odd impedances.',
    ),
  );
}
