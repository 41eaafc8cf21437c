import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { afterAll } from '@jest/globals';

const servers = [];
afterAll(() => servers.forEach((server) => server.kill()));

/** Starts `stripsmith workbench`, which runs until the file's tests end, and gives the address that it prints. */
export async function startWorkbench(command, args, options = {}) {
  const server = spawn(command, args, { ...options, stdio: ['ignore', 'pipe', 'inherit'] });
  servers.push(server);
  const [printed] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  return /http:\/\/[\d.:]+\//.exec(String(printed))[0];
}
