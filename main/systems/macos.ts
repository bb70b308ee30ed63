import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { loginEnvironment } from './macos-login';
import { PS_COMMAND } from './ps-processes';
import type { System } from './system';
import { USER_SHELL, unix } from './unix';

let environment: NodeJS.ProcessEnv | undefined;

export const MACOS: System = {
  ...unix(PS_COMMAND),
  // Terminal starts login shells, so that is where people keep their set-up.
  defaultShell: [USER_SHELL, '-l'],
  environment: () => (environment ??= loginEnvironment(USER_SHELL, process.env)),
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
