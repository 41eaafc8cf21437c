import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { InputError } from '../base/errors.js';
import { lazy } from '../base/memo.js';
import { causeOf } from './read-text.js';

export const WORKBENCH_FOLDER = fileURLToPath(new URL('../workbench', import.meta.url));
const HOST = '127.0.0.1';
/** A steady address keeps a bookmark working. */
const USUAL_PORT = 8350;

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain',
};
/** A chunk's name holds a digest of its contents, so it never goes stale. */
const CHUNK = /-[A-Z0-9]{8}\.js$/;

/** The files are read once, and a request only picks one of them by name. So no address can reach the disk. */
function serverOf(folder: string): Server {
  const files = new Map(
    readdirSync(folder).map((name) => {
      const bytes = readFileSync(join(folder, name));
      return [`/${name}`, { name, bytes, zipped: lazy(() => gzipSync(bytes)) }];
    }),
  );
  return createServer(({ method, url = '', headers }, response) => {
    const [path] = url.split('?');
    const file = files.get(path === '/' ? '/index.html' : path);
    response.setHeader('X-Content-Type-Options', 'nosniff');
    if (method !== 'GET' && method !== 'HEAD') return response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    if (!file) return response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found.\n');
    const isZipped = /\bgzip\b/.test(String(headers['accept-encoding']));
    return response
      .writeHead(200, {
        'Content-Type': `${TYPES[extname(file.name)] ?? 'application/octet-stream'}; charset=utf-8`,
        'Cache-Control': CHUNK.test(file.name) ? 'max-age=31536000, immutable' : 'no-cache',
        Vary: 'Accept-Encoding',
        ...(isZipped && { 'Content-Encoding': 'gzip' }),
      })
      .end(isZipped ? file.zipped() : file.bytes);
  });
}

/** Serves the workbench to this computer alone, and gives its address. Without a `port`, a free one stands in for the usual one. */
export async function serveWorkbench(port?: number): Promise<string> {
  const server = serverOf(WORKBENCH_FOLDER);
  const listen = (on: number): Promise<unknown> => once(server.listen(on, HOST), 'listening');
  await listen(port ?? USUAL_PORT).catch((error: unknown) => {
    if (port === undefined) return listen(0);
    throw new InputError(`Cannot serve on port ${port}: ${causeOf(error)}. Give another --port, or leave it out.`);
  });
  return `http://${HOST}:${(server.address() as AddressInfo).port}/`;
}
