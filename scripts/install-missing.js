// Lets `npm start` and `npm test` work on a fresh clone: installs the dependencies if any is absent.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const { dependencies, devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const names = Object.keys({ ...dependencies, ...devDependencies });

if (names.some((name) => !existsSync(`node_modules/${name}/package.json`))) {
  console.error('Installing dependencies…');
  // The log level is given because the calling script's is silent. npm does not retry a download that is cut short.
  const command = 'npm ci --include=dev --ignore-scripts --prefer-offline --loglevel=error';
  const install = () => spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] }).status === 0;
  process.exit(install() || install() ? 0 : 1);
}
