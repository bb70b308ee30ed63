import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { SYSTEM } from '../systems/this-system';

const DOWNLOAD_PATIENCE_MS = 10 * 60_000;

export const NO_ELECTRON =
  'Electron could not be downloaded. Try again online, or set ELECTRON_OVERRIDE_DIST_PATH to the folder of an Electron.';

export const { hasDisplay, electronSwitches } = SYSTEM;

export function executableIn(distribution: string): string {
  return path.join(distribution, SYSTEM.electronExecutable);
}

/** The folder of the Electron that the user named, or else of the official one. */
export function findElectron(): string | undefined {
  return process.env.ELECTRON_OVERRIDE_DIST_PATH || officialElectron();
}

/** Its npm package downloads it on first use. */
function officialElectron(): string | undefined {
  let packageFolder: string;
  try {
    packageFolder = path.dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  } catch {
    return undefined;
  }
  const distribution = path.join(packageFolder, 'dist');
  if (!fs.existsSync(executableIn(distribution))) {
    process.stderr.write('Downloading Electron…\n');
    spawnSync(process.execPath, [path.join(packageFolder, 'install.js')], {
      stdio: 'ignore',
      timeout: DOWNLOAD_PATIENCE_MS,
    });
  }
  return fs.existsSync(executableIn(distribution)) ? distribution : undefined;
}
