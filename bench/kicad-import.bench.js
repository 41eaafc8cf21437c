// Imports each board's copper into KiCad 9's footprint editor with the mouse, and compares KiCad's plots with our files.
//
// 1. The DXF, COUNT times (10), with nothing touched in the dialog but the file's name. These share one session, which is
//    a fair test: what varies is where the segments lie in memory, and each import is given other addresses.
// 2. The steps of docs/kicad.md from the starter footprint, by DXF and by SVG. The result goes on a host board at 37°.
//
// BOARDS=ring,readme chooses boards. Pictures go to out/.
// Needs .ci/install-kicad9, and Debian's xvfb, openbox, xdotool and imagemagick.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { grow, intersect, subtract } from '../dist/base/geometry/boolean.js';
import { boundsOf } from '../dist/base/geometry/boxes.js';
import { distance } from '../dist/base/geometry/points.js';
import { areaMm2, moved, rectangle } from '../dist/base/geometry/shapes.js';
import { pointAt, toNm } from '../dist/base/geometry/types.js';
import { TEMPLATE_NAMES } from '../dist/design/templates.js';
import { readHoles } from '../dist/formats/gerber/read-drill.js';
import { readGerber } from '../dist/formats/gerber/read-gerber.js';
import { editFootprints } from './kicad-editor.js';
import { timeStripsmith } from './measure.js';

const KICAD = { version: 9, launcher: '.ci/with-kicad9' };
const WITHIN_MM = 0.001;
const COUNT = Number(process.env.COUNT ?? 10);
const BOARDS = {
  readme: 'branch-line --band 902-928MHz --substrate fr4 --fab jlcpcb',
  ...Object.fromEntries(TEMPLATE_NAMES.map((name) => [name, `${name} --no-tune`])),
  terminated: 'branch-line --terminate isolated --connectors none --mounting-holes --no-tune',
  'nanometre-edges': 'conventional-ring --frequency 1.3GHz --no-tune',
};

/** Places on the screen. */
const AT = {
  canvas: [500, 400],
  frontCopper: [1172, 152],
  ungroup: [569, 64],
  placeAt: [444, 371],
  layerList: [680, 403],
  firstLayer: [580, 85],
  importOk: [797, 529],
  createFromSelection: [600, 629],
  createPolygon: [940, 629],
};

/** The dialog remembers its options, so `clicks` holds only what differs from the import before. */
async function importFile(editor, path, clicks = []) {
  await editor.key('ctrl+shift+f');
  await editor.window(/Import Vector Graphics/);
  await editor.type(path);
  for (const place of [...clicks, AT.importOk]) await editor.click(place);
  await editor.window(/Footprint Editor/);
}

async function makePolygon(editor) {
  await editor.click(AT.ungroup);
  await editor.click(AT.canvas, 3);
  await editor.click(AT.createFromSelection);
  await editor.click(AT.createPolygon);
  await editor.window(/Conversion Settings/);
  await editor.key('Return');
  await editor.window(/Footprint Editor/);
}

/** Leaves three footprints in `library`: `defaults`, with a shape for each import, `by-dxf` and `by-svg`. */
async function edit(name, folder, library, files) {
  mkdirSync(library);
  writeFileSync(join(library, 'defaults.kicad_mod'), '(footprint "defaults" (version 20211014) (layer "F.Cu"))');
  for (const way of ['by-dxf', 'by-svg']) copyFileSync(files.starterFootprint, join(library, `${way}.kicad_mod`));
  await editFootprints(KICAD, folder, library, {
    async defaults(editor) {
      await editor.click(AT.frontCopper);
      for (let run = 0; run < COUNT; run++) {
        await importFile(editor, files.copperDxf);
        await editor.click(AT.canvas);
        await makePolygon(editor);
      }
    },
    async 'by-dxf'(editor) {
      await editor.click(AT.frontCopper);
      await importFile(editor, files.copperDxf, [AT.placeAt]);
      await makePolygon(editor);
      editor.screenshot(`out/kicad-${name}-dxf.png`);
    },
    async 'by-svg'(editor) {
      await importFile(editor, files.copperSvg, [AT.layerList, AT.firstLayer]);
      editor.screenshot(`out/kicad-${name}-svg.png`);
    },
  });
}

function python(folder, ...args) {
  const env = { ...process.env, KICAD_CONFIG_HOME: join(folder, 'checking') };
  return JSON.parse(
    execFileSync(KICAD.launcher, ['/usr/bin/python3', ...args], { env, encoding: 'utf8', stdio: 'pipe' }),
  );
}

const imageOf = (path) => readGerber(readFileSync(path, 'utf8'), path);
const loopsIn = (islands) => islands.flatMap(({ holes }) => holes).length;

/** Whether neither strays by `WITHIN_MM` from the other, and as many loops are closed in each. */
function isSame(ours, theirs) {
  const beyond = (a, b) => areaMm2(subtract(a, grow(b, WITHIN_MM, 'mitre')));
  return beyond(ours, theirs) + beyond(theirs, ours) === 0 && loopsIn(ours) === loopsIn(theirs);
}

/** By default KiCad drops an import where the mouse is, so each is moved back before it is compared. */
async function soundImports(folder, library, files) {
  const [conductor] = (await imageOf(files.topCopper)).sort((a, b) => areaMm2([b]) - areaMm2([a]));
  const plots = python(folder, 'bench/kicad_plot_shapes.py', library, 'defaults', folder);
  // Any more are lines that were left over.
  if (plots.length > COUNT) return 0;
  const images = await Promise.all(plots.map(imageOf));
  return images.filter((image) => {
    const [ours, theirs] = [[conductor], image].map(boundsOf);
    return isSame([conductor], moved(image, { x: ours.left - theirs.left, y: ours.bottom - theirs.bottom }));
  }).length;
}

/** What is wrong with the finished footprint on a host board. */
async function faultsOf(footprint, folder, { name, size }, files) {
  const project = join(folder, 'kicad');
  copyFileSync(footprint, join(project, `${name}.pretty`, `${name}-starter.kicad_mod`));
  const { starter } = python(folder, 'test/interop/support/kicad_board.py', project, name, 'starter');
  const faults = [...starter.violations, ...(starter.unconnected > 0 ? ['unconnected items'] : [])];
  const { x: right, y: top } = pointAt(...size.boardMm);
  for (const [layer, role] of Object.entries({ 'F.Cu': 'topCopper', 'F.Mask': 'topMask', 'B.Mask': 'bottomMask' })) {
    const plot = intersect(await imageOf(starter.plots[layer]), [rectangle({ left: 0, bottom: 0, right, top })]);
    if (!isSame(await imageOf(files[role]), plot)) faults.push(`${layer} differs`);
  }
  const drills = [files.drill, files.unplatedDrill].filter(Boolean);
  const holes = drills.flatMap((path) => readHoles(readFileSync(path, 'utf8'), path));
  const isDrilled = (hole) =>
    starter.holes.some(
      ({ at, drillMm, isPlated }) =>
        distance(at, hole.at) < toNm(WITHIN_MM) && drillMm === hole.drillMm && isPlated === hole.plated,
    );
  if (holes.length !== starter.holes.length || !holes.every(isDrilled)) faults.push('the holes differ');
  return faults;
}

async function check(name, folder) {
  timeStripsmith(['build', ...BOARDS[name].split(' '), '--no-alternatives', '--formats', 'dxf,kicad', '--out', folder]);
  const description = JSON.parse(readFileSync(join(folder, 'board.json'), 'utf8'));
  const files = Object.fromEntries(Object.entries(description.files).map(([role, path]) => [role, join(folder, path)]));
  const library = join(folder, 'mine.pretty');
  await edit(name, folder, library, files);
  const sound = await soundImports(folder, library, files);
  const results = [`${sound} of ${COUNT} default imports`];
  if (sound < COUNT) process.exitCode = 1;
  for (const way of ['by-dxf', 'by-svg']) {
    const faults = await faultsOf(join(library, `${way}.kicad_mod`), folder, description, files);
    results.push(`${way}: ${faults.join(', ') || 'passes'}`);
    if (faults.length > 0) process.exitCode = 1;
  }
  console.log(`  ${name}: ${results.join('; ')}`);
}

console.log(`Within ${WITHIN_MM} mm of our files, with every loop closed and nothing found by DRC (target: all):`);
for (const name of process.env.BOARDS?.split(',') ?? Object.keys(BOARDS)) {
  const folder = mkdtempSync(join(tmpdir(), 'stripsmith-bench-'));
  try {
    await check(name, folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
