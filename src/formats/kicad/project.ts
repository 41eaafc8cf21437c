import { rounded } from '../../base/format.js';
import type { Board } from '../../board/board.js';
import { HOLE_TO_HOLE_MM } from '../../board/rules/holes.js';
import { viaPadMm } from '../../board/via.js';
import { text, type Expression } from './sexpr.js';

function toNanometre(_: string, value: unknown): unknown {
  return typeof value === 'number' ? rounded(value, 6) : value;
}

/** The project file, with the fab's rules. KiCad fills in the settings that are left out. */
export function projectJson({ fab, ports }: Board, stem: string): string {
  const rules = {
    min_clearance: fab.gapMm,
    min_track_width: fab.trackMm,
    min_through_hole_diameter: fab.drillMm,
    min_via_annular_width: fab.annularRingMm,
    min_via_diameter: viaPadMm(fab),
    min_copper_edge_clearance: fab.edgeMm,
    min_hole_to_hole: HOLE_TO_HOLE_MM,
    min_hole_clearance: fab.gapMm + fab.annularRingMm,
  };
  const netClass = {
    name: 'Default',
    clearance: fab.gapMm,
    track_width: ports[0].widthMm,
    via_diameter: viaPadMm(fab),
    via_drill: fab.drillMm,
    // KiCad's own defaults, in mils. Without them, KiCad 9 plots the schematic with no wires.
    wire_width: 6,
    bus_width: 12,
  };
  const project = {
    // From version 7, KiCad counts one opening over several nets as an error. At each jack's landing it is meant.
    board: { design_settings: { meta: { version: 2 }, rules, rule_severities: { solder_mask_bridge: 'ignore' } } },
    meta: { filename: `${stem}.kicad_pro`, version: 1 },
    net_settings: { classes: [netClass], meta: { version: 2 } },
  };
  return `${JSON.stringify(project, toNanometre, 2)}\n`;
}

/** A table that gives the project its one library. */
export function libraryTable(kind: 'fp_lib_table' | 'sym_lib_table', name: string, path: string): Expression {
  return [
    kind,
    [
      'lib',
      ['name', text(name)],
      ['type', text('KiCad')],
      ['uri', text(`\${KIPRJMOD}/${path}`)],
      ['options', text('')],
      ['descr', text('')],
    ],
  ];
}
