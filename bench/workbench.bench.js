// The workbench in Chromium: how soon it first shows a board, redraws after a change and tunes, and the longest that it
// keeps the page from answering meanwhile. PICTURE names a file for the README's screenshot.
import { execFileSync } from 'node:child_process';
import { chromium } from 'playwright-core';
import { serveWorkbench } from '../dist/node/workbench-server.js';
import { median } from './measure.js';

const MOST_REDRAW_S = 1;
const CHANGES = [
  ['Band', '863-870MHz'],
  ['Band', '430-440MHz'],
  ['Thickness', '0.71mm'],
  ['Band', '1559-1610MHz'],
  ['Laminate', 'ro4350b'],
  ['Kind', 'wilkinson'],
  ['Band', '1-2GHz'],
  ['Band', '2400-2483.5MHz'],
  ['Kind', 'sum-difference'],
  ['Band', '144-146MHz'],
  ['Kind', 'quadrature'],
  ['Band', '1164-1610MHz'],
];

const browser = await chromium.launch({
  executablePath: execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim(),
});
const page = await browser.newPage({ viewport: { width: 1280, height: 700 } });
page.setDefaultTimeout(300_000);
const url = await serveWorkbench(0);

async function secondsOf(action, isDone) {
  const start = performance.now();
  await action();
  await isDone();
  return (performance.now() - start) / 1e3;
}

const copper = () => page.locator('[data-layer=copper]').innerHTML();
const firstS = await secondsOf(() => page.goto(url), copper);
console.log(`first view: ${firstS.toFixed(1)} s`);

const redrawsS = [];
for (const [label, value] of CHANGES) {
  const [control, before] = [page.getByLabel(label, { exact: true }), await copper()];
  const seconds = await secondsOf(
    () => (label === 'Band' ? control.fill(value) : control.selectOption(value)),
    () =>
      page.waitForFunction((old) => globalThis.document.querySelector('[data-layer=copper]').innerHTML !== old, before),
  );
  redrawsS.push(seconds);
  console.log(`  ${label} to ${value}: ${seconds.toFixed(2)} s`);
}
console.log(
  `redraw: median ${median(redrawsS).toFixed(2)} s, slowest ${Math.max(...redrawsS).toFixed(2)} s (at most ${MOST_REDRAW_S})`,
);

await page.getByRole('button', { name: 'LoRa 915' }).click();
await page.getByText('902–928 MHz, 50').waitFor();
await page.evaluate(`globalThis.longestMs = 0;
  new PerformanceObserver((list) => list.getEntries().forEach(({ duration }) => (longestMs = Math.max(longestMs, duration))))
    .observe({ type: 'longtask' });`);
const tunedS = await secondsOf(
  () => page.getByRole('button', { name: 'Tune this board' }).click(),
  () => page.getByRole('button', { name: 'Download the fab zip' }).waitFor(),
);
console.log(
  `tuning the first preset: ${tunedS.toFixed(1)} s; the page's longest task took ${await page.evaluate('longestMs')} ms`,
);

if (process.env.PICTURE) {
  const { y } = await page.locator('.stage').boundingBox();
  await page.evaluate(`scrollTo(0, ${y} - 90)`);
  await page.screenshot({ path: process.env.PICTURE });
}
await browser.close();
process.exit(Math.max(...redrawsS) > MOST_REDRAW_S ? 1 : 0);
