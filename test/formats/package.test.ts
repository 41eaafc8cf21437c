import { spawnSync } from 'node:child_process';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { strFromU8, unzipSync } from 'fflate';
import { areaMm2, contains } from '../../src/base/geometry/shapes.js';
import { pointAt } from '../../src/base/geometry/types.js';
import { templateDesign } from '../../src/design/resolve.js';
import { textOf, type OutputFile } from '../../src/formats/file.js';
import { exportFiles } from '../../src/formats/package.js';
import { nominalBuild } from '../../src/optimise/nominal.js';
import { ROOT } from '../support/cli.js';
import { measureStl } from '../support/stl.js';

const build = nominalBuild(templateDesign('branch-line', { mountingHoles: true }));
const { board } = build;
const pathsOf = (files: OutputFile[]) => files.map(({ path }) => path);
const descriptionOf = (files: OutputFile[]) => JSON.parse(textOf(files[0]));

/** Grover's mutual inductance of parallel filaments, averaged over two strips 0.8 mm wide, one above the other. */
function mutualNh(lengthMm, apartMm) {
  const filaments = (d) => 0.2 * (lengthMm * Math.asinh(lengthMm / d) - Math.hypot(lengthMm, d) + d);
  const shares = Array.from({ length: 10_000 }, (_, index) => (index + 0.5) / 10_000);
  return shares.reduce((sum, x) => sum + 2 * (1 - x) * filaments(Math.hypot(0.8 * x, apartMm)), 0) / shares.length;
}

describe('a whole package', () => {
  let files: OutputFile[];
  let description: ReturnType<typeof descriptionOf>;
  const file = (role: string) => files.find(({ path }) => path === description.files[role])!;

  beforeAll(async () => {
    files = await exportFiles(build);
    description = descriptionOf(files);
  });

  test('has board.json, the zip and the report at the top, and the rest in folders', () => {
    expect([...new Set(pathsOf(files).map((path) => path.split('/')[0]))].sort().join(' ')).toBe(
      'assembly board.json branch-line-gerber.zip cad drawings gerber kicad report.html simulation',
    );
  });

  test('board.json points to a file for each role that scripts rely on', () => {
    const roles = `topCopper bottomCopper topMask bottomMask topSilk outline drill zip dxf copperDxf copperSvg
      starterFootprint itemTable svg touchstone report kicadBoard kicadFootprint bom placement drawing model`.split(
      /\s+/,
    );
    expect(Object.keys(description.files)).toEqual(expect.arrayContaining(roles));
    expect(pathsOf(files)).toEqual(expect.arrayContaining(Object.values(description.files)));
  });

  test("board.json describes the paper's board, with its ports and pads on the copper", () => {
    expect(description).toMatchObject({
      ...{ format: 1, name: 'branch-line', topology: 'branch-line', tuned: false },
      ...{ frequencyHz: 1e9, portOhms: 50, splitDb: 0, capacitors: '0603', spec: build.design.spec },
      substrate: { name: 'rt5880', er: 2.2, tanD: 0.0009, heightMm: 0.787, copperMm: 0.035 },
      tolerances: { er: 0.02 },
      ports: [1, 2, 3, 4].map((number) => ({ number, widthMm: expect.closeTo(2.378, 2) })),
    });
    expect(description.parts).toHaveLength(8);
    const places = [
      ...description.ports.map(({ xMm, yMm }) => [xMm, yMm]),
      ...description.parts.flatMap(({ padsMm }) => padsMm),
    ];
    for (const [x, y] of places) expect(board.topCopper.some((copper) => contains(copper, pointAt(x, y)))).toBe(true);
    for (const { partNumber, toleranceFarads, grades, henries } of description.parts) {
      expect(grades).toContainEqual({ partNumber, toleranceFarads });
      expect(textOf(file('bom'))).toContain(partNumber);
      expect(henries).toBeLessThan(board.capacitors.eslHenries);
    }
  });

  test("each part adds what its strap over the ground lacks of the series' 0.49 nH", () => {
    const totalsNh = description.parts.map(({ henries, padsMm: [[x0, y0], [x1, y1]] }) => {
      const lengthMm = Math.hypot(x1 - x0, y1 - y0);
      return henries * 1e9 + mutualNh(lengthMm, 0) - mutualNh(lengthMm, 2 * description.substrate.heightMm);
    });
    expect(totalsNh).toEqual(Array(8).fill(expect.closeTo(0.49, 3)));
  });

  test('the zip is flat, and holds the gerber folder and nothing else', () => {
    const zipped = Object.entries(unzipSync(file('zip').bytes)).map(([name, bytes]) => [
      `gerber/${name}`,
      strFromU8(bytes),
    ]);
    expect(zipped).toHaveLength(10);
    expect(zipped).toEqual(
      files.filter(({ path }) => path.startsWith('gerber/')).map((one) => [one.path, textOf(one)]),
    );
  });

  test('the paste is on both sides of each placed part, and nowhere else', () => {
    const paste = [...textOf(file('topPaste')).matchAll(/X(\d+)Y(\d+)D03/g)].map(([, x, y]) => [+x / 1e6, +y / 1e6]);
    const rows = textOf(file('placement')).trim().split('\r\n').slice(1);
    const halfPitchMm = (board.capacitors.land.padLengthMm + board.capacitors.land.gapMm) / 2;
    const ends = rows.flatMap((row) => {
      const [, x, y, , deg] = row.split(',').map(Number);
      const [dx, dy] = [Math.cos, Math.sin].map((along) => halfPitchMm * along((deg * Math.PI) / 180));
      return [-1, 1].map((side) => [expect.closeTo(x + side * dx, 4), expect.closeTo(y + side * dy, 4)]);
    });
    expect(paste).toHaveLength(16);
    expect(paste).toEqual(expect.arrayContaining(ends));
  });

  test('the Touchstone file names its model', () => {
    expect(textOf(file('touchstone'))).toMatch(/^! Model: circuit model/m);
  });

  test("the 3D models are watertight, and have the board's size and volume", () => {
    const model = measureStl(file('model').bytes);
    const [widthMm, heightMm] = description.size.boardMm;
    expect(model.sizeMm).toEqual([widthMm, heightMm, 0.857 + 0.8].map((mm) => expect.closeTo(mm, 4)));
    const holesMm2 = (holes: { drillMm: number }[]) =>
      holes.reduce((sum, hole) => sum + (Math.PI * hole.drillMm ** 2) / 4, 0);
    const laminateMm2 = widthMm * heightMm - holesMm2([...board.vias, ...board.holes]);
    const copperMm2 = areaMm2([...board.topCopper, ...board.bottomCopper]) - 2 * holesMm2(board.vias);
    expect(model.volumeMm3 / (0.787 * laminateMm2 + 0.035 * copperMm2 + 8 * 1.6 * 0.8 * 0.8)).toBeCloseTo(1, 3.5);
    expect([model.faultyEdges, measureStl(file('modelWithJacks').bytes).faultyEdges]).toEqual([0, 0]);
  });

  test('is the same, byte for byte, the next time', async () => {
    const again = await exportFiles(build);
    expect(pathsOf(again.filter(({ bytes }, index) => Buffer.compare(bytes, files[index].bytes) !== 0))).toEqual([]);
  });
});

test('with fewer formats, board.json lists just what is written', async () => {
  const files = await exportFiles(build, { formats: ['svg'] });
  expect(Object.values(descriptionOf(files).files)).toEqual(pathsOf(files).slice(1));
  expect(pathsOf(files).filter((path) => !path.startsWith('gerber/'))).toEqual([
    'board.json',
    'drawings/branch-line.svg',
  ]);
});

test('a design name cannot leave the folder, and appears only in JSON, in quotes and in comments', async () => {
  const name = '=../"MARK"*%\n<b>\\';
  const formats = ['gerber', 'dxf', 'svg', 'touchstone', 'assembly'] as const;
  const files = await exportFiles({ ...build, board: { ...board, name } }, { formats });
  expect(descriptionOf(files).name).toBe(name);
  for (const file of files) {
    expect(file.path).toMatch(/^(\w+\/)?\w[\w.-]*$/);
    if (/\.(json|gbrjob)$/.test(file.path)) JSON.parse(textOf(file));
    else if (file.path.endsWith('.kicad_mod'))
      expect(textOf(file).replace(/"(\\.|[^"\\\n])*"/g, '')).not.toMatch(/MARK|<b>|"/);
    else if (!file.path.endsWith('.zip')) expect(textOf(file).replace(/^!.*/gm, '')).not.toMatch(/MARK|<b>/);
  }
});

test('the zip is the same in every time zone', () => {
  const script = `import { zipOf } from './dist/formats/zip.js';
    process.stdout.write(zipOf([{ path: 'a', bytes: new Uint8Array(9) }]));`;
  const [utc, ...others] = ['UTC', 'Pacific/Kiritimati', 'America/St_Johns'].map(
    (TZ) => spawnSync(process.execPath, ['--input-type=module', '-e', script], { cwd: ROOT, env: { TZ } }).stdout,
  );
  expect(Object.keys(unzipSync(utc))).toEqual(['a']);
  expect(others).toEqual([utc, utc]);
});
