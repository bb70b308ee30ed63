import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { build } from 'electron-builder';
import { executableIn } from '../main/cli/electron';
import { installed } from '../main/installation';
import { inNodeMode } from '../main/node-mode';
import { afterPack } from './after-pack';
import { ensureBuilt } from './build';
import { electronRuntime } from './setup/electron-runtime';
import { runQuietly } from './setup/run-program';

/** Builds this system's packages into `release`; with `--dir`, only the unpacked folder. */
export async function main(args: string[]): Promise<number> {
  await ensureBuilt();
  const runtime = await electronRuntime();
  const electronVersion = runQuietly(executableIn(runtime), ['-p', 'process.versions.electron'], {
    env: inNodeMode(),
  }).trim();
  const defaultApp = path.join(runtime, 'resources', 'app');
  const isSubstitute = fs.existsSync(defaultApp);
  if (isSubstitute)
    console.error(
      'A substitute Electron never goes into a release, so only the unpacked folder is built, for testing.',
    );

  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'standin-dist-'));
  try {
    if (isSubstitute) fs.cpSync(runtime, scratch, { recursive: true, filter: (file) => file !== defaultApp });
    const electronDist = isSubstitute ? scratch : runtime;
    await build({
      projectDir: installed(),
      dir: isSubstitute || args.includes('--dir'),
      publish: 'never',
      config: { electronDist, electronVersion, afterPack },
    });
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
  return 0;
}
