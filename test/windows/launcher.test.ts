import fs from 'node:fs';
import path from 'node:path';
import { expect, inject, test } from 'vitest';
import { afterPack } from '../../scripts/after-pack';
import { folderWith } from '../support/files';
import { onWindows, runNode } from '../support/windows';

const report = (way: string, first: number) =>
  `console.log(JSON.stringify(['${way}', process.env.ELECTRON_RUN_AS_NODE, ...process.argv.slice(${first})])); process.exit(3);`;

/** A packaged folder in which Windows Node plays Electron, and so runs the file that its first argument names. */
function packaged() {
  const root = folderWith({
    'My Apps (x64)/resources/app.asar/dist/node/standin.cjs': report('node', 2),
    present: report('window', 2),
    'run.cjs': `const { status } = require('child_process').spawnSync(process.env.LINE, { shell: true, stdio: 'inherit' }); process.exit(status);`,
  });
  const appOutDir = path.join(root, 'My Apps (x64)');
  fs.copyFileSync(inject('windows').node, path.join(appOutDir, 'Standin.exe'));
  afterPack({ appOutDir, electronPlatformName: 'win32' });
  const launcher = onWindows(path.join(appOutDir, 'bin', 'standin.cmd'));
  return (words: string) => runNode(['run.cjs'], { cwd: root, env: { LINE: `"${launcher}" ${words}` } });
}

test('bin\\standin.cmd sends a command with no window past Electron’s start, which prints an empty line', async () => {
  const standin = packaged();
  expect(await standin('export "My Talk" --to cast')).toMatchObject({
    status: 3,
    stdout: '["node","1","export","My Talk","--to","cast"]\n',
  });
  expect(await standin('present "My Talk"')).toMatchObject({ status: 3, stdout: '["window",null,"My Talk"]\n' });
});
