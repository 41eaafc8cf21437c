import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { fill, grow, subtract } from '../../../src/base/geometry/boolean.js';
import { midpoint } from '../../../src/base/geometry/points.js';
import { areaMm2, contains, disc } from '../../../src/base/geometry/shapes.js';
import { pointAt } from '../../../src/base/geometry/types.js';
import type { Board } from '../../../src/board/board.js';
import { textOf } from '../../../src/formats/file.js';
import { kicadFiles } from '../../../src/formats/kicad/index.js';
import { keyholed } from '../../../src/formats/kicad/keyhole.js';
import { frameBoard, slab } from '../../board/rules/frame-board.js';

type Tree = (string | Tree)[];

function parse(source: string): Tree {
  const stack: Tree[] = [[]];
  for (const [token] of source.matchAll(/"(?:[^"\\\n]|\\.)*"|[()]|[^\s()]+/g)) {
    if (token === '(') stack.push([]);
    else {
      const item = token === ')' ? stack.pop()! : token.replace(/^"(.*)"$/, '$1').replace(/\\(.)/g, '$1');
      stack[stack.length - 1].push(item);
    }
  }
  expect([stack.length, stack[0].length]).toEqual([1, 1]);
  return stack[0][0] as Tree;
}

const all = (tree: Tree, keyword: string): Tree[] => tree.filter((item): item is Tree => item[0] === keyword);
const valueOf = (tree: Tree, keyword: string): string => String(all(tree, keyword)[0]?.[1]);
const fieldsOf = (tree: Tree): Record<string, string> =>
  Object.fromEntries(all(tree, 'property').map(([, key, value]) => [key, value]));
const pinsOf = (symbol: Tree): Tree[] => all(all(symbol, 'symbol')[0], 'pin');

function treesOf(board: Board): Record<string, Tree> {
  const files = kicadFiles(board, 'x').filter(({ path }) => !path.endsWith('.kicad_pro'));
  return Object.fromEntries(files.map((file) => [file.path, parse(textOf(file))]));
}

/** The schematic's pins, as `C1.2`, in groups that its wires and global labels join. */
function schematicNets(sheet: Tree): string[][] {
  const parent = new Map<string, string>();
  const root = (node: string): string => (parent.has(node) ? root(parent.get(node)!) : node);
  const join = (a: string, b: string): unknown => root(a) !== root(b) && parent.set(root(a), root(b));
  const spot = ([, x, y]: (string | number | Tree)[]): string => [x, y].map((mm) => Number(mm).toFixed(3)).join();
  for (const wire of all(sheet, 'wire')) join(...(all(all(wire, 'pts')[0], 'xy').map(spot) as [string, string]));
  for (const label of all(sheet, 'global_label')) join(spot(all(label, 'at')[0]), String(label[1]));
  const pins = all(sheet, 'symbol').flatMap((placed) => {
    const symbol = all(all(sheet, 'lib_symbols')[0], 'symbol').find(([, name]) => name === valueOf(placed, 'lib_id'))!;
    const [, x, y] = all(placed, 'at')[0].map(Number);
    const way = all(placed, 'mirror').length > 0 ? -1 : 1;
    return pinsOf(symbol).map((pin): [string, string] => {
      const [, dx, dy] = all(pin, 'at')[0].map(Number);
      return [`${fieldsOf(placed).Reference}.${valueOf(pin, 'number')}`, root(spot(['', x + way * dx, y - dy]))];
    });
  });
  return grouped(pins);
}

function grouped(pins: [pin: string, net: string][]): string[][] {
  const nets = [...new Set(pins.map(([, net]) => net))];
  return nets.map((net) => [...new Set(pins.filter(([, each]) => each === net).map(([pin]) => pin))].sort()).sort();
}

describe.each<[string, Board]>([
  ['with jacks and capacitors', frameBoard()],
  ['with holes, and no parts or vias', frameBoard({ connectors: 'none', mountingHoles: true, partsAtMm: [] })],
])('a board %s', (_, board) => {
  const trees = treesOf(board);
  const [sheet, pcb] = [trees['x.kicad_sch'], trees['x.kicad_pcb']];
  const linked = all(pcb, 'footprint').filter((footprint) => all(footprint, 'path').length > 0);

  test('gives each symbol a pin for each pad of its footprint, and the same place in the BOM', () => {
    const symbols = all(trees['x.kicad_sym'], 'symbol');
    expect(symbols.length).toBe(board.parts.length > 0 ? 3 : 2);
    for (const symbol of symbols) {
      const footprint = trees[`x.pretty/${fieldsOf(symbol).Footprint.replace('x:', '')}.kicad_mod`];
      expect(new Set(pinsOf(symbol).map((pin) => valueOf(pin, 'number')))).toEqual(
        new Set(all(footprint, 'pad').map(([, number]) => number)),
      );
      expect(valueOf(symbol, 'in_bom') === 'no').toBe(all(footprint, 'attr')[0].includes('exclude_from_bom'));
    }
  });

  test('wires the schematic as the board is wired', () => {
    const pads = linked.flatMap((footprint) =>
      all(footprint, 'pad').map((pad): [string, string] => [
        `${all(footprint, 'fp_text')[0][2]}.${pad[1]}`,
        valueOf(pad, 'net'),
      ]),
    );
    expect(schematicNets(sheet)).toEqual(grouped(pads));
    expect(grouped(pads)).toContainEqual(['HY1.3', 'J3.1']);
    expect(grouped(pads)).toHaveLength(5 + board.parts.length);
  });

  test('links each symbol to its footprint, with the part number to order', () => {
    const symbols = all(sheet, 'symbol');
    expect(linked.map((each) => valueOf(each, 'path')).sort()).toEqual(
      symbols.map((each) => `/${valueOf(each, 'uuid')}`).sort(),
    );
    expect(new Set(symbols.map((each) => valueOf(each, 'uuid'))).size).toBe(5 + board.parts.length);
    for (const { ref, grade } of board.parts) {
      expect(symbols.map(fieldsOf)).toContainEqual(expect.objectContaining({ Reference: ref, MPN: grade.partNumber }));
    }
  });
});

test('the stack-up is the design’s', () => {
  const stackup = all(all(treesOf(frameBoard())['x.kicad_pcb'], 'setup')[0], 'stackup')[0];
  const core = all(stackup, 'layer').find(([, name]) => name === 'dielectric 1')!;
  expect(['thickness', 'epsilon_r', 'loss_tangent'].map((key) => valueOf(core, key))).toEqual([
    '0.787',
    '2.2',
    '0.0009',
  ]);
});

test('a name stays text, and the same board gives the same bytes', () => {
  const board = frameBoard({ name: '") (zone \\\n${HOME}\\' });
  const trees = treesOf(board);
  for (const file of ['x.kicad_pcb', 'x.kicad_sch']) {
    expect(valueOf(all(trees[file], 'title_block')[0], 'title')).toBe('") (zone \\ $ {HOME}\\');
  }
  expect(kicadFiles(board, 'x').map(textOf)).toEqual(kicadFiles(board, 'x').map(textOf));
});

test('a keyholed contour fills just what its polygon does', () => {
  const place = fc.integer({ min: 0, max: 10 });
  const hole = fc
    .tuple(place, place, fc.boolean())
    .map(([x, y, round]) => (round ? disc(pointAt(x, y), 0.8) : slab(x, y, x + 0.5, y + 0.5)));
  fc.assert(
    fc.property(fc.array(hole, { maxLength: 25 }), (holes) => {
      const polygons = subtract([disc(pointAt(5, 5), 18)], holes);
      const contours = polygons.map((polygon) => keyholed(polygon));
      const refilled = fill(contours);
      expect(areaMm2(subtract(polygons, refilled)) + areaMm2(subtract(refilled, polygons))).toBeLessThan(1e-4);
      // A cut that crossed a hole would lie outside the polygon, and KiCad would plot it as a hairline.
      for (const contour of contours) {
        const middles = contour.map((at, index) => midpoint(at, contour[(index + 1) % contour.length]));
        const [swollen] = grow(polygons, 0.001, 'mitre');
        expect(middles.every((at) => contains(swollen, at))).toBe(true);
      }
    }),
    { seed: 4, numRuns: 40 },
  );
});
