// Installs the dependencies if they are missing or stale, then runs one of the scripts beside this file.
// It is plain JavaScript because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const root = path.dirname(path.dirname(fileURLToPath(import.meta.url)));
const [script] = process.argv.splice(2, 1);

/** @param {string} file */
const modified = (file) => fs.statSync(path.join(root, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;

// npm builds a package from git in a temporary clone. A global install links to that clone, and then deletes it.
const { _PACOTE_NO_PREPARE_: gitSource, npm_config_global: global, npm_config_install_links: copies } = process.env;
if (gitSource && global === 'true' && copies !== 'true') {
  console.error('A global install from git would leave a broken link. Run it again with --install-links.');
  process.exit(1);
}

if (modified('node_modules/.package-lock.json') + 1000 < modified('package-lock.json')) {
  console.error('Installing dependencies…');
  const install = spawnSync('npm ci --global=false --include=dev --loglevel=error', {
    cwd: root,
    shell: true,
    stdio: ['ignore', 2, 2],
  });
  if (install.status !== 0) process.exit(1);
}

try {
  const { register } = await import('tsx/esm/api');
  register();
  const { main } = await import(`./${script}.ts`);
  process.exitCode = await main(process.argv.slice(2));
} catch (thrown) {
  console.error(thrown instanceof Error ? thrown.message : thrown);
  process.exitCode = 1;
}
