import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { intersect, subtract } from '../../src/base/geometry/boolean.js';
import { growBox } from '../../src/base/geometry/boxes.js';
import { areaMm2, rectangle } from '../../src/base/geometry/shapes.js';
import type { Polygon } from '../../src/base/geometry/types.js';
import type { Board } from '../../src/board/board.js';
import { boxBesidePort } from '../../src/board/launch/landing.js';
import { placementOf } from '../../src/board/parts.js';
import { templateDesign } from '../../src/design/resolve.js';
import { TEMPLATE_NAMES } from '../../src/design/templates.js';
import type { Design } from '../../src/design/types.js';
import { textOf } from '../../src/formats/file.js';
import { fabFiles } from '../../src/formats/gerber/index.js';
import { readGerber } from '../../src/formats/gerber/read-gerber.js';
import { nominalBuild } from '../../src/optimise/nominal.js';
import { dividerDesign } from '../support/divider.js';
import { plotSchematic, plotted, projectOf, runBoth, runKicad, VERSIONS, type Results } from './support/kicad.js';

const ODD = { name: 'a "b" \\ (c) ${HOME} µ', substrate: 'fr4', fab: 'oshpark', connectors: 'none' } as const;
const BALUN = { terminate: 1, frequency: '2.4GHz', connectors: 'none', mountingHoles: true } as const;

/** Each gets every check, in both versions. The templates that are left out are of the same kinds as others. */
const DESIGNS: [string, Design][] = [
  ...TEMPLATE_NAMES.filter((name) => !/-(mini|wideband)$/.test(name)).map((name): [string, Design] => [
    name,
    templateDesign(name),
  ]),
  ['an odd name, holes and no jacks', templateDesign('branch-line', { ...ODD, mountingHoles: true })],
  ['three ports, and a resistor between two lines', dividerDesign()],
  ['a terminated port', templateDesign('branch-line', { terminate: 'isolated' })],
  ['a large load, mirrored', templateDesign('conventional-ring', { ...BALUN, resistors: '2512' })],
];

/** The area that is in one and not the other, as a share of ours. */
function difference(ours: Polygon[], theirs: Polygon[]): number {
  return (areaMm2(subtract(ours, theirs)) + areaMm2(subtract(theirs, ours))) / areaMm2(ours);
}

function differenceInCore({ core }: Board, ours: Polygon[], theirs: Polygon[]): number {
  const inside = [rectangle(growBox(core, -0.001))];
  return difference(intersect(ours, inside), intersect(theirs, inside));
}

describe.each(DESIGNS)('%s', (_, design) => {
  let board: Board;
  let both: Results[];
  beforeAll(async () => {
    board = nominalBuild(design).board;
    both = await runBoth(board, 'board', 'host');
  });

  describe.each(VERSIONS)('in KiCad %i', (version) => {
    let checked: Results;
    beforeAll(() => {
      checked = both[VERSIONS.indexOf(version)];
    });

    test('the project loads with its rules, fills, and has no finding and nothing unconnected', () => {
      expect(checked.board).toMatchObject({ violations: [], unconnected: 0, clearanceMm: board.fab.gapMm });
      expect(checked.board.unconnectedAsStored).toBe(0);
      expect(checked.board.title).toBe(board.name.replace('${', '$ {'));
    });

    test('each layer that KiCad plots is within 0.5% of our Gerber file', async () => {
      const files = fabFiles(board, 'ours');
      const layers = {
        'F.Cu': files.topCopper,
        'B.Cu': files.bottomCopper,
        'F.Mask': files.topMask,
        'B.Mask': files.bottomMask,
        'F.SilkS': files.topSilk,
        ...(board.paste.length > 0 && { 'F.Paste': files.topPaste }),
      };
      for (const [layer, file] of Object.entries(layers)) {
        const share = difference(await readGerber(textOf(file), layer), await plotted(checked.board, layer));
        expect([layer, share < 0.005]).toEqual([layer, true]);
      }
    });

    test('the parts, and not the device, reach the BOM and placement files', () => {
      for (const { parts } of [checked.board, checked.host]) {
        expect(parts.HY1).toMatchObject({ inBom: false, isPlaced: false });
        for (const { ref } of board.parts) expect(parts[ref]).toMatchObject({ inBom: true, isPlaced: true });
      }
      for (const part of board.parts) {
        const [value, unit] = part.kind === 'resistor' ? [part.value.ohms, 'R'] : [part.value.farads * 1e12, 'pF'];
        const placed = checked.board.parts[part.ref];
        expect(placed).toMatchObject({ ...placementOf(part), value: expect.stringMatching(`^[\\d.]+${unit}$`) });
        expect(parseFloat(placed.value)).toBeCloseTo(value, 6);
      }
    });

    test('turned on a host board with tracks and pours, the footprint passes DRC, and keeps its copper and mask', async () => {
      expect(checked.host).toMatchObject({ violations: [], unconnected: 0 });
      const [copper, mask] = [await plotted(checked.host, 'F.Cu'), await plotted(checked.host, 'F.Mask')];
      expect(differenceInCore(board, board.topCopper, copper)).toBeLessThan(0.005);
      expect(differenceInCore(board, board.topMask, mask)).toBeLessThan(0.005);
      expect(areaMm2(copper)).toBeGreaterThan(areaMm2([rectangle(board.core)]));
    });
  });
});

test.each([
  ['ro4003c', '0.508mm'],
  ['rt5880', '1.575mm'],
])('on %s of %s, KiCad’s pads and tracks add up to the landings exactly', async (base, height) => {
  const { board } = nominalBuild(templateDesign('conventional-branch-line', { substrate: { base, height } }));
  const zones = board.ports.map((port) => rectangle(boxBesidePort(board.outline, port, [0, 6.5], [-6.5, 6.5])));
  expect(board.connectors).toHaveLength(4);
  for (const { board: checked } of await runBoth(board, 'board')) {
    expect(checked).toMatchObject({ violations: [], unconnected: 0 });
    const copper = await plotted(checked, 'F.Cu');
    expect(difference(intersect(board.topCopper, zones), intersect(copper, zones))).toBeLessThan(1e-4);
  }
});

test('KiCad 9 names the nets as the board does when one capacitor has a value of its own', async () => {
  const { board } = nominalBuild(templateDesign('ring'));
  board.parts[0] = { ...board.parts[0], value: { ...board.parts[0].value, farads: 47e-12 } };
  expect((await runKicad(9, projectOf(board), 'board')).board.violations).toEqual([]);
});

test('KiCad 9 draws every wire of the schematic', async () => {
  const project = projectOf(nominalBuild(templateDesign('ring')).board);
  const wires = readFileSync(join(project.folder, `${project.stem}.kicad_sch`), 'utf8').match(/\(wire\b/g)!;
  const groups = (await plotSchematic(project)).split('<g ');
  const green = groups.filter((group) => /stroke:#009600; stroke-width:0\.1524/.test(group));
  expect(green.join().match(/<path /g)).toHaveLength(wires.length);
});

describe('the checks can fail', () => {
  let board: Board;
  beforeAll(() => {
    board = nominalBuild(templateDesign('branch-line')).board;
  });

  test('for a capacitor 0.1 mm out of place, and a footprint without its keep-out', async () => {
    const { misplaced, unguarded } = await runKicad(6, projectOf(board), 'misplaced', 'unguarded');
    expect(misplaced.violations).toContainEqual(expect.stringMatching(/courtyards_overlap.*C1/));
    expect(differenceInCore(board, board.topCopper, await plotted(unguarded, 'F.Cu'))).toBeGreaterThan(0.1);
  });

  test('in KiCad 9, for a schematic that lacks a wire, and one mask opening over all the ports', async () => {
    const project = projectOf(board);
    const sheet = join(project.folder, `${project.stem}.kicad_sch`);
    writeFileSync(sheet, readFileSync(sheet, 'utf8').replace(/\(wire\b[^]*?\(uuid [^)]*\)\)/, ''));
    const checked = await runKicad(9, project, 'board', 'unmasked');
    expect(checked.board.violations).toContainEqual(expect.stringContaining('[pin_not_connected]'));
    expect(checked.board.violations).toContainEqual(expect.stringContaining('[net_conflict]'));
    expect(checked.unmasked.violations).toContainEqual(expect.stringContaining('[solder_mask_bridge]'));
  });
});
