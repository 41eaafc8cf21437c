// KiCad's importer is only in its editor, which bench/kicad-import.bench.js works. Here the DXF's polyline is put in the
// starter footprint as the polygon that the editor makes of it, and KiCad does the rest.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { intersect } from '../../src/base/geometry/boolean.js';
import { distance } from '../../src/base/geometry/points.js';
import { rectangle } from '../../src/base/geometry/shapes.js';
import type { Polygon } from '../../src/base/geometry/types.js';
import type { Board } from '../../src/board/board.js';
import { templateDesign } from '../../src/design/resolve.js';
import type { Design } from '../../src/design/types.js';
import { copperDxf } from '../../src/formats/dxf.js';
import { textOf } from '../../src/formats/file.js';
import { fabFiles } from '../../src/formats/gerber/index.js';
import { readGerber } from '../../src/formats/gerber/read-gerber.js';
import { starterFootprint } from '../../src/formats/kicad/starter.js';
import { nominalBuild } from '../../src/optimise/nominal.js';
import { ezdxfRead } from '../support/readers.js';
import { strayMm2 } from '../support/stray.js';
import { plotted, projectOf, runKicad, type Results } from './support/kicad.js';

const WITHIN_MM = 0.001;

async function finishedOnHost(board: Board): Promise<Results['starter']> {
  const project = projectOf(board);
  const { folder, stem } = project;
  writeFileSync(join(folder, 'copper.dxf'), copperDxf(board));
  const [{ points }] = ezdxfRead(join(folder, 'copper.dxf'))[0].entities;
  const corners = points.map(([x, y]) => `(xy ${x} ${-y})`).join(' ');
  const polygon = `(fp_poly (pts ${corners}) (layer "F.Cu") (width 0) (fill solid))`;
  const finished = starterFootprint(board, stem).replace(/\)\n$/, `${polygon})`);
  writeFileSync(join(folder, `${stem}.pretty`, `${stem}-starter.kicad_mod`), finished);
  return (await runKicad(9, project, 'starter')).starter;
}

const loopsIn = (islands: Polygon[]): number => islands.flatMap(({ holes }) => holes).length;

test.each<[string, number, Design]>([
  ['a branch-line with mounting holes', 1, templateDesign('branch-line', { substrate: 'fr4', mountingHoles: true })],
  ['two sections', 2, templateDesign('conventional-branch-line', { sections: 2 })],
  ['a ring with a load and no jacks', 0, templateDesign('ring', { terminate: 'isolated', connectors: 'none' })],
  ['capacitors so near a track that they share its opening', 0, templateDesign('ring-mini')],
])(
  '%s: the finished starter passes DRC at 37°, and plots as our files, with %i closed loops',
  async (_, loops, design) => {
    const { board } = nominalBuild(design);
    const checked = await finishedOnHost(board);
    expect(checked).toMatchObject({ violations: [], unconnected: 0 });

    const files = fabFiles(board, 'ours');
    const onBoard = async (layer: string) => intersect(await plotted(checked, layer), [rectangle(board.outline)]);
    for (const [layer, file] of Object.entries({
      'F.Cu': files.topCopper,
      'F.Mask': files.topMask,
      'B.Mask': files.bottomMask,
    })) {
      expect([layer, strayMm2(await onBoard(layer), await readGerber(textOf(file), layer), WITHIN_MM)]).toEqual([
        layer,
        0,
      ]);
    }
    expect(loopsIn(await onBoard('F.Cu'))).toBe(loops);

    expect(checked.holes).toHaveLength(board.vias.length + board.holes.length);
    for (const hole of [...board.vias, ...board.holes]) {
      const found = checked.holes.find(({ at }) => distance(at, hole.at) < 1e6 * WITHIN_MM);
      expect(found).toMatchObject({ drillMm: hole.drillMm, isPlated: 'padMm' in hole });
    }
  },
);
