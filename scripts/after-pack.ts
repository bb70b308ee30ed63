import fs from 'node:fs';
import path from 'node:path';
import type { AfterPackContext } from 'electron-builder';
import { installed } from '../main/installation';
import { windowsNode } from './setup/windows-node';

/** Finishes the unpacked app, before it is signed and put into its packages. */
export async function afterPack({ appOutDir, electronPlatformName }: AfterPackContext): Promise<void> {
  if (electronPlatformName === 'linux') putLauncherInFront(appOutDir);
  if (electronPlatformName === 'win32') addConsoleLauncher(appOutDir, await windowsNode());
  // node-pty ships its macOS helper without the right to run, and in a dmg that can no longer be mended.
  for (const file of fs.readdirSync(appOutDir, { recursive: true, encoding: 'utf8' }))
    if (path.basename(file) === 'spawn-helper') fs.chmodSync(path.join(appOutDir, file), 0o755);
}

function putLauncherInFront(folder: string): void {
  const program = path.join(folder, 'standin');
  fs.renameSync(program, path.join(folder, 'standin-app'));
  fs.copyFileSync(installed('assets', 'linux-launcher.sh'), program);
  fs.chmodSync(program, 0o755);
}

/** The launcher has a folder of its own, since Windows would take Standin.exe before a standin.cmd beside it. */
function addConsoleLauncher(folder: string, node: string): void {
  // That folder goes on the PATH, where this Node must not hide the person's own.
  fs.copyFileSync(node, path.join(folder, 'resources', 'node.exe'));
  // cmd.exe can miss a label in a file whose lines end otherwise, whatever a checkout has made of them.
  const script = fs.readFileSync(installed('assets', 'standin.cmd'), 'utf8').replace(/\r?\n/g, '\r\n');
  fs.mkdirSync(path.join(folder, 'bin'));
  fs.writeFileSync(path.join(folder, 'bin', 'standin.cmd'), script);
}
