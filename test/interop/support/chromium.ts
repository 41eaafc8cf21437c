import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { pathToFileURL } from 'node:url';
import { afterAll } from '@jest/globals';
import { chromium, type Browser, type Page } from 'playwright-core';

/** In print, the width of A4 less the margins. */
export const WIDTHS_PX = { desktop: 1280, phone: 360, print: 688 };

let launched: Promise<Browser> | undefined;
const servers: Server[] = [];
afterAll(async () => {
  await (await launched)?.close();
  servers.forEach((server) => server.close());
});

export function browser(): Promise<Browser> {
  launched ??= chromium.launch({ executablePath: execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim() });
  return launched;
}

/** Opens a file in the system's Chromium, offline. `complaints` gathers its errors, and requests for any other file. */
export async function openPage(
  file: string,
  view: keyof typeof WIDTHS_PX,
): Promise<{ page: Page; complaints: string[] }> {
  const page = await (await browser()).newPage({ viewport: { width: WIDTHS_PX[view], height: 900 }, offline: true });
  const url = pathToFileURL(file).href;
  const complaints: string[] = [];
  page.on('console', (message) => complaints.push(message.text()));
  page.on('request', (request) => request.url() !== url && complaints.push(`Requested ${request.url()}`));
  await page.emulateMedia({ media: view === 'print' ? 'print' : 'screen' });
  await page.goto(url);
  return { page, complaints };
}

/** Opens an empty page on 127.0.0.1, beside `scripts`, by path. `complaints` gathers its errors, and other requests. */
export async function servePage(scripts: Record<string, string>): Promise<{ page: Page; complaints: string[] }> {
  const server = createServer(({ url }, response) => {
    response.setHeader('Content-Type', url in scripts ? 'text/javascript' : 'text/html');
    response.end(scripts[url] ?? '<!doctype html><link rel="icon" href="data:,">');
  });
  servers.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const page = await (await browser()).newPage();
  await page.goto(origin);
  const served = Object.keys(scripts).map((path) => origin + path);
  const complaints: string[] = [];
  page.on('console', (message) => complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('request', (request) => served.includes(request.url()) || complaints.push(`Requested ${request.url()}`));
  return { page, complaints };
}

/** Whatever a reader would find broken: a page that scrolls sideways, and lettering that is cut off, tiny or overprinted. */
export function layoutFaults(page: Page): Promise<string[]> {
  return page.evaluate(() => {
    const faults: string[] = [];
    const { scrollWidth, clientWidth } = document.documentElement;
    if (scrollWidth > clientWidth) faults.push(`The page is ${scrollWidth} px wide in a window of ${clientWidth}`);
    for (const svg of document.querySelectorAll('svg[role=img]')) {
      const name = svg.querySelector('title')?.textContent;
      const frame = svg.getBoundingClientRect();
      const labels = [...svg.querySelectorAll('text')].filter((text) => text.textContent);
      const boxes = labels.map((text) => text.getBoundingClientRect());
      labels.forEach((text, index) => {
        const box = boxes[index];
        const { a, b } = text.getScreenCTM()!;
        const sizePx = parseFloat(getComputedStyle(text).fontSize) * Math.hypot(a, b);
        const beyond = Math.max(
          frame.left - box.left,
          box.right - frame.right,
          frame.top - box.top,
          box.bottom - frame.bottom,
        );
        if (beyond > 1.5) faults.push(`${name}: "${text.textContent}" is cut off`);
        if (sizePx < 8) faults.push(`${name}: "${text.textContent}" is ${sizePx.toFixed(1)} px high`);
        boxes.slice(0, index).forEach((other, earlier) => {
          const across = Math.min(box.right, other.right) - Math.max(box.left, other.left);
          const down = Math.min(box.bottom, other.bottom) - Math.max(box.top, other.top);
          if (Math.min(across, down) > sizePx / 3)
            faults.push(`${name}: "${text.textContent}" overprints "${labels[earlier].textContent}"`);
        });
      });
    }
    return faults;
  });
}
