import { execFileSync, spawnSync } from 'node:child_process';
import { describe, expect, test } from '@jest/globals';
import { grow, subtract } from '../../src/base/geometry/boolean.js';
import { boundsOf, sizeMmOf } from '../../src/base/geometry/boxes.js';
import { contains, disc } from '../../src/base/geometry/shapes.js';
import { toNm } from '../../src/base/geometry/types.js';
import type { Build } from '../../src/board/build.js';
import { etchPage, fabDrawing } from '../../src/report/drawing/index.js';
import { asTuned, AWKWARD_NAME, designBuild, named, templateBuild } from '../report/builds.js';

const MM_PER_INCH = 25.4;
const { floor, max, min, round } = Math;

/** Poppler's answer, which must come with no complaint about the file. */
function poppler(tool: string, args: string[], pdf: Uint8Array): Buffer {
  const { stdout, stderr, status } = spawnSync(tool, args, { input: pdf, maxBuffer: 1 << 28 });
  expect([status, String(stderr)]).toEqual([0, '']);
  return stdout;
}

const textOf = (pdf: Uint8Array): string => String(poppler('pdftotext', ['-layout', '-', '-'], pdf));

/** The page as `isInk` sees it, addressed in millimetres from its top left corner. */
function render(pdf: Uint8Array, pixelMm: number, isInk: (red: number, green: number, blue: number) => boolean) {
  const ppm = poppler('pdftoppm', ['-r', String(MM_PER_INCH / pixelMm), '-'], pdf);
  const [header, width, height] = /^P6\s(\d+) (\d+)\s255\s/.exec(ppm.toString('latin1', 0, 30));
  const [columns, rows] = [Number(width), Number(height)];
  const pixel = (column: number, row: number): boolean => {
    const at = header.length + 3 * (row * columns + column);
    return isInk(ppm[at], ppm[at + 1], ppm[at + 2]);
  };
  return {
    at: (xMm: number, yMm: number) => pixel(floor(xMm / pixelMm), floor(yMm / pixelMm)),
    /** Round the ink in a part of the page. */
    bounds([fromX, fromY, toX, toY]: number[]) {
      const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
      for (let row = round(fromY / pixelMm); row < min(rows, toY / pixelMm); row++) {
        for (let column = round(fromX / pixelMm); column < min(columns, toX / pixelMm); column++) {
          if (!pixel(column, row)) continue;
          box.left = min(box.left, column * pixelMm);
          box.right = max(box.right, (column + 1) * pixelMm);
          box.top = min(box.top, row * pixelMm);
          box.bottom = (row + 1) * pixelMm;
        }
      }
      return { ...box, size: [box.right - box.left, box.bottom - box.top] };
    },
  };
}

function expectSize(found: number[], wanted: number[], withinMm: number): void {
  expect(max(Math.abs(found[0] - wanted[0]), Math.abs(found[1] - wanted[1]))).toBeLessThanOrEqual(withinMm);
}

const BUILDS: [string, Build][] = [
  ['the ring', templateBuild('ring')],
  ['a tuned branch-line with an awkward name', named(asTuned(templateBuild('branch-line')), AWKWARD_NAME.repeat(3))],
  [
    'a large board with holes',
    designBuild({
      topology: 'conventional-branch-line',
      frequency: '300MHz',
      substrate: 'rt5880',
      mountingHoles: true,
    }),
  ],
];

describe.each(BUILDS)('the PDFs of %s', (_, build) => {
  const { board } = build;
  const copperMm = sizeMmOf(boundsOf(board.topCopper));

  test('the drawing shows the copper at the scale that it states', async () => {
    const pdf = await fabDrawing(build);
    const [, drawn, real] = /Scale ([\d.]+):([\d.]+) on A4/.exec(textOf(pdf)).map(Number);
    const copper = render(pdf, 0.1, (red, _, blue) => red - blue > 70).bounds([10, 10, 156, 168]);
    expectSize(
      copper.size,
      copperMm.map((mm) => (mm * drawn) / real),
      0.25,
    );
  });

  test('the drawing is one A4 page, with all its words inside the frame and none overprinted', async () => {
    const pdf = await fabDrawing(build);
    expect(String(poppler('pdfinfo', ['-'], pdf))).toMatch(/Pages: +1\n.*\(A4\)/s);
    const words = [
      ...String(poppler('pdftotext', ['-bbox', '-', '-'], pdf)).matchAll(
        /<word xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">/g,
      ),
    ].map((match) => match.slice(1).map((points) => (Number(points) * MM_PER_INCH) / 72));
    expect(words.length).toBeGreaterThan(200);
    expect(words.filter(([left, top, right, bottom]) => left < 10 || top < 10 || right > 287 || bottom > 200)).toEqual(
      [],
    );
    const overlap = (a: number[], b: number[]) =>
      [0, 1].every((axis) => min(a[axis + 2], b[axis + 2]) - max(a[axis], b[axis]) > 0.3);
    expect(words.filter((word, index) => words.slice(0, index).some((other) => overlap(word, other)))).toEqual([]);
  });

  test('the drawing gives the stack-up, the drills, the tolerances and whether it is tuned', async () => {
    const text = textOf(await fabDrawing(build));
    expect(text).toMatch(/Dielectric, 0\.787 ±0\.031 mm/);
    expect(text).toMatch(/Top copper, 35 ±7 µm finished/);
    expect(text).toMatch(new RegExp(`0\\.300 +${board.vias.length} +Plated`));
    expect(text).toMatch(/Feed \(critical\) +2\.378 +±0\.025/);
    expect(/3\.200 +4 +Not plated/.test(text)).toBe(build.design.mountingHoles);
    expect(/1\.152 +3 +Not plated, for tooling/.test(text)).toBe(board.parts.length > 0);
    expect(text).not.toContain('stop and ask');
    expect(text.includes('UNTUNED')).toBe(!board.tuned);
  });

  test('the etch page is one page at 1:1, with rules of 100 mm', async () => {
    const pdf = await etchPage(board);
    expect(String(poppler('pdfinfo', ['-'], pdf))).toMatch(/Pages: +1\n/);
    const page = render(pdf, 0.1, (red) => red < 200);
    // The corner marks reach 4 mm beyond the outline.
    expectSize(
      page.bounds([17, 57, 1e3, 1e3]).size,
      sizeMmOf(board.outline).map((mm) => mm + 8),
      0.3,
    );
    expectSize([page.bounds([0, 52.7, 123, 53]).size[0], page.bounds([12.7, 0, 13, 163]).size[1]], [100, 100], 0.3);
  });
});

test('the etch page is the mirror image of the top copper', async () => {
  // The ring is not symmetric: its coupled pair is grounded at diagonal ends.
  const { board } = BUILDS[0][1];
  const page = render(await etchPage(board), 0.04, (red) => red < 128);
  const marks = page.bounds([17, 57, 210, 150]);
  const [left, top, [widthMm, heightMm]] = [marks.left + 4.05, marks.top + 4.05, sizeMmOf(board.outline)];
  // Samples within two pixels of an edge, in a drill's centre or on the mark round a tooling hole are left out.
  const drills = board.vias.map(({ at, drillMm }) => disc(at, drillMm + 0.16));
  const [inside, near] = [subtract(grow(board.topCopper, -0.08), drills), grow(board.topCopper, 0.08, 'mitre')];
  const wrong = { mirrored: 0, straight: 0 };
  for (let x = 0.2; x < widthMm; x += 0.31) {
    for (let y = 0.2; y < heightMm; y += 0.31) {
      const point = { x: board.outline.left + toNm(x), y: board.outline.top - toNm(y) };
      if (board.holes.some(({ at, drillMm }) => contains(disc(at, drillMm + 0.26), point))) continue;
      const isCopper = near.some((polygon) => contains(polygon, point));
      if (isCopper && !inside.some((polygon) => contains(polygon, point))) continue;
      wrong.mirrored += Number(page.at(left + widthMm - x, top + y) !== isCopper);
      wrong.straight += Number(page.at(left + x, top + y) !== isCopper);
    }
  }
  expect(wrong.mirrored).toBe(0);
  expect(wrong.straight).toBeGreaterThan(10);
});

test('the name survives whole in the title, whatever its script', async () => {
  const pdf = await etchPage({ ...BUILDS[0][1].board, name: AWKWARD_NAME });
  expect(execFileSync('pdfinfo', ['-enc', 'UTF-8', '-'], { input: pdf, encoding: 'utf8' })).toContain(AWKWARD_NAME);
});
