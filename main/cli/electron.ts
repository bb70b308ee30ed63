import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { Failure } from '../files/failure';
import { SYSTEM } from '../systems/this-system';
import { downloadElectron } from './electron-download';

export const { hasDisplay, electronSwitches } = SYSTEM;

export function executableIn(distribution: string): string {
  return path.join(distribution, SYSTEM.electronExecutable);
}

/** The folder of the Electron that the user named, or else of the official one, which is downloaded on first use. */
export async function findElectron(): Promise<string> {
  const named = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  if (named && !fs.existsSync(executableIn(named)))
    throw new Failure(`ELECTRON_OVERRIDE_DIST_PATH is set, but there is no ${executableIn(named)}.`);
  if (named) return named;
  const packageFolder = electronPackage();
  const distribution = path.join(packageFolder, 'dist');
  if (!fs.existsSync(executableIn(distribution))) await downloadElectron(packageFolder);
  return distribution;
}

function electronPackage(): string {
  try {
    return path.dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  } catch {
    throw new Failure(
      'The npm package electron is not installed. Install it beside Standin, or set ELECTRON_OVERRIDE_DIST_PATH to the folder of an Electron.',
    );
  }
}
