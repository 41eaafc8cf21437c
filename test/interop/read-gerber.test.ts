import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { stroke, union } from '../../src/base/geometry/boolean.js';
import { boundsOf, growBox } from '../../src/base/geometry/boxes.js';
import type { Polygon } from '../../src/base/geometry/types.js';
import { readHoles } from '../../src/formats/gerber/read-drill.js';
import { readGerber } from '../../src/formats/gerber/read-gerber.js';
import { scratch } from '../support/cli.js';
import { gerber, SAMPLES } from '../support/gerber-samples.js';
import { gerbvPicture } from '../support/readers.js';
import { pixelsApart, rasterOf } from './support/raster.js';

const PIXEL_NM = 25_000;

function expectGerbvToDraw(polygons: Polygon[], text: string): void {
  const folder = scratch();
  const path = join(folder, 'sample');
  writeFileSync(path, text);
  const window = growBox(boundsOf(polygons), 2);
  const theirs = gerbvPicture(path, window, folder);
  expect(pixelsApart(rasterOf(polygons, window, theirs, PIXEL_NM), theirs)).toBe(0);
  expect(pixelsApart(rasterOf([], window, theirs, PIXEL_NM), theirs)).toBeGreaterThan(100);
}

// gerbv warns of X2 attributes.
test.each(SAMPLES.filter(([, body]) => !body.includes('%TF')))('gerbv draws %s as we read it', async (_, body) => {
  // It knows a Gerber file by an aperture, and by commands on lines of their own.
  const text = gerber(`%ADD99C,1*%${body}`).replace(/%[^%]*%|[^*%]*\*/g, '$&\n');
  expectGerbvToDraw(await readGerber(text, 'top.gbr'), text);
});

test.each([
  'METRIC|T1C0.8|T2C1.5|%|T1|X1.0Y-2.0|Y3.0|T2|X5.0Y1.0G85X9.0Y4.0',
  'INCH|T1C0.04|%|T1|X005906Y007800|R03X001000',
  'M72|T01C0.0400|%|T01|X9250Y4064|X12100Y5314',
  'METRIC,LZ,000.000|T1C1.0|%|T1|X0254Y-00254|X02Y001',
  'METRIC,0000.00|T01C1.0|%|T01|X+004398Y+003842|X+004207Y+003458',
])('gerbv drills %s as we read it', (lines) => {
  const text = `M48|${lines}|M30|`.replaceAll('|', '\n');
  const holes = readHoles(text, 'holes.drl').flatMap(({ at, to = at, drillMm }) => stroke([at, to], drillMm));
  expectGerbvToDraw(union(holes), text);
});
