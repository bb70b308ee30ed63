import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { System } from './system';
import { UNIX } from './unix';

export const MACOS: System = {
  ...UNIX,
  socketAddress: (id) => path.join(os.tmpdir(), id),
  preparePty: restoreRunBit,

  electronExecutable: 'Electron.app/Contents/MacOS/Electron',
  electronSwitches: () => [],
  hasDisplay: () => true,
};

/** node-pty ships its macOS helper without the right to run. */
function restoreRunBit(packageFolder: string): void {
  const helper = path.join(
    packageFolder.replace('app.asar', 'app.asar.unpacked'),
    'prebuilds',
    `darwin-${process.arch}`,
    'spawn-helper',
  );
  const mode = fs.statSync(helper, { throwIfNoEntry: false })?.mode;
  if (mode !== undefined && (mode & 0o111) === 0) fs.chmodSync(helper, 0o755);
}
