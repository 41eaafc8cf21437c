// Other people's readers of the files that a build writes: gerbv, ezdxf and librsvg.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseHTML } from 'linkedom';
import { fill, stroke, union } from '../../src/base/geometry/boolean.js';
import { boxAround, sizeMmOf } from '../../src/base/geometry/boxes.js';
import { disc, polygonOf, rectangle } from '../../src/base/geometry/shapes.js';
import { pointAt, toMm, type Box, type Point, type Polygon } from '../../src/base/geometry/types.js';
import { ROOT } from './cli.js';

const MM_PER_INCH = 25.4;
/** 25 µm to a pixel. */
const DPI = 1016;

/** Any word of complaint fails the test. */
function run(program: string, args: string[]): Buffer {
  const { status, stdout, stderr, error } = spawnSync(program, args, { maxBuffer: 1 << 28 });
  if (error || status !== 0 || stderr.length > 0) throw new Error(`${program} ${args.join(' ')}: ${error ?? stderr}`);
  return stdout;
}

function rewrittenByGerbv(path: string, format: string, folder: string): string {
  const copy = join(folder, 'gerbv-copy');
  run('gerbv', ['-x', format, '-o', copy, path]);
  return readFileSync(copy, 'utf8');
}

/** The image that gerbv holds after reading a Gerber file. It writes it back in millionths of an inch. */
export function gerbvImage(path: string, folder: string): Polygon[] {
  const apertures = new Map<string, number[]>();
  const shapes: Polygon[] = [];
  let pen: number[] = [];
  let region: Point[] | undefined;
  let last = pointAt(0, 0);
  for (const line of rewrittenByGerbv(path, 'rs274x', folder).split('\n')) {
    const [, defined, sizes] = /^%AD(D\d+)[CR],(.*)\*%/.exec(line) ?? [];
    const [, x, y, code] = /X(-?\d+)Y(-?\d+)(D0\d)/.exec(line) ?? [];
    if (defined)
      apertures.set(
        defined,
        sizes.split('X').map((inches) => Number(inches) * MM_PER_INCH),
      );
    else if (line.startsWith('G54')) pen = apertures.get(line.slice(3, -1))!;
    else if (line === 'G36*') region = [];
    else if (line === 'G37*') {
      shapes.push(...fill([polygonOf(region!).outer]));
      region = undefined;
    } else if (code) {
      const at = pointAt((Number(x) * MM_PER_INCH) / 1e6, (Number(y) * MM_PER_INCH) / 1e6);
      if (region) region.push(at);
      else if (code === 'D01') shapes.push(...stroke([last, at], pen[0]));
      else if (code === 'D03')
        shapes.push(pen.length > 1 ? rectangle(boxAround(at, pen[0], pen[1])) : disc(at, pen[0]));
      last = at;
    }
  }
  return union(shapes);
}

/** [x, y, diameter] of each hole that gerbv finds. It rounds places to 0.0001 in and sizes to 0.001 in. */
export function gerbvHoles(path: string, folder: string): number[][] {
  const text = rewrittenByGerbv(path, 'drill', folder);
  const sizes = new Map([...text.matchAll(/^(T\d+)C([\d.]+)/gm)].map(([, tool, inches]) => [tool, Number(inches)]));
  return [...text.matchAll(/^(T\d+)\n((?:X.*\n)+)/gm)].flatMap(([, tool, hits]) =>
    [...hits.matchAll(/X(-?\d+)Y(-?\d+)/g)].map(([, x, y]) =>
      [Number(x) / 1e4, Number(y) / 1e4, sizes.get(tool)!].map((inches) => inches * MM_PER_INCH),
    ),
  );
}

export interface Dxf {
  faults: string[];
  units: number;
  entities: {
    type: string;
    layer: string;
    closed?: boolean;
    plain?: boolean;
    points: [number, number][];
    circle?: number[];
  }[];
}

export function ezdxfRead(...paths: string[]): Dxf[] {
  return JSON.parse(run('/usr/bin/python3', [join(ROOT, 'test/support/read-dxf.py'), ...paths]).toString());
}

/** Grey levels, 0 to 255, row by row from the top. */
export interface Picture {
  width: number;
  height: number;
  pixels: Uint8Array;
}

function pictureOf(png: string, ...changes: string[]): Picture {
  const pgm = run('convert', [png, ...changes, '-depth', '8', 'pgm:-']);
  const [header, width, height] = /^P5\s(\d+) (\d+)\s255\s/.exec(pgm.toString('latin1', 0, 32))!;
  return { width: Number(width), height: Number(height), pixels: pgm.subarray(header.length) };
}

/** What lies within `window`, white on black. gerbv moves vertices to whole pixels, so it draws twice as fine as this. */
export function gerbvPicture(path: string, window: Box, folder: string): Picture {
  const png = join(folder, 'gerbv.png');
  // gerbv takes at most 20 characters, and rounds the number of pixels down.
  const inches = (mm: number[]) => mm.map((value) => (value / MM_PER_INCH + 5e-6).toFixed(5)).join('x');
  const place = [
    `--origin=${inches([window.left, window.bottom].map(toMm))}`,
    `--window_inch=${inches(sizeMmOf(window))}`,
  ];
  run('gerbv', [
    '-x',
    'png',
    '-a',
    '-B',
    '0',
    '-D',
    String(2 * DPI),
    ...place,
    '-b',
    '#000000',
    '-f',
    '#ffffffff',
    '-o',
    png,
    path,
  ]);
  return pictureOf(png, '-scale', '50%');
}

/** One group of an SVG file, white on black. The picture's size is the one that the file asks for. */
export function svgPicture(path: string, id: string, folder: string): Picture {
  const [png, css] = [join(folder, 'svg.png'), join(folder, 'only.css')];
  writeFileSync(
    css,
    `g[transform] > * { display: none } #${id} { display: inline; fill: #fff; stroke: #fff; stroke-width: 0 }`,
  );
  run('rsvg-convert', ['-d', String(DPI), '-p', String(DPI), '-b', 'black', '-s', css, '-o', png, path]);
  return pictureOf(png);
}

/** The shapes in one group of an SVG file whose unit is the micrometre: straight paths, and rectangles and circles. */
export function svgImage(path: string, id: string): Polygon[] {
  const { document } = parseHTML(readFileSync(path, 'utf8'));
  const group = document.getElementById(id)!;
  const mm = (element: Element, name: string) => Number(element.getAttribute(name)) / 1000;
  const regions = [...group.querySelectorAll('path')].map((element) => {
    const pairs = [...element.getAttribute('d')!.matchAll(/(-?[\d.]+) (-?[\d.]+)/g)];
    return polygonOf(pairs.map(([, x, y]) => pointAt(Number(x) / 1000, Number(y) / 1000)));
  });
  const flashes = [...group.querySelectorAll('use')].map((use) => {
    const shape = document.getElementById(use.getAttribute('xlink:href')!.slice(1))!;
    const at = pointAt(mm(use, 'x'), mm(use, 'y'));
    return shape.hasAttribute('r')
      ? disc(at, 2 * mm(shape, 'r'))
      : rectangle(boxAround(at, mm(shape, 'width'), mm(shape, 'height')));
  });
  return union([...regions, ...flashes]);
}
