// Works KiCad's footprint editor with the mouse and keyboard, on a screen of its own.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const PATIENCE_MS = 60_000;
const QUIET_MS = 300;
const BOARD = '(kicad_pcb (version 20211014) (generator stripsmith))';
/** Places on the screen. */
const AT = { footprintEditor: [850, 61], search: [110, 118], firstFound: [120, 203] };

/** Settings that are KiCad's defaults, and that spare the questions of a first run. */
function writeSettings(folder, library) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'kicad_common.json'), '{}');
  writeFileSync(join(folder, 'fp-lib-table'), `(fp_lib_table (lib (name mine) (type KiCad) (uri "${library}")))`);
}

/** Keys that arrive while KiCad is busy are lost, so wait until all of `programs` have been asleep for a while. */
async function settled(programs) {
  const isAsleep = ({ pid }) => readFileSync(`/proc/${pid}/stat`, 'utf8').includes(') S ');
  for (let since = Date.now(); Date.now() - since < QUIET_MS; await sleep(50)) {
    if (!programs.every(isAsleep)) since = Date.now();
  }
}

function controlsOf(programs, env) {
  const xdotool = async (...args) => {
    execFileSync('xdotool', args.map(String), { env });
    await settled(programs);
  };
  const title = () => spawnSync('xdotool', ['getactivewindow', 'getwindowname'], { env, encoding: 'utf8' }).stdout;
  return {
    key: (key) => xdotool('key', key),
    type: (words) => xdotool('type', '--delay', 2, words),
    click: ([x, y], button = 1) => xdotool('mousemove', x, y, 'sleep', 0.3, 'click', button),
    doubleClick: ([x, y]) => xdotool('mousemove', x, y, 'sleep', 0.3, 'click', '--repeat', 2, '--delay', 60, 1),
    screenshot: (path) => execFileSync('import', ['-window', 'root', path], { env }),
    /** Waits for a window with such a title to have the focus. */
    async window(pattern) {
      for (const start = Date.now(); !pattern.test(title()); await sleep(200)) {
        if (Date.now() - start > PATIENCE_MS) throw new Error(`KiCad shows “${title().trim()}”, not ${pattern}.`);
      }
      await settled(programs);
    },
  };
}

/** Starts a new editor. For each name in `works`, opens that footprint of `library`, lends it the editor, and saves. */
export async function editFootprints({ version, launcher }, folder, library, works) {
  const path = join(folder, 'empty.kicad_pcb');
  writeFileSync(path, BOARD);
  writeSettings(join(folder, 'settings', `${version}.0`), library);
  const screen = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1280x900x24', '-nolisten', 'tcp', '-noreset']);
  const [display] = await once(screen.stdout, 'data');
  const env = { ...process.env, DISPLAY: `:${parseInt(display)}`, KICAD_CONFIG_HOME: join(folder, 'settings') };
  const programs = [['openbox'], [launcher, 'pcbnew', path]].map(([name, ...args]) =>
    spawn(name, args, { env, stdio: 'ignore' }),
  );
  const editor = controlsOf([...programs, screen], env);
  try {
    await editor.window(/^empty/);
    await editor.click(AT.footprintEditor);
    await editor.window(/Footprint Editor/);
    for (const [name, work] of Object.entries(works)) {
      const saved = new RegExp(`^mine:${name} `);
      await editor.click(AT.search);
      await editor.key('ctrl+a');
      await editor.type(name);
      await editor.doubleClick(AT.firstFound);
      await editor.window(saved);
      await work(editor);
      await editor.window(/^\*mine:/);
      await editor.key('ctrl+s');
      await editor.window(saved);
    }
  } catch (error) {
    editor.screenshot('out/kicad-failed.png');
    throw error;
  } finally {
    for (const program of [...programs, screen]) program.kill();
  }
}
