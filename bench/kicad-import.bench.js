// Follows the DXF steps of docs/kicad.md in KiCad 9's footprint editor, and compares KiCad's plot with our Gerber file.
// Then does it again with "Fix discontinuities" left ticked, which has no target. Pictures go to out/.
// Needs .ci/install-kicad9, and Debian's xvfb, openbox, xdotool and imagemagick.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { grow, subtract } from '../dist/base/geometry/boolean.js';
import { areaMm2 } from '../dist/base/geometry/shapes.js';
import { templateDesign } from '../dist/design/resolve.js';
import { TEMPLATE_NAMES } from '../dist/design/templates.js';
import { copperDxf } from '../dist/formats/dxf.js';
import { textOf } from '../dist/formats/file.js';
import { fabFiles } from '../dist/formats/gerber/index.js';
import { readGerber } from '../dist/formats/gerber/read-gerber.js';
import { nominalBuild } from '../dist/optimise/nominal.js';
import { editFootprint } from './kicad-editor.js';

const KICAD = { version: 9, launcher: '.ci/with-kicad9' };
const WITHIN_MM = 0.001;
/** At 1.3 GHz, the conventional ring's copper has edges of a nanometre. */
const DESIGNS = TEMPLATE_NAMES.map((name) => [name, name === 'conventional-ring' ? { frequency: '1.3GHz' } : {}]);

/** Places on the screen. */
const AT = {
  canvas: [500, 400],
  placeAt: [444, 371],
  groupItems: [444, 435],
  fixDiscontinuities: [444, 486],
  importOk: [797, 529],
  createFromSelection: [600, 629],
  createPolygon: [940, 629],
};

async function importDxf(editor, path, isFixTicked) {
  await editor.click(AT.canvas);
  await editor.key('Page_Up'); // Makes F.Cu the active layer.
  await editor.key('ctrl+shift+f');
  await editor.window(/Import Vector Graphics/);
  await editor.type(path);
  for (const box of [AT.placeAt, AT.groupItems, ...(isFixTicked ? [] : [AT.fixDiscontinuities])])
    await editor.click(box);
  await editor.click(AT.importOk);
  await editor.window(/Footprint Editor/);
  await editor.click(AT.canvas, 3);
  await editor.click(AT.createFromSelection);
  await editor.click(AT.createPolygon);
  await editor.window(/Conversion Settings/);
  await editor.key('Return');
  await editor.window(/Footprint Editor/);
  await editor.key('Home');
}

/** The area of either copper that is further than `WITHIN_MM` from the other. */
async function strayMm2(board, picture, isFixTicked) {
  const folder = mkdtempSync(join(tmpdir(), 'stripsmith-bench-'));
  try {
    const [dxf, plot] = [join(folder, 'copper.dxf'), join(folder, 'edited-F_Cu.gtl')];
    writeFileSync(dxf, copperDxf(board));
    const edited = await editFootprint(KICAD, folder, async (editor) => {
      await importDxf(editor, dxf, isFixTicked);
      editor.screenshot(picture);
    });
    const env = { ...process.env, KICAD_CONFIG_HOME: join(folder, 'settings') };
    execFileSync(KICAD.launcher, ['kicad-cli', 'pcb', 'export', 'gerbers', '-l', 'F.Cu', '-o', folder, edited], {
      env,
    });
    const ours = await readGerber(textOf(fabFiles(board, 'ours').topCopper), 'ours');
    const theirs = await readGerber(readFileSync(plot, 'utf8'), plot);
    const beyond = (a, b) => areaMm2(subtract(a, grow(b, WITHIN_MM, 'mitre')));
    return beyond(ours, theirs) + beyond(theirs, ours);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

for (const isFixTicked of [false, true]) {
  console.log(isFixTicked ? 'With "Fix discontinuities" left ticked:' : 'By the steps (target 0 mm²):');
  for (const [template, changes] of DESIGNS) {
    const { board } = nominalBuild(templateDesign(template, changes));
    const stray = await strayMm2(board, `out/kicad-${template}${isFixTicked ? '-ticked' : ''}.png`, isFixTicked);
    console.log(
      `  ${template}: ${stray.toPrecision(3)} mm² is more than ${WITHIN_MM} mm from the Gerber file's copper`,
    );
    if (stray > 0 && !isFixTicked) process.exitCode = 1;
  }
}
